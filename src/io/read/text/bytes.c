#include "io/read/text/bytes.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "io/failure.h"
#include "io/read/text/limits.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static ss_status check_size(uint64_t size, ss_error *error) {
    if (size <= MAX_FILE_BYTES) return SS_OK;
    return FAIL(error, SS_BAD_INPUT, "the input is larger than the limit of %d GiB",
                (int)(MAX_FILE_BYTES >> 30));
}

/* Leaves avail_in at 0 only at the end of the stream. */
static ss_status refill(ByteStream *bytes, ss_error *error) {
    if (bytes->zlib.avail_in > 0 || feof(bytes->stream)) return SS_OK;
    size_t count = 0;
    for (;;) {
        errno = 0;
        count += fread(bytes->chunk + count, 1, CHUNK_BYTES - count, bytes->stream);
        if (!ferror(bytes->stream) || errno != EINTR) break;
        clearerr(bytes->stream);
    }
    bytes->zlib.next_in = bytes->chunk;
    bytes->zlib.avail_in = (uInt)count;
    return ferror(bytes->stream) ? stream_failure(error, "read", errno) : SS_OK;
}

static void *zlib_allocate(void *context, uInt count, uInt size) {
    (void)context;
    return allocate(count, size);
}

static void zlib_free(void *context, void *block) {
    (void)context;
    free(block);
}

ss_status bytes_open(ByteStream *bytes, FILE *stream, ss_error *error) {
    bytes->stream = stream;
    struct stat file;
    if (fileno(stream) >= 0 && fstat(fileno(stream), &file) == 0 && S_ISREG(file.st_mode))
        TRY(check_size((uint64_t)file.st_size, error));
    TRY(refill(bytes, error));
    if (bytes->zlib.avail_in < 2 || memcmp(bytes->chunk, "\x1F\x8B", 2)) return SS_OK;
    bytes->zlib.zalloc = zlib_allocate;
    bytes->zlib.zfree = zlib_free;
    /* zlib takes 16 added to the window's bits as a request for the gzip wrapper. */
    bytes->gzipped = inflateInit2(&bytes->zlib, MAX_WBITS + 16) == Z_OK;
    return allocated(bytes->gzipped);
}

static void copy_some(z_stream *zlib) {
    uInt count = (uInt)fewer(zlib->avail_in, zlib->avail_out);
    memcpy(zlib->next_out, zlib->next_in, count);
    zlib->next_in += count, zlib->avail_in -= count;
    zlib->next_out += count, zlib->avail_out -= count;
}

/* A gzip file is a series of members, as `cat` and bgzip make it; tapes pad it with zeros. */
static ss_status inflate_some(ByteStream *bytes, ss_error *error) {
    z_stream *zlib = &bytes->zlib;
    if (bytes->between_members) {
        while (zlib->avail_in > 0 && *zlib->next_in == 0)
            zlib->next_in++, zlib->avail_in--, bytes->total++;
        if (zlib->avail_in == 0) return SS_OK;
        (void)inflateReset(zlib);
    }
    int outcome = inflate(zlib, Z_NO_FLUSH);
    bytes->between_members = outcome == Z_STREAM_END;
    if (outcome == Z_OK || outcome == Z_STREAM_END) return SS_OK;
    if (outcome == Z_MEM_ERROR) return SS_NO_MEMORY;
    /* With room for output, no progress means no input. */
    if (outcome == Z_BUF_ERROR)
        return FAIL(error, SS_BAD_INPUT, "the gzip data is cut short; copy the file again");
    return FAIL(error, SS_BAD_INPUT, "the gzip data is damaged (%s); copy the file again",
                zlib->msg ? zlib->msg : "unknown cause");
}

ss_status bytes_read(ByteStream *bytes, char *into, size_t room, size_t *count, ss_error *error) {
    z_stream *zlib = &bytes->zlib;
    zlib->next_out = (Bytef *)into;
    zlib->avail_out = (uInt)room;
    while (zlib->avail_out > 0) {
        TRY(check_size(bytes->total, error));
        TRY(refill(bytes, error));
        if (zlib->avail_in == 0 && (!bytes->gzipped || bytes->between_members)) break;
        if (bytes->gzipped)
            TRY(inflate_some(bytes, error));
        else
            copy_some(zlib);
    }
    *count = room - zlib->avail_out;
    bytes->total += *count;
    return SS_OK;
}

void bytes_close(ByteStream *bytes) {
    if (bytes->gzipped) (void)inflateEnd(&bytes->zlib);
}
