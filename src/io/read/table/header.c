#include "io/read/table/header.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

typedef struct {
    TextLine naming, numbering, comment, plain; /* candidates, in order of preference */
} HeaderCandidates;

static Slice without_comment_mark(Slice line) {
    return slice_after(slice_trimmed(line), "#%/ ");
}

static bool names_axes(const Reader *reader, const TableRows *rows) {
    const WantedColumns *wanted = wanted_by_name(&reader->wanted);
    return named_columns(rows->cells.at, rows->cells.count, wanted).naming != UNNAMED;
}

static void consider(const Reader *reader, const TableSurvey *survey, TableRows *rows,
                     HeaderCandidates *found) {
    TextLine line = rows->line;
    if (rows->comment) line.slice = without_comment_mark(line.slice);
    if (!rows_split(rows, line.slice, between_names(survey->separator))) return;
    if (names_axes(reader, rows)) {
        *(rows->comment ? &found->comment : &found->naming) = line;
        return;
    }
    if (!rows->comment && rows->cells.count == 2 && slice_is(rows->cells.at[0], "0") &&
        slice_is(rows->cells.at[1], "1"))
        found->numbering = line;
    bool plain = !rows->comment && row_filled(rows) >= 2 && rows->cells.count == survey->width;
    for (size_t i = 0; plain && i < rows->cells.count; i++)
        plain = slice_empty(rows->cells.at[i]) || cell_kind(rows->cells.at[i]) == CELL_WORD;
    if (plain) found->plain = line;
}

/* Details of an export can look like data, so a naming row is sought below the first data too. */
static ss_status find_candidates(const Reader *reader, const TableSurvey *survey, TableRows *rows,
                                 HeaderCandidates *best) {
    HeaderCandidates found = {0};
    for (size_t seen = 0; seen < SURVEYED_ROWS && rows_next(rows);) {
        if (data_width(rows) != survey->width) {
            consider(reader, survey, rows, &found);
            continue;
        }
        if (seen++ == 0 || found.naming.number) *best = found;
        if (found.naming.number) break;
    }
    return rows_survey_status(rows);
}

static bool holds_numbers(const TableSurvey *survey, size_t column) {
    return column < survey->width &&
           (survey->columns.at[column].is_numeric || survey->columns.at[column].pairs);
}

/* R and pandas give the column of row names no name of its own. */
static bool lacks_first_name(const TableSurvey *survey, const SliceArray *names,
                             const size_t *column) {
    const ColumnSurvey *first = survey->columns.at;
    if (names->count + 1 != survey->first_cells || names_index(names->at[0])) return false;
    if (!holds_numbers(survey, column[AXIS_X] + 1) || !holds_numbers(survey, column[AXIS_Y] + 1))
        return false;
    if (first->is_numeric) return first->rises + 1 >= survey->rows && !first->fractions;
    return !holds_numbers(survey, column[AXIS_X]) || !holds_numbers(survey, column[AXIS_Y]);
}

static bool lines_up(const TableSurvey *survey, Separator separator, size_t count,
                     const size_t *column) {
    for (size_t i = count; i < survey->width; i++)
        if (holds_numbers(survey, i)) return false;
    if (is_delimiter(separator) || count == survey->first_cells || count == survey->width)
        return true;
    return holds_numbers(survey, column[AXIS_X]) && holds_numbers(survey, column[AXIS_Y]) &&
           (separator == WIDE_BLANKS || column[AXIS_X] + column[AXIS_Y] == 1);
}

static ss_status fit_names(const Reader *reader, const TableSurvey *survey, TableRows *rows,
                           TextLine line, Separator separator, TableHeader *header) {
    if (!rows_split(rows, line.slice, separator)) return rows->status;
    SliceArray *names = &header->names;
    if (!ARRAY_RESERVE(*names, rows->cells.count + 1)) return SS_NO_MEMORY;
    names->count = 0;
    for (size_t i = 0; i < rows->cells.count; i++) {
        Slice name = rows->cells.at[i];
        bool is_unit = i > 0 && !slice_empty(name) && is_in(*name.at, OPENERS);
        if (is_delimiter(separator) || !is_unit) names->at[names->count++] = name;
    }
    NamedColumns named = named_columns(names->at, names->count, wanted_by_name(&reader->wanted));
    header->line = line.number;
    header->fits = named.naming != UNNAMED && lacks_first_name(survey, names, named.column);
    if (header->fits) {
        memmove(names->at + 1, names->at, names->count++ * sizeof *names->at);
        names->at[0] = slice_of("");
    } else {
        header->fits = lines_up(survey, separator, names->count, named.column);
    }
    return SS_OK;
}

