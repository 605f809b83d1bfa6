#include "api/stages.h"

#include "api/directional.h"

/* More routes and trees than these hide each other in a picture. */
enum { MAX_ROUTES = 500, MAX_SHOWN_TREES = 60, BRANCHES = 16, SEED = 1 };
/* The branches of a tree lower than this share of the box's diagonal run together. */
static const double TALL = 0.05;

typedef struct {
    ss_stages *stages;
    Interval interval;
    Edge sample[MAX_ROUTES];
    Random random;
    Canvas canvas;   /* for the branches */
    Numbering shown; /* the trees that have them, by the foot of their trunk */
} Recorder;

static ss_status add_polyline(ss_stages *stages, const Point *points, size_t count,
                              Polyline *line) {
    *line = (Polyline){stages->corners.count, count};
    if (!ARRAY_RESERVE(stages->corners, line->first + count)) return SS_NO_MEMORY;
    memcpy(stages->corners.at + line->first, points, count * sizeof *points);
    stages->corners.count += count;
    return SS_OK;
}

static ss_status record_tree(ss_stages *stages, const RectilinearTree *tree) {
    Box box = box_around(tree->points.at, tree->count);
    Point around[] = {box.low, {box.low.x, box.high.y}, box.high, {box.high.x, box.low.y}};
    TRY(add_polyline(stages, around, 4, &stages->box));
    for (size_t i = 0; i < tree->edges.count; i++) {
        Point a = tree->points.at[tree->edges.at[i].a], b = tree->points.at[tree->edges.at[i].b];
        Polyline edge;
        TRY(add_polyline(stages, (Point[]){a, {b.x, a.y}, b}, 3, &edge));
        if (!ARRAY_PUSH(stages->tree, edge)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

static ss_status record_histograms(ss_stages *stages, const RectilinearTree *tree,
                                   const WindowPartition *partition) {
    for (size_t i = 0; i < partition->histograms.count; i++) {
        Histogram histogram = partition->histograms.at[i];
        const Bar *bars = &partition->bars.at[histogram.first];
        Region region = {{stages->corners.count, 2 * histogram.count + 2}, histogram.axis == 1, 1};
        for (size_t k = 0; k < region.outline.count; k++) {
            uint32_t top = k ? bars[(k - 1) / 2].top : histogram.base;
            double along = tree->lines[histogram.axis].coordinate.at[bars[k / 2].left];
            double across = tree->lines[!histogram.axis].coordinate.at[top];
            Point corner = region.upright ? (Point){across, along} : (Point){along, across};
            if (!ARRAY_PUSH(stages->corners, corner)) return SS_NO_MEMORY;
        }
        if (!ARRAY_PUSH(stages->histograms, region)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

static ss_status record_faces(ss_stages *stages, const Tiling *tiling) {
    for (size_t i = 0; i < tiling->faces.count; i++) {
        const Face *face = &tiling->faces.at[i];
        Region region = {{stages->corners.count, face_corner_count(face)},
                         face->thin,
                         face_pieces(tiling, face)};
        for (uint32_t k = 0; k < region.outline.count; k++)
            if (!ARRAY_PUSH(stages->corners, face_to_frame(face, face_corner(tiling, face, k))))
                return SS_NO_MEMORY;
        if (!ARRAY_PUSH(stages->faces, region)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

static ss_status add_path(ss_stages *stages, const Face *face, const Path *path, Polyline *line) {
    *line = (Polyline){stages->corners.count, 0};
    for (size_t i = 0; i < path->points.count; i++) {
        if (i > 0 && same_point(path->points.at[i - 1], path->points.at[i])) continue;
        if (!ARRAY_PUSH(stages->corners, face_to_frame(face, path->points.at[i])))
            return SS_NO_MEMORY;
        line->count++;
    }
    return allocated(!path->failed);
}

/* Draws more of the two trees that a chord from roof to base uses, if they are new and tall. */
static ss_status record_branches(Recorder *recorder, const ChordRoute *routed) {
    ss_stages *stages = recorder->stages;
    Canvas *canvas = &recorder->canvas;
    const Point *box = &stages->corners.at[stages->box.first];
    if (fabs(routed->chord->to.at.y - routed->chord->from.at.y) < TALL * distance(box[0], box[2]) ||
        recorder->shown.points.count == MAX_SHOWN_TREES)
        return SS_OK;
    const SquareRule *rule = &recorder->interval.rules.tame_base_roof;
    size_t shown = recorder->shown.points.count;
    uint32_t number;
    Point middle = chord_of_same_square(rule, routed->roof, routed->chord, 0.5).to.at;
    TRY(number_point(&recorder->shown, face_to_frame(routed->face, middle), &number));
    for (int i = 0; number == shown && i < BRANCHES; i++) {
        Chord chord = chord_of_same_square(rule, routed->roof, routed->chord, (i + 0.5) / BRANCHES);
        canvas->path.points.count = 0;
        route_tame_base_roof(canvas, rule, routed->roof, &chord);
        Polyline branch;
        TRY(add_path(stages, routed->face, &canvas->path, &branch));
        if (!ARRAY_PUSH(stages->branches, branch)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

static ss_status record_chord(void *context, const ChordRoute *routed) {
    Recorder *recorder = context;
    RoutedChord chord = {.kind = routed->kind};
    TRY(add_path(recorder->stages, routed->face, routed->path, &chord.path));
    if (!ARRAY_PUSH(recorder->stages->chords, chord)) return SS_NO_MEMORY;
    return routed->kind == TAME_BASE_ROOF ? record_branches(recorder, routed) : SS_OK;
}

/* Reservoir sampling. */
static ss_status sample_pair(void *context, Edge pair) {
    Recorder *recorder = context;
    size_t slot = recorder->stages->pairs++;
    if (slot >= MAX_ROUTES) slot = random_below(&recorder->random, slot + 1);
    if (slot < MAX_ROUTES) recorder->sample[slot] = pair;
    return SS_OK;
}

static ss_status record_route(Recorder *recorder, const Sites *sites, Edge pair) {
    ss_stages *stages = recorder->stages;
    DirectionBuilder *builder = &recorder->interval.builder;
    size_t first = stages->chords.count, held = builder->router.routes.list.count;
    if (builder->tree.points.at[pair.a].y > builder->tree.points.at[pair.b].y)
        pair = (Edge){pair.b, pair.a};
    TRY(builder_route(builder, pair, &recorder->interval.part));
    double straight = distance(sites->at[pair.a], sites->at[pair.b]) * stages->frame.scale;
    RoutedPair route = {{sites->first_copy[pair.a], sites->first_copy[pair.b]}, first, 0, 1};
    if (builder->router.routes.list.count > held) {
        route.chord_count = stages->chords.count - first;
        route.stretch = greater(1, builder->router.length / straight);
    }
    stages->chords.count = first + route.chord_count;
    return allocated(ARRAY_PUSH(stages->routes, route));
}

static ss_status record_construction(Recorder *recorder, Run *run) {
    ss_stages *stages = recorder->stages;
    Interval *interval = &recorder->interval;
    DirectionBuilder *builder = &interval->builder;
    stages->frame = builder->tiling.frame;
    for (size_t i = 0; i < run->sites.input_count; i++)
        stages->corners.at[i] = builder->tree.points.at[run->sites.site_of[i]];
    TRY(record_tree(stages, &builder->tree));
    TRY(record_histograms(stages, &builder->tree, &builder->partition));
    TRY(record_faces(stages, &builder->tiling));
    TRY(interval_visit_pairs(interval, run, sample_pair, recorder));
    builder->router.observer = record_chord;
    builder->router.observer_context = recorder;
    for (size_t i = 0; i < fewer(stages->pairs, MAX_ROUTES); i++)
        TRY(record_route(recorder, &run->sites, recorder->sample[i]));
    TRY(builder_finish(builder, false, &interval->part, &interval->stats));
    stages->stats = interval->stats;
    for (size_t i = 0; i < CONSTRUCTION_STAGES; i++) stages->stats.weight[i] *= stages->unit;
    return SS_OK;
}

static ss_status record(Recorder *recorder, Run *run, const ss_point *points, double degrees) {
    ss_stages *stages = recorder->stages;
    size_t count = run->sites.input_count;
    TRY(interval_begin(&recorder->interval, run, degrees));
    stages->epsilon = run->result->epsilon;
    stages->scope = run->result->scope;
    stages->unit = run->sites.unit;
    stages->mst_weight = run->sites.mst_weight * stages->unit;
    if (!ARRAY_RESERVE(stages->inputs, count) || !ARRAY_RESERVE(stages->corners, count))
        return SS_NO_MEMORY;
    stages->inputs.count = stages->corners.count = count;
    for (size_t i = 0; i < count; i++) {
        stages->inputs.at[i] = points[i];
        stages->corners.at[i] = (Point){0, 0};
    }
    return run->sites.count < 2 ? SS_OK : record_construction(recorder, run);
}

ss_status ss_stages_build(const ss_point *points, size_t count, double degrees,
                          const ss_options *options, ss_stages **stages, ss_error *error) {
    Run run;
    Recorder recorder = {.stages = NEW_ZEROED(ss_stages, 1), .random = {SEED}};
    ss_status status = run_begin(&run, "stages", points, count, options, error);
    if (status == SS_OK)
        status = recorder.stages ? record(&recorder, &run, points, degrees) : SS_NO_MEMORY;
    interval_free(&recorder.interval);
    canvas_free(&recorder.canvas);
    numbering_free(&recorder.shown);
    ss_result *unused;
    status = run_close(&run, status, &unused);
    ss_result_free(unused);
    if (status != SS_OK) ss_stages_free(recorder.stages);
    *stages = status == SS_OK ? recorder.stages : NULL;
    return status;
}

void ss_stages_free(ss_stages *stages) {
    if (!stages) return;
    free(stages->inputs.at);
    free(stages->corners.at);
    free(stages->tree.at);
    free(stages->histograms.at);
    free(stages->faces.at);
    free(stages->chords.at);
    free(stages->routes.at);
    free(stages->branches.at);
    free(stages);
}
