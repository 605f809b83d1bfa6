/* The progress bar. */
#ifndef CLI_TERMINAL_PROGRESS_H
#define CLI_TERMINAL_PROGRESS_H

#include "steiner_span.h"

/* Makes the options draw a bar, if standard error is a terminal that can redraw a line. */
void progress_attach(ss_options *options);

/* Shows "position/count" before the bar when there are several inputs. */
void progress_count(size_t position, size_t count);

/* Clears the bar's line. Safe in a signal handler. */
void progress_erase(void);

#endif