static ss_status fit_naming_row(const Reader *reader, const TableSurvey *survey, TableRows *rows,
                                TextLine line, TableHeader *header) {
    Separator separator = between_names(survey->separator);
    TRY(fit_names(reader, survey, rows, line, separator, header));
    if (header->fits || separator != BLANKS) return SS_OK;
    TRY(fit_names(reader, survey, rows, line, WIDE_BLANKS, header));
    if (header->fits && names_axes(reader, rows)) return SS_OK;
    return fit_names(reader, survey, rows, line, separator, header);
}

/* pandas names the columns of a bare array 0, 1. That is told from a point by the empty name of the
 * index before it, or by being the only row written without decimal points. */
static bool starts_with_default_names(Reader *reader, const TableSurvey *survey) {
    enum { FEWEST_ROWS = 5 }; /* fewer may well be typed by hand */
    const ColumnSurvey *columns = survey->columns.at;
    if (survey->separator != COMMAS && survey->separator != TABS) return false;
    size_t first = slice_empty(columns[0].first), fractions = SIZE_MAX;
    if (survey->width < first + 2) return false;
    for (size_t i = first, name; i < survey->width; i++) {
        if (slice_has(columns[i].first, '.') || !parse_count(columns[i].first, &name) ||
            name != i - first)
            return false;
        fractions = fewer(fractions, columns[i].fractions);
    }
    if (first) return columns[0].is_numeric;
    if (survey->separator != COMMAS || survey->rows < FEWEST_ROWS || fractions + 1 < survey->rows)
        return false;
    WARN(reader, "line %zu was taken for the column names 0,1; if it is a point, write 0.0 for 0",
         survey->first_line);
    return true;
}

/* In "x=1 y=2" each row has the names before the numbers. */
static ss_status take_inline_names(const TableSurvey *survey, TableHeader *header) {
    SliceArray *names = &header->names;
    if (!ARRAY_RESERVE(*names, survey->width)) return SS_NO_MEMORY;
    for (size_t i = 0; i < survey->width; i++) {
        bool named = i > 0 && survey->columns.at[i].is_numeric;
        names->at[i] = named ? survey->columns.at[i - 1].first : slice_of("");
    }
    header->line = 0;
    header->fits = named_columns(names->at, survey->width, NULL).naming <= NAMED_DEGREES;
    names->count = header->fits ? survey->width : 0;
    return SS_OK;
}

static ss_status choose_header(Reader *reader, TableSurvey *survey, TableRows *rows,
                               TableHeader *header) {
    HeaderCandidates found = {0};
    TRY(find_candidates(reader, survey, rows, &found));
    rows->status = SS_OK; /* a row that failed will be met again, in its turn */
    TRY(survey_columns(&reader->head, found.naming.number, survey));
    if (found.naming.number) return fit_naming_row(reader, survey, rows, found.naming, header);
    if (starts_with_default_names(reader, survey)) {
        header->line = survey->first_line;
        return survey_columns(&reader->head, header->line, survey);
    }
    /* The same names as pandas prints them, above an index from 0. */
    if (found.numbering.number && survey->width == 3 &&
        slice_is(survey->columns.at[0].first, "0")) {
        header->line = found.numbering.number;
        return SS_OK;
    }
    if (found.comment.number) {
        TRY(fit_naming_row(reader, survey, rows, found.comment, header));
        header->line = 0; /* what stands above a comment may still be data */
        if (header->fits && header->names.count <= survey->first_cells) return SS_OK;
    }
    if (!found.plain.number) return take_inline_names(survey, header);
    TRY(fit_names(reader, survey, rows, found.plain, between_names(survey->separator), header));
    /* Between blanks it may as well be a title, and what stands above it gets no benefit. */
    if (!is_delimiter(survey->separator)) header->line = 0;
    return SS_OK;
}

ss_status find_header(Reader *reader, TableSurvey *survey, TableHeader *header) {
    Text head = reader->head;
    TableRows rows = {.text = &head, .separator = survey->separator};
    ss_status status = choose_header(reader, survey, &rows, header);
    ARRAY_FREE(rows.cells);
    return status;
}
