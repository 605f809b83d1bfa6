/* Walks round the spanning tree as Khuller, Raghavachari and Young do, and gives a shortcut to each
 * site that the walk reaches too late. Sectors and rings around the source form cells about √ε
 * times as wide as they are far, and the shortcuts of one cell share one of Solomon's trees over a
 * segment. */
#include "construct/single_source/single_source.h"
#include "construct/trees/numbering.h"
#include "construct/trees/shallow_light.h"
#include "graph/graph.h"

/* Shares of ε. What they leave lets the walk go on between two shortcuts. */
static const double SLOPE_SHARE = 0.7, LEAF_SHARE = 0.1;
/* A sector's angle over √ε. Narrower ones have more trunks, and wider ones heavier trees. */
static const double SECTOR = 1.2;

typedef struct {
    Point source;
    double radius;      /* the distance to the furthest site, where the rings start */
    double ring_growth; /* the logarithm of a ring's outer radius over its inner */
    uint32_t sectors;
    double width; /* of a cell's segment, over the inner radius */
    BinaryTree shape;
} PolarGrid;

/* A site as its cell sees it: y is the distance from the source along the sector's axis. */
typedef struct {
    uint64_t cell;
    Point axis;
    double y;
    PlacedTree tree;
    uint32_t leaf;
} Seat;

static PolarGrid grid_make(const Sites *sites, uint32_t source, double epsilon) {
    double root = sqrt(epsilon);
    PolarGrid grid = {.source = sites->at[source],
                      .ring_growth = log1p(root / 2),
                      .sectors = (uint32_t)ceil(2 * M_PI / (SECTOR * root))};
    for (size_t i = 0; i < sites->count; i++)
        grid.radius = greater(grid.radius, distance(grid.source, sites->at[i]));
    grid.width = 2 * tan(M_PI / grid.sectors) * exp(grid.ring_growth);
    grid.shape = binary_tree_make(SLOPE_SHARE * epsilon / (TREE_EXCESS * grid.width),
                                  grid.width / (2 * LEAF_SHARE * epsilon));
    return grid;
}

static Seat seat_of(const PolarGrid *grid, Point site) {
    Point step = minus(site, grid->source);
    double turns = atan2(step.y, step.x) / (2 * M_PI) + 1;
    uint32_t sector = (uint32_t)(turns * grid->sectors + 0.5) % grid->sectors;
    double angle = 2 * M_PI * sector / grid->sectors;
    Seat seat = {.axis = {cos(angle), sin(angle)}};
    seat.y = dot(step, seat.axis);
    uint64_t ring = (uint64_t)greater(0, log(grid->radius / seat.y) / grid->ring_growth);
    double width = grid->width * grid->radius * exp(-grid->ring_growth * (double)(ring + 1));
    seat.cell = ring * grid->sectors + sector;
    seat.tree = (PlacedTree){.shape = &grid->shape, .left = -width / 2, .width = width, .sign = -1};
    seat.leaf = tree_leaf(&seat.tree, cross(seat.axis, step));
    return seat;
}

typedef struct {
    const Sites *sites;
    Network *network;
    PolarGrid grid;
    double epsilon;
    KeyedArray shortcuts; /* sites, by cell */
    double *ground;       /* the least y under each node of one tree, numbered as in a heap */
    Numbering numbering;  /* of the Steiner points */
    Path path;
} ShortcutBuilder;

/* The state of the walk at a site. */
typedef struct {
    double length; /* of some path from the source, or more */
    uint32_t parent, next_arc;
} Visit;

static ss_status choose_shortcuts(ShortcutBuilder *builder, const Graph *mst, uint32_t source,
                                  Visit *visits) {
    visits[source] = (Visit){.parent = NONE};
    for (uint32_t site = source; site != NONE;) {
        Visit *visit = &visits[site];
        Point p = graph_point(mst, site);
        if (visit->next_arc == mst->vertices.at[site].degree) {
            site = visit->parent;
            if (site != NONE)
                visits[site].length = lesser(visits[site].length,
                                             visit->length + distance(p, graph_point(mst, site)));
            continue;
        }
        Arc arc = arcs_begin(mst, site)[visit->next_arc++];
        if (arc.to == visit->parent) continue;
        visits[arc.to] = (Visit){.length = visit->length + arc.length, .parent = site};
        site = arc.to;
        p = graph_point(mst, site);
        /* The margin leaves rounding no say in whether a site is served. */
        double straight = distance(builder->grid.source, p), allowed = builder->epsilon * straight;
        if (visits[site].length <= straight + allowed * (1 - 0x1p-10)) continue;
        visits[site].length = straight + (SLOPE_SHARE + LEAF_SHARE) * allowed;
        if (!ARRAY_PUSH(builder->shortcuts, (Keyed){seat_of(&builder->grid, p).cell, site}))
            return SS_NO_MEMORY;
    }
    return allocated(sort_keyed(builder->shortcuts.at, builder->shortcuts.count));
}

