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
    HOLDS_NOTHING,
    HOLDS_POINT,
    HOLDS_LIST,
    HOLDS_GEOMETRY /* GeoJSON: any number of points, which join those of its neighbours */
} JsonHolding;

typedef struct {
    JsonHolding holds;
    size_t line;          /* of the fault if there is one, else of the value */
    char fault[200];      /* empty when there is none */
    size_t altitude_line; /* of a position with a third number, which only GeoJSON may have */
    size_t skipped;       /* geometries that are not points */
    bool degrees;         /* by the names of the keys */
    Excerpt guessed_key;  /* that the points were taken from, if its name does not say so */
    Title title;
} JsonFinding;

typedef struct {
    Reader *reader;
    Json json;
    size_t column[2];  /* of x and y in a list of numbers, or NO_COLUMN to expect just the two */
    bool in_positions; /* below "coordinates" */
    bool has_z;
    double z; /* of the first object that had one */
    KeyMeaning known[KNOWN_KEYS];
} JsonReader;

void finding_start(JsonFinding *finding, size_t line);
/* Keeps the first fault. */
__attribute__((format(printf, 3, 4))) void finding_fault(JsonFinding *finding, size_t line,
                                                         const char *format, ...);

void finding_add(JsonReader *in, Point point, size_t line, JsonFinding *finding);

#endif
