/* From bytes to UTF-8 with "\n" line ends. Binary files are refused here. */
#ifndef IO_READ_TEXT_DECODE_H
#define IO_READ_TEXT_DECODE_H

#include "io/read/text/bytes.h"

typedef struct TextDecoder TextDecoder;

/* A byte of a code page can take three in UTF-8. */
enum { DECODED_GROWTH = 3, DECODED_CHUNK_BYTES = DECODED_GROWTH * CHUNK_BYTES };

/* *opened must be closed even after a failure. */
ss_status decoder_open(FILE *stream, const char *path, TextDecoder **opened, ss_error *error);
/* Gives up to DECODED_CHUNK_BYTES, in whole characters. */
ss_status decoder_read(TextDecoder *decoder, char *into, size_t *count, bool *ended,
                       ss_error *error);
bool decoder_saw_only_ascii(const TextDecoder *decoder);
void decoder_close(TextDecoder *decoder);

#endif
