#include "io/read/json/scan.h"

#include "io/read/text/number.h"
#include "io/utf8.h"

#include <errno.h>
#include <math.h>

/* Fifty times the largest value that a result has beside its lists. */
enum { SMALL_VALUE_BYTES = 1 << 16 };

void json_note(Json *json, ss_status status) {
    if (json->status == SS_OK) json->status = status;
}

/* '\0' at the end. */
static char current(Text *text) {
    if (text->at == text->end) text_fill(text, 1);
    return *text->at;
}

static char take(Text *text) {
    char c = current(text);
    text->at += c != '\0';
    text->line += c == '\n';
    return c;
}

static bool skip_comment(Text *text) {
    text_fill(text, sizeof "```");
    if (is_comment((Slice){text->at, text->end})) {
        while (current(text) && current(text) != '\n') text->at++;
        return true;
    }
    if (text->at[0] != '/' || text->at[1] != '*') return false;
    text->at += 2;
    for (char c = take(text); c && (c != '*' || current(text) != '/');) c = take(text);
    take(text);
    return true;
}

/* The next character that matters; '\0' at the end or after a failure. */
static char next_sign(Json *json) {
    while (json->status == SS_OK) {
        char c = current(json->text);
        if (is_blank(c) || c == '\n')
            take(json->text);
        else if ((c != '/' && c != '#' && c != '`') || !skip_comment(json->text))
            return c;
    }
    return '\0';
}

static void fail_expecting(Json *json, const char *expected) {
    Text *text = json->text;
    text_fill(text, sizeof(Excerpt));
    Slice rest = {text->at, text->end};
    if (slice_empty(rest))
        JSON_FAIL(json, text->line, "the JSON ends where %s should follow; is the file cut short?",
                  expected);
    else
        JSON_FAIL(json, text->line, "bad JSON: expected %s at '%s'", expected,
                  SHOWN(slice_cut(&rest, '\n')));
}

JsonKind json_peek(Json *json) {
    char c = next_sign(json);
    if (c == '[' || c == '(') return JSON_ARRAY;
    if (c == '"' || c == '\'') return JSON_STRING;
    return c == '{' ? JSON_OBJECT : c ? JSON_WORD : JSON_END;
}

size_t json_line(Json *json) {
    next_sign(json);
    return json->text->line;
}

bool json_more(Json *json) {
    if (is_in(next_sign(json), ",;")) json->text->at++;
    return next_sign(json) != '\0';
}

/* It lasts until the next step. */
static Slice take_word(Json *json) {
    Text *text = json->text;
    if (text->end - text->at <= MAX_NUMBER_BYTES) text_fill(text, MAX_NUMBER_BYTES + 1);
    char *end = text->at;
    while (is_digit(*end) || *end == '.' || *end == '-' || is_letter(*end) || *end == '+' ||
           *end == '_')
        end++;
    Slice word = {text->at, end};
    text->at = end;
    return word;
}

static void keep_string(JsonString *string, Slice slice) {
    size_t size = slice_size(slice);
    if (size >= sizeof string->text) size = utf8_cut(slice.at, sizeof string->text - 1);
    memcpy(string->text, slice.at, size);
    string->text[size] = '\0';
    string->size = size;
}

/* cJSON gives NULL for bad text and for lack of memory alike. Its global error pointer is never
 * read, which is its condition for use from several threads. The '\0' after `slice` is passed too:
 * before 1.7.18 it reads a byte past the end of a text that stops after a comma. */
static cJSON *parse_tree(Json *json, Slice slice, const char **end) {
    errno = 0;
    cJSON *tree = cJSON_ParseWithLengthOpts(slice.at, slice_size(slice) + 1, end, false);
    if (!tree && errno == ENOMEM) json_note(json, SS_NO_MEMORY);
    return tree;
}

/* Consumes a string, and copies up to `room` bytes of what stands between its quotes to `into`. If
 * `all` is not NULL, it gets them too, each time that `into` is full. Returns how many are left in
 * `into`. */
static size_t scan_string(Json *json, char *into, size_t room, CharArray *all) {
    Text *text = json->text;
    char quote = take(text);
    size_t size = 0, line = text->line;
    bool escaped = false;
    for (char c = take(text); c != quote || escaped; c = take(text)) {
        if (c == '\0' || c == '\n') {
            JSON_FAIL(json, line, "a JSON string is not closed%s",
                      c ? " on its line" : "; is the file cut short?");
            break;
        }
        escaped = c == '\\' && !escaped;
        if (size == room && all) {
            json_note(json, allocated(chars_append(all, (Slice){into, into + size})));
            size = 0;
        }
        if (size < room) into[size++] = c;
    }
    return size;
}

/* Resolves the escapes of `quoted`, which ends in '\0' and has a quote at each end, in place. What
 * cJSON refuses, such as half a surrogate pair, is kept as written. */
static Slice unescape(Json *json, char *quoted, size_t size) {
    Slice inner = {quoted + 1, quoted + size - 1};
    cJSON *tree =
        slice_has(inner, '\\') ? parse_tree(json, (Slice){quoted, quoted + size}, NULL) : NULL;
    if (tree) inner.end = stpcpy(quoted + 1, tree->valuestring);
    cJSON_Delete(tree);
    return inner;
}

static void take_string(Json *json, JsonString *string) {
    char quoted[sizeof string->text + sizeof "\"\""];
    size_t size = 1 + scan_string(json, quoted + 1, string ? sizeof string->text : 0, NULL);
    if (!string) return;
    quoted[0] = quoted[size++] = '"';
    quoted[size] = '\0';
    keep_string(string, unescape(json, quoted, size));
}

