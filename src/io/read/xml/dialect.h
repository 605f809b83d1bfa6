/* What xml.c tells the reader of each kind of XML document. */
#ifndef IO_READ_XML_DIALECT_H
#define IO_READ_XML_DIALECT_H

#include "io/read/common/reader.h"

/* Names are without their namespace's prefix. */
typedef struct {
    Slice name;
    size_t depth, line;      /* the root's depth is 1 */
    const char **attributes; /* at its start: names and values in turn, and NULL */
    Slice text;              /* at its end: what follows its last child, if `start` asked for it */
    bool wants_text;
} XmlElement;

/* NULL if the element has none of that name. */
static inline const char *xml_attribute(const XmlElement *element, const char *name) {
    for (const char **at = element->attributes; *at; at += 2)
        if (!strcmp(*at, name)) return at[1];
    return NULL;
}

static inline Slice xml_value(const XmlElement *element, const char *name) {
    const char *value = xml_attribute(element, name);
    return slice_of(value ? value : "");
}

/* A kind of document. `state` starts as `state_size` zeros. */
typedef struct {
    const char *roots; /* the names that its root may have, separated by blanks */
    size_t state_size;
    ss_status (*start)(Reader *reader, void *state, XmlElement *element);
    ss_status (*end)(Reader *reader, void *state, const XmlElement *element);
    void (*release)(void *state); /* or NULL */
    bool has_edges;
} XmlDialect;

extern const XmlDialect GRAPHML_DIALECT, IPE_DIALECT, MAP_DIALECT;

#endif
