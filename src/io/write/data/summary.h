/* The summary of a result, and the members that other JSON objects share with it. */
#ifndef IO_WRITE_DATA_SUMMARY_H
#define IO_WRITE_DATA_SUMMARY_H

#include "io/write/text/json_tree.h"

/* The result without its vertices and edges. */
JsonTree summary_tree(const ss_result *result, const ss_origin *origin);

/* The same, through tree_print. */
char *summary_print(const ss_result *result, const ss_origin *origin);

/* Each adds its member to the root. Two return it, so that more can go in. */
cJSON *tree_input(JsonTree *tree, const ss_origin *origin);
cJSON *tree_timings(JsonTree *tree, const ss_origin *origin);
void tree_scope(JsonTree *tree, const ss_scope *scope);
void tree_stages(JsonTree *tree, const ss_stage *stages, size_t count, bool timed);

#endif
