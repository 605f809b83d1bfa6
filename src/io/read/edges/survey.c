#include "io/read/edges/survey.h"

#include "base/numeric.h"
#include "io/read/common/axes.h"
#include "io/read/text/number.h"

ss_status edge_separator(Text head, const EdgeEnds *ends, Separator *chosen) {
    enum { JUDGED_ROWS = 100 };
    size_t best = 0;
    for (Separator separator = TABS; separator <= ANY_SEPARATOR; separator++) {
        if (separator == BLANKS_AROUND_NUMBERS ||
            (is_delimiter(separator) &&
             !slice_has((Slice){head.at, head.end}, delimiter_of(separator))))
            continue;
        Text text = head;
        TableRows rows = {.text = &text, .separator = separator};
        size_t score = 1;
        for (size_t seen = 0; seen < JUDGED_ROWS && rows_next(&rows); seen += !rows.comment) {
            size_t found = 0;
            for (size_t i = 0; i < rows.cells.count; i++) found += is_end(ends, rows.cells.at[i]);
            score += found >= 2;
        }
        ARRAY_FREE(rows.cells);
        TRY(rows_survey_status(&rows));
        /* The last would pass over an empty cell. */
        if (score > best && (separator != ANY_SEPARATOR || best == 1))
            best = score, *chosen = separator;
    }
    return SS_OK;
}

/* As "station1" and "station2" do, or "node_a" and "node_b". */
static bool names_both_ends(Slice first, Slice second) {
    if (slice_empty(first) || slice_size(first) != slice_size(second)) return false;
    Slice stem = {first.at, first.end - 1};
    char last[] = {lower_case(first.end[-1]), lower_case(second.end[-1]), '\0'};
    return slice_equal(stem, (Slice){second.at, second.end - 1}) &&
           slice_among(slice_of(last), "01 12 ab ij uv") && axis_name(stem, NULL).naming == UNNAMED;
}

bool find_named_ends(const SliceArray *names, size_t column[2]) {
    static const char parts[2][48] = {"source src from start origin tail",
                                      "target tgt dst dest to end destination head"};
    /* Whole names come before parts of names, as "source" before "source_kind". */
    for (int whole = 1; whole >= 0; whole--) {
        column[0] = column[1] = NO_COLUMN;
        for (size_t i = names->count; i-- > 0;)
            for (size_t end = 0; end < 2; end++)
                if (whole ? slice_among(names->at[i], parts[end])
                          : name_has_part(names->at[i], parts[end]) &&
                                !name_has_part(names->at[i], "x y z lat lon time date"))
                    column[end] = i;
        if (column[0] != NO_COLUMN && column[1] != NO_COLUMN && column[0] != column[1]) return true;
    }
    for (size_t i = 0; i + 1 < names->count; i++)
        for (size_t end = 0; end < 2; end++) {
            column[0] = i + end, column[1] = i + 1 - end;
            if (names_both_ends(names->at[column[0]], names->at[column[1]])) return true;
        }
    return false;
}

static void survey_row(const TableRows *rows, const EdgeEnds *ends, const size_t column[2],
                       size_t *previous, EdgeSurvey *survey) {
    size_t number = 0;
    bool is_whole = parse_count(row_cell(rows, 0), &number), is_first = survey->rows++ == 0;
    survey->fewest_cells = fewer(survey->fewest_cells, rows->cells.count);
    survey->first_rises &= is_whole && (is_first || number > *previous);
    survey->first_counts &= is_whole && (is_first ? number <= 1 : number == *previous + 1);
    survey->first_has_decimals &= slice_has(row_cell(rows, 0), '.');
    *previous = number;
    for (size_t shift = 0; shift < 2; shift++) {
        Slice a = row_cell(rows, column[0] + shift), b = row_cell(rows, column[1] + shift);
        survey->holds_edges[shift] &=
            may_name_point(ends, a) && may_name_point(ends, b) && !slice_equal(a, b);
    }
}

ss_status survey_edges(Text head, Separator separator, const EdgeEnds *ends, size_t first,
                       const size_t column[2], EdgeSurvey *survey) {
    TableRows rows = {.text = &head, .separator = separator};
    *survey = (EdgeSurvey){.fewest_cells = SIZE_MAX,
                           .first_rises = true,
                           .first_counts = true,
                           .first_has_decimals = true,
                           .holds_edges = {true, true}};
    for (size_t previous = 0; rows_next(&rows);)
        if (!rows.comment && rows.line.number >= first)
            survey_row(&rows, ends, column, &previous, survey);
    if (!survey->rows) *survey = (EdgeSurvey){0};
    ARRAY_FREE(rows.cells);
    return rows_survey_status(&rows);
}
