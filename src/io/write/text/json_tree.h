/* Small JSON objects, built with cJSON. Print the tree before writing anything, so that a lack of
 * memory leaves nothing half-written. Long arrays are streamed instead: a tree takes some 200 bytes
 * a point. */
#ifndef IO_WRITE_TEXT_JSON_TREE_H
#define IO_WRITE_TEXT_JSON_TREE_H

#include "io/write/text/writer.h"

#include <cJSON.h>

/* After a failed allocation the rest is dropped, so only tree_print needs checking. */
typedef struct {
    cJSON *root;
    bool failed;
} JsonTree;

/* An empty object. tree_print or tree_write must follow. */
JsonTree tree_start(void);

/* Each adds a member to an object, or with a NULL `key` an element to an array. The key is
 * borrowed until the tree is printed. */
cJSON *tree_object(JsonTree *tree, cJSON *parent, const char *key);
cJSON *tree_array(JsonTree *tree, cJSON *parent, const char *key);
void tree_text(JsonTree *tree, cJSON *parent, const char *key, const char *text);
/* Exact. JSON has no infinity, so a value that is not finite becomes null. */
void tree_number(JsonTree *tree, cJSON *parent, const char *key, double value);
void tree_flag(JsonTree *tree, cJSON *parent, const char *key, bool value);
void tree_count(JsonTree *tree, cJSON *parent, const char *key, size_t count);

/* Frees the tree. NULL if memory ran out at any time; else release the text with cJSON_free. */
char *tree_print(JsonTree *tree);

/* Writes the members of a printed object without its braces, so that more can follow: on one line,
 * or with a line for each member and for each object in an array. */
typedef enum { ON_ONE_LINE, INDENTED } JsonSpacing;
void put_json_members(Writer *writer, const char *printed, JsonSpacing spacing);

/* Prints the tree, frees it, and writes it as one line. */
ss_status tree_write(JsonTree *tree, Writer *writer);

#endif
