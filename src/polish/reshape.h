/* Changes a draft's shape by merges, forks, trunks and rungs, and with an edge cost by bundles. */
#ifndef POLISH_RESHAPE_H
#define POLISH_RESHAPE_H

#include "polish/patches.h"

/* Each includes those before it, but rungs come alone. */
typedef enum { MOVES_NONE, MOVES_MERGES, MOVES_FORKS, MOVES_TRUNKS, MOVES_RUNGS } Moves;

/* Makes the moves that pay. The paths follow, and the patches are spent. */
ss_status reshape(Patches *patches, Moves moves);

#endif
