#include "io/read/table/columns.h"

#include "io/read/common/cell.h"
#include "io/read/common/places.h"
#include "io/read/text/number.h"

static Slice name_of(const TableHeader *header, size_t column) {
    return header->fits && column < header->names.count ? header->names.at[column] : slice_of("");
}

static ss_status refuse_columns(const Reader *reader, size_t line, const char *cause, size_t x,
                                size_t y) {
    return REFUSE(reader, line,
                  "%s; say which two are x and y with --columns, as in --columns %zu,%zu", cause,
                  x + 1, y + 1);
}

static ss_status refuse_unknown_name(const Reader *reader, const TableHeader *header,
                                     const char *option, Slice missing) {
    if (header->names.count == 0)
        return REFUSE(reader, 0, "no header names a column '%s'; give %s by number, from 1",
                      SHOWN(missing), option);
    char names[sizeof reader->error->message / 2] = "";
    for (size_t i = 0; i < header->names.count; i++) {
        if (slice_equal(header->names.at[i], missing))
            return REFUSE(reader, header->line,
                          "the header does not line up with the rows; give %s by number, from 1",
                          option);
        list_append(names, sizeof names, SHOWN(header->names.at[i]));
    }
    return REFUSE(reader, header->line, "%s asks for '%s', but the columns are %s", option,
                  SHOWN(missing), names);
}

static size_t column_named(const TableHeader *header, Slice name) {
    for (size_t i = 0; header->fits && i < header->names.count; i++)
        if (slice_equal(header->names.at[i], name)) return i;
    return NO_COLUMN;
}

static ss_status take_wanted(const Reader *reader, const TableSurvey *survey,
                             const TableHeader *header, TableColumns *columns) {
    const WantedColumns *wanted = &reader->wanted;
    for (Axis axis = AXIS_X; axis < wanted->dimension; axis++) {
        size_t column = wanted->column[axis];
        if (column == NO_COLUMN) column = column_named(header, wanted->name[axis]);
        if (column == NO_COLUMN)
            return refuse_unknown_name(reader, header, "--columns", wanted->name[axis]);
        if (column >= survey->first_cells)
            return REFUSE(reader, survey->first_line,
                          "--columns asks for column %zu, but the row has %zu", column + 1,
                          survey->first_cells);
        columns->axis[axis] = column;
    }
    size_t x = columns->axis[AXIS_X];
    if (x == columns->axis[AXIS_Y] && (x >= survey->width || !survey->columns.at[x].pairs))
        return REFUSE(reader, survey->first_line,
                      "--columns gives column %zu for both x and y, but it holds no pairs", x + 1);
    return SS_OK;
}

static ss_status take_named(Reader *reader, const TableHeader *header, NamedColumns named,
                            TableColumns *columns) {
    Slice x = name_of(header, named.column[AXIS_X]), y = name_of(header, named.column[AXIS_Y]);
    size_t rival = fewer(named.rival[AXIS_X], named.rival[AXIS_Y]);
    memcpy(columns->axis, named.column, sizeof named.column);
    if (reader->wanted.dimension == 3 && named.column[AXIS_Z] == NO_COLUMN)
        return REFUSE(reader, header->line,
                      "no column beside '%s' and '%s' is named z; name all three with --columns, "
                      "or for the plane leave out -d 3",
                      SHOWN(x), SHOWN(y));
    if (rival == NO_COLUMN) return SS_OK;
    if (named.rival[AXIS_X] != NO_COLUMN && named.rival[AXIS_Y] != NO_COLUMN)
        return REFUSE(reader, header->line,
                      "there are several points to a line, '%s' and '%s', and '%s' and '%s'; put "
                      "one on a line, or if only one of them is wanted, name its --columns",
                      SHOWN(x), SHOWN(y), SHOWN(name_of(header, named.rival[AXIS_X])),
                      SHOWN(name_of(header, named.rival[AXIS_Y])));
    return REFUSE(reader, header->line,
                  "'%s' and '%s' may be x and y, but so may '%s'; choose with --columns", SHOWN(x),
                  SHOWN(y), SHOWN(name_of(header, rival)));
}

/* An index, three coordinates and one too many. */
enum { LISTED_COLUMNS = 5 };

typedef struct {
    size_t count;
    size_t at[LISTED_COLUMNS]; /* the first so many */
} FoundColumns;

static void add_found(FoundColumns *found, size_t column) {
    if (found->count < LISTED_COLUMNS) found->at[found->count] = column;
    found->count++;
}

