/* The outputs of a run, each with its format. Every failure ends the program, and however it ends,
 * short of SIGKILL, no unfinished file is left. */
#ifndef CLI_FILES_OUTPUT_H
#define CLI_FILES_OUTPUT_H

#include "arguments/request.h"

/* Settles the formats and checks that everything can be written. Call it before the work. */
void outputs_prepare(const Request *request);

/* A BIT for each format in use. */
uint64_t outputs_formats(void);

typedef ss_status (*WriteOutput)(const void *what, ss_format format, FILE *stream, ss_error *error);

/* Writes to each output whose format has its BIT in `formats`. */
void outputs_write(uint64_t formats, WriteOutput write, const void *what);

/* Puts the files that were written in their places. */
void outputs_finish(void);

#endif
