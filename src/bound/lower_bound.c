#include "bound/lower_bound.h"

#include "bound/candidates.h"
#include "bound/improve.h"
#include "bound/tiles.h"

/* A pair with s slabs has about 20s² gates. One packing has a budget for the sum of s², which comes
 * to a few seconds and about 200 MB; past MAX_PAIRS even the fewest slabs would overrun it. */
enum { FEWEST_SLABS = 4, BUDGET = 500000, MAX_PAIRS = BUDGET / (FEWEST_SLABS * FEWEST_SLABS) };

/* Above this no packing that we tried came near the Steiner ratio's bound. */
#define MAX_PACKING_EPSILON 1.0

/* A pair's computed length is off by up to 2^-50 / SHORTEST_PAIR of itself, and a sum of loads by
 * far less. */
#define ROUNDING_LOSS 1e-7

/* The sites of one packing: enough for its long pairs, and few enough for a quick greedy spanner
 * even along a curve. */
enum { SAMPLE_SITES = 1000, MAX_TILE_SITES = 4000 };

typedef struct {
    Job *caller;
    Job job; /* for the steps; the caller hears of them as one stage */
    double epsilon;
    size_t sites_done, sites_in_hand, site_count;
} Bounder;

static bool relay_progress(void *context, const char *stage, double fraction) {
    (void)stage;
    Bounder *bounder = context;
    double done = (double)bounder->sites_done + fraction * (double)bounder->sites_in_hand;
    return job_report(bounder->caller, done / (double)bounder->site_count) == SS_OK;
}

/* Cells lose about 1/slabs of a pair's length and cost slabs², so the best share of the budget has
 * slabs grow as the cube root of the length. The fourth root is near that, and needs no libm. */
static double set_slabs(Toll *tolls, size_t count, double scale) {
    double cost = 0;
    for (Toll *toll = tolls; toll < tolls + count; toll++) {
        double wanted = scale * sqrt(sqrt(distance(toll->a, toll->b)));
        toll->slabs = (size_t)clamp(wanted, FEWEST_SLABS, MAX_SLABS);
        cost += (double)(toll->slabs * toll->slabs);
    }
    return cost;
}

/* Returns the root mean square of the slabs. */
static double share_budget(Toll *tolls, size_t count, double budget) {
    double scale = MAX_SLABS / sqrt(sqrt(SHORTEST_PAIR)), cost;
    /* Small steps, so that little of the budget is left unspent. */
    while ((cost = set_slabs(tolls, count, scale)) > budget && scale > 1) scale *= 0.95;
    return sqrt(cost / (double)count);
}

/* Moves the pairs into the unit disc, leaving out any too short for that. Returns the length in
 * the sites' scale that 1 then stands for. */
static double make_tolls(const Tile *tile, const EdgeArray *pairs, Toll *tolls, size_t *count) {
    Box box = box_around(tile->at, tile->count);
    Point middle = between(box.low, box.high, 0.5);
    double unit = distance(box.low, box.high);
    *count = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        Toll toll = {.a = scaled(minus(tile->at[pairs->at[i].a], middle), 1 / unit),
                     .b = scaled(minus(tile->at[pairs->at[i].b], middle), 1 / unit)};
        if (distance(toll.a, toll.b) >= SHORTEST_PAIR) tolls[(*count)++] = toll;
    }
    return unit;
}

static ss_status pack_tolls(Bounder *bounder, Toll *tolls, size_t count, double budget,
                            double *total) {
    double slabs = share_budget(tolls, count, budget);
    /* Finer tolls gain more from further rounds. Wide apertures take more gates, and pay only where
     * pairs are few. */
    size_t rounds = (size_t)(4 + 2 * slabs);
    double max_aperture = (3.5 + slabs / 3) * bounder->epsilon;
    Packing packing;
    ss_status status =
        packing_make(&packing, &bounder->job, tolls, count, bounder->epsilon, max_aperture);
    if (status == SS_OK) status = packing_improve(&packing, rounds, total);
    packing_free(&packing);
    return status;
}

