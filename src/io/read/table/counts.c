#include "io/read/table/counts.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

/* With fewer rows, a figure that equals their number is too likely a chance. */
enum { FEWEST_COUNTED = 3 };

#define ADVISE_HEADED "use --input-format table-headed"

/* Reads up to two whole numbers at the start of the line, and tells how many cells it has. */
static size_t leading_counts(Slice line, size_t counts[2], size_t *cells) {
    bool by_commas =
        !slice_has(line, ';') && (count_words(line) == 1 || slice_contains(line, ", "));
    size_t found = 0;
    *cells = 0;
    while (!slice_empty(line)) {
        Slice part = slice_cut(&line, by_commas ? ',' : ';');
        for (Slice cell = slice_word(&part); !slice_empty(cell); cell = slice_word(&part))
            if (++*cells <= 2 && found + 1 == *cells && parse_count(cell, &counts[found])) found++;
    }
    return found;
}

/* Its ends may count from 0 or from 1, and a weight may follow. */
static bool is_edge(Slice line, size_t count) {
    size_t ends[2], cells;
    return leading_counts(line, ends, &cells) == 2 && cells <= 3 && ends[0] != ends[1] &&
           ends[0] <= count && ends[1] <= count;
}

static bool is_lone_count(Slice line, size_t *count) {
    return parse_count(slice_before(line, ",;"), count);
}

bool starts_edges(Slice line, size_t count) {
    size_t edges;
    return is_edge(line, count) || is_lone_count(line, &edges);
}

typedef struct {
    const char *start; /* in the head; NULL if no edges follow the points */
    bool is_settled;
} EdgeBlock;

/* `head` stands after the first row. The block is settled by two signs: that row can be no point,
 * the edges are as many as is declared, they are many, or the points have fractions. */
static EdgeBlock find_edges(Text head, size_t points, size_t declared, bool is_lone) {
    TextLine line;
    bool all_like_edges = true, fractions = false;
    for (size_t i = 0; i < points; i++) {
        if (!text_content(&head, &line)) return (EdgeBlock){0};
        all_like_edges = all_like_edges && is_edge(line.slice, points);
        fractions |= slice_has(line.slice, '.');
    }
    const char *start = head.at;
    size_t edges = 0;
    for (bool first = true; text_content(&head, &line); first = false) {
        if (first && is_lone_count(line.slice, &declared)) continue;
        if (!is_edge(line.slice, points)) return (EdgeBlock){0};
        edges++;
    }
    int signs = is_lone + (edges == declared) + (edges >= FEWEST_COUNTED) + fractions;
    return (EdgeBlock){.start = edges ? start : NULL,
                       .is_settled =
                           points >= FEWEST_COUNTED && edges >= 2 && !all_like_edges && signs >= 2};
}

TableFrame take_frame(Reader *reader, bool is_headed) {
    Text head = reader->head;
    TextLine line;
    do {
        if (!text_content(&head, &line)) return (TableFrame){0};
    } while (is_headed && !is_digit(*slice_after(line.slice, "\"+-.").at));
    size_t counts[2] = {0}, cells;
    bool counts_points = leading_counts(line.slice, counts, &cells) > 0;
    EdgeBlock edges = {0};
    if (counts_points) edges = find_edges(head, counts[0], counts[1], cells == 1);
    if (!is_headed && !edges.is_settled) return (TableFrame){0};
    memset(reader->head.at + (line.slice.at - reader->head.at), ' ', slice_size(line.slice));
    if (edges.start && counts[0])
        reader->head.end = reader->head.at + (edges.start - reader->head.at);
    /* Edges beyond the head could not be seen. */
    bool may_have_edges = edges.start || (counts_points && !reader->text.ended);
    return (TableFrame){.line = line.number, .points = may_have_edges ? counts[0] : 0};
}

FirstRow first_row_of(const TableRows *rows) {
    FirstRow row = {
        .line = rows->line.number,
        .looks_typed = row_looks_typed(rows),
        .numbers_columns = {row_numbers_columns(rows, 0), row_numbers_columns(rows, 1)}};
    for (size_t i = 0; i < row_filled(rows); i++) {
        double figure;
        if (!parse_either_mark(rows->cells.at[i], &figure)) return (FirstRow){0};
        if (row.count < sizeof row.figures / sizeof *row.figures) row.figures[row.count++] = figure;
    }
    return row;
}

