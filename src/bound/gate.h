/* A gate is a bilinear function on a cell that is nowhere below one pair's toll, for one direction
 * and for any apertures up to the toll's widest. See "A gate" in docs/lower-bound.md. */
#ifndef BOUND_GATE_H
#define BOUND_GATE_H

#include "bound/survey.h"

/* A gate's cell meets only the two slabs beside one inner knot. Its band is twice that knot's
 * index, plus 1 if most of the cell lies past the knot. */
enum { BANDS = 2 * MOST_SLABS, BAND_BITS = 5, CELL_BITS = 32 - BAND_BITS };

/* A corner is three whole numbers in one word, from the top:
 *   deficit  signed, in ε / DEFICIT_STEPS;
 *   offset   signed: the station less the knot's, in the longer slab's length / OFFSET_STEPS;
 *   slack    in the same unit: how far the offsets may mislead. */
enum { OFFSET_BITS = 10, SLACK_BITS = 8, DEFICIT_BITS = 32 - OFFSET_BITS - SLACK_BITS };
enum { DEFICIT_STEPS = 256, OFFSET_STEPS = 256 };

typedef struct {
    unsigned band : BAND_BITS, cell : CELL_BITS;
    CornerBits corners;
} Gate;

/* A convex function of the offset that is nowhere in the band below the aperture. */
typedef struct {
    float at_knot, slope, bend; /* past the offset `turn` the slope is slope + bend */
    float turn;                 /* 0, or infinite to pick one of the two lines */
    float steepest;
} Band;

/* A toll's apertures, in the form that its gates read. */
typedef struct {
    float deficit_step, rounding;
    Band bands[BANDS];
} Tariff;

void tariff_set(Tariff *tariff, const Toll *toll, double epsilon);

/* The stations that one step of a gate's offset stands for. */
static inline float offset_step(const Toll *toll, size_t knot) {
    return slab_length(toll, knot - (2 * knot > toll->slabs)) / OFFSET_STEPS;
}

typedef struct {
    Corners rate; /* the gate is the toll's weight times the positive part of this */
    Corners deficit, offset;
    Corners past; /* the offset where it is past the turn, and otherwise 0 */
} GateReading;

static inline GateReading gate_read(const Gate *gate, const Tariff *tariff) {
    const Band *band = &tariff->bands[gate->band];
    const int32_t half = 1 << (OFFSET_BITS - 1);
    CornerBits bits = gate->corners;
    Corners deficit =
        __builtin_convertvector(bits >> (32 - DEFICIT_BITS), Corners) * tariff->deficit_step;
    Corners offset =
        __builtin_convertvector(((bits >> SLACK_BITS) & (2 * half - 1)) - half, Corners);
    Corners slack = __builtin_convertvector(bits & ((1 << SLACK_BITS) - 1), Corners);
    Corners past = corners_where(offset > band->turn, offset);
    Corners aperture = band->at_knot + band->slope * offset + band->bend * past;
    Corners extra = band->steepest * slack + tariff->rounding;
    return (GateReading){.rate = (aperture + extra) - (1 + aperture) * deficit,
                         .deficit = deficit,
                         .offset = offset,
                         .past = past};
}

/* Sets all of the gate but its cell. False if the cell is too large for one. */
bool gate_make(const Surveyor *surveyor, const Survey *survey, Gate *gate);

#endif
