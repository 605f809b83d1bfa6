#include "terminal/cost_note.h"

#include "terminal/message.h"
#include "terminal/words.h"

#include <math.h>
#include <string.h>

static const double COSTLY_SECONDS = 300, COSTLY_BYTES = 2e9;
/* An alternative is worth naming if it takes at most this share of the time. */
static const double WORTHWHILE_SHARE = 0.5;
/* A larger ε is seldom what anyone wants. */
static const double MOST_ADVISED_EPSILON = 0.1;

ss_estimate estimate_of(size_t count, const ss_options *options) {
    ss_estimate estimate;
    (void)ss_estimate_build(count, options, &estimate, NULL);
    return estimate;
}

static bool is_costly(ss_estimate estimate) {
    return estimate.seconds >= COSTLY_SECONDS || estimate.bytes >= COSTLY_BYTES;
}

typedef struct {
    size_t count;
    ss_estimate asked;
    char text[512];
} Advice;

static void offer(Advice *advice, const char *change, const ss_options *changed) {
    ss_estimate estimate = estimate_of(advice->count, changed);
    if (estimate.seconds > WORTHWHILE_SHARE * advice->asked.seconds) return;
    size_t used = strlen(advice->text);
    (void)snprintf(advice->text + used, sizeof advice->text - used, "%s%s (%.30s, %.30s)",
                   used ? ", " : "; cheaper: ", change, duration_phrase(estimate.seconds).text,
                   size_phrase(estimate.bytes).text);
}

/* The least power of ten that is not costly. */
static void offer_epsilon(Advice *advice, ss_options options) {
    for (int power = (int)floor(log10(options.epsilon)) + 1;
         options.epsilon < MOST_ADVISED_EPSILON && is_costly(estimate_of(advice->count, &options));
         power++)
        options.epsilon = pow(10, power);
    char change[32];
    (void)snprintf(change, sizeof change, "-e %g", options.epsilon);
    offer(advice, change, &options);
}

static void offer_alternatives(Advice *advice, const ss_options *options) {
    ss_options changed = *options;
    changed.plane = false;
    offer(advice, "no --plane", &changed);
    changed = *options;
    changed.polish = false;
    changed.effort = 1;
    offer(advice, "--effort 1", &changed);
    changed.effort = 0;
    offer(advice, "--effort 0", &changed);
    changed.method = SS_GREEDY;
    changed.edge_cost = 0;
    changed.plane = false;
    bool with_more = options->polish || options->effort > 0 || options->edge_cost > 0 ||
                     options->plane || options->all_pairs || !options->trim;
    if (options->method != SS_GREEDY)
        offer(advice, with_more ? "-m greedy alone" : "-m greedy", &changed);
    offer_epsilon(advice, *options);
}

void note_cost(const char *name, size_t count, const ss_options *options) {
    Advice advice = {.count = count, .asked = estimate_of(count, options)};
    if (!is_costly(advice.asked)) return;
    offer_alternatives(&advice, options);
    note("%s: note: %zu points at epsilon %.9g may take %s of processor time and %s, or more "
         "if they lie along curves%s",
         name, count, options->epsilon, duration_phrase(advice.asked.seconds).text,
         size_phrase(advice.asked.bytes).text, advice.text);
}
