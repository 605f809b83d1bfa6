#include "bound/survey.h"

#include "base/vectorised.h"

/* Keeps a distance from 0. */
#define TINY_AREA 0x1p-100F

/* Puts a computed versine under the true one. */
#define LOWERED (1 - 0x1p-18F)

/* A cell with one end of the pair as the origin and the pair's length as the unit, mirrored so that
 * the cosine grows with x. */
typedef struct {
    float left, right, width, height;
    Corners x, y;
    float error;        /* of the origin */
    float ahead, aside; /* no point is nearer the axes than these... */
    float far;          /* ...or has a greater x than this, wherever the origin truly is */
} Footprint;

/* A cell as seen from one end. The versine is 1 less the cosine between the path's direction and
 * the way from a, or to b. */
typedef struct {
    Corners distance, versine;
    float sag;     /* the distance is at most this far under its interpolation */
    Corners floor; /* the versine is nowhere under the interpolation of these, */
    float least;   /* nor under this */
} EndView;

/* The least size of a number from `low` to `high`. */
static inline double least_between(double low, double high) {
    return greater(0, greater(low, -high));
}

/* `sense` is -1 to mirror, and otherwise 1. */
static inline Footprint footprint_of(const Box *cell, Point end, double sense, double scale) {
    Point low = scaled(minus(cell->low, end), scale), high = scaled(minus(cell->high, end), scale);
    float left = (float)(sense * low.x), right = (float)(sense * high.x);
    double error = POSITION_ERROR * scale;
    return (Footprint){.left = left,
                       .right = right,
                       .width = (float)((cell->high.x - cell->low.x) * scale),
                       .height = (float)((cell->high.y - cell->low.y) * scale),
                       .x = {left, right, left, right},
                       .y = {(float)low.y, (float)low.y, (float)high.y, (float)high.y},
                       .error = (float)error,
                       .ahead = (float)least_between(low.x, high.x),
                       .aside = (float)greater(0, least_between(low.y, high.y) - error),
                       .far = (float)(greater(sense * low.x, sense * high.x) + error)};
}

static inline float sag_of(const Footprint *cell) {
    float per_distance =
        1 / sqrtf(cell->ahead * cell->ahead + cell->aside * cell->aside + TINY_AREA);
    float sine_squared = corners_max(cell->y * cell->y) * per_distance * per_distance;
    float along = cell->width * cell->width, across = cell->height * cell->height;
    float by_curvature =
        (along * (sine_squared < 1 ? sine_squared : 1) + across) * per_distance / 8;
    float by_slope = sqrtf(along + across) / 2;
    return by_curvature < by_slope ? by_curvature : by_slope;
}

/* Inlined, so that each version of survey_cell has its own. */
__attribute__((always_inline)) static inline EndView view_of(Footprint cell, float epsilon) {
    Corners x = cell.x, y = cell.y;
    EndView view = {
        .distance = corners_sqrt(x * x + y * y + TINY_AREA), .sag = sag_of(&cell), .least = 1};
    /* This form cancels nothing. */
    Corners sum = view.distance + corners_choose(x > 0, x, -x);
    view.versine = corners_choose(x > 0, y * y, sum * sum) / (view.distance * sum);

    float cosine = 0; /* the greatest in the cell */
    if (cell.far > 0) {
        float reach = sqrtf(cell.far * cell.far + cell.aside * cell.aside + TINY_AREA);
        cosine = cell.far / reach;
        view.least = LOWERED * cell.aside * cell.aside / (reach * (reach + cell.far));
    }
    view.floor = all_corners(view.least);
    float near = cell.left < cell.right ? cell.left : cell.right;
    if (near < cell.width / 2) return view;

    float per_area = 1 / (cell.left * cell.right), per_near = (near + cell.width) * per_area;
    Corners per_x = (Corners){cell.right, cell.left, cell.right, cell.left} * per_area;
    Corners across = cell.height * per_x, along = cell.width * per_area * y;
    float fifth = cosine * cosine * cosine * cosine * cosine;
    /* The factors are 1/8 and 0.39, raised for rounding. */
    Corners dip = fifth * (0.126F * across * across + 0.4F * along * along);
    Corners floor = LOWERED * view.versine - (dip + 3 * cell.error * per_near);
    /* Close to the end the constant does better. */
    if (corners_sum(floor) > CORNERS * view.least &&
        corners_min(floor) > view.least - 1.2F * epsilon)
        view.floor = floor;
    return view;
}

static inline void find_stations(const Toll *toll, const EndView *a, const EndView *b, float error,
                                 Survey *survey) {
    survey->station = 0.5F + (a->distance - b->distance + (b->sag - a->sag) / 2) / 2;
    survey->station_error = (a->sag + b->sag) / 4 + 4 * error + 0x1p-16F;
    float low = corners_min(survey->station) - survey->station_error;
    float high = corners_max(survey->station) + survey->station_error;
    uint32_t before_low = 0, before_high = 0;
    for (size_t knot = 1; knot < MOST_KNOTS; knot++) {
        before_low += toll->station[knot] <= low;
        before_high += toll->station[knot] < high;
    }
    survey->first_knot = fewer(before_low, toll->slabs - 1);
    survey->last_knot = fewer(before_high + 1, toll->slabs);
}

VECTORISED bool survey_cell(const Surveyor *surveyor, const Box *cell, Survey *survey) {
    const Aspect *pair = &surveyor->pair;
    const Toll *toll = surveyor->toll;
    double sense = pair->backwards ? -1 : 1, scale = 1 / pair->length;
    float epsilon = (float)surveyor->mesh->epsilon;
    EndView a = view_of(footprint_of(cell, pair->a, sense, scale), epsilon);
    EndView b = view_of(footprint_of(cell, pair->b, -sense, scale), epsilon);
    find_stations(toll, &a, &b, (float)(POSITION_ERROR * scale), survey);

    float half = (float)(surveyor->mesh->overshoot / 2);
    float lift = (float)(surveyor->mesh->overshoot - 1) + 0x1p-12F * epsilon;
    survey->deficit = half * (a.floor + b.floor) - lift;
    double least = greater(half * (a.least + b.least) - lift, corners_min(survey->deficit));
    double widest = 0, sum = 0;
    for (size_t knot = survey->first_knot; knot <= survey->last_knot; knot++) {
        widest = greater(widest, toll->widest[knot]);
        sum += toll->aperture[knot];
    }
    if ((1 + widest) * least >= widest) return false;

    /* The excess is judged at an aperture a little above today's, since that may yet grow. */
    float h = (float)(1.2 * sum) / (float)(survey->last_knot - survey->first_knot + 1);
    Corners detour = a.versine * a.distance + b.versine * b.distance;
    CornerBits inside = detour <= (float)(1 + epsilon - sense * (pair->b.x - pair->a.x) * scale);
    Corners due = positive_part(h - (1 + h) * (half * (a.versine + b.versine) - lift));
    Corners charged = positive_part(h - (1 + h) * survey->deficit);
    survey->excess = corners_sum(charged - corners_choose(inside, due, due * 0.5F)) / CORNERS;
    survey->inside = inside[0] & inside[1] & inside[2] & inside[3];
    survey->nearness = corners_sum(a.distance * b.distance);
    return true;
}
