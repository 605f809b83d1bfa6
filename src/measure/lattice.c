#include "measure/lattice.h"

#include "base/sort.h"
#include "base/status.h"
#include "graph/search.h"

enum { MAX_STEPS = 32 };

/* Keeps the product of two labels exact, and such a product within 31 bits if one is a step. */
static const double MAX_LABEL = 0x1p22, MAX_STEP_LABEL = 0x1p7;

/* The bound may pass the stretch that is found by this much, as the pair test's may. */
static const double ALLOWANCE = 0.9 * SS_ROUNDING;

/* A site's label is its whole coordinates in the basis. The argument uses only the labels, and how
 * far an edge strays from the vector that its labels say. */
typedef struct {
    const Sites *sites;
    const Graph *graph;
    Point basis[2];
    Point *labels;
    Point steps[MAX_STEPS + 1]; /* as labels; anticlockwise through half a turn */
    size_t step_count;
    uint64_t *has_step; /* for each site, a bit for each step */
    double stray;       /* the most, over the step's length */
    Keyed *order;
} Lattice;

static Point vector_of(const Lattice *lattice, Point label) {
    return plus(scaled(lattice->basis[0], label.x), scaled(lattice->basis[1], label.y));
}

static uint32_t central_site(const Sites *sites) {
    Point middle = between(sites->tree.nodes->box.low, sites->tree.nodes->box.high, 0.5);
    uint32_t best = 0;
    for (uint32_t site = 1; site < sites->count; site++)
        if (squared_distance(sites->at[site], middle) < squared_distance(sites->at[best], middle))
            best = site;
    return best;
}

/* The steps are the edges of one site that lie within half a turn from its first. */
static bool find_steps(Lattice *lattice, uint32_t origin) {
    const Graph *graph = lattice->graph;
    Point *steps = lattice->steps;
    for (const Arc *arc = arcs_begin(graph, origin); arc < arcs_end(graph, origin); arc++) {
        Point step = minus(graph_point(graph, arc->to), graph_point(graph, origin));
        size_t place = lattice->step_count;
        if (place == MAX_STEPS) return false;
        if (place && cross(steps[0], step) <= norm(steps[0]) * norm(step) / MAX_LABEL) continue;
        for (; place > 1 && cross(steps[place - 1], step) < 0; place--)
            steps[place] = steps[place - 1];
        steps[place] = step;
        lattice->step_count++;
    }
    lattice->basis[0] = steps[0];
    lattice->basis[1] = steps[1];
    return lattice->step_count >= 2;
}

static bool label_of(const Lattice *lattice, Point vector, double most, Point *label) {
    const Point *basis = lattice->basis;
    Point exact = scaled((Point){cross(vector, basis[1]), cross(basis[0], vector)},
                         1 / cross(basis[0], basis[1]));
    *label = (Point){round(exact.x), round(exact.y)};
    return fabs(label->x) + fabs(label->y) <= most && distance(exact, *label) <= 1 / MAX_LABEL;
}

/* Every two neighbouring steps must be a basis too. */
static bool label_all(Lattice *lattice, uint32_t origin) {
    const Point *at = lattice->sites->at;
    Point *steps = lattice->steps;
    for (size_t i = 0; i < lattice->step_count; i++)
        if (!label_of(lattice, steps[i], MAX_STEP_LABEL, &steps[i])) return false;
    steps[lattice->step_count] = scaled(steps[0], -1);
    for (size_t i = 0; i < lattice->step_count; i++)
        if (cross(steps[i], steps[i + 1]) != 1) return false;
    for (size_t site = 0; site < lattice->sites->count; site++)
        if (!label_of(lattice, minus(at[site], at[origin]), MAX_LABEL, &lattice->labels[site]))
            return false;
    return true;
}

static void mark_steps(Lattice *lattice, uint32_t site) {
    const Graph *graph = lattice->graph;
    const Point *at = lattice->sites->at;
    for (const Arc *arc = arcs_begin(graph, site); arc < arcs_end(graph, site); arc++)
        for (size_t i = 0; arc->to < lattice->sites->count && i <= lattice->step_count; i++) {
            if (!same_point(minus(lattice->labels[arc->to], lattice->labels[site]),
                            lattice->steps[i]))
                continue;
            Point ideal = vector_of(lattice, lattice->steps[i]);
            lattice->stray = greater(lattice->stray,
                                     distance(minus(at[arc->to], at[site]), ideal) / norm(ideal));
            lattice->has_step[site] |= (uint64_t)1 << i;
        }
}

