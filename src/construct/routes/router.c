#include "construct/routes/router.h"

#include "base/status.h"

/* The face may be a block of a stack, whose pitch is then its height. */
static Roof write_roof(const Tiling *tiling, const Face *face, Point *points) {
    uint32_t corners = face_corner_count(face);
    for (uint32_t i = 0; i < corners; i++) points[i] = face_corner(tiling, face, i);
    if (face->pitch > 0) points[1].y = points[2].y = face->pitch;
    roof_write_views(points, corners, face->thin);
    return roof_at(points, corners, face->thin);
}

static ss_status find_roof(Router *router, const Chord *chord, Roof *roof) {
    const Face *face = &router->tiling->faces.at[chord->face];
    KeptRoof *kept = &router->kept.at[chord->face];
    if (kept->corners == NONE) {
        size_t end = router->corners.count + roof_size(face_corner_count(face), face->thin);
        if (end >= NONE || !ARRAY_RESERVE(router->corners, end)) return SS_NO_MEMORY;
        kept->corners = (uint32_t)router->corners.count;
        router->corners.count = end;
        *roof = write_roof(router->tiling, face, &router->corners.at[kept->corners]);
    } else {
        *roof = roof_at(&router->corners.at[kept->corners], face_corner_count(face), face->thin);
    }
    roof->shadows = kept->shadows;
    if (roof->shadows == NONE && !touches_base(chord) &&
        !roof_start_shadows(roof, &router->canvas.shadows))
        return SS_NO_MEMORY;
    kept->shadows = roof->shadows;
    return SS_OK;
}

static double l1_distance(Point p, Point q) {
    return fabs(p.x - q.x) + fabs(p.y - q.y);
}

/* Whether the roof between two points is at most `limit` long. */
static bool roof_within(const Chain *roof, ChainPoint a, ChainPoint b, double limit) {
    /* Not a call to itself with the two exchanged: clang 14 compiles that wrongly at -O2. */
    ChainPoint from = a.edge > b.edge ? b : a, to = a.edge > b.edge ? a : b;
    Point p = from.at;
    for (uint32_t i = from.edge + 1; i <= to.edge && l1_distance(p, to.at) <= limit; i++) {
        limit -= l1_distance(p, roof->corners[i]);
        p = roof->corners[i];
    }
    return l1_distance(p, to.at) <= limit;
}

/* Draws a way round the face's boundary, if there is one no longer than `limit`. */
static bool route_along_boundary(Path *path, const Chain *roof, const Chord *chord, double limit) {
    if (l1_distance(chord->from.at, chord->to.at) > limit) return false;
    bool from_base = chord->from.edge == ON_BASE, to_base = chord->to.edge == ON_BASE;
    Subchain whole = chain_whole(roof);
    for (int end = 0; end <= touches_base(chord); end++) {
        ChainPoint corner = end ? whole.to : whole.from;
        ChainPoint from = from_base ? corner : chord->from, to = to_base ? corner : chord->to;
        double on_base = l1_distance(chord->from.at, from.at) + l1_distance(chord->to.at, to.at);
        if (!roof_within(roof, from, to, limit - on_base)) continue;
        path_add(path, chord->from.at);
        path_add(path, from.at);
        chain_walk(path, roof, from, to);
        path_add(path, chord->to.at);
        return true;
    }
    return false;
}

/* Moves the canvas's path to the end of the current route. Steps along one line become one step,
 * which also spares the way out to a chord's end and back. */
static ss_status take_path(Router *router, const ChordRoute *routed) {
    Path *path = &router->canvas.path;
    PointArray *points = &router->routes.points;
    size_t wanted = points->count + path->points.count;
    if (path->failed || wanted >= NONE || !ARRAY_RESERVE(*points, wanted)) return SS_NO_MEMORY;
    if (router->observer) TRY(router->observer(router->observer_context, routed));
    const Point *first = &points->at[router->routes.list.at[router->routes.list.count].first];
    Point *last = &points->at[points->count - 1];
    double length = 0;
    for (size_t i = 1; i < path->points.count; i++) {
        length += distance(path->points.at[i - 1], path->points.at[i]);
        Point p = face_to_frame(routed->face, path->points.at[i]);
        if (last > first &&
            ((p.x == last->x && p.x == last[-1].x) || (p.y == last->y && p.y == last[-1].y)))
            last--;
        if (!same_point(p, *last)) *++last = p;
    }
    points->count = (size_t)(last + 1 - points->at);
    path->points.count = 0;
    router->length += length;
    router->chord_counts[routed->kind]++;
    return SS_OK;
}

/* How long the route may be for one more chord of this height: its own 1+ε and what is unspent. */
static double limit_for(const Router *router, double height) {
    return (1 + router->rules->epsilon) * height + greater(0, router->allowed - router->length);
}

static ss_status route_under(Router *router, const Face *face, Roof *roof, const Chord *chord) {
    Canvas *canvas = &router->canvas;
    Point step = minus(chord->to.at, chord->from.at);
    double height = fabs(face->thin ? step.x : step.y), limit = limit_for(router, height);
    router->allowed += (1 + router->rules->epsilon) * height;
    roof->name = mix_bits(key_of_double(face->base)) + chord->face;
    ChordKind kind = route_along_boundary(&canvas->path, &roof->own, chord, limit)
                         ? ALONG_BOUNDARY
                         : route_by_rule(canvas, router->rules, roof, chord);
    return take_path(
        router,
        &(ChordRoute){
            .kind = kind, .face = face, .roof = roof, .chord = chord, .path = &canvas->path});
}

