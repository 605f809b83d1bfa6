#include "api/construction_stages.h"

static ss_status add(Run *run, const char *name, const ConstructionStats *stats,
                     ConstructionStage stage) {
    return run_add_stage(run, name, stats->weight[stage], stats->seconds[stage]);
}

ss_status run_add_construction_stages(Run *run, const ConstructionStats *stats, bool straightened) {
    TRY(add(run, "rectilinear-mst", stats, STAGE_RECTILINEAR_MST));
    run_add_count(run, NULL, "trees", (double)stats->directions);

    TRY(add(run, "window-partition", stats, STAGE_WINDOW_PARTITION));
    run_add_count(run, NULL, "histograms", (double)stats->histograms);
    run_add_count(run, NULL, "windows", (double)stats->windows);

    TRY(add(run, "tame-thin-sweep", stats, STAGE_TAME_THIN_SWEEP));
    run_add_count(run, NULL, "tame_faces", stats->tame_faces);
    run_add_count(run, NULL, "thin_faces", stats->thin_faces);
    run_add_count(run, NULL, "stacks", (double)stats->stacks);

    TRY(add(run, "directional-spanners", stats, STAGE_DIRECTIONAL_SPANNERS));
    run_add_count(run, NULL, "directions", (double)stats->directions);
    run_add_count(run, NULL, "routes", (double)stats->routes);
    run_add_count(run, NULL, "shallow_light_trees", (double)stats->shallow_light_trees);
    run_add_count(run, NULL, "direct_edges", (double)stats->direct_edges);
    for (ChordKind kind = 0; kind < CHORD_KINDS; kind++)
        run_add_count(run, "chords", chord_kind_name(kind), (double)stats->chords[kind]);
    if (!straightened) return SS_OK;

    TRY(add(run, "straighten", stats, STAGE_STRAIGHTEN));
    run_add_count(run, NULL, "edges", (double)stats->edges);
    run_add_count(run, NULL, "steiner_points", (double)stats->steiner_points);
    run_add_count(run, NULL, "unstraightened", (double)stats->unstraightened);
    return SS_OK;
}
