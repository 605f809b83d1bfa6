/* Hyperbolas and openings are tested several at a time, in the compiler's vectors. */
#ifndef PAIRS_VECTORS_H
#define PAIRS_VECTORS_H

#include "base/vectorised.h"

enum { VECTOR_WIDTH = 4 };

typedef double Doubles
    __attribute__((vector_size(VECTOR_WIDTH * sizeof(double)), aligned(sizeof(double)), may_alias));
typedef int64_t Mask __attribute__((vector_size(sizeof(Doubles))));

#define ALL(field) (*(const Doubles *)(field))
#define ANY(mask) (((mask)[0] | (mask)[1] | (mask)[2] | (mask)[3]) != 0)
#define MAGNITUDE(values) ((Doubles)((Mask)(values)&INT64_MAX))

#endif
