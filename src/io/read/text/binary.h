/* Refusing files that are not text, by name where their first bytes tell it. */
#ifndef IO_READ_TEXT_BINARY_H
#define IO_READ_TEXT_BINARY_H

#include "base/status.h"
#include "io/read/text/slice.h"

/* SS_OK unless the file starts as a known binary format does. */
ss_status refuse_by_signature(Slice start, ss_error *error);
ss_status refuse_binary(ss_error *error);

#endif
