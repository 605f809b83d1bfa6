/* Refusing files that are not text, by name where their first bytes tell it. */
#ifndef IO_READ_TEXT_BINARY_H
#define IO_READ_TEXT_BINARY_H

#include "base/status.h"
#include "io/read/text/slice.h"

/* SS_OK unless the file starts as a known binary format does. */
ss_status refuse_by_signature(Slice start, const char *path, ss_error *error);
ss_status refuse_binary(ss_error *error);
/* Says that the file is of `kind`, with a command that makes GeoJSON of it. `path` may be NULL. */
ss_status refuse_for_ogr2ogr(const char *kind, const char *path, size_t line, ss_error *error);

#endif
