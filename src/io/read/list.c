/* A list of points as a program writes it: "[1 2; 3 4]", "{{1, 2}, {3, 4}}" or
 * "MULTIPOINT (1 2, 3 4)". Whatever parts the first two numbers parts the coordinates of a point,
 * and anything stronger parts two points. It is not read by lines, so it may be of any length. */
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/text/number.h"

/* From the weakest to the strongest. */
typedef enum { BLANK_BREAK, COMMA_BREAK, ROW_BREAK, BRACKET_BREAK } ListBreak;

typedef struct {
    Text *text;
    int depth;
    ListBreak within; /* what parts the coordinates of a point; BRACKET_BREAK until that is known */
    bool wraps; /* commas part the coordinates and brackets the points, so line ends mean nothing */
    size_t points;    /* so far */
    size_t srid;      /* the EPSG code that PostGIS puts first, or 0 */
    ListBreak before; /* the strongest break before `word` */
    Slice word;       /* the next one that names no bracket; empty at the end */
    bool is_measured; /* the third number is well-known text's M */
    bool names_shape; /* a bracket holds a line or a polygon */
    bool spans_lines; /* at the top, between brackets */
} ListScanner;

/* Brings a whole word to hand, and tells whether any text is left. */
static bool has_more(Text *text) {
    text_fill(text, MAX_NUMBER_BYTES + 1);
    return text->at < text->end;
}

static Slice peek_word(const Text *text) {
    Slice word = {text->at, text->at};
    while (word.end < text->end && slice_size(word) <= MAX_NUMBER_BYTES &&
           !is_in(*word.end, " \t\n,;" OPENERS CLOSERS))
        word.end++;
    return word;
}

static void take_sign(ListScanner *list, ListBreak *strongest) {
    char sign = *list->text->at++;
    ListBreak found = sign == ',' ? COMMA_BREAK : ROW_BREAK;
    if (is_blank(sign) || (sign == '\n' && list->wraps)) found = BLANK_BREAK;
    if (is_in(sign, OPENERS CLOSERS)) found = BRACKET_BREAK;
    list->depth += is_in(sign, OPENERS) - is_in(sign, CLOSERS);
    list->text->line += sign == '\n';
    if (found > *strongest) *strongest = found;
}

/* Whether a bracket follows, perhaps after more such words: "P =", "SRID=4326;MULTIPOINT Z". */
static bool names_bracket(Slice word, const char *end) {
    if (!is_letter(*word.at) && !is_in(*word.at, "=:<")) return false;
    const char *at = word.end;
    while (at < end && at - word.end < MAX_NUMBER_BYTES &&
           (is_letter(*at) || is_in(*at, " \t=:;<-")))
        at++;
    return at < end && is_in(*at, OPENERS);
}

/* The size of what only introduces a list and has brackets of its own: Mathematica's "Out[3]=", or
 * a type of Julia's, as in "SVector{2, Float64}[". */
static size_t size_of_prompt(Slice text) {
    Slice rest = text;
    while (rest.at < rest.end && is_letter(*rest.at)) rest.at++;
    if (rest.at == text.at || slice_empty(rest)) return 0;
    if (slice_starts(text, "Out[")) {
        rest = slice_after(rest, "[" DIGITS);
        return slice_starts(rest, "]=") ? (size_t)(rest.at - text.at) + 2 : 0;
    }
    if (*rest.at != '{') return 0;
    while (rest.at < rest.end && (is_letter(*rest.at) || is_in(*rest.at, DIGITS "{}, "))) rest.at++;
    return slice_starts(rest, "[") && rest.at[-1] == '}' ? (size_t)(rest.at - text.at) : 0;
}

static void advance(ListScanner *list) {
    Text *text = list->text;
    bool left_line = false, is_first = slice_empty(list->word);
    list->before = BLANK_BREAK;
    for (text->at += slice_size(list->word); has_more(text);) {
        list->word = peek_word(text);
        if (slice_empty(list->word)) {
            left_line |= *text->at == '\n' && list->depth == 0;
            take_sign(list, &list->before);
        } else if (is_comment(list->word)) {
            while (text_fill(text, 1) && *text->at != '\n') text->at++;
        } else if (slice_is(list->word, "...") && *list->word.end == '\n') {
            /* MATLAB's line goes on. */
            text->at += sizeof "...";
            text->line++;
        } else if (is_first && size_of_prompt((Slice){text->at, text->end})) {
            text->at += size_of_prompt((Slice){text->at, text->end});
        } else if (names_bracket(list->word, text->end)) {
            if (slice_starts(list->word, "SRID="))
                parse_count(slice_after(list->word, "SRIDsrid="), &list->srid);
            list->is_measured |= slice_is(list->word, "M");
            list->names_shape |=
                slice_contains(list->word, "LINESTRING") || slice_contains(list->word, "POLYGON");
            text->at += slice_size(list->word);
        } else {
            list->spans_lines |= left_line;
            return;
        }
    }
    list->word = (Slice){text->at, text->at};
}

