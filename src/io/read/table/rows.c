#include "io/read/table/rows.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

typedef struct {
    Slice rest;
    Separator separator;
    bool open_quote; /* a quoted cell ran into the end of the text */
} CellCutter;

static bool separates(const CellCutter *cutter, const char *at) {
    Separator separator = cutter->separator;
    if (is_delimiter(separator)) return *at == delimiter_of(separator);
    if (separator == ANY_SEPARATOR) return is_in(*at, " \t,;:=|&\\");
    if (separator != WIDE_BLANKS || *at != ' ') return is_blank(*at);
    return at + 1 == cutter->rest.end || is_blank(at[1]);
}

/* The quote that closes the cell at `rest`; NULL if its first quote is only part of a label. */
static const char *closing_quote(CellCutter *cutter) {
    const char *end = cutter->rest.end;
    for (const char *at = cutter->rest.at + 1; at < end; at++) {
        if (*at != '"') continue;
        const char *next = at + 1;
        while (next < end && is_blank(*next) && !separates(cutter, next)) next++;
        if (next == end || separates(cutter, next)) return at;
        if (at[1] != '"' && at[-1] != '\\') return NULL;
        at += at[1] == '"';
    }
    cutter->open_quote = true;
    return NULL;
}

/* The separator inside a pair of numbers in brackets is no separator of cells. */
static const char *end_of_pair(const char *opener, const char *end) {
    const char *closer = opener + 1;
    while (closer < end && !is_in(*closer, OPENERS CLOSERS)) closer++;
    Slice x, y;
    return closer < end && split_pair((Slice){opener, closer + 1}, &x, &y) ? closer : opener;
}

/* A # starts a comment after a coordinate, but not within a label such as "Gate #3". */
static bool starts_comment(const CellCutter *cutter, Slice before, size_t column) {
    if (!is_delimiter(cutter->separator) && slice_empty(before))
        return column > 0 && !starts_with_error_value((Slice){before.end, cutter->rest.end});
    CellKind kind = cell_kind(slice_trimmed(before));
    return (column > 0 && kind == CELL_NUMBER) || kind == CELL_PAIR;
}

/* Most of a table is digits, which need no closer look. */
static const char *end_of_digits(const char *at, const char *end) {
    while (at < end && *at >= '-' && *at <= '9') at++;
    return at;
}

static Slice cut_cell(CellCutter *cutter, size_t column) {
    Slice *rest = &cutter->rest;
    while (rest->at < rest->end && is_blank(*rest->at) && !separates(cutter, rest->at)) rest->at++;
    Slice cell = {rest->at, rest->at};
    bool quoted = !slice_empty(*rest) && *rest->at == '"' && !cutter->open_quote, hashed = false;
    const char *quote = quoted ? closing_quote(cutter) : NULL;
    if (quote) cell.end = quote + 1;
    for (; cell.end < rest->end; cell.end++) {
        cell.end = end_of_digits(cell.end, rest->end);
        if (cell.end == rest->end) break;
        char c = *cell.end;
        if (separates(cutter, cell.end)) break;
        if (c == '(' || c == '[' || c == '{') cell.end = end_of_pair(cell.end, rest->end);
        if (c == '#' && !hashed && starts_comment(cutter, cell, column)) {
            rest->end = cell.end;
            break;
        }
        hashed |= c == '#';
    }
    rest->at = cell.end;
    return slice_unquoted(cell);
}

static bool is_label(Slice cell) {
    CellKind kind = cell_kind(cell);
    return kind == CELL_WORD || kind == CELL_OTHER;
}

ss_status refuse_too_wide(size_t line, ss_error *error) {
    return FAIL_AT(error, line, SS_BAD_INPUT,
                   "the row has more columns than the limit of %d; if the table is transposed, or "
                   "has several points to a line, put one point on a line",
                   MAX_COLUMNS);
}

static bool add_cell(TableRows *rows, Slice cell, Separator separator) {
    SliceArray *cells = &rows->cells;
    if (separator == BLANKS_AROUND_NUMBERS && cells->count > 0 && is_label(cell)) {
        Slice *last = &cells->at[cells->count - 1], start = *last;
        if (is_label(slice_word(&start))) return last->end = cell.end, true;
    }
    if (cells->count == MAX_COLUMNS)
        rows->status = refuse_too_wide(rows->line.number, rows->error);
    else if (!ARRAY_PUSH(*cells, cell))
        rows->status = SS_NO_MEMORY;
    return rows->status == SS_OK;
}

