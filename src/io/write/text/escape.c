#include "io/write/text/escape.h"

#include "io/utf8.h"

#include <string.h>

uint32_t next_character(const char **text) {
    uint32_t code;
    size_t size = utf8_character(*text, *text + strnlen(*text, LONGEST_CHARACTER), &code);
    *text += size ? size : 1;
    return size ? code : REPLACEMENT;
}

size_t character_count(const char *text) {
    size_t count = 0;
    for (; *text; count++) next_character(&text);
    return count;
}

static bool is_control(uint32_t c) {
    return c < 0x20 || (c >= 0x7f && c < 0xa0);
}

/* Writes what stands for `c` and returns true, or returns false if `c` needs no escape. */
typedef bool (*Escape)(Writer *writer, uint32_t c);

/* Writes the character at *text, and steps past it. */
static void put_character(Writer *writer, const char **text, Escape escape) {
    const char *start = *text;
    uint32_t c = next_character(text);
    if (escape && escape(writer, c)) return;
    /* XML has no way to write U+FFFE and U+FFFF, which are not characters. */
    if (is_control(c) || (c >= REPLACEMENT && c <= 0xffff))
        put_text(writer, REPLACEMENT_TEXT);
    else
        while (start < *text) put_char(writer, *start++);
}

static void put_escaped(Writer *writer, const char *text, Escape escape) {
    while (*text) put_character(writer, &text, escape);
}

static bool put_instead(Writer *writer, const char *substitute) {
    if (substitute) put_text(writer, substitute);
    return substitute != NULL;
}

static const char *backslashed(uint32_t c) {
    return c == '"' ? "\\\"" : c == '\\' ? "\\\\" : NULL;
}

static bool escape_json(Writer *writer, uint32_t c) {
    bool escaped = is_control(c) || (c == '<' && writer->in_script);
    if (escaped) put(writer, "\\u%04x", c);
    return escaped;
}

static bool escape_json_string(Writer *writer, uint32_t c) {
    return escape_json(writer, c) || put_instead(writer, backslashed(c));
}

static bool escape_csv(Writer *writer, uint32_t c) {
    return put_instead(writer, c == '"' ? "\"\"" : NULL);
}

static bool escape_csv_label(Writer *writer, uint32_t c) {
    return put_instead(writer, c == '\n' ? "\n" : NULL) || escape_csv(writer, c);
}

static bool escape_xml(Writer *writer, uint32_t c) {
    if (c != '\t' && c != '\n' && c != '\r')
        return put_instead(writer, c == '&'   ? "&amp;"
                                   : c == '<' ? "&lt;"
                                   : c == '>' ? "&gt;"
                                   : c == '"' ? "&quot;"
                                              : NULL);
    put(writer, "&#%u;", c);
    return true;
}

static bool escape_dot(Writer *writer, uint32_t c) {
    return put_instead(writer, backslashed(c));
}

static bool escape_dot_label(Writer *writer, uint32_t c) {
    return put_instead(writer, c == '\n' ? "\\n" : backslashed(c));
}

/* gnuplot runs what stands between backquotes, and expands @name. */
static bool escape_gnuplot(Writer *writer, uint32_t c) {
    return put_instead(writer, c == '`' ? "\\140" : c == '@' ? "\\100" : backslashed(c));
}

void put_json_character(Writer *writer, const char **text) {
    put_character(writer, text, escape_json);
}

void put_json_string(Writer *writer, const char *text) {
    put_char(writer, '"');
    put_escaped(writer, text, escape_json_string);
    put_char(writer, '"');
}

static void put_quoted_cell(Writer *writer, const char *text, Escape escape) {
    char first = text[strspn(text, " '\n")];
    put_text(writer, first && strchr("=+-@", first) ? "\"'" : "\"");
    put_escaped(writer, text, escape);
    put_char(writer, '"');
}

void put_csv_cell(Writer *writer, const char *text) {
    put_quoted_cell(writer, text, escape_csv);
}

void put_csv_label(Writer *writer, const char *text) {
    put_quoted_cell(writer, text, escape_csv_label);
}

void put_xml_text(Writer *writer, const char *text) {
    put_escaped(writer, text, escape_xml);
}

/* Graphviz expands HTML entities in a label. Other readers of DOT do not, so an ampersand that can
 * start none stays as it is. */
static void put_without_entities(Writer *writer, const char *text, Escape escape) {
    while (*text) {
        bool starts_entity = *text == '&' && text[1 + strcspn(text + 1, "; &")] == ';';
        put_character(writer, &text, escape);
        if (starts_entity) put_text(writer, "amp;");
    }
}

void put_dot_text(Writer *writer, const char *text) {
    put_without_entities(writer, text, escape_dot);
}

void put_dot_label(Writer *writer, const char *text) {
    put_without_entities(writer, text, escape_dot_label);
}

void put_gnuplot_text(Writer *writer, const char *text) {
    put_escaped(writer, text, escape_gnuplot);
}

void put_plain_text(Writer *writer, const char *text) {
    put_escaped(writer, text, NULL);
}
