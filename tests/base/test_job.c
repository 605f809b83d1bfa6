#include "support/testing.h"

#include "base/job.h"

#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

enum { THREADS = 3, ITEMS = 50, LOOPS = 2000 };

static ss_status count_visit(void *context, size_t worker, size_t item) {
    atomic_int *visits = context;
    visits[item]++;
    return worker < THREADS ? SS_OK : SS_BAD_OPTION;
}

static void short_loops_do_each_item_once(void **state) {
    (void)state;
    Job job = job_make(&(ss_options){.threads = THREADS}, NULL);
    for (size_t loop = 0; loop < LOOPS; loop++) {
        atomic_int visits[ITEMS] = {0};
        size_t count = loop % ITEMS;
        assert_int_equal(job_run_step(&job, count, 1 + loop % 3, count_visit, visits), SS_OK);
        for (size_t i = 0; i < ITEMS; i++) assert_int_equal(visits[i], i < count);
    }
    job_free(&job);
}

/* Returns only once every thread holds an item. */
static ss_status meet(void *context, size_t worker, size_t item) {
    (void)worker, (void)item;
    atomic_int *present = context;
    for (++*present; *present < THREADS;) nanosleep(&(struct timespec){.tv_nsec = 100000}, NULL);
    return SS_OK;
}

static void sleeping_threads_wake_for_the_next_loop(void **state) {
    (void)state;
    Job job = job_make(&(ss_options){.threads = THREADS}, NULL);
    for (int loop = 0; loop < 3; loop++) {
        atomic_int present = 0;
        assert_int_equal(job_run(&job, THREADS, 1, meet, &present), SS_OK);
        nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    }
    job_free(&job);
}

static ss_status fail_at_seven(void *context, size_t worker, size_t item) {
    (void)context, (void)worker;
    return item == 7 ? SS_NO_MEMORY : SS_OK;
}

static void a_failed_item_fails_the_loop(void **state) {
    (void)state;
    Job job = job_make(&(ss_options){.threads = THREADS}, NULL);
    assert_int_equal(job_run(&job, ITEMS, 1, fail_at_seven, NULL), SS_NO_MEMORY);
    assert_int_equal(job_run(&job, 7, 1, fail_at_seven, NULL), SS_OK);
    job_free(&job);
}

static void a_forked_child_can_call_with_threads(void **state) {
    (void)state;
    enum { COUNT = 400, HANG_SECONDS = 120 };
    ss_point *points = shape_points(SHAPE_UNIFORM, COUNT, 1);
    ss_options options = options_for(SS_GREEDY, 0.2);
    options.threads = THREADS;
    ss_result *before = must_build(points, COUNT, options), *after;
    pid_t child = fork();
    if (child == 0) {
        alarm(HANG_SECONDS);
        _exit(ss_build(points, COUNT, &options, &after, NULL) != SS_OK ||
              after->stats.weight != before->stats.weight);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
    ss_result_free(before);
    free(points);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(short_loops_do_each_item_once),
                                       cmocka_unit_test(sleeping_threads_wake_for_the_next_loop),
                                       cmocka_unit_test(a_failed_item_fails_the_loop),
                                       cmocka_unit_test(a_forked_child_can_call_with_threads)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
