/* Seeded tame and thin faces, and steep chords of them, made without the tiling's code. */
#ifndef RANDOM_FACE_H
#define RANDOM_FACE_H

#include "construct/rules/rules.h"

typedef struct {
    PointArray points; /* the corners, then the roof's views */
    uint32_t corners;
    bool thin;
    const Rules *rules;
    Roof roof;
} RandomFace;

/* Its walls form staircases about as steep as the chords, with bumps and hanging walls between. Its
 * shadows are started on the canvas. Release `points` with free(). */
RandomFace random_face(Random *random, const Rules *rules, Canvas *canvas, bool thin);

/* Often at the steepest slope, and often next to a corner. */
Chord random_chord(Random *random, const RandomFace *face);

/* In the frame. */
double chord_height(const RandomFace *face, const Chord *chord);

#endif
