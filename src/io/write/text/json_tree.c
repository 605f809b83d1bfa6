#include "io/write/text/json_tree.h"

#include "io/write/text/escape.h"

#include <math.h>

JsonTree tree_start(void) {
    cJSON *root = cJSON_CreateObject();
    return (JsonTree){.root = root, .failed = !root};
}

static cJSON *attach(JsonTree *tree, cJSON *parent, const char *key, cJSON *item) {
    if (parent && item &&
        (key ? cJSON_AddItemToObjectCS(parent, key, item) : cJSON_AddItemToArray(parent, item)))
        return item;
    cJSON_Delete(item);
    tree->failed = true;
    return NULL;
}

cJSON *tree_object(JsonTree *tree, cJSON *parent, const char *key) {
    return attach(tree, parent, key, cJSON_CreateObject());
}

cJSON *tree_array(JsonTree *tree, cJSON *parent, const char *key) {
    return attach(tree, parent, key, cJSON_CreateArray());
}

void tree_text(JsonTree *tree, cJSON *parent, const char *key, const char *text) {
    attach(tree, parent, key, cJSON_CreateString(text));
}

/* As raw text, since cJSON's own printing of a double can lose its last bit. */
void tree_number(JsonTree *tree, cJSON *parent, const char *key, double value) {
    attach(tree, parent, key, isfinite(value) ? cJSON_CreateRaw(EXACT(value)) : cJSON_CreateNull());
}

void tree_flag(JsonTree *tree, cJSON *parent, const char *key, bool value) {
    attach(tree, parent, key, cJSON_CreateBool(value));
}

void tree_count(JsonTree *tree, cJSON *parent, const char *key, size_t count) {
    Numeral numeral;
    (void)snprintf(numeral.text, sizeof numeral.text, "%zu", count);
    attach(tree, parent, key, cJSON_CreateRaw(numeral.text));
}

char *tree_print(JsonTree *tree) {
    char *printed = tree->failed ? NULL : cJSON_PrintUnformatted(tree->root);
    cJSON_Delete(tree->root);
    tree->root = NULL;
    return printed;
}

/* Returns the end of the string that starts at `at`. */
static const char *put_printed_string(Writer *writer, const char *at) {
    put_char(writer, *at++);
    while (*at != '"') {
        if (*at == '\\') put_char(writer, *at++);
        put_json_character(writer, &at);
    }
    put_char(writer, '"');
    return at + 1;
}

/* cJSON prints either no spaces or tabs and a line per value. Scripts that search the text expect
 * a space after each colon and comma. */
void put_json_members(Writer *writer, const char *printed, JsonSpacing spacing) {
    int depth = 0;
    for (const char *at = printed + 1; at[1];) {
        if (*at == '"') {
            at = put_printed_string(writer, at);
            continue;
        }
        char c = *at++;
        put_char(writer, c);
        depth += (c == '{' || c == '[') - (c == '}' || c == ']');
        if (spacing == INDENTED && c == ',' && depth == 0)
            put_text(writer, "\n  ");
        else if (spacing == INDENTED && c != ':' && depth == 1 && *at == '{')
            put_text(writer, "\n    ");
        else if (c == ',' || c == ':')
            put_char(writer, ' ');
    }
}

ss_status tree_write(JsonTree *tree, Writer *writer) {
    char *printed = tree_print(tree);
    if (!printed) return SS_NO_MEMORY;
    put_char(writer, '{');
    put_json_members(writer, printed, ON_ONE_LINE);
    put_text(writer, "}\n");
    cJSON_free(printed);
    return SS_OK;
}
