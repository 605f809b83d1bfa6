/* What the rules draw on. */
#ifndef CONSTRUCT_RULES_CANVAS_H
#define CONSTRUCT_RULES_CANVAS_H

#include "construct/rules/roof.h"
#include "construct/tiling/chords.h"
#include "construct/trees/numbering.h"

/* All zeros is ready for use. */
typedef struct {
    Path path; /* gets the route, from the chord's start to its end, in the face's coordinates */
    Path unfolded; /* scratch */
    ShadowArray shadows;
    KeyedArray trees; /* a name for each use of a shallow-light tree */
} Canvas;

static inline void canvas_free(Canvas *canvas) {
    ARRAY_FREE(canvas->path.points);
    ARRAY_FREE(canvas->unfolded.points);
    ARRAY_FREE(canvas->shadows);
    ARRAY_FREE(canvas->trees);
}

static inline void canvas_note_tree(Canvas *canvas, const Roof *roof, Point root) {
    if (!ARRAY_PUSH(canvas->trees, (Keyed){.key = hash_point(roof->name, root)}))
        canvas->path.failed = true;
}

#endif
