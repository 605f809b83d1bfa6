/* Chooses the pairs that polish holds to their limits, and finds their paths. */
#ifndef POLISH_WITNESSES_H
#define POLISH_WITNESSES_H

#include "polish/draft.h"

/* Keeps the witnesses that have a multiplier, adds the pairs that the pair test would need if all
 * paths were a little longer, and gives each a path. A site adds none longer than `longest[site]`,
 * unless that is NULL. The draft must be connected. */
ss_status renew_witnesses(Draft *draft, const double *longest);

#endif
