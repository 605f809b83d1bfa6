#include "bound/cover.h"

#include "base/random.h"
#include "geometry/turn.h"

/* The layers' axes, then their opposites. */
static Point heading_at(const Packing *packing, size_t heading) {
    size_t count = packing->layer_count;
    return scaled(packing->layers[heading % count].axis, heading < count ? 1 : -1);
}

/* Of the ways from a and to b, one is as far from a heading as ab is; so only headings near ab get
 * a toll. The angles merely bracket them. */
static bool add_stakes(Packing *packing, uint32_t index) {
    const Toll *toll = &packing->tolls[index];
    Point way = scaled(minus(toll->b, toll->a), 1 / distance(toll->a, toll->b));
    double widest = 0;
    for (size_t knot = 0; knot <= toll->slabs; knot++) widest = greater(widest, toll->widest[knot]);
    double least_cosine =
        2 / ((1 + widest) * packing->mesh.overshoot) - 1 - POSITION_ERROR / SHORTEST_PAIR;
    size_t headings = 2 * packing->layer_count;
    double step = FULL_TURN / (double)headings;
    size_t spread = (size_t)(acos(greater(-1, least_cosine)) / step) + 2;
    size_t middle = (size_t)((atan2(way.y, way.x) + FULL_TURN) / step);
    size_t first = 2 * spread < headings ? headings + middle - spread : 0;
    for (size_t i = 0; i < fewer(headings, 2 * spread + 1); i++) {
        size_t heading = (first + i) % headings;
        if (dot(way, heading_at(packing, heading)) < least_cosine) continue;
        Layer *layer = &packing->layers[heading % packing->layer_count];
        Stake stake = {.toll = index, .backwards = heading >= packing->layer_count};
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

static Surveyor surveyor_for(const Packing *packing, Point axis, const Stake *stake) {
    const Toll *toll = &packing->tolls[stake->toll];
    return (Surveyor){.mesh = &packing->mesh,
                      .toll = toll,
                      .pair = aspect_of(seen_along(axis, toll->a), seen_along(axis, toll->b),
                                        stake->backwards, packing->mesh.epsilon)};
}

typedef struct {
    Packing *packing;
    double tolerance; /* what one gate may take off the total */
    size_t stride;    /* a count looks at one stake in so many */
    size_t *counts;   /* for each layer */
} Cover;

/* A toll that is most of the load where it is levied displaces few others by its excess. */
static double tolerance_for(const Cover *cover, const Stake *stake) {
    const Toll *toll = &cover->packing->tolls[stake->toll];
    double others = greater(0.1, 1 - toll->weight * mean_aperture(toll));
    return cover->tolerance / (toll->weight * others);
}

static ss_status count_layer(void *context, size_t worker, size_t index) {
    (void)worker;
    Cover *cover = context;
    Layer *layer = &cover->packing->layers[index];
    size_t count = 0;
    for (size_t i = mix_bits(index) % cover->stride; i < layer->stakes.count; i += cover->stride) {
        const Stake *stake = &cover->packing->stakes.at[layer->stakes.at[i]];
        Surveyor surveyor = surveyor_for(cover->packing, layer->axis, stake);
        count += layer_count_gates(layer, &surveyor, tolerance_for(cover, stake));
    }
    cover->counts[index] = count;
    return SS_OK;
}

/* Gates go as the inverse square root of the tolerance, or more slowly; so this closes in from the
 * coarse side. */
static ss_status fit_tolerance(Cover *cover, double gates) {
    enum { TRIES = 3, STAKES_COUNTED = 500, LEAST_STRIDE = 5 };
    Packing *packing = cover->packing;
    double total = 0;
    for (const Toll *toll = packing->tolls; toll < packing->tolls + packing->toll_count; toll++)
        total += toll->weight * distance(toll->a, toll->b) * mean_aperture(toll);
    cover->tolerance = total / gates;
    cover->stride = LEAST_STRIDE + packing->stakes.count / STAKES_COUNTED;
    cover->counts = NEW(size_t, packing->layer_count);
    ss_status status = allocated(cover->counts);
    for (int i = 0; status == SS_OK && i < TRIES; i++) {
        status = job_run_step(packing->job, packing->layer_count, 1, count_layer, cover);
        size_t count = 0;
        for (size_t layer = 0; status == SS_OK && layer < packing->layer_count; layer++)
            count += cover->counts[layer];
        double ratio = clamp((double)(count * cover->stride) / gates, 0.25, 4);
        cover->tolerance *= ratio * ratio;
    }
    free(cover->counts);
    return status;
}

static ss_status fill_layer(void *context, size_t worker, size_t index) {
    (void)worker;
    const Cover *cover = context;
    Packing *packing = cover->packing;
    Layer layer = packing->layers[index]; /* a copy, off its neighbours' cache lines */
    bool filled = true;
    for (size_t i = 0; filled && i < layer.stakes.count; i++) {
        Stake *stake = &packing->stakes.at[layer.stakes.at[i]];
        Surveyor surveyor = surveyor_for(packing, layer.axis, stake);
        stake->begin = (uint32_t)layer.gates.count;
        filled = layer_add(&layer, &surveyor, tolerance_for(cover, stake));
        stake->end = (uint32_t)layer.gates.count;
    }
    layer_close(&layer);
    packing->layers[index] = layer;
    return allocated(filled);
}

ss_status packing_cover(Packing *packing, double gates) {
    Cover cover = {.packing = packing};
    for (uint32_t i = 0; i < packing->toll_count; i++) {
        tariff_set(&packing->tariffs[i], &packing->tolls[i], packing->mesh.epsilon);
        TRY(allocated(add_stakes(packing, i)));
    }
    TRY(fit_tolerance(&cover, gates));
    TRY(job_run_step(packing->job, packing->layer_count, 1, fill_layer, &cover));
    for (const Layer *layer = packing->layers; layer < packing->layers + packing->layer_count;
         layer++)
        if (layer->multipliers.count > packing->most_cells)
            packing->most_cells = layer->multipliers.count;
    packing->scratch = NEW(Corners, packing->most_cells * packing->job->threads);
    return allocated(packing->scratch);
}
