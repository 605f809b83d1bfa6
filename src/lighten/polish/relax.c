/* Gauss-Seidel sweeps of damped Newton steps, one Steiner point at a time. */
#include "lighten/polish/relax.h"

/* More sweeps gain less than new paths do, so a call stops early. */
enum { SWEEPS = 8, SWEEPS_PER_UPDATE = 4, MAX_SHORTENINGS = 4, POINTS_PER_REPORT = 4096 };

/* A step is over-relaxed, kept this far short of the nearest neighbour, and shortened until it goes
 * downhill. */
static const double OVER_RELAXATION = 1.3, MAX_APPROACH = 0.75, SHORTENING = 0.3;

/* A witness's path comes to a vertex by one of its arcs and leaves by another. */
typedef struct {
    uint32_t witness;
    uint16_t arcs[2];
} Turn;

/* An arc of the point that is being moved. */
typedef struct {
    Point far_end, direction; /* from there to the point */
    double length, weight, change;
} Spoke;

typedef struct {
    Graph *graph;
    Witness *witnesses;
    size_t *first_turn; /* for each vertex, and one past the last */
    Turn *turns;
    ARRAY(Spoke) spokes;
} Relaxer;

typedef struct {
    double xx, xy, yy;
} Hessian;

static void add_square(Hessian *h, Point v, double factor) {
    *h = (Hessian){h->xx + factor * v.x * v.x, h->xy + factor * v.x * v.y,
                   h->yy + factor * v.y * v.y};
}

static uint16_t arc_index(const Graph *graph, uint32_t vertex, uint32_t edge) {
    const Arc *arc = arcs_begin(graph, vertex);
    while (arc->tag != edge) arc++;
    return (uint16_t)(arc - arcs_begin(graph, vertex));
}

/* Counts each vertex's turns in next[vertex], and stores them there unless `turns` is NULL. */
static void list_turns(const Network *network, const Graph *graph, const Witnesses *witnesses,
                       size_t *next, Turn *turns) {
    for (uint32_t w = 0; w < witnesses->count; w++) {
        const IndexArray *path = &witnesses->at[w].path;
        uint32_t v = witnesses->at[w].pair.b;
        for (size_t i = 0; i + 1 < path->count; i++) {
            v ^= network->edges.at[path->at[i]].a ^ network->edges.at[path->at[i]].b;
            if (v < network->site_count) continue;
            if (turns)
                turns[next[v]] = (Turn){
                    w, {arc_index(graph, v, path->at[i]), arc_index(graph, v, path->at[i + 1])}};
            next[v]++;
        }
    }
}

/* Newton's step for a point whose spokes are set, cut short of its nearest neighbour. */
static Point newton_step(Relaxer *relaxer, const Turn *turns, const Turn *end) {
    Spoke *spokes = relaxer->spokes.at;
    Hessian h = {0};
    for (const Turn *turn = turns; turn < end; turn++) {
        const Witness *witness = &relaxer->witnesses[turn->witness];
        double pull = tension(witness, 0);
        if (pull == 0) continue;
        Spoke *in = &spokes[turn->arcs[0]], *out = &spokes[turn->arcs[1]];
        in->weight += pull;
        out->weight += pull;
        add_square(&h, plus(in->direction, out->direction), witness->stiffness);
    }
    Point slope = {0, 0};
    double nearest = INFINITY;
    for (const Spoke *spoke = spokes; spoke < spokes + relaxer->spokes.count; spoke++) {
        slope = plus(slope, scaled(spoke->direction, spoke->weight));
        add_square(&h, (Point){-spoke->direction.y, spoke->direction.x},
                   spoke->weight / spoke->length);
        nearest = lesser(nearest, spoke->length);
    }
    Point step = scaled((Point){h.xy * slope.y - h.yy * slope.x, h.xy * slope.x - h.xx * slope.y},
                        OVER_RELAXATION / (h.xx * h.yy - h.xy * h.xy));
    return scaled(step, lesser(1, MAX_APPROACH * nearest / norm(step)));
}

