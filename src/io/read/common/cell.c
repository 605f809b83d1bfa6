#include "io/read/common/cell.h"

#include "io/read/text/limits.h"
#include "io/read/text/number.h"

#include <math.h>

/* The end of the whole part of a number with separated thousands, or `digits.at` if it is none. */
static const char *grouped_end(Slice digits, char mark) {
    Slice rest = slice_after(digits, DIGITS);
    size_t leading = (size_t)(rest.at - digits.at);
    if (slice_empty(rest) || leading == 0 || leading > 3 || *digits.at == '0') return digits.at;
    char separator = *rest.at;
    if (separator == mark || !is_in(separator, "., '")) return digits.at;
    while (!slice_empty(rest) && *rest.at == separator) {
        const char *group = ++rest.at;
        rest = slice_after(rest, DIGITS);
        if (rest.at - group != 3) return digits.at;
    }
    return rest.at;
}

bool parse_marked(Slice cell, char mark, double *value) {
    char plain[MAX_NUMBER_BYTES];
    if (slice_size(cell) > sizeof plain || slice_ends(cell, ",")) return false;
    Slice digits = slice_after(cell, "+-");
    const char *grouped = grouped_end(digits, mark);
    size_t size = 0;
    for (const char *at = cell.at; at < cell.end; at++) {
        if (at >= digits.at && at < grouped && !is_digit(*at)) continue;
        if (*at != mark && (*at == '.' || *at == ',')) return false;
        plain[size++] = (char)(*at == mark ? '.' : *at);
    }
    return size > 0 && parse_number((Slice){plain, plain + size}, value);
}

bool parse_either_mark(Slice cell, double *value) {
    if (parse_number(cell, value)) return true;
    return !slice_empty(cell) && is_in(*cell.at, DIGITS "+-,") &&
           (parse_marked(cell, ',', value) || parse_marked(cell, '.', value));
}

static bool is_number(Slice cell) {
    double value;
    return parse_either_mark(cell, &value);
}

static bool has_two_numbers(Slice words) {
    size_t numbers = 0;
    while (!slice_empty(words)) numbers += is_number(slice_word(&words));
    return numbers >= 2;
}

bool split_pair(Slice cell, Slice *x, Slice *y) {
    if (slice_empty(cell)) return false;
    if (!is_in(cell.end[-1], CLOSERS)) {
        /* Without brackets, only two decimal points show that the comma is none. */
        *x = slice_trimmed(slice_cut(&cell, ','));
        *y = slice_trimmed(cell);
        double value;
        return slice_has(*x, '.') && slice_has(*y, '.') && parse_number(*x, &value) &&
               parse_number(*y, &value);
    }
    Slice name = {cell.at, cell.at};
    while (name.end < cell.end && !is_in(*name.end, OPENERS)) name.end++;
    if (name.end == cell.end || has_two_numbers(name)) return false;
    Slice inner = slice_trimmed((Slice){name.end + 1, cell.end - 1});
    if (slice_has_any(inner, ";,")) {
        *x = slice_trimmed(slice_cut(&inner, slice_has(inner, ';') ? ';' : ','));
        *y = slice_trimmed(inner);
        return is_number(*x) && is_number(*y);
    }
    *x = slice_word(&inner);
    *y = slice_word(&inner);
    return is_number(*x) && is_number(*y) && (slice_empty(inner) || slice_contains(name, "POINT"));
}

Slice pair_height(Slice cell) {
    Slice x, y;
    if (!split_pair(cell, &x, &y) || y.end == cell.end || slice_contains(cell, "POINT M"))
        return slice_of("");
    Slice rest = {y.end, cell.end - 1};
    return slice_word(&rest);
}

bool parse_position(Slice text, double position[3]) {
    static const char between[] = " \t\n,;!" OPENERS CLOSERS;
    size_t count = 0;
    position[2] = NAN;
    for (text = slice_after(text, between); !slice_empty(text); text = slice_after(text, between)) {
        Slice word = {text.at, text.at};
        while (word.end < text.end && !is_in(*word.end, between)) word.end++;
        text.at = word.end;
        if (slice_starts(word, "np.") || slice_among(word, "POINT Z")) continue;
        if (count == 3 || !parse_number(word, &position[count++])) return false;
    }
    return count >= 2;
}

Slice after_assignment(Slice text) {
    Slice rest = text;
    while (rest.at < rest.end && (is_letter(*rest.at) || is_in(*rest.at, DIGITS "_. ="))) rest.at++;
    Slice name = slice_trimmed((Slice){text.at, rest.at});
    bool assigns = slice_ends(name, "=") || slice_ends(name, "array") || slice_ends(name, "tensor");
    return assigns && is_letter(*name.at) && rest.at < rest.end && is_in(*rest.at, OPENERS) ? rest
                                                                                            : text;
}

bool starts_with_error_value(Slice text) {
    if (slice_empty(text) || *text.at != '#') return false;
    for (Slice values = slice_of("#N/A #VALUE! #REF! #DIV/0! #NUM! #NAME? #NULL!");
         !slice_empty(values);) {
        Slice value = slice_word(&values);
        if (slice_size(text) >= slice_size(value) && !memcmp(text.at, value.at, slice_size(value)))
            return true;
    }
    return false;
}

static bool is_spoiled(Slice cell) {
    Slice number = slice_after(cell, "+-("), mark = slice_after(number, DIGITS);
    if (mark.at == number.at || slice_empty(mark)) return false;
    if (slice_starts(mark, "°")) return true;
    Slice fraction = {mark.at + 1, mark.end}, rest = slice_after(fraction, DIGITS);
    /* A second point makes it a date or a version, and a separator several cells. */
    return is_in(*mark.at, ".,") && rest.at > fraction.at && !slice_has_any(rest, ".,;|\t" DIGITS);
}

CellKind cell_kind(Slice cell) {
    Slice x, y;
    if (slice_empty(cell)) return CELL_EMPTY;
    if (is_number(cell)) return CELL_NUMBER;
    if (split_pair(cell, &x, &y)) return CELL_PAIR;
    if (is_spoiled(cell)) return CELL_SPOILED;
    if (starts_with_error_value(cell) || slice_has(cell, STRAY_CONTROL) ||
        slice_among(cell, "NA N/A <NA> null none missing undefined ? - . ... … \\N"))
        return CELL_MISSING;
    Slice start = slice_after(cell, OPENERS "<");
    return !slice_empty(start) && (is_letter(*start.at) || *start.at & 0x80) ? CELL_WORD
                                                                             : CELL_OTHER;
}