/* Drops what a row of a program's list has around it, as in "(1, 2)," or "P = [1 2;" or "3 4]]". */
static Slice bare_row(Slice text, Separator separator) {
    if (slice_empty(text) || (is_digit(text.end[-1]) && is_digit(*text.at))) return text;
    if (separator == COMMAS) text = slice_before(text, ";");
    Slice ended = slice_before(text, " \t,;");
    Slice inner = slice_before(slice_after(after_assignment(ended), OPENERS), CLOSERS);
    if (slice_size(inner) == slice_size(ended) || slice_has_any(inner, OPENERS CLOSERS))
        return is_delimiter(separator) ? text : ended;
    /* The empty cells that end a row still count, unless a bracket closed it. */
    return (Slice){inner.at,
                   is_delimiter(separator) && inner.end == ended.end ? text.end : inner.end};
}

static bool cut_cells(TableRows *rows, Slice text, Separator separator, bool *open_quote) {
    CellCutter cutter = {.rest = bare_row(text, separator), .separator = separator};
    rows->cells.count = 0;
    for (bool more = true; more;) {
        const char *start = cutter.rest.at;
        Slice cell = cut_cell(&cutter, rows->cells.count);
        bool within_run = !is_delimiter(separator) && cutter.rest.at == start;
        if (!within_run && !add_cell(rows, cell, separator)) return false;
        more = !slice_empty(cutter.rest);
        cutter.rest.at += more;
    }
    *open_quote = cutter.open_quote && is_delimiter(separator);
    return true;
}

bool rows_split(TableRows *rows, Slice text, Separator separator) {
    bool open_quote;
    return cut_cells(rows, text, separator, &open_quote);
}

/* Reads on to the line that closes the open quote. */
static bool join_lines(TableRows *rows) {
    bool open = true;
    for (size_t seen = slice_size(rows->line.slice); open && text_extend(rows->text, &rows->line);)
        for (; seen < slice_size(rows->line.slice); seen++)
            open ^= rows->line.slice.at[seen] == '"';
    bool closed = !open && cut_cells(rows, rows->line.slice, rows->separator, &open) && !open;
    /* Every line end must now lie in a quoted cell; if not, the quote swallowed whole rows. */
    for (size_t i = 0; closed && i < rows->cells.count; i++) {
        Slice cell = rows->cells.at[i];
        closed = !slice_has(cell, '\n') || *cell.at != '"' || slice_starts(cell, "\"\"");
    }
    if (!closed && rows->status == SS_OK)
        rows->status = FAIL_AT(rows->error, rows->line.number, SS_BAD_INPUT,
                               "a quote opens a cell and never closes it; add the other quote");
    return closed;
}

static bool is_empty_row(Slice line) {
    if (slice_empty(slice_after(line, " \t,;|\"" OPENERS CLOSERS))) return true;
    return slice_empty(slice_after(line, " \t,;|-=+:_*")) &&
           (slice_contains(line, "--") || slice_contains(line, "==") || slice_contains(line, "__"));
}

bool rows_next(TableRows *rows) {
    while (rows->status == SS_OK && text_line(rows->text, &rows->line)) {
        Slice trimmed = slice_trimmed(rows->line.slice);
        if (slice_empty(trimmed) || (!is_digit(trimmed.end[-1]) && is_empty_row(trimmed))) continue;
        rows->cells.count = 0;
        rows->comment = is_comment(trimmed) && !starts_with_error_value(trimmed);
        if (rows->comment) return true;
        bool open_quote;
        return cut_cells(rows, rows->separator == TABS ? rows->line.slice : trimmed,
                         rows->separator, &open_quote) &&
               (!open_quote || join_lines(rows));
    }
    return false;
}

bool row_cell_text(const TableRows *rows, Slice cell, CharArray *room, Slice *text) {
    *text = text_as_written(rows->text, rows->line.slice, cell);
    if (!slice_has(*text, '"') ||
        !slice_ends(slice_trimmed((Slice){rows->line.slice.at, cell.at}), "\""))
        return true;
    room->count = 0;
    for (const char *at = text->at; at < text->end; at++) {
        at += at + 1 < text->end && at[1] == '"' && (*at == '"' || *at == '\\');
        if (!ARRAY_PUSH(*room, *at)) return false;
    }
    *text = (Slice){room->at, room->at + room->count};
    return true;
}

bool row_numbers_columns(const TableRows *rows, size_t from) {
    size_t first = slice_empty(row_cell(rows, 0)), filled = row_filled(rows), number;
    for (size_t i = first; i < filled; i++) {
        Slice cell = rows->cells.at[i];
        if (!slice_empty(slice_after(cell, DIGITS)) || !parse_count(cell, &number) ||
            number != from + i - first)
            return false;
    }
    return filled >= first + 2 && !slice_has_any(rows->line.slice, OPENERS);
}

bool row_looks_typed(const TableRows *rows) {
    return rows->separator != TABS && slice_has(slice_trimmed(rows->line.slice), ' ');
}

size_t row_filled(const TableRows *rows) {
    size_t filled = rows->cells.count;
    while (filled > 0 && slice_empty(rows->cells.at[filled - 1])) filled--;
    return filled;
}
