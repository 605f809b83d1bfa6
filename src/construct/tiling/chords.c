#include "construct/tiling/chords.h"

/* The segment in one face's own coordinates. */
typedef struct {
    const FaceColumn *columns;
    Point start, goal;
    bool rightwards, rising;
} SegmentInFace;

/* A half-integer next to `value`, between `from` and the integer `limit`, which differ. */
static double settle(double value, double from, double limit) {
    double low = lesser(from, limit), high = greater(from, limit);
    double inside = clamp(value, low, high - 0.25), whole = (double)(int64_t)inside;
    return whole + (whole > inside ? -0.5 : 0.5);
}

static uint32_t column_entered(const SegmentInFace *segment, uint32_t count, double x) {
    double inside = x + (segment->rightwards ? 0.25 : -0.25);
    uint32_t first = 0;
    for (; count > 1; count -= count / 2)
        first += segment->columns[first + count / 2].left < inside ? count / 2 : 0;
    return first;
}

/* A point of a column that is on the face's boundary: else on its right wall, or its left. */
static ChainPoint point_in_column(const SegmentInFace *segment, uint32_t column, Point p,
                                  bool right) {
    if (p.y == 0) return (ChainPoint){.at = p, .edge = ON_BASE};
    if (p.y == segment->columns[column].height)
        return (ChainPoint){.at = p, .edge = 2 * column + 1};
    return (ChainPoint){.at = p, .edge = 2 * column + (right ? 2 : 0)};
}

/* Follows the segment from the chord's start, column by column, and fills in its end. Returns the
 * border that it crosses there, or NONE at the goal. */
static Border cross_face(const SegmentInFace *segment, const Face *face, Chord *chord) {
    Point p = chord->from.at, goal = segment->goal, step = minus(goal, segment->start);
    uint32_t i = column_entered(segment, face->count, p.x);
    chord->from = point_in_column(segment, i, p, !segment->rightwards);
    for (;;) {
        const FaceColumn *column = &segment->columns[i], *side = column + segment->rightwards;
        double level = segment->rising ? column->height : 0;
        bool ends_before_side = segment->rightwards ? goal.x <= side->left : goal.x >= side->left;
        bool ends_before_level = segment->rising ? goal.y <= level : goal.y >= level;
        if (ends_before_side && ends_before_level) {
            chord->to = point_in_column(segment, i, goal, segment->rightwards);
            return NONE;
        }
        double y = segment->start.y + (side->left - segment->start.x) / step.x * step.y;
        bool meets_level = side->left != p.x && (segment->rising ? y > level : y < level);
        if (ends_before_side || (meets_level && !ends_before_level)) {
            double x = segment->start.x + (level - segment->start.y) / step.y * step.x;
            x = settle(x, p.x, ends_before_side ? goal.x : side->left);
            chord->to =
                (ChainPoint){.at = {x, level}, .edge = segment->rising ? 2 * i + 1 : ON_BASE};
            return segment->rising ? column->above : face->below;
        }
        if (side->left != p.x)
            p = (Point){side->left, settle(y, p.y, ends_before_level ? goal.y : level)};
        uint32_t next = segment->rightwards ? i + 1 : i - 1;
        if (next == NONE || p.y > segment->columns[next].height) {
            chord->to = (ChainPoint){.at = p, .edge = 2 * (i + segment->rightwards)};
            return side->beside + segment->rightwards;
        }
        i = next;
    }
}

ss_status cut_into_chords(const Tiling *tiling, uint32_t lower, uint32_t upper,
                          ChordArray *chords) {
    Point a = tiling_site(tiling, lower), b = tiling_site(tiling, upper), p = a;
    uint32_t index = tiling_face_at_site(tiling, lower, b.x > a.x);
    for (chords->count = 0;;) {
        const Face *face = &tiling->faces.at[index];
        Point start = face_from_frame(face, a), goal = face_from_frame(face, b);
        SegmentInFace segment = {.columns = &tiling->columns.at[face->first],
                                 .start = start,
                                 .goal = goal,
                                 .rightwards = goal.x > start.x,
                                 .rising = goal.y > start.y};
        Chord chord = {.from.at = face_from_frame(face, p), .face = index};
        Border border = cross_face(&segment, face, &chord);
        if (!ARRAY_PUSH(*chords, chord)) return SS_NO_MEMORY;
        if (border == NONE) return SS_OK;
        p = face_to_frame(face, chord.to.at);
        bool on_wall = chord.to.edge % 2 == 0;
        index = tiling_face_at(tiling, border, on_wall == face->thin ? p.x : p.y);
    }
}

int64_t stack_piece(const Tiling *tiling, const Face *stack, ChainPoint end) {
    double height = tiling->columns.at[stack->first].height;
    return (int64_t)(lesser(end.at.y, height - 1) / stack->pitch);
}

/* Where the run enters or leaves a block. */
static ChainPoint end_in_block(const Chord *run, ChainPoint end, double base, double height) {
    double y = clamp(end.at.y, base, base + height);
    if (y == end.at.y) return (ChainPoint){.at = {end.at.x, y - base}, .edge = end.edge};
    Point from = run->from.at, to = run->to.at;
    double x = between(from, to, (y - from.y) / (to.y - from.y)).x;
    x = clamp(x, lesser(from.x, to.x), greater(from.x, to.x));
    return (ChainPoint){.at = {x, y - base}, .edge = y == base ? ON_BASE : 1};
}

Chord stack_chord(const Chord *run, double base, double height) {
    return (Chord){.from = end_in_block(run, run->from, base, height),
                   .to = end_in_block(run, run->to, base, height),
                   .face = run->face};
}
