#include "classic/cones.h"

#include "base/status.h"
#include "geometry/turn.h"

ss_status cones_make(Cones *cones, size_t count, Nearness nearness) {
    *cones = (Cones){.count = count, .nearness = nearness, .rays = NEW(Point, count)};
    if (!cones->rays) return SS_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        cones->rays[i] = unit_at_turn((double)i / (double)(2 * count));
    return SS_OK;
}

void cones_free(Cones *cones) {
    free(cones->rays);
    *cones = (Cones){0};
}

/* The lower half plane is the upper one negated, so opposite directions always agree. */
static uint32_t cone_of(const Cones *cones, Point direction) {
    bool lower = direction.y < 0 || (direction.y == 0 && direction.x < 0);
    if (lower) direction = scaled(direction, -1);
    /* The angle only says where to start looking: its last bit decides nothing. */
    double halves = atan2(fabs(direction.y), direction.x) * (2 * (double)cones->count / FULL_TURN);
    size_t ray = fewer((size_t)halves + 1, cones->count - 1);
    while (cross(cones->rays[ray], direction) < 0) ray--;
    return (uint32_t)((ray + (lower ? cones->count : 0)) / 2);
}

static Point bisector_of(const Cones *cones, size_t cone) {
    size_t ray = 2 * cone + 1;
    return ray < cones->count ? cones->rays[ray] : scaled(cones->rays[ray - cones->count], -1);
}

typedef struct {
    NeighbourSearch *search;
    const Cones *cones;
    const Sites *sites;
    Point apex;
} ConeTraversal;

/* Compares two offsets from the apex along a bisector. A tie goes anticlockwise: with the rule for
 * boundaries, that gives the graph of cones turned clockwise by a hair, which has no ties. */
static bool is_ahead(Point bisector, Point p, Point q) {
    double lead = dot(bisector, minus(q, p));
    return lead > 0 || (lead == 0 && cross(bisector, minus(p, q)) > 0);
}

static bool is_nearer(const ConeTraversal *traversal, uint32_t site, Point offset,
                      const Neighbour *rival) {
    if (traversal->cones->nearness == BY_BISECTOR)
        return is_ahead(bisector_of(traversal->cones, rival->cone), offset, rival->offset);
    double lead = dot(rival->offset, rival->offset) - dot(offset, offset);
    const uint32_t *input = traversal->sites->first_copy;
    return lead > 0 || (lead == 0 && input[site] < input[rival->site]);
}

static double radius_of(const ConeTraversal *traversal, uint32_t cone, Point offset) {
    const Cones *cones = traversal->cones;
    double radius = cones->nearness == BY_DISTANCE
                        ? norm(offset)
                        : dot(bisector_of(cones, cone), offset) / cones->rays[1].x;
    return radius * (1 + SS_ROUNDING);
}

static bool offer(const ConeTraversal *traversal, uint32_t site) {
    NeighbourSearch *search = traversal->search;
    Point offset = minus(traversal->sites->at[site], traversal->apex);
    if (offset.x == 0 && offset.y == 0) return true;
    uint32_t cone = cone_of(traversal->cones, offset), *slot = &search->slot[cone];
    if (*slot && !is_nearer(traversal, site, offset, &search->found.at[*slot - 1])) return true;
    if (!*slot) {
        if (!ARRAY_RESERVE(search->found, search->found.count + 1)) return false;
        *slot = (uint32_t)++search->found.count;
    }
    search->found.at[*slot - 1] = (Neighbour){
        .site = site, .cone = cone, .offset = offset, .radius = radius_of(traversal, cone, offset)};
    return true;
}

static bool may_pass(const ConeTraversal *traversal, const Point corners[4], double gap,
                     const Neighbour *rival) {
    if (rival->radius < gap) return false;
    if (traversal->cones->nearness == BY_DISTANCE) return true;
    for (int i = 0; i < 4; i++)
        if (is_ahead(bisector_of(traversal->cones, rival->cone), corners[i], rival->offset))
            return true;
    return false;
}

/* Whether a convex quadrilateral, `gap` or more from the apex, meets a cone whose neighbour it
 * might displace. The corners are offsets from the apex. */