/* Spreadsheets of places write "(latitude, longitude)" as often as the reverse. */
static void doubt_order_of_pair(Reader *reader, Slice name, Slice first) {
    Slice cells[2];
    Point swapped;
    bool says_place = name_has_part(name, "location locations coordinates coords coord position "
                                          "geo geolocation geocode gps place");
    if ((says_place || reader->wanted.on_earth) && !reader->options.swap_axes &&
        degree_order(name, SIZE_MAX) == NO_DEGREES && split_pair(first, &cells[0], &cells[1]) &&
        parse_either_mark(cells[0], &swapped.y) && parse_either_mark(cells[1], &swapped.x) &&
        is_place(swapped))
        WARN(reader,
             "in '%s', x or the longitude was taken to come first; if the latitude does, use "
             "--swap-axes",
             SHOWN(first));
}

static ss_status take_pair_column(Reader *reader, const TableSurvey *survey,
                                  const TableHeader *header, FoundColumns pairs,
                                  FoundColumns numeric, TableColumns *columns) {
    size_t column = pairs.at[0];
    Slice first = survey->columns.at[column].first;
    bool is_geometry = slice_contains(first, "POINT");
    if (pairs.count > 1)
        return REFUSE(reader, survey->first_line,
                      "there are several points to a line; put one point on a line");
    if (numeric.count > 1 && !is_geometry)
        return refuse_columns(reader, survey->first_line,
                              "the row holds more than one pair of numbers", column, column);
    columns->axis[AXIS_X] = columns->axis[AXIS_Y] = column;
    if (!is_geometry) doubt_order_of_pair(reader, name_of(header, column), first);
    return SS_OK;
}

static ss_status refuse_transposed(const Reader *reader, const TableSurvey *survey) {
    return REFUSE(reader, survey->first_line,
                  "the table looks transposed, with a row of x and a row of y, or has several "
                  "points to a line; put one point on a line");
}

/* Of a table with more columns of numbers than there are axes, and nothing to choose by. Columns
 * are proposed only where they cannot be a part of the points: the table is no wider than long, and
 * has one to spare, or just two with fractions, side by side. */
static ss_status refuse_wide(const Reader *reader, const TableSurvey *survey, bool has_header,
                             FoundColumns numeric) {
    size_t dimension = reader->wanted.dimension, line = survey->first_line;
    size_t first = survey->columns.at[numeric.at[0]].counts_rows;
    bool may_be_transposed = !has_header && survey->rows < numeric.count;
    if (may_be_transposed && survey->rows == dimension && !first && numeric.count > 3)
        return refuse_transposed(reader, survey);
    char cause[96];
    (void)snprintf(cause, sizeof cause, "%zu columns hold numbers, and no header names the axes",
                   numeric.count);
    FoundColumns fractional = {0};
    for (size_t i = 0; i < survey->width; i++)
        if (survey->columns.at[i].fractions && survey->columns.at[i].changes)
            add_found(&fractional, i);
    bool may_propose = dimension == 2 && !may_be_transposed;
    if (may_propose && fractional.count == 2 && fractional.at[1] == fractional.at[0] + 1)
        return refuse_columns(reader, line, cause, fractional.at[0], fractional.at[1]);
    if (may_propose && numeric.count - first == 3)
        return REFUSE(reader, line, "%s; %sif the third is to be dropped, use --columns %zu,%zu",
                      cause,
                      reader->wanted.on_earth ? "" : "for 3-dimensional points use -d 3, or ",
                      numeric.at[first] + 1, numeric.at[first + 1] + 1);
    return REFUSE(reader, line,
                  "%s; if %sthere are several points to a line, put one on a line, and otherwise "
                  "name the coordinates' --columns%s",
                  cause, may_be_transposed ? "the table is transposed or " : "",
                  dimension == 2 && numeric.count - first == 3 ? ", or use -d 3" : "");
}

/* Takes the columns from left to right, but for one that counts the rows. In the plane, a third
 * that never varies is z. */
