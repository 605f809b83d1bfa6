/* Seeded tables in every mixture of styles: each is read exactly, and no damaged one is read
 * wrongly in silence. */
#include "base/random.h"
#include "io/read/reading.h"

enum { TRIALS = 3000, MOST_ROWS = 12 };

typedef struct {
    const char *separator, *line_end, *title;
    bool header, swapped, index, label, closing_label, weight, count;
    bool decimal_comma, quoted, whole, padded;
    size_t rows;
    ss_point points[MOST_ROWS];
    size_t damaged_row, damaged_axis;
    const char *damage; /* stands for that coordinate, unless NULL */
} Style;

#define PICK(random, array) ((array)[random_below(random, COUNT_OF(array))])

static bool one_in(Random *random, uint32_t odds) {
    return random_below(random, odds) == 0;
}

static bool between_blanks(const Style *style) {
    return style->separator[0] == ' ';
}

static Style random_style(Random *random) {
    static const char *const separators[] = {" ", "   ", "\t", ",", ", ", ";", "; ", "|"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r", " \n", "\n\n"};
    static const char *const titles[] = {"", "", "# 2 by 3", "Masts", "Masts, west; as built"};
    Style style = {PICK(random, separators), PICK(random, line_ends), PICK(random, titles)};
    bool *flags[] = {&style.header, &style.swapped, &style.index,        &style.label,
                     &style.weight, &style.count,   &style.quoted,       &style.decimal_comma,
                     &style.whole,  &style.padded,  &style.closing_label};
    for (size_t i = 0; i < COUNT_OF(flags); i++) *flags[i] = one_in(random, 3);
    /* Only a header can tell of these, and only quotes can hold a comma between commas. */
    style.header |= style.swapped || style.weight;
    style.quoted |= style.decimal_comma && style.separator[0] == ',';
    style.rows = 3 + random_below(random, MOST_ROWS - 2);
    double unit = style.whole ? 1 : 0.25;
    for (size_t i = 0; i < style.rows; i++) {
        style.points[i].x = unit * ((double)random_below(random, 4000) - 1000);
        style.points[i].y = unit * ((double)random_below(random, 4000) - 1000);
    }
    return style;
}

static void put_cell(FILE *out, const Style *style, const char *text, bool *first) {
    bool quoted = style->quoted || (!between_blanks(style) && strchr(text, style->separator[0]));
    fprintf(out, quoted ? "%s\"%s\"" : "%s%s", *first ? "" : style->separator, text);
    *first = false;
}

static void put_number(FILE *out, const Style *style, double value, bool *first) {
    char text[32];
    snprintf(text, sizeof text, "%g", value);
    if (style->decimal_comma && strchr(text, '.')) *strchr(text, '.') = ',';
    put_cell(out, style, text, first);
}

static void end_row(FILE *out, const Style *style) {
    fprintf(out, "%s%s", style->padded ? style->separator : "", style->line_end);
}

static void put_header(FILE *out, const Style *style) {
    bool first = true;
    if (style->index) put_cell(out, style, "id", &first);
    if (style->label) put_cell(out, style, "name", &first);
    put_cell(out, style, style->swapped ? "Y" : "x", &first);
    put_cell(out, style, style->swapped ? "X" : "y", &first);
    if (style->weight) put_cell(out, style, "weight", &first);
    if (style->closing_label) put_cell(out, style, "note", &first);
    end_row(out, style);
}

static void put_row(FILE *out, const Style *style, size_t row, Random *random) {
    static const char *const labels[] = {"Ash",        "p7",    "Old Oak Hill",
                                         "Elm, north", "Brûlé", "O'Hare"};
    bool first = true;
    if (style->index) put_number(out, style, (double)row + 1, &first);
    if (style->label) put_cell(out, style, PICK(random, labels), &first);
    for (size_t axis = 0; axis < 2; axis++) {
        ss_point point = style->points[row];
        if (style->damage && row == style->damaged_row && axis == style->damaged_axis)
            put_cell(out, style, style->damage, &first);
        else
            put_number(out, style, (axis == 1) == style->swapped ? point.x : point.y, &first);
    }
    if (style->weight) put_number(out, style, random_below(random, 100), &first);
    if (style->closing_label) put_cell(out, style, PICK(random, labels), &first);
    end_row(out, style);
}

static Buffer table_in(const Style *style, Random *random) {
    Buffer text = {0};
    FILE *out = open_memstream(&text.at, &text.size);
    fprintf(out, "%s%s", style->title, style->line_end);
    if (style->count) fprintf(out, "%zu%s", style->rows, style->line_end);
    if (style->header) put_header(out, style);
    for (size_t row = 0; row < style->rows; row++) put_row(out, style, row, random);
    fclose(out);
    return text;
}

static bool gives_points(const Style *style, const ss_input *input) {
    bool same = input->instances->count == style->rows;
    for (size_t i = 0; same && i < style->rows; i++)
        same = input->instances->points[i].x == style->points[i].x &&
               input->instances->points[i].y == style->points[i].y;
    return same;
}

static void try_styles(bool damaged) {
    static const char *const damages[] = {"",  "NA",  "#VALUE!", "1.5x", "l2",
                                          "?", "(3)", "7-",      "nan"};
    size_t failures = 0;
    for (uint64_t seed = 0; seed < TRIALS; seed++) {
        Random random = {seed};
        Style style = random_style(&random);
        style.damaged_row = random_below(&random, style.rows);
        style.damaged_axis = one_in(&random, 2);
        style.damage = damaged ? PICK(&random, damages) : NULL;
        Buffer text = table_in(&style, &random);
        ss_input *input;
        ss_error error;
        read_bytes(text.at, text.size, NULL, &input, &error);
        bool right =
            damaged ? !input || input->warning_count : input && gives_points(&style, input);
        if (!right) print_error("%s=> %s\n\n", text.at, input ? "misread" : error.message);
        failures += !right;
        ss_input_free(input);
        free(text.at);
    }
    assert_int_equal(failures, 0);
}

static void every_style_is_read_exactly(void **state) {
    (void)state;
    try_styles(false);
}

static void a_damaged_coordinate_never_passes_in_silence(void **state) {
    (void)state;
    try_styles(true);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_style_is_read_exactly),
        cmocka_unit_test(a_damaged_coordinate_never_passes_in_silence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