static bool may_displace(const ConeTraversal *traversal, const Point corners[4], double gap) {
    Point first = corners[0], last = corners[0];
    for (int i = 1; i < 4; i++) {
        /* Within a quarter turn of one corner, the order of directions is beyond doubt. */
        if (dot(corners[0], corners[i]) <= 0) return true;
        if (cross(first, corners[i]) < 0) first = corners[i];
        if (cross(last, corners[i]) > 0) last = corners[i];
    }
    uint32_t end = cone_of(traversal->cones, last);
    for (uint32_t cone = cone_of(traversal->cones, first);;) {
        uint32_t slot = traversal->search->slot[cone];
        if (!slot || may_pass(traversal, corners, gap, &traversal->search->found.at[slot - 1]))
            return true;
        if (cone == end) return false;
        if (++cone == traversal->cones->count) cone = 0;
    }
}

/* From the origin to the rectangle moved to `centre`, less its rounding. */
static double gap_to(Rectangle turned, Point centre) {
    double half = norm(turned.along);
    Point outside = {greater(0, fabs(dot(turned.along, centre)) / half - half),
                     greater(0, fabs(cross(turned.along, centre)) / half - norm(turned.across))};
    return norm(outside) - 0x1p-49 * norm(centre);
}

/* The box is exact for a row that lies on a boundary; the rectangle hugs a slanted one. */
static bool is_worth_a_visit(const ConeTraversal *traversal, uint32_t node) {
    Box box = traversal->sites->tree.nodes[node].box;
    double gap = sqrt(box_squared_distance(box, traversal->apex));
    Point low = minus(box.low, traversal->apex), high = minus(box.high, traversal->apex);
    if (!may_displace(traversal, (Point[]){low, {low.x, high.y}, high, {high.x, low.y}}, gap))
        return false;
    Rectangle turned = traversal->sites->tree.rectangles[node];
    if (turned.along.x == 0 || turned.along.y == 0) return true;
    Point centre = minus(turned.centre, traversal->apex);
    Point front = plus(centre, turned.along), back = minus(centre, turned.along);
    return may_displace(traversal,
                        (Point[]){plus(front, turned.across), minus(front, turned.across),
                                  minus(back, turned.across), plus(back, turned.across)},
                        greater(gap, gap_to(turned, centre)));
}

static bool visit(const ConeTraversal *traversal, const KdNode *node) {
    const KdNode *nodes = traversal->sites->tree.nodes;
    for (uint32_t site = node->begin; !node->left && site < node->end; site++)
        if (!offer(traversal, site)) return false;
    if (!node->left) return true;
    for (uint32_t child = node->left; child <= node->left + 1; child++)
        if (!heap_push(&traversal->search->waiting,
                       box_squared_distance(nodes[child].box, traversal->apex), child))
            return false;
    /* The sites of a row square to a bisector all tie. Trying its ends spares the rest. */
    return traversal->cones->nearness == BY_DISTANCE ||
           (offer(traversal, node->begin) && offer(traversal, node->end - 1));
}

/* Nearest node first, so that a cone is filled before farther nodes in it come up. */
static bool traverse_tree(const ConeTraversal *traversal) {
    Heap *waiting = &traversal->search->waiting;
    waiting->count = 0;
    bool going = heap_push(waiting, 0, 0);
    while (going && waiting->count) {
        uint32_t node = heap_pop(waiting).index;
        if (is_worth_a_visit(traversal, node))
            going = visit(traversal, &traversal->sites->tree.nodes[node]);
    }
    return going;
}

ss_status cone_neighbours(NeighbourSearch *search, const Cones *cones, const Sites *sites,
                          uint32_t apex) {
    if (!search->slot) search->slot = NEW_ZEROED(uint32_t, cones->count);
    if (!search->slot) return SS_NO_MEMORY;
    for (; search->found.count; search->found.count--)
        search->slot[search->found.at[search->found.count - 1].cone] = 0;
    return allocated(traverse_tree(&(ConeTraversal){
        .search = search, .cones = cones, .sites = sites, .apex = sites->at[apex]}));
}

void neighbour_search_free(NeighbourSearch *search) {
    free(search->found.at);
    free(search->slot);
    free(search->waiting.at);
    *search = (NeighbourSearch){0};
}
