/* A row per trial. A figure that is missing leaves its cell empty. */
#include "io/write/comparison/series.h"

static void put_row(Writer *writer, const ss_trial *trial, bool timed, bool priced) {
    const ss_stats *stats = &trial->stats;
    ss_origin origin = origin_named(&trial->origin);
    put_csv_cell(writer, origin.name);
    put_char(writer, ',');
    if (origin.instance) put(writer, "%zu", origin.instance);
    put_char(writer, ',');
    if (origin.title) put_csv_cell(writer, origin.title);
    put(writer, ",%zu,%s,%s,", trial->point_count, ss_method_name(trial->method),
        EXACT(trial->epsilon));
    if (trial->failed)
        put_text(writer, ",,,,,,,,,");
    else
        put(writer, "%s,%s,%s,%zu,%zu,%s,%zu,%s,%s,", EXACT(stats->weight),
            EXACT(stats->mst_weight), EXACT(stats->lightness), stats->edges, stats->steiner_points,
            EXACT(stats->sparsity), stats->max_degree, EXACT(stats->stretch.max),
            EXACT(stats->stretch.mean));
    if (trial->lower_bound > 0) put(writer, "%s", EXACT(trial->lower_bound));
    if (timed) put(writer, ",%.6f", origin.seconds);
    if (priced) put(writer, ",%s", EXACT(trial->edge_cost));
    put_char(writer, '\n');
}

void write_comparison_csv(Writer *writer, TrialRange trials) {
    bool timed = trials.first != trials.end && trials.first->origin.timed;
    bool priced = has_edge_costs(trials);
    put(writer,
        "name,instance,title,points,method,epsilon,weight,mst_weight,lightness,edges,"
        "steiner_points,sparsity,max_degree,max_stretch,mean_stretch,lower_bound%s%s\n",
        timed ? ",seconds" : "", priced ? ",edge_cost" : "");
    for (const ss_trial *trial = trials.first; trial != trials.end; trial++)
        put_row(writer, trial, timed, priced);
}