static ss_status take_numeric(Reader *reader, const TableSurvey *survey, bool has_header,
                              FoundColumns numeric, TableColumns *columns) {
    size_t dimension = reader->wanted.dimension, count = numeric.count;
    if (count < dimension)
        return REFUSE(reader, survey->first_line, "fewer than %s",
                      count < 2
                          ? "two columns hold coordinates; if an index is one, name the --columns"
                          : "three columns hold coordinates; for the plane, leave out -d 3");
    if (count >= LISTED_COLUMNS) return refuse_wide(reader, survey, has_header, numeric);
    const size_t *at = numeric.at;
    const ColumnSurvey *first = &survey->columns.at[at[0]],
                       *last = &survey->columns.at[at[count - 1]];
    bool is_flat = dimension == 2 && count > 2 && survey->rows > 2 && !last->changes;
    bool is_row_of_grid = is_flat && count == 3 && first->steps + 1 < survey->rows;
    if (count > dimension && first->counts_rows && !is_row_of_grid)
        columns->index = *at++, count--;
    else if (count > dimension && last->counts_rows)
        columns->index = at[--count];
    if (count > dimension && !(is_flat && count == 3))
        return refuse_wide(reader, survey, has_header, numeric);
    memcpy(columns->axis, at, count * sizeof *at);
    bool may_be_x = is_flat && count == 2;
    memcpy(columns->if_index, may_be_x ? numeric.at : at, sizeof columns->if_index);
    if (may_be_x)
        WARN(reader,
             "column %zu was taken for a count of the rows, so y never varies; if it is x, use "
             "--columns %zu,%zu",
             numeric.at[0] + 1, numeric.at[0] + 1, numeric.at[1] + 1);
    if (dimension == 3 && numeric.count == 3 && survey->rows > 2 &&
        first->steps + 1 >= survey->rows)
        WARN(reader, "column %zu counts the rows, and was taken for x", numeric.at[0] + 1);
    return SS_OK;
}

/* As the "(1" of "MULTIPOINT (1 2, 3 4)" is. */
static bool is_torn_from_list(Slice cell) {
    int depth = 0;
    for (const char *at = cell.at; at < cell.end; at++)
        depth += is_in(*at, OPENERS) - is_in(*at, CLOSERS);
    return depth != 0 && slice_has_any(cell, DIGITS) &&
           (slice_empty(slice_after(cell, DIGITS OPENERS CLOSERS " .,+-")) ||
            slice_contains(cell, "POINT"));
}

static bool has_axes_for_rows(const TableSurvey *survey) {
    const ColumnSurvey *first = survey->columns.at;
    bool may_be_labels = survey->width == 3 && survey->rows > 2; /* of the points X, Y and Z */
    return survey->rows >= 2 && survey->rows <= 3 && !may_be_labels &&
           named_columns((Slice[]){first->first, first->second}, 2, NULL).naming <= NAMED_DEGREES;
}

static ss_status take_unnamed(Reader *reader, const TableSurvey *survey, const TableHeader *header,
                              TableColumns *columns) {
    FoundColumns numeric = {0}, with_doubtful = {0}, pairs = {0};
    if (has_axes_for_rows(survey)) return refuse_transposed(reader, survey);
    for (size_t i = 0; i < survey->width; i++) {
        const ColumnSurvey *column = &survey->columns.at[i];
        Slice name = name_of(header, i);
        bool is_index =
            header->fits && header->line && names_index(name) && (i == 0 || !slice_empty(name));
        if (is_torn_from_list(column->first))
            return REFUSE(reader, survey->first_line,
                          "the row holds a list of points; put one point on a line");
        if (2 * column->pairs > survey->rows) add_found(&pairs, i);
        if (!column->is_numeric || (i == columns->label.column && reader->options.label)) continue;
        if (!is_index && i != columns->label.column) add_found(&numeric, i);
        /* A name such as "row" sets no column aside that is needed, and that counts nothing. */
        if (!is_index || (!column->counts_rows && !slice_empty(name) && i != columns->id.column))
            add_found(&with_doubtful, i);
    }
    if (pairs.count) return take_pair_column(reader, survey, header, pairs, numeric, columns);
    if (numeric.count < reader->wanted.dimension) numeric = with_doubtful;
    return take_numeric(reader, survey, header->names.count > 0, numeric, columns);
}

/* With no name to go by, the first column of words, which between blanks may close the row. */
static size_t guess_label(const TableSurvey *survey, const TableHeader *header) {
    for (size_t i = 0; i < survey->width; i++)
        if (!survey->columns.at[i].is_numeric &&
            cell_kind(survey->columns.at[i].first) == CELL_WORD && slice_empty(name_of(header, i)))
            return i;
    bool closes_row = survey->first_cells > survey->width;
    return closes_row && slice_empty(name_of(header, survey->width)) ? survey->width : NO_COLUMN;
}

