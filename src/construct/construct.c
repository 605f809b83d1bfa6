#include "construct/construct.h"

#include "construct/direction_builder.h"

/* Two directions a right angle apart: the work of one task. */
typedef struct {
    size_t first[2], count[2]; /* their demands */
    Part parts[2];
    ConstructionStats stats;
} Cross;

typedef struct {
    const Edge *demands;
    Keyed *order; /* of the demands: by direction, then along the sites' space-filling order */
    Cross *crosses;
    size_t cross_count;
    DirectionBuilder *builders; /* one for each worker */
} Construction;

static ss_status sort_demands(Construction *construction, const Sites *sites, size_t count) {
    size_t half = construction->cross_count;
    for (uint32_t i = 0; i < count; i++) {
        Edge demand = construction->demands[i];
        uint64_t direction =
            direction_of(minus(sites->at[demand.b], sites->at[demand.a]), 2 * half);
        construction->order[i] = (Keyed){direction * sites->count + demand.a, i};
        construction->crosses[direction % half].count[direction / half]++;
    }
    for (size_t direction = 0, first = 0; direction < 2 * half; direction++) {
        Cross *cross = &construction->crosses[direction % half];
        cross->first[direction / half] = first;
        first += cross->count[direction / half];
    }
    return allocated(sort_keyed(construction->order, count));
}

static ss_status build_axis(const Construction *construction, DirectionBuilder *builder,
                            Cross *cross, size_t axis) {
    TRY(builder_sweep(builder, axis, &cross->stats));
    const Keyed *order = construction->order + cross->first[axis];
    for (size_t i = 0; i < cross->count[axis]; i++)
        TRY(builder_route(builder, construction->demands[order[i].index], &cross->parts[axis]));
    return builder_finish(builder, true, &cross->parts[axis], &cross->stats);
}

static ss_status build_cross(void *context, size_t worker, size_t index) {
    const Construction *construction = context;
    Cross *cross = &construction->crosses[index];
    if (cross->count[0] + cross->count[1] == 0) return SS_OK;
    /* A copy on the stack shares no cache line with another worker's. */
    DirectionBuilder builder = construction->builders[worker];
    size_t half = construction->cross_count;
    double radians = direction_centre(index + half, 2 * half);
    ss_status status = builder_partition(&builder, radians, &cross->stats);
    for (size_t axis = 0; axis < 2 && status == SS_OK; axis++)
        if (cross->count[axis] > 0) status = build_axis(construction, &builder, cross, axis);
    construction->builders[worker] = builder;
    return status;
}

/* `time_share` turns the threads' seconds into seconds on the clock. */
static void add_stats(ConstructionStats *total, const ConstructionStats *more, double time_share) {
    for (size_t stage = 0; stage < CONSTRUCTION_STAGES; stage++) {
        total->weight[stage] += more->weight[stage];
        total->seconds[stage] += more->seconds[stage] * time_share;
    }
    for (size_t kind = 0; kind < CHORD_KINDS; kind++) total->chords[kind] += more->chords[kind];
    total->histograms += more->histograms;
    total->windows += more->windows;
    total->stacks += more->stacks;
    total->tame_faces += more->tame_faces;
    total->thin_faces += more->thin_faces;
    total->directions += more->directions;
    total->routes += more->routes;
    total->shallow_light_trees += more->shallow_light_trees;
    total->direct_edges += more->direct_edges;
    total->unstraightened += more->unstraightened;
    total->steiner_points += more->steiner_points;
    total->edges += more->edges;
}

static ss_status gather(const Construction *construction, double start, Network *network,
                        ConstructionStats *stats) {
    ConstructionStats sum = {0};
    for (size_t i = 0; i < construction->cross_count; i++) {
        const Cross *cross = &construction->crosses[i];
        TRY(part_append(&cross->parts[0], network));
        TRY(part_append(&cross->parts[1], network));
        add_stats(&sum, &cross->stats, 1);
    }
    double busy = 0;
    for (size_t stage = 0; stage < CONSTRUCTION_STAGES; stage++) busy += sum.seconds[stage];
    add_stats(stats, &sum, busy > 0 ? (seconds_now() - start) / busy : 0);
    return SS_OK;
}

ss_status construct_routes(Job *job, const Sites *sites, double epsilon, const Edge *demands,
                           size_t count, Network *network, ConstructionStats *stats) {
    double start = seconds_now();
    Rules rules = rules_make(epsilon);
    size_t cross_count = direction_count(rules.spread) / 2;
    Construction construction = {.demands = demands,
                                 .order = NEW(Keyed, count),
                                 .crosses = NEW_ZEROED(Cross, cross_count),
                                 .cross_count = cross_count,
                                 .builders = NEW_ZEROED(DirectionBuilder, job->threads)};
    ss_status status = allocated(construction.order && construction.crosses &&
                                 construction.builders && count < NONE);
    for (size_t i = 0; status == SS_OK && i < job->threads; i++)
        construction.builders[i] = builder_make(sites, &rules, epsilon);
    job->stage = "directional-spanners";
    if (status == SS_OK) status = sort_demands(&construction, sites, count);
    if (status == SS_OK) status = job_run(job, cross_count, 1, build_cross, &construction);
    for (size_t i = 0; construction.builders && i < job->threads; i++)
        builder_free(&construction.builders[i]);
    if (status == SS_OK) status = gather(&construction, start, network, stats);
    for (size_t i = 0; construction.crosses && i < 2 * cross_count; i++)
        part_free(&construction.crosses[i / 2].parts[i % 2]);
    free(construction.order);
    free(construction.crosses);
    free(construction.builders);
    return status;
}
