/* What the readers of all point formats share: the text, the options, and the instances so far. */
#ifndef IO_READ_COMMON_READER_H
#define IO_READ_COMMON_READER_H

#include "geometry/point.h"
#include "io/read/common/axes.h"
#include "io/read/text/text.h"

typedef struct {
    char text[256];
} Title;

static inline void title_set(Title *title, Slice name) {
    copy_readable(name, title->text, sizeof title->text);
}

typedef struct {
    Text text;
    Text head; /* from text_head */
    ss_read_options options;
    WantedColumns wanted; /* from options.columns */
    ss_error *error;
    ss_input *input;
    PointArray points; /* of the instance being read */
    Title title;
    ARRAY(ss_instance) instances; /* those that the options ask for */
    size_t instances_met, points_kept;
} Reader;

/* A count that a file gives for what follows. */
typedef struct {
    size_t count, line; /* the line is 0 when it gives none */
} DeclaredCount;

#define REFUSE(reader, line, ...) FAIL_AT((reader)->error, line, SS_BAD_INPUT, __VA_ARGS__)

/* Refuses a count past SS_MAX_POINTS, so that a file which declares one is not read to its end. */
ss_status reader_check_count(const Reader *reader, size_t count, size_t line);
/* Reads the count, called `what`, that the line starts with. */
ss_status reader_declare(const Reader *reader, const char *what, TextLine line,
                         DeclaredCount *declared);
ss_status reader_check_declared(const Reader *reader, const char *what, DeclaredCount declared,
                                size_t found);
ss_status check_point(Point point, size_t line, ss_error *error);
ss_status reader_add(Reader *reader, Point point, size_t line);
/* Takes the two words "x y" off the line. A comma in them is a decimal mark. */
ss_status reader_take_point(const Reader *reader, TextLine *line, Point *point);
/* Adds the point of a line that is "x y" and no more. */
ss_status reader_add_line(Reader *reader, TextLine line);

/* Makes an instance of the points and the title so far. The last one needs no call. */
ss_status reader_end_instance(Reader *reader);

__attribute__((format(printf, 2, 3))) void reader_warn(Reader *reader, const char *format, ...);
void reader_warn_of_degrees(Reader *reader);
ss_status refuse_dimension(const Reader *reader, size_t dimension, size_t line);

/* Refuses all but the "format" of the results that this version reads. */
ss_status check_result_format(Slice format, size_t line, ss_error *error);

#endif
