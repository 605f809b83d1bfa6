/* A patch's edges, and which of them are near each other. */
#ifndef POLISH_STRANDS_H
#define POLISH_STRANDS_H

#include "base/sort.h"
#include "polish/patches.h"

/* An edge with an end in the patch, directed away from that end. */
typedef struct {
    Position ends[2], direction;
    double length, load;
    uint32_t dart, vertices[2];
    uint32_t arc; /* its place among those of vertices[0] */
    bool paired;
} Strand;

/* What the sweep reads of a strand: its box, with the widest axis of the patch first. */
typedef struct {
    float low[3], high[3], direction[3];
} StrandBox;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    ARRAY(Strand) all;
    ARRAY(StrandBox) boxes;
    KeyedArray order; /* of the sweep; a strand's place in it is its rank */
    IndexArray near;
    DoubleArray loads;
} Strands;

/* Each box is widened by this share of its strand's length. */
ss_status strands_list(Strands *strands, const Draft *draft, const Patch *patch, double widening);

/* Sets `near` to the strands of a higher rank whose boxes meet this one's, with no end in common
 * with it and at an angle of at least this cosine. Gives the index of the strand itself. */
uint32_t strands_near(Strands *strands, size_t rank, float least_cosine);

void strands_free(Strands *strands);

#endif
