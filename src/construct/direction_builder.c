#include "construct/direction_builder.h"

#include "base/status.h"
#include "construct/routes/straighten.h"
#include "construct/tiling/tame_thin_sweep.h"

static void end_stage(DirectionBuilder *builder, ConstructionStage stage,
                      ConstructionStats *stats) {
    double now = seconds_now();
    stats->seconds[stage] += now - builder->clock;
    builder->clock = now;
}

ss_status builder_partition(DirectionBuilder *builder, double radians, ConstructionStats *stats) {
    builder->clock = seconds_now();
    TRY(rectilinear_mst(&builder->tree, builder->sites, frame_make(builder->sites, radians)));
    end_stage(builder, STAGE_RECTILINEAR_MST, stats);
    TRY(window_partition(&builder->partition, &builder->tree));
    end_stage(builder, STAGE_WINDOW_PARTITION, stats);
    return SS_OK;
}

ss_status builder_sweep(DirectionBuilder *builder, size_t axis, ConstructionStats *stats) {
    Tiling *tiling = &builder->tiling;
    TRY(tame_thin_sweep(tiling, &builder->tree, &builder->partition, axis,
                        builder->rules->thinness));
    end_stage(builder, STAGE_TAME_THIN_SWEEP, stats);
    double skeleton = builder->tree.weight, windows = builder->partition.weight;
    stats->weight[STAGE_RECTILINEAR_MST] += skeleton / tiling->frame.scale;
    stats->weight[STAGE_WINDOW_PARTITION] += (skeleton + windows) / tiling->frame.scale;
    stats->weight[STAGE_TAME_THIN_SWEEP] +=
        (skeleton + windows + tiling->weight) / tiling->frame.scale;
    stats->directions++;
    stats->histograms += builder->partition.histograms.count;
    stats->windows += builder->partition.windows;
    stats->stacks += tiling->stacks;
    stats->tame_faces += tiling->tame_faces;
    stats->thin_faces += tiling->thin_faces;
    return router_start(&builder->router, tiling, builder->rules);
}

ss_status builder_route(DirectionBuilder *builder, Edge demand, Part *part) {
    double length = distance(builder->sites->at[demand.a], builder->sites->at[demand.b]);
    bool held;
    TRY(router_add(&builder->router, demand,
                   builder->stretch * length * builder->tiling.frame.scale, &held));
    return held ? SS_OK : part_add_direct_edge(part, demand);
}

static double part_weight(const Part *part, const Sites *sites) {
    Sum weight = {0};
    for (size_t i = 0; i < part->edges.count; i++) {
        uint32_t ends[2] = {part->edges.at[i].a, part->edges.at[i].b};
        Point at[2];
        for (size_t j = 0; j < 2; j++)
            at[j] = ends[j] < sites->count ? sites->at[ends[j]]
                                           : part->steiner_points.at[ends[j] - sites->count];
        sum_add(&weight, distance(at[0], at[1]));
    }
    return sum_value(weight);
}

ss_status builder_finish(DirectionBuilder *builder, bool straightened, Part *part,
                         ConstructionStats *stats) {
    const Routes *routes = &builder->router.routes;
    const Frame *frame = &builder->tiling.frame;
    size_t trees;
    TRY(router_count_trees(&builder->router, &trees));
    TRY(overlay_routes(&builder->overlay, routes));
    double routed = part_weight(part, builder->sites) + builder->overlay.weight / frame->scale;
    stats->routes += routes->list.count + part->direct_edges;
    end_stage(builder, STAGE_DIRECTIONAL_SPANNERS, stats);
    TRY((straightened ? straighten : part_add_routes)(part, builder->sites, frame, builder->stretch,
                                                      routes, &builder->overlay));
    double added = part_weight(part, builder->sites);
    end_stage(builder, straightened ? STAGE_STRAIGHTEN : STAGE_DIRECTIONAL_SPANNERS, stats);

    stats->weight[STAGE_DIRECTIONAL_SPANNERS] += straightened ? routed : added;
    if (straightened) stats->weight[STAGE_STRAIGHTEN] += added;
    stats->shallow_light_trees += trees;
    for (size_t kind = 0; kind < CHORD_KINDS; kind++)
        stats->chords[kind] += builder->router.chord_counts[kind];
    stats->direct_edges += part->direct_edges;
    stats->unstraightened += part->unstraightened;
    stats->steiner_points += part->steiner_points.count;
    stats->edges += part->edges.count;
    return SS_OK;
}

void builder_free(DirectionBuilder *builder) {
    rectilinear_tree_free(&builder->tree);
    window_partition_free(&builder->partition);
    tiling_free(&builder->tiling);
    router_free(&builder->router);
    overlay_free(&builder->overlay);
}
