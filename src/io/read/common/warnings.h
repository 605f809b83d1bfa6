#ifndef IO_READ_COMMON_WARNINGS_H
#define IO_READ_COMMON_WARNINGS_H

#include "steiner_span.h"

/* Adds a warning, unless it is there already or there is no room. */
__attribute__((format(printf, 2, 3))) void warnings_add(ss_warnings *warnings, const char *format,
                                                        ...);

static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