static double change_of(const Relaxer *relaxer, const Turn *turn) {
    return relaxer->spokes.at[turn->arcs[0]].change + relaxer->spokes.at[turn->arcs[1]].change;
}

/* How much the objective grows if the point moves to p. */
static double growth_at(Relaxer *relaxer, Point p, const Turn *turns, const Turn *end) {
    double growth = 0;
    for (Spoke *spoke = relaxer->spokes.at; spoke < relaxer->spokes.at + relaxer->spokes.count;
         spoke++)
        growth += spoke->change = distance(p, spoke->far_end) - spoke->length;
    for (const Turn *turn = turns; turn < end; turn++) {
        const Witness *witness = &relaxer->witnesses[turn->witness];
        if (tension(witness, greater(0, change_of(relaxer, turn))) > 0)
            growth += penalty_growth(witness, change_of(relaxer, turn));
    }
    return growth;
}

static ss_status move_point(Relaxer *relaxer, uint32_t v) {
    Graph *graph = relaxer->graph;
    size_t degree = graph->vertices.at[v].degree;
    if (degree > UINT16_MAX) return SS_OK;
    TRY(allocated(ARRAY_RESERVE(relaxer->spokes, degree)));
    Point at = graph_point(graph, v);
    relaxer->spokes.count = degree;
    for (size_t i = 0; i < degree; i++) {
        Point far_end = graph_point(graph, arcs_begin(graph, v)[i].to);
        double length = distance(at, far_end);
        relaxer->spokes.at[i] =
            (Spoke){far_end, scaled(minus(at, far_end), 1 / length), length, 1, 0};
    }
    const Turn *turns = relaxer->turns + relaxer->first_turn[v];
    const Turn *end = relaxer->turns + relaxer->first_turn[v + 1];
    Point step = newton_step(relaxer, turns, end);
    /* A singular point gives no number, and stays. */
    for (int i = 0; i < MAX_SHORTENINGS && isfinite(step.x + step.y);
         i++, step = scaled(step, SHORTENING)) {
        if (!(growth_at(relaxer, plus(at, step), turns, end) < 0)) continue;
        for (const Turn *turn = turns; turn < end; turn++)
            relaxer->witnesses[turn->witness].excess += change_of(relaxer, turn);
        graph->vertices.at[v].at = position_of(plus(at, step));
        break;
    }
    return SS_OK;
}

static ss_status sweep(Job *job, Relaxer *relaxer, size_t site_count, Witnesses *witnesses) {
    for (int round = 1; round <= SWEEPS; round++) {
        for (uint32_t v = (uint32_t)site_count; v < relaxer->graph->vertices.count; v++) {
            if (v % POINTS_PER_REPORT == 0) TRY(job_report(job, job->fraction));
            TRY(move_point(relaxer, v));
        }
        for (size_t i = 0; round % SWEEPS_PER_UPDATE == 0 && i < witnesses->count; i++)
            witnesses->at[i].multiplier = tension(&witnesses->at[i], 0);
    }
    return SS_OK;
}

ss_status relax(Job *job, Network *network, Graph *graph, Witnesses *witnesses) {
    size_t count = graph->vertices.count, *first = NEW_ZEROED(size_t, count + 2);
    if (!first) return SS_NO_MEMORY;
    list_turns(network, graph, witnesses, first + 2, NULL);
    for (size_t v = 0; v < count; v++) first[v + 2] += first[v + 1];
    Relaxer relaxer = {graph, witnesses->at, first, NEW(Turn, first[count + 1]), {0}};
    if (relaxer.turns) list_turns(network, graph, witnesses, first + 1, relaxer.turns);
    ss_status status =
        relaxer.turns ? sweep(job, &relaxer, network->site_count, witnesses) : SS_NO_MEMORY;
    for (uint32_t v = 0; v < count; v++) {
        network->vertices.at[v] = graph_point(graph, v);
        for (Arc *arc = arcs_begin(graph, v); arc < arcs_end(graph, v); arc++)
            arc->length = distance(graph_point(graph, v), graph_point(graph, arc->to));
    }
    free(first);
    free(relaxer.turns);
    free(relaxer.spokes.at);
    return status;
}
