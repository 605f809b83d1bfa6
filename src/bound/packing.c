#include "bound/packing.h"

#include "base/vectorised.h"
#include "geometry/turn.h"

#include <string.h>

ss_status packing_make(Packing *packing, Job *job, Toll *tolls, size_t count, double epsilon,
                       double spacing) {
    size_t layers = (size_t)ceil(FULL_TURN / 2 / (spacing * sqrt(epsilon / (1 + epsilon))));
    *packing = (Packing){
        .job = job,
        .mesh = {.epsilon = epsilon, .overshoot = 1 / unit_at_turn(0.25 / (double)layers).x},
        .tolls = tolls,
        .tariffs = NEW(Tariff, count),
        .toll_count = count,
        .first_stake = NEW_ZEROED(size_t, count + 1),
        .layers = NEW_ZEROED(Layer, layers),
        .layer_count = layers};
    if (!packing->tariffs || !packing->first_stake || !packing->layers) return SS_NO_MEMORY;
    for (size_t i = 0; i < layers; i++)
        TRY(allocated(
            layer_make(&packing->layers[i], unit_at_turn((double)i / (double)(2 * layers)))));
    return SS_OK;
}

void packing_free(Packing *packing) {
    for (size_t i = 0; packing->layers && i < packing->layer_count; i++)
        layer_free(&packing->layers[i]);
    free(packing->layers);
    free(packing->tariffs);
    free(packing->first_stake);
    free(packing->stakes.at);
    free(packing->scratch);
    *packing = (Packing){0};
}

VECTORISED Corners *packing_loads(const Packing *packing, size_t worker, const Layer *layer) {
    Corners *restrict load = packing_scratch(packing, worker);
    memset(load, 0, layer->multipliers.count * sizeof *load);
    for (size_t i = 0; i < layer->stakes.count; i++) {
        const Stake *stake = &packing->stakes.at[layer->stakes.at[i]];
        const Tariff *tariff = &packing->tariffs[stake->toll];
        float weight = (float)packing->tolls[stake->toll].weight;
        const Gate *end = layer->gates.at + stake->end;
        for (const Gate *gate = layer->gates.at + stake->begin; gate < end; gate++)
            load[gate->cell] += weight * positive_part(gate_read(gate, tariff).rate);
    }
    layer_spread(layer, load);
    return load;
}

static ss_status find_peaks(void *context, size_t worker, size_t index) {
    Packing *packing = context;
    const Layer *layer = &packing->layers[index];
    Corners *peak = packing_loads(packing, worker, layer);
    for (size_t i = layer->cuts.count; i-- > 0;) {
        double below = greater(corners_max(peak[2 * i + 1]), corners_max(peak[2 * i + 2]));
        peak[layer->cuts.at[i].cell] = all_corners((float)below);
    }
    for (size_t i = 0; i < layer->stakes.count; i++) {
        Stake *stake = &packing->stakes.at[layer->stakes.at[i]];
        double highest = 0;
        for (size_t g = stake->begin; g < stake->end; g++) {
            const Gate *gate = &layer->gates.at[g];
            bool charges = corners_max(gate_read(gate, &packing->tariffs[stake->toll]).rate) > 0;
            highest = greater(highest, corners_max(peak[gate->cell]) * (float)charges);
        }
        stake->peak = (float)highest;
    }
    return SS_OK;
}

/* A computed load is a sum of floats, none negative: at most one for each stake of the layer, and
 * two roundings for each of the tree's at most 100 levels. The true one is at most this many times
 * it. */
static double load_rounding(const Packing *packing) {
    size_t most = 0;
    for (size_t i = 0; i < packing->layer_count; i++)
        if (packing->layers[i].stakes.count > most) most = packing->layers[i].stakes.count;
    return 1 / (1 - 0x1p-24 * (double)(most + 256));
}

ss_status packing_settle(Packing *packing, double *total) {
    const double least_peak = 0x1p-20; /* so that underflow cannot matter */
    TRY(job_run_step(packing->job, packing->layer_count, 1, find_peaks, packing));
    double rounding = load_rounding(packing);
    Sum sum = {0};
    for (size_t i = 0; i < packing->toll_count; i++) {
        Toll *toll = &packing->tolls[i];
        double peak = least_peak;
        for (size_t s = packing->first_stake[i]; s < packing->first_stake[i + 1]; s++)
            peak = greater(peak, packing->stakes.at[s].peak);
        toll->weight /= peak * rounding;
        sum_add(&sum, toll->weight * toll_yield(toll, packing->mesh.epsilon));
    }
    *total = sum_value(sum);
    return SS_OK;
}
