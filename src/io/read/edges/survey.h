/* What the head of a table of edges says about its separator and its columns. */
#ifndef IO_READ_EDGES_SURVEY_H
#define IO_READ_EDGES_SURVEY_H

#include "io/read/edges/ends.h"
#include "io/read/table/rows.h"

/* The separator that cuts two ends out of the most rows. With no such row, the first that the text
 * has. */
ss_status edge_separator(Text head, const EdgeEnds *ends, Separator *chosen);

/* Finds the columns that a header's names give to the ends, such as "from" and "to". */
bool find_named_ends(const SliceArray *names, size_t column[2]);

/* Each flag holds for all rows. */
typedef struct {
    size_t rows, fewest_cells;
    bool first_rises, first_counts; /* the first column, by any whole steps; by 1, from 0 or 1 */
    bool first_has_decimals;
    bool holds_edges[2]; /* in the columns asked about; in those one further right */
} EdgeSurvey;

/* Of the rows from line `first` on, whose ends are thought to be in `column`. */
ss_status survey_edges(Text head, Separator separator, const EdgeEnds *ends, size_t first,
                       const size_t column[2], EdgeSurvey *survey);

#endif
