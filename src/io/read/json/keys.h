/* What the name of a key says about its value. */
#ifndef IO_READ_JSON_KEYS_H
#define IO_READ_JSON_KEYS_H

#include "io/read/common/reader.h"
#include "io/read/json/scan.h"

typedef enum {
    KEY_UNKNOWN,
    KEY_AXIS,
    KEY_POINTS,
    KEY_COORDINATES,
    KEY_CENTRE,
    KEY_NOT_POINTS,
    KEY_PROPERTIES,
    KEY_TYPE,
    KEY_TITLE,
    KEY_COUNT,
    KEY_COLUMNS,
    KEY_FORMAT,
    KEY_INPUT,
    KEY_SUMMARY,
    KEY_SPACE,
    KEY_CRS
} KeyRole;

typedef struct {
    char text[32];
    KeyRole role;
    AxisName name;
    bool degrees;
    TagMeaning tag;
} KeyMeaning;

/* Several times the keys of a usual record. */
enum { KNOWN_KEYS = 64 };

/* The same few keys come millions of times, so `known`, zeros at first, keeps them by hash. */
KeyMeaning key_meaning(KeyMeaning known[KNOWN_KEYS], const Reader *reader, const JsonString *name);

#endif