static ss_status route_chord(Router *router, const Face *face, const Chord *chord) {
    Roof roof;
    TRY(find_roof(router, chord, &roof));
    return route_under(router, face, &roof, chord);
}

/* Routes the run through `count` pieces of the stack, from the piece `lowest` up, as one face. */
static ss_status route_block(Router *router, const Face *stack, const Chord *run, int64_t lowest,
                             int64_t count) {
    double base = (double)lowest * stack->pitch;
    Face block = *stack;
    block.base += stack->sign * base;
    block.pitch *= (double)count;
    Chord chord = stack_chord(run, base, block.pitch);
    if (count == 1) return route_chord(router, &block, &chord);
    Point points[8]; /* the size of a tame roof with four corners */
    Roof roof = write_roof(router->tiling, &block, points);
    return route_under(router, &block, &roof, &chord);
}

/* A chord meets only a few pieces of a thin stack, but it can cross all of a tame one. It takes
 * those in blocks: all that are left once a wall is short enough, and until then a power of two
 * that divides the number of the cut at which it stands, so that other routes use the same blocks.
 */
static int64_t block_size(const Router *router, const Face *stack, int64_t cut, int64_t left) {
    const FaceColumn *columns = &router->tiling->columns.at[stack->first];
    double height = (double)left * stack->pitch, width = columns[1].left - columns[0].left;
    if (height + width <= limit_for(router, height)) return left;
    int64_t size = 1;
    while (2 * size <= left && cut % (2 * size) == 0) size *= 2;
    return size;
}

static ss_status route_stack(Router *router, const Face *stack, const Chord *run) {
    int64_t first = stack_piece(router->tiling, stack, run->from);
    int64_t last = stack_piece(router->tiling, stack, run->to), step = last < first ? -1 : 1;
    for (int64_t k = first, count; k != last + step; k += step * count) {
        count = stack->thin || k == first || k == last
                    ? 1
                    : block_size(router, stack, k + (step < 0), step * (last - k));
        TRY(route_block(router, stack, run, step > 0 ? k : k + 1 - count, count));
    }
    return SS_OK;
}

ss_status router_add(Router *router, Edge demand, double limit, bool *held) {
    const Tiling *tiling = router->tiling;
    Routes *routes = &router->routes;
    Point step = minus(tiling_site(tiling, demand.b), tiling_site(tiling, demand.a));
    if (step.y < 0) demand = (Edge){demand.b, demand.a};
    *held = fabs(step.x) <= router->rules->spread * fabs(step.y);
    if (!*held) return SS_OK;

    size_t first = routes->points.count;
    if (!ARRAY_RESERVE(routes->list, routes->list.count + 1) ||
        !ARRAY_PUSH(routes->points, tiling_site(tiling, demand.a)))
        return SS_NO_MEMORY;
    routes->list.at[routes->list.count] = (Route){.sites = demand, .first = (uint32_t)first};
    /* Half of what no chord can claim is there from the start; the other half covers rounding. */
    router->length = 0;
    router->allowed = (limit - (1 + router->rules->epsilon) * fabs(step.y)) / 2;
    TRY(cut_into_chords(tiling, demand.a, demand.b, &router->chords));
    for (size_t i = 0; i < router->chords.count; i++) {
        const Chord *chord = &router->chords.at[i];
        const Face *face = &tiling->faces.at[chord->face];
        TRY((face->pitch > 0 ? route_stack : route_chord)(router, face, chord));
    }
    *held = router->length <= limit;
    if (*held)
        routes->list.at[routes->list.count++].end = (uint32_t)routes->points.count;
    else
        routes->points.count = first;
    return SS_OK;
}

ss_status router_start(Router *router, const Tiling *tiling, const Rules *rules) {
    router->tiling = tiling;
    router->rules = rules;
    router->routes.list.count = router->routes.points.count = router->corners.count = 0;
    router->canvas.shadows.count = router->canvas.trees.count = 0;
    memset(router->chord_counts, 0, sizeof router->chord_counts);
    if (!ARRAY_RESERVE(router->kept, tiling->faces.count)) return SS_NO_MEMORY;
    memset(router->kept.at, 0xff, tiling->faces.count * sizeof *router->kept.at);
    return SS_OK;
}

ss_status router_count_trees(Router *router, size_t *count) {
    KeyedArray *trees = &router->canvas.trees;
    if (!sort_keyed(trees->at, trees->count)) return SS_NO_MEMORY;
    *count = 0;
    for (size_t i = 0; i < trees->count; i++)
        *count += i == 0 || trees->at[i].key != trees->at[i - 1].key;
    return SS_OK;
}

void router_free(Router *router) {
    free(router->routes.list.at);
    free(router->routes.points.at);
    canvas_free(&router->canvas);
    free(router->chords.at);
    free(router->kept.at);
    free(router->corners.at);
    *router = (Router){0};
}
