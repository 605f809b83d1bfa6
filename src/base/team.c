#define _GNU_SOURCE /* for sched_getaffinity */
#define _DARWIN_C_SOURCE
#include "base/team.h"

#include "base/clock.h"
#include "base/memory.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* The default differs between C libraries, down to 128 KB. */
enum { STACK_BYTES = 4 << 20 };
/* Waking a thread costs tens of microseconds, so a wait of a few times that is spent awake. */
static const double SPIN_SECONDS = 2e-4;

/* Team.state holds the number of helpers inside the body, a flag while more may enter, and above
 * that the number of the loop. */
enum { INSIDE_MASK = 0xffff, OPEN = 0x10000, NEXT_LOOP = 0x20000 };

typedef struct {
    Team *team;
    pthread_t thread;
    size_t worker;
    uint64_t last_state; /* when it last looked for a loop */
} Helper;

/* Where threads sleep until a condition holds. */
typedef struct {
    pthread_cond_t changed;
    atomic_size_t sleepers;
} Lobby;

struct Team {
    _Atomic uint64_t state;
    atomic_bool dismissed;
    TeamBody body;
    void *context;
    pthread_mutex_t mutex;
    Lobby for_work, for_helpers;
    size_t unstarted, helper_count;
    Helper helpers[];
};

size_t default_thread_count(void) {
    const char *text = getenv("OMP_NUM_THREADS");
    long count = text ? strtol(text, NULL, 10) : 0;
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (count < 1 && sched_getaffinity(0, sizeof cores, &cores) == 0) count = CPU_COUNT(&cores);
#endif
    if (count < 1) count = sysconf(_SC_NPROCESSORS_ONLN);
    return count < 1 ? 1 : (size_t)count;
}

static void wait_until(Team *team, Lobby *lobby, bool (*holds)(void *subject), void *subject) {
    if (holds(subject)) return;
    for (double end = seconds_now() + SPIN_SECONDS; seconds_now() < end; sched_yield())
        if (holds(subject)) return;
    pthread_mutex_lock(&team->mutex);
    atomic_fetch_add(&lobby->sleepers, 1);
    while (!holds(subject)) pthread_cond_wait(&lobby->changed, &team->mutex);
    atomic_fetch_sub(&lobby->sleepers, 1);
    pthread_mutex_unlock(&team->mutex);
}

/* Call it after the change. A thread that is not yet counted as a sleeper will see the change. */
static void wake(Team *team, Lobby *lobby) {
    if (atomic_load(&lobby->sleepers) == 0) return;
    pthread_mutex_lock(&team->mutex);
    pthread_cond_broadcast(&lobby->changed);
    pthread_mutex_unlock(&team->mutex);
}

static bool has_news(void *subject) {
    Helper *helper = subject;
    return atomic_load(&helper->team->state) / NEXT_LOOP != helper->last_state / NEXT_LOOP ||
           atomic_load(&helper->team->dismissed);
}

static bool nobody_inside(void *subject) {
    Team *team = subject;
    return (atomic_load(&team->state) & INSIDE_MASK) == 0;
}

static bool enter(Helper *helper) {
    Team *team = helper->team;
    uint64_t *state = &helper->last_state;
    for (*state = atomic_load(&team->state); *state & OPEN;)
        if (atomic_compare_exchange_weak(&team->state, state, *state + 1)) return true;
    return false;
}

static void *help(void *subject) {
    Helper *helper = subject;
    Team *team = helper->team;
    for (;;) {
        wait_until(team, &team->for_work, has_news, helper);
        if (atomic_load(&team->dismissed)) return NULL;
        if (!enter(helper)) continue;
        team->body(team->context, helper->worker);
        atomic_fetch_sub(&team->state, 1);
        wake(team, &team->for_helpers);
    }
}

/* The helpers block all signals but faults, so that handlers run on the program's own threads. */
static void start_helpers(Team *team, size_t count) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) return;
    (void)pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t blocked, before;
    sigfillset(&blocked);
    const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    for (; team->helper_count < count; team->helper_count++) {
        Helper *helper = &team->helpers[team->helper_count];
        *helper = (Helper){.team = team, .worker = team->helper_count + 1};
        if (pthread_create(&helper->thread, &attributes, help, helper) != 0) break;
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
}

static void dismiss_helpers(Team *team) {
    atomic_store(&team->dismissed, true);
    wake(team, &team->for_work);
    while (team->helper_count > 0) pthread_join(team->helpers[--team->helper_count].thread, NULL);
    atomic_store(&team->dismissed, false);
}

static void start_team(Team *team) {
    start_helpers(team, team->unstarted);
    if (team->helper_count < team->unstarted) {
        /* Near a cap, leave half of the room to the work itself. */
        size_t half = team->helper_count / 2;
        dismiss_helpers(team);
        start_helpers(team, half);
    }
    team->unstarted = 0;
}

Team *team_make(size_t size) {
    Team *team = allocate(1, sizeof(Team) + (size - 1) * sizeof(Helper));
    if (team)
        *team = (Team){.mutex = PTHREAD_MUTEX_INITIALIZER,
                       .for_work.changed = PTHREAD_COND_INITIALIZER,
                       .for_helpers.changed = PTHREAD_COND_INITIALIZER,
                       .unstarted = size - 1};
    return team;
}

void team_free(Team *team) {
    if (!team) return;
    dismiss_helpers(team);
    pthread_cond_destroy(&team->for_work.changed);
    pthread_cond_destroy(&team->for_helpers.changed);
    pthread_mutex_destroy(&team->mutex);
    free(team);
}

void team_run(Team *team, TeamBody body, void *context) {
    if (team->unstarted) start_team(team);
    team->body = body;
    team->context = context;
    atomic_fetch_add(&team->state, NEXT_LOOP + OPEN);
    wake(team, &team->for_work);
    body(context, 0);
    atomic_fetch_sub(&team->state, OPEN);
    wait_until(team, &team->for_helpers, nobody_inside, team);
}
