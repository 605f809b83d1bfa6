/* Phrases for messages. */
#ifndef CLI_TERMINAL_WORDS_H
#define CLI_TERMINAL_WORDS_H

#include "steiner_span.h"

typedef struct {
    char text[256];
} Phrase;

/* `points 3 and 7`, and then `("Ash" and "Elm")` unless `labels` is NULL. */
Phrase pair_phrase(const char *const *labels, size_t a, size_t b);

/* "0:07", "12:30" or "1:02:03". */
Phrase clock_phrase(double seconds);

/* For estimates, so with one or two digits: "40 s", "3 min" or "12 h"; "300 MB" or "1.5 GB". */
Phrase duration_phrase(double seconds);
Phrase size_phrase(double bytes);

/* With " m" on the Earth. */
Phrase length_phrase(double length, ss_space space);

#endif
