/* Numbers points from 0 as they come, and gives equal points the same number. */
#ifndef CONSTRUCT_TREES_NUMBERING_H
#define CONSTRUCT_TREES_NUMBERING_H

#include "base/random.h"
#include "base/sort.h"
#include "geometry/point.h"

/* All zeros has no points. */
typedef struct {
    PointArray points; /* by number */
    IndexArray table;  /* open addressing; `count` is a power of two */
} Numbering;

ss_status number_point(Numbering *numbering, Point p, uint32_t *number);
void numbering_free(Numbering *numbering);

static inline uint64_t hash_point(uint64_t salt, Point p) {
    return mix_bits(mix_bits(salt + key_of_double(p.x)) + key_of_double(p.y));
}

#endif
