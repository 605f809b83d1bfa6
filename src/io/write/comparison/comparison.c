/* The public call, which checks the trials and picks the format. */
#include "io/write/comparison/series.h"

static ss_status check_trials(const ss_trial *trials, size_t count, ss_error *error) {
    for (size_t i = 0; i < count; i++) {
        const ss_trial *trial = &trials[i];
        bool sound = ss_method_name(trial->method) && epsilon_in_range(trial->epsilon) &&
                     trial->edge_cost >= 0 && (trial->failed || isfinite(trial->stats.weight)) &&
                     isfinite(lightness_in(trial, (int)trial->method)) &&
                     isfinite(lightness_in(trial, BOUND_SERIES));
        if (!sound)
            return FAIL(error, SS_BAD_INPUT,
                        "trial %zu has a bad method, epsilon, edge cost or weight", i);
    }
    return SS_OK;
}

ss_status ss_write_comparison(const ss_trial *trials, size_t count, ss_format format, FILE *stream,
                              ss_error *error) {
    WriteComparison *write = format == SS_TABLE ? write_comparison_table
                             : format == SS_CSV ? write_comparison_csv
                             : format == SS_SVG ? write_comparison_svg
                                                : NULL;
    if (!write) return FAIL(error, SS_BAD_OPTION, "a comparison has no format %d", (int)format);
    TRY(check_trials(trials, count, error));
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    write(&writer, (TrialRange){.first = trials, .end = count ? trials + count : trials});
    return writer_finish(&writer, SS_OK, error);
}
