/* Names, which may hold any bytes, as text that cannot be taken for anything else. The output is
 * UTF-8; a byte that is no part of a character, or a character that the format cannot hold, becomes
 * U+FFFD. */
#ifndef IO_WRITE_TEXT_ESCAPE_H
#define IO_WRITE_TEXT_ESCAPE_H

#include "io/write/text/writer.h"

/* One character of printed JSON, and steps past it. cJSON passes on bytes that are not UTF-8, and
 * the control characters from DEL up. */
void put_json_character(Writer *writer, const char **text);

/* With its quotes. */
void put_json_string(Writer *writer, const char *text);

/* With its quotes. A text that a spreadsheet would take for a formula gets a leading apostrophe,
 * and so does one that would be a formula without its own, so that a reader can undo it. */
void put_csv_cell(Writer *writer, const char *text);

/* The same, but it keeps line breaks, as does put_dot_label. */
void put_csv_label(Writer *writer, const char *text);

/* For an element's content, or between the double quotes of an attribute. */
void put_xml_text(Writer *writer, const char *text);

/* For a Graphviz label, between double quotes. */
void put_dot_text(Writer *writer, const char *text);
void put_dot_label(Writer *writer, const char *text);

/* For a gnuplot string, between double quotes. */
void put_gnuplot_text(Writer *writer, const char *text);

/* For a comment or a terminal: on one line, without control characters. */
void put_plain_text(Writer *writer, const char *text);

/* Decodes the character at *text, which is not the terminator, and steps past it. */
uint32_t next_character(const char **text);
size_t character_count(const char *text);

#endif
