/* What the readers of all formats share: the text, the options, and what has been found so far.
 *
 * A reader adds every vertex as the file gives it, with NAN for a coordinate that it lacks. What is
 * then made of gaps, of z and of degrees is the same for all formats: see instance.h. */
#ifndef IO_READ_COMMON_READER_H
#define IO_READ_COMMON_READER_H

#include "io/read/common/axes.h"
#include "io/read/common/vertex_list.h"
#include "io/read/common/warnings.h"

typedef struct {
    char text[256];
} Title;

static inline void title_set(Title *title, Slice name) {
    copy_readable(name, title->text, sizeof title->text);
}

/* An edge that names its ends. */
typedef struct {
    size_t end[2]; /* where the names start in the texts of the vertices */
    size_t line;
} NamedEdge;

/* What a file holds beside its vertices, kept only when a graph is asked for. */
typedef struct {
    ss_result *result; /* for the method, ε, scope and claims; NULL when only points are wanted */
    EdgeArray by_index;
    ARRAY(NamedEdge) by_name;
    bool is_stored; /* a result, whose edges are taken as they are */
    bool is_directed;
} GraphParts;

typedef struct {
    Text text;
    Text head; /* from text_head */
    ss_read_options options;
    WantedColumns wanted; /* from the options */
    ss_error *error;      /* never NULL */
    ss_warnings warnings;
    const char *format;

    VertexList vertices; /* of the instance being read */
    Title title;
    GraphParts graph;

    ss_space stated_space;
    bool states_space;  /* as what we write does */
    bool in_degrees;    /* by the names of the axes or the format; in the plane, by a guess too */
    bool has_altitudes; /* z is no reason to refuse the plane */
    bool is_embedded;   /* other text follows the data */
    Title crs;
    Excerpt planar_columns; /* the value of --columns that would drop z, or empty */

    ARRAY(ss_instance) instances; /* those that the options ask for */
    size_t instances_met, points_kept;
} Reader;

/* A count that a file gives for what follows. */
typedef struct {
    size_t count, line; /* the line is 0 when it gives none */
} DeclaredCount;

#define REFUSE(reader, line, ...) FAIL_AT((reader)->error, line, SS_BAD_INPUT, __VA_ARGS__)
#define WARN(reader, ...) warnings_add(&(reader)->warnings, __VA_ARGS__)

static inline size_t reader_count(const Reader *reader) {
    return reader->vertices.points.count;
}

static inline bool wants_graph(const Reader *reader) {
    return reader->graph.result != NULL;
}

/* Refuses a count past SS_MAX_POINTS, so that a file which declares one is not read to its end. */
ss_status reader_check_count(const Reader *reader, size_t count, size_t line);
/* Reads the count, called `what`, that the line starts with. */
ss_status reader_declare(const Reader *reader, const char *what, TextLine line,
                         DeclaredCount *declared);
ss_status reader_check_declared(const Reader *reader, const char *what, DeclaredCount declared,
                                size_t found);
/* Refuses points that have neither two coordinates nor three. */
ss_status reader_check_dimension(const Reader *reader, size_t dimension, size_t line);

ss_status check_coordinates(Coordinates coordinates, size_t line, ss_error *error);
ss_status reader_add(Reader *reader, Coordinates coordinates, size_t line);
ss_status reader_add_tagged(Reader *reader, Coordinates coordinates, Tags tags, size_t line);
/* Takes `dimension` words off the line. A comma in them is a decimal mark. */
ss_status reader_take_point(const Reader *reader, TextLine *line, size_t dimension,
                            Coordinates *coordinates);
/* Adds the point of a line that is "x y" or "x y z", and no more. */
ss_status reader_add_line(Reader *reader, TextLine line, size_t dimension);
/* Does nothing unless a graph is wanted. */
ss_status reader_add_edge(Reader *reader, Slice source, Slice target, size_t line);

/* Takes a fact about the whole file: its "space", "crs", "method", "epsilon" or scope. Other names
 * are ignored. */
ss_status reader_take_fact(Reader *reader, Slice name, Slice value, size_t line);
/* Refuses all but the "format" of the results that this version reads. */
ss_status reader_take_result_format(Reader *reader, Slice format, size_t line);

#endif
