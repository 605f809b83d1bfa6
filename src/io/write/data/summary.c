#include "io/write/data/summary.h"

#include "io/write/vertices.h"

static void tree_seconds(JsonTree *tree, cJSON *parent, const char *key, double seconds) {
    tree_number(tree, parent, key, round(seconds * 1e6) / 1e6);
}

cJSON *tree_input(JsonTree *tree, const ss_origin *origin) {
    cJSON *input = tree_object(tree, tree->root, "input");
    tree_text(tree, input, "name", origin->name);
    if (origin->instance) tree_count(tree, input, "instance", origin->instance);
    if (origin->title) tree_text(tree, input, "title", origin->title);
    return input;
}

cJSON *tree_timings(JsonTree *tree, const ss_origin *origin) {
    cJSON *timings = tree_object(tree, tree->root, "timings");
    tree_seconds(tree, timings, "read_seconds", origin->read_seconds);
    tree_seconds(tree, timings, "seconds", origin->seconds);
    tree_count(tree, timings, "peak_memory_bytes", origin->peak_memory_bytes);
    return timings;
}

void tree_scope(JsonTree *tree, const ss_scope *scope) {
    if (scope->kind == SS_SOURCE_PAIRS) tree_count(tree, tree->root, "source", scope->source);
    if (scope->kind != SS_DIRECTION_PAIRS) return;
    cJSON *direction = tree_object(tree, tree->root, "direction");
    tree_number(tree, direction, "degrees", scope->degrees);
    tree_number(tree, direction, "half_width_degrees", scope->half_width_degrees);
}

static void tree_stage_count(JsonTree *tree, cJSON *stage, const ss_count *count) {
    cJSON *parent = count->group ? cJSON_GetObjectItemCaseSensitive(stage, count->group) : stage;
    if (!parent) parent = tree_object(tree, stage, count->group);
    tree_number(tree, parent, count->name, count->value);
}

void tree_stages(JsonTree *tree, const ss_stage *stages, size_t count, bool timed) {
    cJSON *list = tree_array(tree, tree->root, "stages");
    for (size_t i = 0; i < count; i++) {
        cJSON *stage = tree_object(tree, list, NULL);
        tree_text(tree, stage, "name", stages[i].name);
        tree_number(tree, stage, "weight", stages[i].weight);
        for (size_t k = 0; k < stages[i].count_count; k++)
            tree_stage_count(tree, stage, &stages[i].counts[k]);
        if (timed) tree_seconds(tree, stage, "seconds", stages[i].seconds);
    }
}

static void tree_stretch(JsonTree *tree, cJSON *stats, const ss_result *result) {
    const ss_stretch *stretch = &result->stats.stretch;
    cJSON *object = tree_object(tree, stats, "stretch");
    tree_number(tree, object, "max", stretch->max);
    if (stretch->has_pair) {
        cJSON *pair = tree_array(tree, object, "pair");
        tree_count(tree, pair, NULL, stretch->pair[0]);
        tree_count(tree, pair, NULL, stretch->pair[1]);
    } else {
        tree_number(tree, object, "pair", NAN);
    }
    if (stretch->has_pair && result->attributes.labels) {
        cJSON *labels = tree_array(tree, object, "pair_labels");
        tree_text(tree, labels, NULL, vertex_label(result, stretch->pair[0]));
        tree_text(tree, labels, NULL, vertex_label(result, stretch->pair[1]));
    }
    if (stretch->partial) tree_flag(tree, object, "partial", true);
    tree_number(tree, object, "mean", stretch->mean);
    tree_number(tree, object, "median", stretch->median);
    tree_number(tree, object, "p99", stretch->p99);
    tree_count(tree, object, "pairs_sampled", stretch->pairs_sampled);
}

static void tree_stats(JsonTree *tree, const ss_result *result) {
    const ss_stats *stats = &result->stats;
    cJSON *object = tree_object(tree, tree->root, "stats");
    tree_number(tree, object, "weight", stats->weight);
    tree_number(tree, object, "mst_weight", stats->mst_weight);
    tree_number(tree, object, "lightness", stats->lightness);
    tree_count(tree, object, "edges", stats->edges);
    tree_count(tree, object, "steiner_points", stats->steiner_points);
    tree_number(tree, object, "sparsity", stats->sparsity);
    tree_count(tree, object, "max_degree", stats->max_degree);
    tree_stretch(tree, object, result);
}

JsonTree summary_tree(const ss_result *result, const ss_origin *origin) {
    const char *space = space_name(result), *crs = result_crs(result);
    JsonTree tree = tree_start();
    tree_text(&tree, tree.root, "format", space ? SS_RESULT_FORMAT_2 : SS_RESULT_FORMAT);
    tree_text(&tree, tree.root, "version", SS_VERSION);
    if (space) tree_text(&tree, tree.root, "space", space);
    if (crs) tree_text(&tree, tree.root, "crs", crs);
    tree_text(&tree, tree.root, "method", result->method);
    tree_number(&tree, tree.root, "epsilon", result->epsilon);
    if (result->has_effort) {
        tree_number(&tree, tree.root, "effort", result->effort);
        tree_number(&tree, tree.root, "edge_cost", result->edge_cost);
    }
    tree_scope(&tree, &result->scope);
    cJSON *input = tree_input(&tree, origin);
    tree_count(&tree, input, "points", result->graph.point_count);
    tree_count(&tree, input, "distinct", result->stats.distinct);
    tree_stats(&tree, result);
    tree_stages(&tree, result->stages, result->stage_count, origin->timed);
    if (origin->timed)
        tree_seconds(&tree, tree_timings(&tree, origin), "measure_seconds",
                     result->measure_seconds);
    return tree;
}

char *summary_print(const ss_result *result, const ss_origin *origin) {
    JsonTree tree = summary_tree(result, origin);
    return tree_print(&tree);
}
