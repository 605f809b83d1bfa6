/* Cutting a segment between two sites into chords of the faces that it crosses.
 *
 * Where it crosses an edge, the point is rounded to a half-integer position on that edge. No corner
 * has one, so the next face is never in doubt. */
#ifndef CONSTRUCT_TILING_CHORDS_H
#define CONSTRUCT_TILING_CHORDS_H

#include "construct/tiling/tiling.h"
#include "construct/trees/chain.h"

/* The edge of a point on a face's base. */
#define ON_BASE NONE

/* In the face's own coordinates, and upwards in the frame. Edges are numbered as in face_corner. */
typedef struct {
    ChainPoint from, to;
    uint32_t face;
} Chord;

typedef ARRAY(Chord) ChordArray;

static inline bool touches_base(const Chord *chord) {
    return chord->from.edge == ON_BASE || chord->to.edge == ON_BASE;
}

/* Replaces `chords` by those of the segment from a site to a higher one. A stack is crossed by one
 * chord of its outline. */
ss_status cut_into_chords(const Tiling *tiling, uint32_t lower, uint32_t upper, ChordArray *chords);

/* Which piece of a stack, from 0 at its base, holds one end of such a chord. */
int64_t stack_piece(const Tiling *tiling, const Face *stack, ChainPoint end);

/* The part of the chord in a block of the stack that starts `base` above the stack's own, measured
 * from there. The chord must meet the block. */
Chord stack_chord(const Chord *run, double base, double height);

#endif