/* Whether a site can always step towards another between steps `cone` and `cone` + 1, here p and q,
 * without passing it. It can if each line along q is joined throughout, as the cone before shows
 * for p, and a site with neither step has no site beyond it along both. */
static ss_status check_cone(const Lattice *lattice, size_t cone, bool *holds) {
    Point p = lattice->steps[cone], q = lattice->steps[cone + 1];
    size_t count = lattice->sites->count;
    Keyed *order = lattice->order;
    for (uint32_t site = 0; site < count; site++) {
        uint64_t along_p = (uint64_t)(cross(lattice->labels[site], q) + 0x1p31);
        uint64_t along_q = (uint64_t)(cross(p, lattice->labels[site]) + 0x1p31);
        order[site] = (Keyed){along_p << 32 | along_q, site};
    }
    TRY(allocated(sort_keyed(order, count)));
    uint32_t highest = 0, highest_beyond = 0;
    for (size_t i = count; *holds && i-- > 0;) {
        uint64_t key = order[i].key, steps = lattice->has_step[order[i].index] >> cone & 3;
        if (i + 1 < count && order[i + 1].key >> 32 == key >> 32)
            *holds = steps >= 2 && order[i + 1].key == key + 1;
        else
            highest_beyond = highest;
        if (!steps && highest_beyond > (uint32_t)key) *holds = false;
        if ((uint32_t)key > highest) highest = (uint32_t)key;
    }
    return SS_OK;
}

/* Raises *bound to the cone's. The pair nearest to an axis is adjacent in the order across it. */
static ss_status bound_cone(const Lattice *lattice, size_t cone, double *bound, Edge *pair) {
    Point p = vector_of(lattice, lattice->steps[cone]),
          q = vector_of(lattice, lattice->steps[cone + 1]);
    p = scaled(p, 1 / norm(p)), q = scaled(q, 1 / norm(q));
    /* Its product with either step is that step's length. */
    Point axis = scaled(plus(p, q), 1 / (1 + dot(p, q)));
    Keyed *order = lattice->order;
    for (uint32_t site = 0; site < lattice->sites->count; site++)
        order[site] =
            (Keyed){key_of_double(cross(axis, vector_of(lattice, lattice->labels[site]))), site};
    TRY(allocated(sort_keyed(order, lattice->sites->count)));
    for (size_t i = 1; i < lattice->sites->count; i++) {
        Edge ends = {order[i - 1].index, order[i].index};
        Point apart = vector_of(lattice, minus(lattice->labels[ends.a], lattice->labels[ends.b]));
        double stretch = fabs(dot(axis, apart)) / norm(apart);
        if (stretch > *bound) *bound = stretch, *pair = ends;
    }
    return SS_OK;
}

static ss_status meet_bound(Lattice *lattice, ss_stretch *stretch, bool *found) {
    for (uint32_t site = 0; site < lattice->sites->count; site++) mark_steps(lattice, site);
    double bound = 1;
    Edge pair = {0, 1};
    for (size_t cone = 0; *found && cone < lattice->step_count; cone++) {
        TRY(check_cone(lattice, cone, found));
        TRY(bound_cone(lattice, cone, &bound, &pair));
    }
    if (!*found) return SS_OK;
    Search search = {0};
    ss_status status = search_pair(&search, lattice->graph, pair.a, pair.b, INFINITY);
    double attained = search_length(&search, pair.b) / sites_length(lattice->sites, pair.a, pair.b);
    search_free(&search);
    TRY(status);
    if (attained > stretch->max)
        stretch->max = attained, stretch->pair[0] = pair.a, stretch->pair[1] = pair.b;
    /* Straying lengthens a path, and brings its ends nearer. */
    *found = bound * (1 + lattice->stray) <=
             stretch->max * (1 + ALLOWANCE) * (1 - bound * lattice->stray);
    return SS_OK;
}

ss_status lattice_stretch(const Sites *sites, const Graph *graph, ss_stretch *stretch,
                          bool *found) {
    Lattice lattice = {.sites = sites, .graph = graph, .labels = NEW(Point, sites->count)};
    uint32_t origin = central_site(sites);
    ss_status status = allocated(lattice.labels);
    *found = lattice.labels && find_steps(&lattice, origin) && label_all(&lattice, origin);
    if (*found) {
        lattice.has_step = NEW_ZEROED(uint64_t, sites->count);
        lattice.order = NEW(Keyed, sites->count);
        status =
            lattice.has_step && lattice.order ? meet_bound(&lattice, stretch, found) : SS_NO_MEMORY;
    }
    free(lattice.labels);
    free(lattice.has_step);
    free(lattice.order);
    return status;
}
