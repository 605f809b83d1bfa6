#ifndef POLISH_PRUNE_H
#define POLISH_PRUNE_H

#include "polish/draft.h"

/* Deletes each edge whose witnesses can go round it for less penalty than `allowance` times its
 * cost, and gives them their new paths. */
ss_status prune(Draft *draft, double allowance);

#endif