/* Adds the takings of one packing. */
static ss_status pack_tile(Bounder *bounder, const Tile *tile, double budget, Takings *takings) {
    EdgeArray pairs = {0};
    ss_status status = choose_candidates(&bounder->job, tile, bounder->epsilon, MAX_PAIRS, &pairs);
    Toll *tolls = NEW(Toll, pairs.count);
    if (status == SS_OK) status = allocated(tolls);
    bounder->job.fraction = 0;
    bounder->sites_in_hand = tile->count;
    if (status == SS_OK) {
        size_t count;
        double unit = make_tolls(tile, &pairs, tolls, &count), total = 0;
        if (count) status = pack_tolls(bounder, tolls, count, budget, &total);
        takings->weight += total * unit * (1 - ROUNDING_LOSS);
        takings->pairs += count;
    }
    bounder->sites_done += tile->count;
    bounder->sites_in_hand = 0;
    free(tolls);
    free(pairs.at);
    return status;
}

/* A spanner of all the sites serves any of them. Along curves most of the weight is in long pairs,
 * which a sample has and tiles leave out. */
static ss_status pack_sample(Bounder *bounder, const Sites *sites, Takings *takings) {
    size_t count = fewer(sites->count, SAMPLE_SITES);
    Point *sample = NEW(Point, count);
    if (!sample) return SS_NO_MEMORY;
    for (uint64_t i = 0; i < count; i++) sample[i] = sites->at[i * sites->count / count];
    ss_status status = pack_tile(
        bounder, &(Tile){.at = sample, .count = count, .region = WHOLE_PLANE}, BUDGET, takings);
    free(sample);
    return status;
}

static ss_status pack_tiles(Bounder *bounder, const Sites *sites, Takings *takings) {
    /* A scattered site has about 1.4/√ε candidates. */
    double most = clamp(MAX_PAIRS * sqrt(bounder->epsilon) / 1.4, SAMPLE_SITES, MAX_TILE_SITES);
    TileArray tiles = {0};
    ss_status status = allocated(cut_into_tiles(sites, (size_t)most, &tiles));
    for (size_t i = 0; status == SS_OK && i < tiles.count; i++)
        status = pack_tile(bounder, &tiles.at[i],
                           BUDGET * (double)tiles.at[i].count / (double)sites->count, takings);
    free(tiles.at);
    return status;
}

/* A packing of one pair, far apart, which needs no cells. It is exact for points on a line. */
static Takings farthest_pair(const Sites *sites) {
    Point from = farthest_from(sites->at[0], sites->at, sites->count);
    double length = distance(from, farthest_from(from, sites->at, sites->count));
    return (Takings){.weight = length * (1 - SS_ROUNDING), .pairs = length > 0};
}

ss_status packing_bound(Job *job, const Sites *sites, double epsilon, Takings *takings) {
    *takings = farthest_pair(sites);
    if (epsilon > MAX_PACKING_EPSILON || sites->count < 3) return SS_OK;
    bool is_large = sites->count > SAMPLE_SITES;
    /* The bound also covers a graph that passes only by the allowance for rounding. */
    Bounder bounder = {.caller = job,
                       .job = *job,
                       .epsilon = epsilon + 4 * SS_ROUNDING,
                       .site_count = sites->count + (is_large ? SAMPLE_SITES : 0)};
    bounder.job.progress = relay_progress;
    bounder.job.progress_context = &bounder;
    job->stage = "bound";
    Takings sampled = {0}, tiled = {0};
    TRY(pack_sample(&bounder, sites, &sampled));
    if (is_large) TRY(pack_tiles(&bounder, sites, &tiled));
    if (sampled.weight > takings->weight) *takings = sampled;
    if (tiled.weight > takings->weight) *takings = tiled;
    return SS_OK;
}
