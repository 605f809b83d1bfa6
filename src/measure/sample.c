#include "measure/sample.h"

#include "base/random.h"
#include "base/sort.h"
#include "graph/search.h"

enum {
    ALL_PAIRS_LIMIT = 256, /* up to this many sites, every one is a source */
    SAMPLED_SOURCES = 8,   /* beyond it, this many: each costs a search of the whole graph */
    MAX_SAMPLE = 1 << 20,  /* pairs kept for the mean and the quantiles, about */
    SEED = 1
};

/* In radians: a pair on the border of a direction interval is in it, however its angle rounds. */
static const double BORDER = 1e-14;

typedef struct {
    double worst;
    uint32_t site, worst_partner;
    DoubleArray kept;
} Source;

typedef struct {
    const Sites *sites;
    const Graph *graph;
    bool every_site; /* is a source, so each takes only the partners before it */
    bool by_direction;
    SearchCone cone;
    double kept_share;
    Source *sources;
    size_t source_count;
    Search *searches;
} Sampler;

/* A pair of a direction belongs to the end from which it points along the axis. */
static SearchCone cone_at(const Sampler *sampler, uint32_t site) {
    return (SearchCone){.apex = sampler->sites->at[site],
                        .axis = sampler->cone.axis,
                        .tangent = sampler->cone.tangent};
}

static bool in_scope(const Sampler *sampler, uint32_t a, uint32_t b) {
    SearchCone cone = cone_at(sampler, a);
    return sampler->by_direction ? search_cone_holds(&cone, sampler->sites->at[b]) : a != b;
}

static ss_status sample_source(void *context, size_t worker, size_t index) {
    const Sampler *sampler = context;
    Source *source = &sampler->sources[index];

    size_t end =
        sampler->every_site && !sampler->by_direction ? source->site : sampler->sites->count;
    uint32_t first = 0;
    while (first < end && !in_scope(sampler, source->site, first)) first++;
    if (first == end) return SS_OK;

    /* A copy on the stack shares no cache line with another worker's. */
    Search search = sampler->searches[worker];
    SearchCone cone = cone_at(sampler, source->site);
    ss_status status = sampler->by_direction
                           ? search_cone(&search, sampler->graph, source->site, end, &cone)
                           : search_ball(&search, sampler->graph, source->site, INFINITY);
    sampler->searches[worker] = search;
    Random random = {mix_bits(SEED + index)};
    for (uint32_t b = first; b < end && status == SS_OK; b++) {
        if (!in_scope(sampler, source->site, b)) continue;
        /* Below 1 is rounding. */
        double stretch =
            greater(1, search_length(&search, b) / sites_length(sampler->sites, source->site, b));
        if (stretch > source->worst) source->worst = stretch, source->worst_partner = b;
        if (random_unit(&random) < sampler->kept_share || !source->kept.count)
            status = allocated(ARRAY_PUSH(source->kept, stretch));
    }
    return status;
}

static ss_status choose_sources(Sampler *sampler, ss_scope scope) {
    size_t count = sampler->sites->count;
    sampler->by_direction = scope.kind == SS_DIRECTION_PAIRS && scope.half_width_degrees < 90;
    sampler->every_site = scope.kind == SS_DIRECTION_PAIRS ||
                          (scope.kind == SS_ALL_PAIRS && count <= ALL_PAIRS_LIMIT);
    sampler->source_count = scope.kind == SS_SOURCE_PAIRS ? 1 : SAMPLED_SOURCES;
    if (sampler->every_site) sampler->source_count = count;
    sampler->kept_share = MAX_SAMPLE / ((double)sampler->source_count * (double)count);
    if (sampler->by_direction) sampler->cone = search_cone_of(scope, BORDER);
    sampler->sources = NEW_ZEROED(Source, sampler->source_count);
    if (!sampler->sources) return SS_NO_MEMORY;
    /* One from each equal range of sites, which spreads them over the plane. */
    Random random = {SEED};
    size_t range = count / sampler->source_count;
    for (size_t i = 0; i < sampler->source_count; i++)
        sampler->sources[i].site = (uint32_t)(i * range) + random_below(&random, range);
    if (scope.kind == SS_SOURCE_PAIRS)
        sampler->sources->site = sampler->sites->site_of[scope.source];
    return SS_OK;
}

static ss_status summarise(const Sampler *sampler, ss_stretch *stretch) {
    *stretch = (ss_stretch){.max = 1, .mean = 1, .median = 1, .p99 = 1};
    size_t count = 0;
    for (size_t i = 0; i < sampler->source_count; i++) count += sampler->sources[i].kept.count;
    if (count == 0) return SS_OK;
    double *values = NEW(double, count);
    Keyed *order = NEW(Keyed, count);
    Sum sum = {0};
    for (size_t i = 0; values && order && i < sampler->source_count; i++) {
        const Source *source = &sampler->sources[i];
        if (source->worst > (stretch->has_pair ? stretch->max : 0)) {
            stretch->has_pair = true;
            stretch->max = source->worst;
            stretch->pair[0] = source->site;
            stretch->pair[1] = source->worst_partner;
        }
        for (size_t j = 0; j < source->kept.count; j++) {
            size_t slot = stretch->pairs_sampled++;
            sum_add(&sum, values[slot] = source->kept.at[j]);
            order[slot] = (Keyed){key_of_double(values[slot]), (uint32_t)slot};
        }
    }
    bool sorted = values && order && sort_keyed(order, count);
    if (sorted) {
        stretch->mean = sum_value(sum) / (double)count;
        stretch->median =
            (values[order[(count - 1) / 2].index] + values[order[count / 2].index]) / 2;
        stretch->p99 = values[order[(99 * count + 99) / 100 - 1].index];
    }
    free(values);
    free(order);
    return allocated(sorted);
}

ss_status sample_stretch(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                         ss_stretch *stretch, bool *complete) {
    Sampler sampler = {
        .sites = sites, .graph = graph, .searches = NEW_ZEROED(Search, job->threads)};
    ss_status status = sampler.searches ? choose_sources(&sampler, scope) : SS_NO_MEMORY;
    *complete = sampler.every_site || scope.kind == SS_SOURCE_PAIRS;
    if (status == SS_OK)
        status = (*complete ? job_run : job_run_step)(job, sampler.source_count, 1, sample_source,
                                                      &sampler);
    if (status == SS_OK) status = summarise(&sampler, stretch);
    for (size_t i = 0; sampler.sources && i < sampler.source_count; i++)
        free(sampler.sources[i].kept.at);
    for (size_t i = 0; sampler.searches && i < job->threads; i++) search_free(&sampler.searches[i]);
    free(sampler.sources);
    free(sampler.searches);
    return status;
}
