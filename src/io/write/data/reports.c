/* The lines of JSON that are no result: a lower bound, and an input that failed. */
#include "io/write/data/summary.h"
#include "io/write/formats.h"

ss_status ss_write_bound(const ss_bound *bound, double epsilon, size_t point_count,
                         const ss_origin *origin, FILE *stream, ss_error *error) {
    ss_origin named = origin_named(origin);
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    JsonTree tree = tree_start();
    tree_number(&tree, tree.root, "lower_bound", bound->lower_bound);
    tree_number(&tree, tree.root, "lightness",
                bound->distinct > 1 ? bound->lower_bound / bound->mst_weight : 1);
    tree_number(&tree, tree.root, "mst_weight", bound->mst_weight);
    tree_number(&tree, tree.root, "steiner_ratio_bound", bound->steiner_ratio_bound);
    tree_number(&tree, tree.root, "packing_bound", bound->packing_bound);
    tree_count(&tree, tree.root, "pairs", bound->pairs);
    tree_text(&tree, tree.root, "version", SS_VERSION);
    tree_number(&tree, tree.root, "epsilon", epsilon);
    cJSON *input = tree_input(&tree, &named);
    tree_count(&tree, input, "points", point_count);
    tree_count(&tree, input, "distinct", bound->distinct);
    if (named.timed) tree_timings(&tree, &named);
    return writer_finish(&writer, tree_write(&tree, &writer), error);
}

ss_status ss_write_failure(const char *message, const ss_origin *origin, FILE *stream,
                           ss_error *error) {
    ss_origin named = origin_named(origin);
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    JsonTree tree = tree_start();
    tree_input(&tree, &named);
    tree_text(&tree, tree.root, "error", message);
    return writer_finish(&writer, tree_write(&tree, &writer), error);
}