static bool is_whole(Point point) {
    return point.x == floor(point.x) && point.y == floor(point.y);
}

static size_t count_whole(const Point *points, size_t count) {
    size_t whole = 0;
    for (size_t i = 0; i < count; i++) whole += is_whole(points[i]);
    return whole;
}

/* How many of the last points could be edges between `most` points. */
static size_t count_trailing_edges(const PointArray *points, double most) {
    size_t edges = 0;
    for (; edges < points->count; edges++) {
        Point p = points->at[points->count - 1 - edges];
        if (!is_count(p.x) || !is_count(p.y) || p.x == p.y || greater(p.x, p.y) > most) break;
    }
    return edges;
}

/* How many of the last points stand out as edges: after the only gap in the rows, or by being whole
 * where most points are not. */
static size_t count_likely_edges(const VertexList *list, size_t whole) {
    const PointArray *points = &list->points;
    size_t gaps = 0, first = 0;
    for (size_t v = 1; v < points->count; v++)
        if (list->lines.at[v] > list->lines.at[v - 1] + 1) gaps++, first = v;
    size_t edges = points->count - first;
    if (gaps == 1 && first >= FEWEST_COUNTED && edges >= 2 &&
        count_trailing_edges(points, (double)first) == edges)
        return edges;
    edges = count_trailing_edges(points, (double)points->count - 1);
    first = points->count - edges;
    bool stand_out = edges >= FEWEST_COUNTED && first >= FEWEST_COUNTED &&
                     2 * (whole - edges) < first &&
                     count_trailing_edges(points, (double)first) == edges;
    return stand_out ? edges : 0;
}

static bool has_figure(const FirstRow *row, double figure) {
    for (size_t i = 0; i < row->count; i++)
        if (row->figures[i] == figure) return true;
    return false;
}

/* What the first row may be, if not a point; or NULL. */
static const char *other_reading(const Reader *reader, const FirstRow *first, size_t whole) {
    const PointArray *points = &reader->vertices.points;
    size_t others = points->count - 1;
    double counted = first->figures[0];
    if (!first->line || others == 0) return NULL;
    bool stands_out = others >= FEWEST_COUNTED && whole == 0;
    if (first->numbers_columns[0] && (!first->looks_typed || stands_out))
        return "numbers the columns, as pandas does";
    if (first->numbers_columns[1] && !first->looks_typed && stands_out)
        return "numbers the columns";
    if (others >= (whole ? FEWEST_COUNTED : 2) && has_figure(first, (double)others))
        return "counts the rows below it";
    if (!is_count(counted) || counted < FEWEST_COUNTED || counted >= (double)others) return NULL;
    size_t rest = others - (size_t)counted;
    bool fits = rest >= FEWEST_COUNTED || first->figures[1] == (double)rest;
    return fits && count_trailing_edges(points, counted) >= rest
               ? "counts the points, and edges follow them"
               : NULL;
}

ss_status raise_doubts(Reader *reader, const FirstRow *first) {
    const PointArray *points = &reader->vertices.points;
    if (points->count == 0) return SS_OK;
    size_t others = points->count - 1, whole = count_whole(points->at + 1, others);
    if (first->line && first->count == 2 && others >= FEWEST_COUNTED && whole < others &&
        has_figure(first, 2) && has_figure(first, (double)others))
        return REFUSE(reader, first->line,
                      "this may be a point, or the count and dimension of those below; use "
                      "--input-format table-uncounted for a point, or rbox for a count");
    const char *reading = other_reading(reader, first, whole);
    size_t edges = count_likely_edges(&reader->vertices, whole);
    if (reading)
        WARN(reader, "line %zu was taken for a point; if it %s, " ADVISE_HEADED, first->line,
             reading);
    else if (edges)
        WARN(reader,
             "the %zu rows of whole numbers from line %u on were taken for points; if they are "
             "edges, move them to a file of their own",
             edges, reader->vertices.lines.at[points->count - edges]);
    return SS_OK;
}
