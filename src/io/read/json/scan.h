/* Walking through JSON as it streams by. cJSON's tree takes some 200 bytes a point, so it is kept
 * for small values.
 *
 * What Python, JavaScript and hand editing leave behind is accepted too: comments, a comma after
 * the last item, single quotes, bare keys, and tuples. The first failure sticks, ends every loop
 * over json_next, and waits in `status`. */
#ifndef IO_READ_JSON_SCAN_H
#define IO_READ_JSON_SCAN_H

#include "io/read/text/text.h"

#include <cJSON.h>

/* For keys and the like; longer strings are cut. */
typedef struct {
    char text[256];
    size_t size;
} JsonString;

typedef struct {
    Text *text;
    ss_error *error;
    ss_status status;
    int depth;
} Json;

typedef enum { JSON_END, JSON_ARRAY, JSON_OBJECT, JSON_STRING, JSON_WORD } JsonKind;

typedef struct {
    char closer;
    size_t count; /* of the items met so far */
} JsonList;

static inline Slice json_slice(const JsonString *string) {
    return (Slice){string->text, string->text + string->size};
}

/* The kind of the next value, where a number, true, false and null are words. */
JsonKind json_peek(Json *json);
/* The line of the next value. */
size_t json_line(Json *json);

/* At the top: whether another value follows, perhaps after a comma or a semicolon. */
bool json_more(Json *json);

/* Enters an array or an object. While json_next is true, consume one value. `key` is NULL for an
 * array. */
JsonList json_enter(Json *json, JsonKind kind);
bool json_next(Json *json, JsonList *list, JsonString *key);

/* These consume a value of any kind, and tell whether it was of theirs. */
bool json_string(Json *json, JsonString *string);
bool json_number(Json *json, double *number); /* in quotes or not */
void json_skip(Json *json);
/* Appends a string of any length, or a number as it is written, to `into`, with a '\0'. The items
 * of an array are joined by commas. */
bool json_text(Json *json, CharArray *into);

/* Whether the next value is an array or an object that starts with neither. */
bool json_holds_scalars(Json *json);

/* Consumes a small value, for cJSON_Delete to release. NULL after a failure. */
cJSON *json_tree(Json *json);

/* Keeps `status` unless a failure came before. */
void json_note(Json *json, ss_status status);
#define JSON_FAIL(json, line, ...)                                                                 \
    ((json)->status == SS_OK                                                                       \
         ? json_note(json, FAIL_AT((json)->error, line, SS_BAD_INPUT, __VA_ARGS__))                \
         : (void)0)

#endif
