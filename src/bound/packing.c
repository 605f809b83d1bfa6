#include "bound/packing.h"

#include "geometry/turn.h"

#include <string.h>

/* In units of ε. Where pairs crowd, this aperture yields the most for the directions it takes up.
 */
enum { FIRST_APERTURE = 3 };

/* The layers' axes, then their opposites. */
static Point ray_at(const Packing *packing, size_t ray) {
    size_t count = packing->layer_count;
    return scaled(packing->layers[ray % count].axis, ray < count ? 1 : -1);
}

/* Of the ways from a and to b, one is as far from a ray as ab is; so only rays near ab get a toll.
 * The angles merely bracket them. */
static bool add_stakes(Packing *packing, uint32_t index) {
    const Toll *toll = &packing->tolls[index];
    Point way = scaled(minus(toll->b, toll->a), 1 / distance(toll->a, toll->b));
    double least_cosine = 2 * (1 - packing->mesh.max_deficit) / packing->mesh.overshoot - 1 -
                          CELL_MARGIN / SHORTEST_PAIR;
    size_t rays = 2 * packing->layer_count;
    double step = FULL_TURN / (double)rays;
    size_t spread = (size_t)(acos(greater(-1, least_cosine)) / step) + 2;
    size_t middle = (size_t)((atan2(way.y, way.x) + FULL_TURN) / step);
    size_t first = 2 * spread < rays ? rays + middle - spread : 0;
    for (size_t i = 0; i < fewer(rays, 2 * spread + 1); i++) {
        size_t ray = (first + i) % rays;
        if (dot(way, ray_at(packing, ray)) < least_cosine) continue;
        Layer *layer = &packing->layers[ray % packing->layer_count];
        Stake stake = {.toll = index, .backwards = ray >= packing->layer_count};
        if (!ARRAY_PUSH(layer->stakes, (uint32_t)packing->stakes.count) ||
            !ARRAY_PUSH(packing->stakes, stake))
            return false;
    }
    packing->first_stake[index + 1] = packing->stakes.count;
    return true;
}

static Point seen_along(Point axis, Point p) {
    return (Point){dot(axis, p), cross(axis, p)};
}

static ss_status fill_layer(void *context, size_t worker, size_t index) {
    (void)worker;
    Packing *packing = context;
    Layer layer = packing->layers[index]; /* a copy, off its neighbours' cache lines */
    bool filled = true;
    for (size_t i = 0; filled && i < layer.stakes.count; i++) {
        Stake *stake = &packing->stakes.at[layer.stakes.at[i]];
        const Toll *toll = &packing->tolls[stake->toll];
        Aspect pair = aspect_of(seen_along(layer.axis, toll->a), seen_along(layer.axis, toll->b),
                                stake->backwards, packing->mesh.epsilon);
        stake->begin = (uint32_t)layer.gates.count;
        filled = layer_add(&layer, &packing->mesh, &pair, toll->slabs);
        stake->end = (uint32_t)layer.gates.count;
    }
    ARRAY_FREE(layer.children);
    packing->layers[index] = layer;
    return allocated(filled);
}

ss_status packing_make(Packing *packing, Job *job, Toll *tolls, size_t count, double epsilon,
                       double max_aperture) {
    /* Directions √ε apart overstate a toll by ε/8, a small part of its aperture. */
    size_t layers = (size_t)ceil(FULL_TURN / 2 / sqrt(epsilon / (1 + epsilon)));
    *packing = (Packing){.job = job,
                         .mesh = {.epsilon = epsilon,
                                  .overshoot = 1 / unit_at_turn(0.25 / (double)layers).x,
                                  .max_deficit = max_aperture / (1 + max_aperture)},
                         .max_aperture = max_aperture,
                         .tolls = tolls,
                         .toll_count = count,
                         .first_stake = NEW_ZEROED(size_t, count + 1),
                         .layers = NEW_ZEROED(Layer, layers),
                         .layer_count = layers};
    if (!packing->first_stake || !packing->layers) return SS_NO_MEMORY;
    for (size_t i = 0; i < layers; i++)
        packing->layers[i].axis = unit_at_turn((double)i / (double)(2 * layers));
    for (uint32_t i = 0; i < count; i++) {
        tolls[i].weight = 1;
        for (size_t band = 0; band < MAX_BANDS; band++)
            tolls[i].aperture[band] = FIRST_APERTURE * epsilon;
        if (!add_stakes(packing, i)) return SS_NO_MEMORY;
    }
    TRY(job_run_step(job, layers, 1, fill_layer, packing));
    for (const Layer *layer = packing->layers; layer < packing->layers + layers; layer++)
        if (layer->cells.count > packing->most_cells) packing->most_cells = layer->cells.count;
    packing->scratch = NEW(double, packing->most_cells * job->threads);
    return allocated(packing->scratch);
}

void packing_free(Packing *packing) {
    for (size_t i = 0; packing->layers && i < packing->layer_count; i++)
        layer_free(&packing->layers[i]);
    free(packing->layers);
    free(packing->first_stake);
    free(packing->stakes.at);
    free(packing->scratch);
    *packing = (Packing){0};
}

double *packing_loads(const Packing *packing, size_t worker, const Layer *layer) {
    double *load = packing->scratch + worker * packing->most_cells;
    memset(load, 0, layer->cells.count * sizeof *load);
    for (size_t i = 0; i < layer->stakes.count; i++) {
        const Stake *stake = &packing->stakes.at[layer->stakes.at[i]];
        const Toll *toll = &packing->tolls[stake->toll];
        double half_weight = toll->weight / 2;
        for (size_t g = stake->begin; g < stake->end; g++) {
            Gate gate = layer->gates.at[g];
            double rate = toll_rate(toll->aperture[gate.band], gate.deficit);
            load[gate.cell] += half_weight * (rate + fabs(rate)); /* no branch on the sign */
        }
    }
    for (size_t i = 1; i < layer->cells.count; i++) load[i] += load[layer->cells.at[i].parent];
    return load;
}

static ss_status find_peaks(void *context, size_t worker, size_t index) {
    Packing *packing = context;
    const Layer *layer = &packing->layers[index];
    double *peak = packing_loads(packing, worker, layer);
    for (size_t i = layer->cells.count; i-- > 1;) {
        uint32_t parent = layer->cells.at[i].parent;
        peak[parent] = greater(peak[parent], peak[i]);
    }
    for (size_t i = 0; i < layer->stakes.count; i++) {
        Stake *stake = &packing->stakes.at[layer->stakes.at[i]];
        const double *aperture = packing->tolls[stake->toll].aperture;
        double highest = 0;
        for (size_t g = stake->begin; g < stake->end; g++) {
            Gate gate = layer->gates.at[g];
            highest = greater(highest,
                              peak[gate.cell] * (toll_rate(aperture[gate.band], gate.deficit) > 0));
        }
        stake->peak = highest;
    }
    return SS_OK;
}

ss_status packing_settle(Packing *packing, double *total) {
    TRY(job_run_step(packing->job, packing->layer_count, 1, find_peaks, packing));
    Sum sum = {0};
    for (size_t i = 0; i < packing->toll_count; i++) {
        Toll *toll = &packing->tolls[i];
        double peak = 0; /* it rises: a toll is levied along its own pair */
        for (size_t s = packing->first_stake[i]; s < packing->first_stake[i + 1]; s++)
            peak = greater(peak, packing->stakes.at[s].peak);
        toll->weight /= peak;
        sum_add(&sum, toll->weight * toll_yield(toll, packing->mesh.epsilon));
    }
    *total = sum_value(sum);
    return SS_OK;
}
