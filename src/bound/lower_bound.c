#include "bound/lower_bound.h"

#include "bound/candidates.h"
#include "bound/refine.h"
#include "bound/survey.h"
#include "bound/tiles.h"

/* A gate costs about a microsecond and 35 bytes, with its cells. A packing gets its share of GATES,
 * within these limits for each pair. */
enum { GATES = 6500000, FEWEST_GATES_A_PAIR = 200, MOST_GATES_A_PAIR = 3200 };
enum { MAX_PAIRS = GATES / FEWEST_GATES_A_PAIR };

/* Above this no packing that we tried came near the Steiner ratio's bound. */
#define MAX_PACKING_EPSILON 1.0

/* A pair's computed length is off by up to 2^-50 / SHORTEST_PAIR of itself. */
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

/* Adds the takings of one packing. */
static ss_status pack_tile(Bounder *bounder, const Tile *tile, double gates, Takings *takings) {
    EdgeArray pairs = {0};
    ss_status status = choose_candidates(&bounder->job, tile, bounder->epsilon,
                                         (size_t)(gates / MOST_GATES_A_PAIR), MAX_PAIRS, &pairs);
    Toll *tolls = NEW(Toll, pairs.count);
    if (status == SS_OK) status = allocated(tolls);
    bounder->job.fraction = 0;
    bounder->sites_in_hand = tile->count;
    if (status == SS_OK) {
        size_t count;
        double unit = make_tolls(tile, &pairs, tolls, &count), total = 0;
        gates =
            clamp(gates, FEWEST_GATES_A_PAIR * (double)count, MOST_GATES_A_PAIR * (double)count);
        if (count)
            status = pack_tolls(&bounder->job, tolls, &count, bounder->epsilon, gates, &total);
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
        bounder, &(Tile){.at = sample, .count = count, .region = WHOLE_PLANE}, GATES, takings);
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
                           GATES * (double)tiles.at[i].count / (double)sites->count, takings);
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
