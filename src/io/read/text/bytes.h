/* The bytes of a stream, unpacked if it is gzipped. Never seeks, so pipes work. */
#ifndef IO_READ_TEXT_BYTES_H
#define IO_READ_TEXT_BYTES_H

#include "base/status.h"
#include "io/read/text/limits.h"

#include <zlib.h>

typedef struct {
    FILE *stream;
    z_stream zlib; /* its next_in and avail_in describe `chunk`, gzipped or not */
    bool gzipped, between_members;
    uint64_t total;
    unsigned char chunk[CHUNK_BYTES];
} ByteStream;

/* `bytes` must be zeroed, and closed even after a failure. */
ss_status bytes_open(ByteStream *bytes, FILE *stream, ss_error *error);
/* Gives fewer than `room`, which is at most CHUNK_BYTES, only at the end. */
ss_status bytes_read(ByteStream *bytes, char *into, size_t room, size_t *count, ss_error *error);
void bytes_close(ByteStream *bytes);

#endif
