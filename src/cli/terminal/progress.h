/* The progress bar: one for the whole run, however many calls of the library that takes. */
#ifndef CLI_TERMINAL_PROGRESS_H
#define CLI_TERMINAL_PROGRESS_H

#include "steiner_span.h"

/* Makes the options draw a bar, if standard error is a terminal that can redraw a line. */
void progress_attach(ss_options *options);

/* Each lies within the one before. */
typedef enum { EACH_FILE, EACH_INSTANCE, EACH_TRIAL, NESTING_DEPTH } Nesting;

/* Work begins on item `index`, from 0, of `count`. They get equal shares of the bar. */
void progress_count(Nesting depth, size_t index, size_t count);
/* Or else the item in hand gets `own` parts of `total`, after `before`. */
void progress_weigh(Nesting depth, double before, double own, double total);

/* Clears the bar's line. Safe in a signal handler. */
void progress_erase(void);

#endif
