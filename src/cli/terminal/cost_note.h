/* The note before a build that will plainly take many minutes or gigabytes. */
#ifndef CLI_TERMINAL_COST_NOTE_H
#define CLI_TERMINAL_COST_NOTE_H

#include "steiner_span.h"

/* Zeros for options that the library will refuse. */
ss_estimate estimate_of(size_t count, const ss_options *options);

/* If it is a costly one, says what the build of the input `name` may take, and what is cheaper. */
void note_cost(const char *name, size_t count, const ss_options *options);

#endif
