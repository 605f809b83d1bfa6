/* Fails each allocation of each call in turn. */
#include "calls.h"
#include "ledger.h"

/* A call may do without the block, provided that its outcome is the same. */
static void check_outcome(const Call *call, size_t failing, const Outcome *outcome,
                          const Outcome *undisturbed) {
    if (outcome->status == SS_NO_MEMORY && outcome->error.message[0]) return;
    if (!outcomes_equal(outcome, undisturbed))
        fail_msg("%s: allocation %zu failed, and the outcome changed to \"%s\" (%s)", call->name,
                 failing, ss_status_text(outcome->status), outcome->error.message);
}

static void fail_each_allocation(const Call *call) {
    Outcome undisturbed = call_run(call);
    if (undisturbed.status != call->expected)
        fail_msg("%s: %s", call->name, undisturbed.error.message);
    size_t refusals = 0;
    for (size_t failing = 1;; failing = next_step(call, failing)) {
        ledger_open(failing);
        Outcome outcome = call_run(call);
        Ledger ledger = ledger_close();
        if (ledger.unfreed != 0)
            fail_msg("%s: %ld blocks unfreed when allocation %zu of %zu fails", call->name,
                     ledger.unfreed, failing, ledger.allocations);
        check_outcome(call, failing, &outcome, &undisturbed);
        refusals += outcome.status == SS_NO_MEMORY;
        free(outcome.bytes);
        if (ledger.allocations >= failing) continue;
        if (ledger.allocations > 0 && refusals == 0) fail_msg("%s: no failure showed", call->name);
        break;
    }
    free(undisturbed.bytes);
}

static void the_ledger_sees_the_library(void **state) {
    (void)state;
    ss_point points[] = {{0, 0}, {1, 0}, {0, 1}};
    ss_options options = ss_default_options();
    options.method = SS_GREEDY;
    options.threads = 1; /* or the first allocation is the team's, which it can do without */
    ss_result *result;
    ledger_open(1);
    assert_int_equal(ss_build(points, 3, &options, &result, NULL), SS_NO_MEMORY);
    ledger_open(0);
    assert_int_equal(ss_build(points, 3, &options, &result, NULL), SS_OK);
    assert_true(ledger_close().unfreed > 0);
    ss_result_free(result);
}

static void geometry_survives_any_one_failure(void **state) {
    (void)state;
    for_each_geometry_call(fail_each_allocation, FEW_POINTS);
    for_each_geometry_call(fail_each_allocation, MANY_POINTS);
}

static void files_survive_any_one_failure(void **state) {
    (void)state;
    for_each_file_call(fail_each_allocation);
}

int main(void) {
    ledger_hook_cjson();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ledger_sees_the_library),
        cmocka_unit_test(geometry_survives_any_one_failure),
        cmocka_unit_test(files_survive_any_one_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
