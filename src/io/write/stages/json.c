/* The steiner-span-stages/1 format. Coordinates are the input's. */
#include "api/stages.h"
#include "io/write/data/summary.h"

static void put_points(Writer *writer, const ss_stages *stages, Polyline line) {
    put_char(writer, '[');
    for (size_t i = 0; i < line.count; i++) {
        Point p = frame_to_sites(&stages->frame, stages->corners.at[line.first + i]);
        put(writer, "%s[%s,%s]", i ? "," : "", EXACT(p.x * stages->unit),
            EXACT(p.y * stages->unit));
    }
    put_char(writer, ']');
}

static void put_lines(Writer *writer, const ss_stages *stages, const char *name,
                      const PolylineArray *lines) {
    put(writer, ",\n  \"%s\": [", name);
    for (size_t i = 0; i < lines->count; i++) {
        put_text(writer, i ? ",\n    " : "\n    ");
        put_points(writer, stages, lines->at[i]);
    }
    put_char(writer, ']');
}

static void put_regions(Writer *writer, const ss_stages *stages, const RegionArray *regions,
                        bool faces) {
    put(writer, ",\n  \"%s\": [", faces ? "faces" : "histograms");
    for (size_t i = 0; i < regions->count; i++) {
        const Region *region = &regions->at[i];
        put_text(writer, i ? ",\n    " : "\n    ");
        if (faces)
            put(writer, "{\"kind\": \"%s\", \"pieces\": %s", region->upright ? "thin" : "tame",
                EXACT(region->pieces));
        else
            put(writer, "{\"base\": \"%s\"", region->upright ? "along" : "across");
        put_text(writer, ", \"polygon\": ");
        put_points(writer, stages, region->outline);
        put_char(writer, '}');
    }
    put_char(writer, ']');
}

static void put_routes(Writer *writer, const ss_stages *stages) {
    put_text(writer, ",\n  \"routes\": [");
    for (size_t i = 0; i < stages->routes.count; i++) {
        const RoutedPair *route = &stages->routes.at[i];
        put(writer, "%s\n    {\"pair\": [%zu, %zu], \"stretch\": %s, \"chords\": [", i ? "," : "",
            route->pair[0], route->pair[1], EXACT(route->stretch));
        for (size_t k = 0; k < route->chord_count; k++) {
            const RoutedChord *chord = &stages->chords.at[route->first_chord + k];
            put(writer, "%s\n      {\"rule\": \"%s\", \"path\": ", k ? "," : "",
                chord_kind_name(chord->kind));
            put_points(writer, stages, chord->path);
            put_char(writer, '}');
        }
        put_text(writer, "]}");
    }
    put_char(writer, ']');
}

static cJSON *tree_stage(JsonTree *tree, cJSON *list, const char *name, double weight) {
    cJSON *stage = tree_object(tree, list, NULL);
    tree_text(tree, stage, "name", name);
    tree_number(tree, stage, "weight", weight);
    return stage;
}

static void tree_stage_list(JsonTree *tree, const ss_stages *stages) {
    const ConstructionStats *stats = &stages->stats;
    cJSON *list = tree_array(tree, tree->root, "stages");
    tree_stage(tree, list, "rectilinear-mst", stats->weight[STAGE_RECTILINEAR_MST]);
    cJSON *stage =
        tree_stage(tree, list, "window-partition", stats->weight[STAGE_WINDOW_PARTITION]);
    tree_count(tree, stage, "histograms", stats->histograms);
    tree_count(tree, stage, "windows", stats->windows);
    stage = tree_stage(tree, list, "tame-thin-sweep", stats->weight[STAGE_TAME_THIN_SWEEP]);
    tree_number(tree, stage, "tame_faces", stats->tame_faces);
    tree_number(tree, stage, "thin_faces", stats->thin_faces);
    tree_count(tree, stage, "stacks", stats->stacks);
    stage =
        tree_stage(tree, list, "directional-spanners", stats->weight[STAGE_DIRECTIONAL_SPANNERS]);
    tree_count(tree, stage, "pairs", stages->pairs);
    tree_count(tree, stage, "routes", stats->routes);
    tree_count(tree, stage, "shallow_light_trees", stats->shallow_light_trees);
    tree_count(tree, stage, "direct_edges", stats->direct_edges);
}

static char *print_figures(const ss_stages *stages, const char *name) {
    JsonTree tree = tree_start();
    tree_text(&tree, tree.root, "format", "steiner-span-stages/1");
    tree_text(&tree, tree.root, "version", SS_VERSION);
    tree_number(&tree, tree.root, "epsilon", stages->epsilon);
    tree_scope(&tree, &stages->scope);
    cJSON *input = tree_input(&tree, &(ss_origin){.name = name ? name : ""});
    tree_count(&tree, input, "points", stages->inputs.count);
    tree_number(&tree, tree.root, "mst_weight", stages->mst_weight);
    tree_stage_list(&tree, stages);
    return tree_print(&tree);
}

ss_status ss_stages_write_json(const ss_stages *stages, const char *name, FILE *stream,
                               ss_error *error) {
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    char *figures = print_figures(stages, name);
    if (!figures) return writer_finish(&writer, SS_NO_MEMORY, error);
    put_text(&writer, "{\n  ");
    put_json_members(&writer, figures, INDENTED);
    cJSON_free(figures);
    put_text(&writer, ",\n  \"points\": [");
    for (size_t i = 0; i < stages->inputs.count; i++)
        put(&writer, "%s\n    [%s,%s]", i ? "," : "", EXACT(stages->inputs.at[i].x),
            EXACT(stages->inputs.at[i].y));
    put_text(&writer, "],\n  \"box\": ");
    put_points(&writer, stages, stages->box);
    put_lines(&writer, stages, "tree", &stages->tree);
    put_regions(&writer, stages, &stages->histograms, false);
    put_regions(&writer, stages, &stages->faces, true);
    put_routes(&writer, stages);
    put_lines(&writer, stages, "branches", &stages->branches);
    put_text(&writer, "\n}\n");
    return writer_finish(&writer, SS_OK, error);
}