static ss_status draw_shortcut(ShortcutBuilder *builder, uint32_t site, uint32_t source) {
    Seat seat = seat_of(&builder->grid, builder->sites->at[site]);
    uint32_t depth = seat.tree.shape->depth;
    double ground[MAX_TREE_DEPTH + 1];
    for (uint32_t level = 0; level <= depth; level++)
        ground[level] = builder->ground[((1U << depth) + seat.leaf) >> (depth - level)];
    Path *path = &builder->path;
    path->points.count = 0;
    tree_climb(path, &seat.tree, seat.leaf, ground);
    if (path->failed) return SS_NO_MEMORY;
    Point across = {-seat.axis.y, seat.axis.x};
    uint32_t last = site, number;
    for (size_t i = 0; i < path->points.count; i++) {
        Point step =
            plus(scaled(across, path->points.at[i].x), scaled(seat.axis, path->points.at[i].y));
        TRY(number_point(&builder->numbering, plus(builder->grid.source, step), &number));
        number += (uint32_t)builder->sites->count;
        if (!network_add_edge(builder->network, last, number)) return SS_NO_MEMORY;
        last = number;
    }
    return allocated(network_add_edge(builder->network, last, source));
}

/* Each node hangs from the nearest site that it serves, as it hangs from the roof in a tame face.
 */
static ss_status draw_cell(ShortcutBuilder *builder, const Keyed *shortcuts, size_t count,
                           uint32_t source) {
    for (int lowering = 0; lowering < 2; lowering++)
        for (size_t i = 0; i < count; i++) {
            Seat seat = seat_of(&builder->grid, builder->sites->at[shortcuts[i].index]);
            for (uint32_t node = (1U << seat.tree.shape->depth) + seat.leaf; node > 0; node /= 2)
                builder->ground[node] = lowering ? lesser(builder->ground[node], seat.y) : seat.y;
        }
    for (size_t i = 0; i < count; i++) TRY(draw_shortcut(builder, shortcuts[i].index, source));
    return SS_OK;
}

static ss_status draw_shortcuts(ShortcutBuilder *builder, uint32_t source, ShortcutStats *stats) {
    const Keyed *shortcuts = builder->shortcuts.at;
    size_t count = shortcuts ? builder->shortcuts.count : 0;
    *stats = (ShortcutStats){.shortcuts = count};
    for (size_t i = 0, end = 0; i < count; i = end, stats->shallow_light_trees++) {
        while (end < count && shortcuts[end].key == shortcuts[i].key) end++;
        TRY(draw_cell(builder, shortcuts + i, end - i, source));
    }
    uint32_t vertex;
    for (size_t i = 0; i < builder->numbering.points.count; i++)
        if (!network_add_vertex(builder->network, builder->numbering.points.at[i], &vertex))
            return SS_NO_MEMORY;
    return network_tidy(builder->network);
}

ss_status add_shortcuts(const Sites *sites, uint32_t source, double epsilon, Network *network,
                        ShortcutStats *stats) {
    for (size_t i = 0; i < sites->mst.count; i++)
        if (!network_add_edge(network, sites->mst.at[i].a, sites->mst.at[i].b)) return SS_NO_MEMORY;
    epsilon = lesser(epsilon, 1);
    ShortcutBuilder builder = {.sites = sites,
                               .network = network,
                               .grid = grid_make(sites, source, epsilon),
                               .epsilon = epsilon};
    builder.ground = NEW(double, (size_t)2 << builder.grid.shape.depth);
    Visit *visits = NEW(Visit, sites->count);
    Graph mst;
    ss_status status = graph_from_network(&mst, network);
    if (status == SS_OK)
        status = builder.ground && visits ? choose_shortcuts(&builder, &mst, source, visits)
                                          : SS_NO_MEMORY;
    graph_free(&mst);
    free(visits);
    if (status == SS_OK) status = draw_shortcuts(&builder, source, stats);
    free(builder.ground);
    free(builder.shortcuts.at);
    free(builder.path.points.at);
    numbering_free(&builder.numbering);
    return status;
}
