#include "bound/gate.h"

void tariff_set(Tariff *tariff, const Toll *toll, double epsilon) {
    const double *h = toll->aperture;
    double most = greater(h[0], h[toll->slabs]);
    for (size_t knot = 1; knot < toll->slabs; knot++) {
        double before =
            (h[knot] - h[knot - 1]) * offset_step(toll, knot) / slab_length(toll, knot - 1);
        double after = (h[knot + 1] - h[knot]) * offset_step(toll, knot) / slab_length(toll, knot);
        Band band = {.at_knot = (float)h[knot],
                     .slope = (float)before,
                     .bend = (float)(after - before),
                     .steepest = (float)greater(fabs(before), fabs(after))};
        Band *sides = &tariff->bands[2 * knot];
        sides[0] = sides[1] = band;
        /* Where the aperture is concave, either slab's line is above it in both. */
        if (after < before) {
            sides[0].turn = INFINITY;
            sides[1].turn = -INFINITY;
        }
        most = greater(most, h[knot]);
    }
    tariff->deficit_step = (float)(epsilon / DEFICIT_STEPS);
    tariff->rounding = (float)(0x1p-14 * (most + epsilon));
}

/* The most that whole numbers near these differ between the ends of a side. */
static inline float change(Corners values, bool by_y) {
    return corners_max(values - across_cut(values, by_y)) + 1;
}

bool gate_make(const Surveyor *surveyor, const Survey *survey, Gate *gate) {
    const int32_t deficit_limit = 1 << (DEFICIT_BITS - 1), offset_limit = 1 << (OFFSET_BITS - 1);
    const Toll *toll = surveyor->toll;
    if (survey->last_knot > survey->first_knot + 2) return false;
    size_t knot = fewer(survey->first_knot + 1, toll->slabs - 1);
    float per_station = 1 / offset_step(toll, knot);
    float deficit_step = (float)(surveyor->mesh->epsilon / DEFICIT_STEPS);
    Corners offsets = (survey->station - toll->station[knot]) * per_station;
    Corners deficits = corners_at_most(survey->deficit / deficit_step, (float)deficit_limit - 1);
    /* Rounding moves an offset by half a step and a deficit by one. */
    float low = corners_min(offsets), high = corners_max(offsets),
          least = corners_min(deficits) - 1;
    float by_station =
        (survey->station_error * per_station + 0.5F) * (least < 0 ? 1 - least * deficit_step : 1);
    float by_product = change(offsets, false) * change(deficits, false) +
                       change(offsets, true) * change(deficits, true);
    float slack = by_station + by_product * deficit_step / 4 + 0.125F;
    /* A longer cell would blur the apertures of its slabs together. */
    if (high - low > 0.7F * OFFSET_STEPS) return false;
    if (greater(-low, high) >= offset_limit - 1 || least <= (float)-deficit_limit ||
        slack >= (1 << SLACK_BITS) - 1)
        return false;
    /* Conversions round down, since they are given no negative number. */
    CornerBits steps =
        __builtin_convertvector(deficits + (float)deficit_limit, CornerBits) - deficit_limit;
    CornerBits offset = __builtin_convertvector(offsets + ((float)offset_limit + 0.5F), CornerBits);
    gate->corners =
        steps * (1 << (32 - DEFICIT_BITS)) + (offset << SLACK_BITS) + ((int32_t)slack + 1);
    gate->band = (2 * knot + (low + high > 0)) % BANDS;
    return true;
}