static void append_string(Json *json, CharArray *into) {
    char part[sizeof(JsonString)];
    size_t start = into->count;
    json_note(json, allocated(ARRAY_PUSH(*into, '"')));
    size_t size = scan_string(json, part, sizeof part, into);
    json_note(json, allocated(chars_append(into, (Slice){part, part + size}) &&
                              ARRAY_PUSH(*into, '"') && ARRAY_PUSH(*into, '\0')));
    if (json->status != SS_OK) return;
    Slice text = unescape(json, into->at + start, into->count - start - 1);
    memmove(into->at + start, text.at, slice_size(text));
    into->count = start + slice_size(text);
}

JsonList json_enter(Json *json, JsonKind kind) {
    if (json_peek(json) != kind) fail_expecting(json, kind == JSON_ARRAY ? "'['" : "'{'");
    if (++json->depth > MAX_NESTING)
        JSON_FAIL(json, json->text->line, "the JSON is nested deeper than the limit of %d levels",
                  MAX_NESTING);
    char opener = take(json->text);
    return (JsonList){.closer = (char)(opener == '(' ? ')' : opener == '[' ? ']' : '}')};
}

static void take_key(Json *json, JsonString *key) {
    if (json_peek(json) == JSON_STRING) {
        take_string(json, key);
    } else {
        keep_string(key, take_word(json));
        if (key->size == 0) fail_expecting(json, "a key");
    }
    if (next_sign(json) != ':') fail_expecting(json, "':'");
    take(json->text);
}

bool json_next(Json *json, JsonList *list, JsonString *key) {
    char c = next_sign(json);
    if (list->count > 0 && c == ',') {
        json->text->at++;
        c = next_sign(json);
    } else if (list->count > 0 && c != list->closer) {
        fail_expecting(json, key                   ? "',' or '}'"
                             : list->closer == ']' ? "',' or ']'"
                                                   : "',' or ')'");
    }
    if (c == list->closer) {
        json->text->at++;
        json->depth--;
        return false;
    }
    if (!c) fail_expecting(json, key ? "a key" : "a value");
    if (key && json->status == SS_OK) take_key(json, key);
    list->count++;
    return json->status == SS_OK;
}

static bool take_scalar(Json *json, double *number) {
    Slice word = take_word(json);
    if (parse_number(word, number)) return true;
    if (slice_among(word, "null true false none")) return false;
    /* NumPy prints its numbers as np.float64(1.5). */
    if (slice_starts(word, "np.") && *json->text->at == '(') {
        JsonList call = json_enter(json, JSON_ARRAY);
        bool found = false;
        while (json_next(json, &call, NULL)) found = json_number(json, number);
        return found && call.count == 1;
    }
    json->text->at -= slice_size(word);
    fail_expecting(json, "a value");
    return false;
}

void json_skip(Json *json) {
    JsonKind kind = json_peek(json);
    JsonString key;
    double number;
    if (kind == JSON_STRING) {
        take_string(json, NULL);
    } else if (kind == JSON_ARRAY || kind == JSON_OBJECT) {
        JsonList list = json_enter(json, kind);
        while (json_next(json, &list, kind == JSON_OBJECT ? &key : NULL)) json_skip(json);
    } else {
        take_scalar(json, &number);
    }
}

bool json_string(Json *json, JsonString *string) {
    bool found = json_peek(json) == JSON_STRING;
    keep_string(string, slice_of(""));
    if (found)
        take_string(json, string);
    else
        json_skip(json);
    return found && json->status == SS_OK;
}

bool json_number(Json *json, double *number) {
    if (json_peek(json) == JSON_WORD) return take_scalar(json, number);
    JsonString string;
    return json_string(json, &string) && string.size + 1 < sizeof string.text &&
           parse_number(slice_trimmed(json_slice(&string)), number);
}

bool json_text(Json *json, CharArray *into) {
    JsonKind kind = json_peek(json);
    size_t start = into->count;
    double number;
    bool found = kind == JSON_STRING || kind == JSON_ARRAY;
    if (kind == JSON_STRING) {
        append_string(json, into);
    } else if (kind == JSON_ARRAY) {
        for (JsonList list = json_enter(json, kind); json_next(json, &list, NULL);)
            if (json_text(json, into)) into->at[into->count - 1] = ',';
        into->count -= into->count > start;
    } else {
        Slice word = kind == JSON_WORD ? take_word(json) : slice_of("");
        found = parse_number(word, &number) && !isnan(number);
        if (found) json_note(json, allocated(chars_append(into, word)));
        if (!found) json->text->at -= slice_size(word), json_skip(json);
    }
    if (found) json_note(json, allocated(ARRAY_PUSH(*into, '\0')));
    return found && json->status == SS_OK;
}

bool json_holds_scalars(Json *json) {
    JsonKind kind = json_peek(json);
    if (kind != JSON_ARRAY && kind != JSON_OBJECT) return false;
    Text *text = json->text;
    text_fill(text, sizeof(JsonString));
    if (text->at == text->end) return false;
    Slice rest = {text->at + 1, text->end};
    if (slice_size(rest) > sizeof(JsonString)) rest.end = rest.at + sizeof(JsonString);
    if (kind == JSON_OBJECT) slice_cut(&rest, ':');
    return !is_in(*slice_after(rest, " \t\n").at, "[({");
}

cJSON *json_tree(Json *json) {
    Text *text = json->text;
    size_t line = json_line(json);
    if (json->status != SS_OK) return NULL;
    text_fill(text, SMALL_VALUE_BYTES);
    const char *end = NULL;
    cJSON *tree = parse_tree(json, (Slice){text->at, text->end}, &end);
    if (tree) {
        while (text->at < end) take(text);
        return tree;
    }
    json_skip(json); /* for a message that says what is wrong */
    JSON_FAIL(json, line, "this value is not strict JSON, or is far too long");
    return NULL;
}