static ListScanner scan_list(Text *text) {
    ListScanner list = {.text = text, .within = BRACKET_BREAK, .word = {text->at, text->at}};
    advance(&list);
    list.spans_lines = false;
    return list;
}

static bool parse_fraction(Slice word, double *value) {
    double over;
    if (!parse_number(slice_cut(&word, '/'), value) || !parse_number(word, &over)) return false;
    *value /= over;
    return true;
}

/* Mathematica writes 1.5e-3 as 1.5*^-3 or 3/2000, and may mark the precision as in 1.5`16. */
static bool parse_item(Slice word, double *value) {
    char plain[MAX_NUMBER_BYTES + 1];
    if (parse_number(word, value) || parse_fraction(word, value)) return true;
    Slice mantissa = slice_cut(&word, '*'), digits = slice_cut(&mantissa, '`');
    if (!slice_empty(slice_after(mantissa, DIGITS ".`")) ||
        (!slice_empty(word) && *word.at != '^') ||
        slice_size(digits) + slice_size(word) > sizeof plain)
        return false;
    memcpy(plain, digits.at, slice_size(digits));
    memcpy(plain + slice_size(digits), word.at, slice_size(word));
    if (!slice_empty(word)) plain[slice_size(digits)] = 'e';
    return parse_number((Slice){plain, plain + slice_size(digits) + slice_size(word)}, value);
}

/* Returns how many numbers the next point has, or 0 if `word` is then no number. */
static size_t take_numbers(ListScanner *list, Coordinates *point) {
    size_t count = 0;
    *point = NO_COORDINATES;
    for (double value; parse_item(list->word, &value);) {
        if (count < 2 || (count == 2 && !list->is_measured)) point->at[count] = value;
        count++;
        advance(list);
        if (list->within == BRACKET_BREAK)
            list->within = list->before == COMMA_BREAK ? COMMA_BREAK : BLANK_BREAK;
        if (!slice_empty(list->word) && list->before <= list->within) continue;
        if (list->points++ == 0)
            list->wraps = list->before == BRACKET_BREAK && list->within == COMMA_BREAK;
        return count;
    }
    return 0;
}

/* A list with a point to a line is left to the table, and so is "(1,5; 2,5)", a single point. */
bool looks_like_list(Text head) {
    ListScanner list = scan_list(&head);
    Coordinates point;
    size_t line = head.line;
    int depth = list.depth;
    bool is_round = depth > 0 && slice_ends(slice_trimmed((Slice){head.at - 1, head.at}), "(");
    size_t count = depth > 0 ? take_numbers(&list, &point) : 0;
    if (count < 2 || head.line != line || slice_empty(list.word)) return false;
    if (is_round && list.within == COMMA_BREAK && list.before == ROW_BREAK) return false;
    while (!slice_empty(list.word)) {
        if (list.depth < 1 || list.spans_lines) return false;
        /* The head may end within a number. */
        if (take_numbers(&list, &point) == 0 && list.word.end != head.end) return false;
        if (list.word.end == head.end) break;
    }
    return true;
}

ss_status read_list(Reader *reader) {
    ListScanner list = scan_list(&reader->text);
    size_t width = 0;
    if (list.srid) (void)snprintf(reader->crs.text, sizeof reader->crs.text, "EPSG:%zu", list.srid);
    while (!slice_empty(list.word)) {
        size_t line = reader->text.line;
        Coordinates point;
        if (list.names_shape)
            return REFUSE(reader, line,
                          "this is a line or a polygon, and no list of points; to "
                          "take its vertices, call it MULTIPOINT");
        size_t count = take_numbers(&list, &point);
        if (count == 0) return REFUSE(reader, line, "'%s' is not a number", SHOWN(list.word));
        if (!width) width = count;
        if (list.depth > 0 && slice_empty(list.word)) break;
        if (count != width)
            return REFUSE(reader, line, "point %zu of the list has %zu number%s, and the first %zu",
                          reader_count(reader), count, plural(count), width);
        if (count < 2 || count > 3)
            return REFUSE(reader, line,
                          "the list has rows of %zu numbers; if it is transposed, write the "
                          "coordinates of each point together",
                          count);
        TRY(reader_add(reader, point, line));
    }
    if (list.depth != 0)
        return REFUSE(reader, reader->text.line,
                      "the list's brackets do not match; is it cut short?");
    if (width == 3 && reader_count(reader) == 2 && reader->wanted.dimension == 2)
        return REFUSE(reader, 0,
                      "the list has two rows of three numbers; if it is transposed, write "
                      "the coordinates of each point together");
    return SS_OK;
}
