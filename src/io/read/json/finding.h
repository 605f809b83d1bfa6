/* Finding the points in a JSON value of unknown shape, in one pass.
 *
 * Keys come in any order, so whether a value holds the points is often known only later. Each value
 * therefore appends what it has to the reader's points, and reports a fault instead of failing;
 * whoever prefers another value drops both. */
#ifndef IO_READ_JSON_FINDING_H
#define IO_READ_JSON_FINDING_H

#include "io/read/common/reader.h"
#include "io/read/json/keys.h"

typedef enum {
    HOLDS_NOTHING, /* or only what was skipped */
    HOLDS_POINT,
    HOLDS_LIST,
    HOLDS_GEOMETRY /* GeoJSON: any number of points, which join those of its neighbours */
} JsonHolding;

typedef struct {
    JsonHolding holds;
    size_t line;         /* of the fault if there is one, else of the value */
    char fault[200];     /* empty when there is none */
    bool is_incomplete;  /* the fault is only that a coordinate is left out */
    size_t with_z;       /* points that have a third coordinate */
    size_t triples;      /* those of them that are a bare list of three numbers */
    size_t skipped;      /* geometries that are not points */
    bool degrees;        /* by the names of the keys */
    Excerpt guessed_key; /* that the points were taken from, if its name does not say so */
    Title title;
} JsonFinding;

typedef struct {
    Reader *reader;
    Json json;
    size_t column[3];    /* of each axis in a list of numbers, or NO_COLUMN to take them in turn */
    size_t label_column; /* in such a list, or NO_COLUMN for the first text */
    TagMeaning label_meaning;
    bool in_positions; /* below "coordinates" */
    KeyMeaning known[KNOWN_KEYS];
} JsonReader;

void finding_start(JsonFinding *finding, size_t line);
/* Keeps the first fault. */
__attribute__((format(printf, 3, 4))) void finding_fault(JsonFinding *finding, size_t line,
                                                         const char *format, ...);

/* Adds what is known of an item to what is known of the list that it is in. */
void finding_gather(JsonFinding *list, const JsonFinding *item);

void finding_add(JsonReader *in, Coordinates point, size_t line, JsonFinding *finding);

#endif
