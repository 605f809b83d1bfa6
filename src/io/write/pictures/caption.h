/* The words that go with a picture. */
#ifndef IO_WRITE_PICTURES_CAPTION_H
#define IO_WRITE_PICTURES_CAPTION_H

#include "io/write/formats.h"
#include "io/write/shapes/projection.h"

/* The escaping of the format in hand. */
typedef void PutText(Writer *writer, const char *text);

/* The input's name, of which at most the last `room` characters are kept, and its instance. */
void put_caption_name(Writer *writer, const ss_origin *origin, size_t room, PutText *put_name);

/* The method, ε and the main figures. */
void put_caption_figures(Writer *writer, const ss_result *result, PutText *put_name);

/* A longer label is cut to so many characters. */
enum { LABEL_ROOM = 32 };

/* An input point's label, or its index if that is empty or missing. */
void put_caption_point(Writer *writer, const ss_result *result, size_t point, PutText *put_name);

static inline bool has_named_pair(const ss_result *result) {
    return result->attributes.labels && result->stats.stretch.has_pair;
}

/* The worst pair and its stretch. */
void put_caption_pair(Writer *writer, const ss_result *result, PutText *put_name);

/* Nothing for FROM_ABOVE. */
void put_caption_projection(Writer *writer, const Projection *projection);

typedef struct {
    char text[40];
} AngleText;

/* As "12.5°E" and "3°S". */
AngleText longitude_text(double degrees, int digits);
AngleText latitude_text(double degrees, int digits);

#endif
