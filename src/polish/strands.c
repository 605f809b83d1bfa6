#include "polish/strands.h"

/* An edge under no tension now may come under some, so each load is raised by this over √ε. */
static const double LOAD_IN_RESERVE = 0.3;

static ss_status add_strands(Strands *strands, const Draft *draft, const Patch *patch, uint32_t v) {
    const Graph *graph = &draft->graph;
    size_t degree = graph->vertices.at[v].degree;
    TRY(allocated(ARRAY_RESERVE(strands->loads, degree + 1) &&
                  ARRAY_RESERVE(strands->all, strands->all.count + degree)));
    double *loads = strands->loads.at;
    for (size_t i = 0; i <= degree; i++) loads[i] = 1 + LOAD_IN_RESERVE / sqrt(draft->epsilon);
    const uint32_t *first_turn = &patch->first_turn.at[patch_index(patch, v)];
    for (uint32_t i = first_turn[0]; i < first_turn[1]; i++) {
        const Turn *turn = &patch->turns.at[i];
        double tension = turn_spring(patch, turn).pull;
        loads[turn->arcs[0]] += tension;
        loads[turn->arcs[1]] += tension;
    }
    for (uint32_t i = 0; i < degree; i++) {
        const Arc *arc = arcs_begin(graph, v) + i;
        if ((arc->to < v && patch_holds(patch, arc->to)) || !(arc->length > 0)) continue;
        Position from = graph_position(graph, v), to = graph_position(graph, arc->to);
        strands->all.at[strands->all.count++] = (Strand){.ends = {from, to},
                                                         .direction = unit3(minus3(to, from)),
                                                         .length = arc->length,
                                                         .load = loads[i],
                                                         .dart = dart_of_arc(v, arc),
                                                         .vertices = {v, arc->to},
                                                         .arc = i};
    }
    return SS_OK;
}

static bool touch(const Strand *p, const Strand *q) {
    return p->vertices[0] == q->vertices[0] || p->vertices[0] == q->vertices[1] ||
           p->vertices[1] == q->vertices[0] || p->vertices[1] == q->vertices[1];
}

/* Turns the axes so that the given one comes first. */
static Position axis_first(Position p, size_t axis) {
    return axis == 0 ? p : axis == 1 ? (Position){p.y, p.z, p.x} : (Position){p.z, p.x, p.y};
}

/* Relative to the first strand, so that floats are exact enough. */
static StrandBox box_of(const Strands *strands, size_t index, size_t axis, double widening) {
    const Strand *strand = &strands->all.at[index];
    Position origin = strands->all.at[0].ends[0], way = axis_first(strand->direction, axis);
    Position ends[2] = {axis_first(minus3(strand->ends[0], origin), axis),
                        axis_first(minus3(strand->ends[1], origin), axis)};
    Box3 box = box3_around(ends, 2);
    double margin = widening * strand->length;
    return (StrandBox){.low = {(float)(box.low.x - margin), (float)(box.low.y - margin),
                               (float)(box.low.z - margin)},
                       .high = {(float)(box.high.x + margin), (float)(box.high.y + margin),
                                (float)(box.high.z + margin)},
                       .direction = {(float)way.x, (float)way.y, (float)way.z}};
}

static size_t widest_axis(const Strands *strands) {
    Position spread = {0, 0, 0};
    for (size_t i = 0; i < strands->all.count; i++) {
        Position step = minus3(strands->all.at[i].ends[0], strands->all.at[0].ends[0]);
        spread = plus3(spread, (Position){fabs(step.x), fabs(step.y), fabs(step.z)});
    }
    return spread.z > greater(spread.x, spread.y) ? 2 : spread.y > spread.x;
}

/* Leaves the boxes sorted by their low ends, and their strands' indices in `order`. */
static ss_status sort_boxes(Strands *strands, double widening) {
    size_t count = strands->all.count, axis = widest_axis(strands);
    TRY(allocated(ARRAY_RESERVE(strands->order, count + 1) &&
                  ARRAY_RESERVE(strands->boxes, count + 1) &&
                  ARRAY_RESERVE(strands->near, count + 1)));
    Keyed *order = strands->order.at;
    for (uint32_t i = 0; i < count; i++)
        order[i] =
            (Keyed){.key = key_of_double(box_of(strands, i, axis, widening).low[0]), .index = i};
    TRY(allocated(sort_keyed(order, count)));
    for (size_t i = 0; i < count; i++)
        strands->boxes.at[i] = box_of(strands, order[i].index, axis, widening);
    return SS_OK;
}

static inline bool may_pair(const StrandBox *p, const StrandBox *q, float least_cosine) {
    const float *u = p->direction, *v = q->direction;
    return (q->low[1] <= p->high[1]) & (q->high[1] >= p->low[1]) & (q->low[2] <= p->high[2]) &
           (q->high[2] >= p->low[2]) &
           (fabsf(u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) >= least_cosine);
}

ss_status strands_list(Strands *strands, const Draft *draft, const Patch *patch, double widening) {
    strands->all.count = 0;
    for (size_t kind = 0; kind < 2; kind++)
        for (uint32_t v = patch->first[kind]; v < patch->end[kind]; v++)
            TRY(add_strands(strands, draft, patch, v));
    return sort_boxes(strands, widening);
}

uint32_t strands_near(Strands *strands, size_t rank, float least_cosine) {
    const StrandBox *boxes = strands->boxes.at, box = boxes[rank];
    const Keyed *order = strands->order.at;
    uint32_t *near = strands->near.at, own = order[rank].index;
    size_t count = 0, kept = 0;
    for (size_t i = rank + 1, end = strands->all.count; i < end && boxes[i].low[0] <= box.high[0];
         i++) {
        near[count] = order[i].index;
        count += may_pair(&box, &boxes[i], least_cosine);
    }
    for (size_t i = 0; i < count; i++)
        if (!touch(&strands->all.at[own], &strands->all.at[near[i]])) near[kept++] = near[i];
    strands->near.count = kept;
    return own;
}

void strands_free(Strands *strands) {
    free(strands->all.at);
    free(strands->boxes.at);
    free(strands->order.at);
    free(strands->near.at);
    free(strands->loads.at);
}