static ss_status take_tags(const Reader *reader, const TableSurvey *survey,
                           const TableHeader *header, TableColumns *columns) {
    const char *asked = reader->options.label;
    TagColumn *label = &columns->label, *id = &columns->id;
    for (size_t i = 0; header->fits && i < header->names.count; i++) {
        TagMeaning meaning = tag_meaning(header->names.at[i], asked);
        if (meaning.label > label->meaning.label) *label = (TagColumn){i, meaning};
        if (meaning.id > id->meaning.id) *id = (TagColumn){i, meaning};
    }
    if (label->column != NO_COLUMN) return SS_OK;
    if (!asked) {
        *label = (TagColumn){guess_label(survey, header), {.label = RANK_GUESS}};
        return SS_OK;
    }
    size_t number;
    if (!parse_count(slice_of(asked), &number) || number == 0)
        return refuse_unknown_name(reader, header, "--label", slice_of(asked));
    if (number > survey->first_cells && number > header->names.count)
        return REFUSE(reader, survey->first_line,
                      "--label asks for column %zu, but the row has %zu", number,
                      survey->first_cells);
    *label = (TagColumn){number - 1, {.label = RANK_CERTAIN}};
    return SS_OK;
}

static void put_y_first(Reader *reader, TableColumns *columns, size_t line) {
    size_t x = columns->axis[AXIS_X];
    columns->axis[AXIS_X] = columns->axis[AXIS_Y];
    columns->axis[AXIS_Y] = x;
    columns->reverses_pair = columns->axis[AXIS_X] == x;
    WARN(reader, "y was taken to come before x, by the words on line %zu", line);
}

/* Names that cannot be lined up with the columns still tell which of the two comes first. */
static void follow_order(Reader *reader, const TableSurvey *survey, const TableHeader *header,
                         TableColumns *columns) {
    NamedColumns named = named_columns(header->names.at, header->names.count, NULL);
    if (named.naming != UNNAMED) {
        if (names_degrees(header->names.at[named.column[AXIS_X]])) reader->in_degrees = true;
        if (named.column[AXIS_X] > named.column[AXIS_Y]) put_y_first(reader, columns, header->line);
        return;
    }
    Text head = reader->head;
    for (TextLine line; text_line(&head, &line) && line.number < survey->first_line;) {
        /* With more words than that it is a sentence, which need not list the columns. */
        DegreeOrder order = degree_order(line.slice, survey->first_cells + 2);
        if (order == NO_DEGREES) continue;
        reader->in_degrees = true;
        if (order == LATITUDE_FIRST) put_y_first(reader, columns, line.number);
        return;
    }
}

ss_status choose_columns(Reader *reader, const TableSurvey *survey, const TableHeader *header,
                         TableColumns *columns) {
    *columns = (TableColumns){.axis = {NO_COLUMN, NO_COLUMN, NO_COLUMN},
                              .index = NO_COLUMN,
                              .label.column = NO_COLUMN,
                              .id.column = NO_COLUMN};
    size_t count = header->fits ? header->names.count : 0;
    NamedColumns named = named_columns(header->names.at, count, &reader->wanted);
    TRY(take_tags(reader, survey, header, columns));
    if (reader->wanted.given) TRY(take_wanted(reader, survey, header, columns));
    TRY(named.naming == UNNAMED ? take_unnamed(reader, survey, header, columns)
                                : take_named(reader, header, named, columns));
    if (named.naming == UNNAMED && !reader->options.swap_axes)
        follow_order(reader, survey, header, columns);
    size_t x = columns->axis[AXIS_X], y = columns->axis[AXIS_Y];
    if (!reader->options.label && (columns->label.column == x || columns->label.column == y))
        columns->label.column = NO_COLUMN;
    /* The height of a well-known-text point is an altitude, as in GeoJSON. */
    reader->has_altitudes = x == y;
    (void)snprintf(reader->planar_columns.text, sizeof reader->planar_columns.text, "%zu,%zu",
                   x + 1, y + 1);
    for (Axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        columns->name[axis] = name_of(header, columns->axis[axis]);
        if (names_degrees(columns->name[axis])) reader->in_degrees = true;
    }
    if (named.naming > NAMED_DEGREES && header->line && header->fits && x != y)
        WARN(reader, "'%s' was taken for x and '%s' for y; to choose, use --columns",
             SHOWN(columns->name[AXIS_X]), SHOWN(columns->name[AXIS_Y]));
    return SS_OK;
}
