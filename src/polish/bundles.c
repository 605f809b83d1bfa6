#include "polish/bundles.h"

/* Fewer common neighbours save no edge. */
enum { LEAST_LEAVES = 3 };

/* A twin is tried within this share of the spokes that it has in common. */
static const double TWIN_RADIUS = 0.5;

/* The hubs that are tried, as shares of the way to a common neighbour. */
static const double HUB_SHARES[] = {0.5, 0.2, 0.07};

/* A common neighbour: its spoke in the star and in the twin. */
typedef struct SharedSpoke {
    uint32_t spokes[2];
} SharedSpoke;

typedef struct {
    uint32_t twin;
    size_t first, end; /* its meetings */
    Position hub;      /* as the star sees it */
    double gain;
} BundlePlan;

/* What the leaves that gain from the hub save, less its two stems. Takes them, unless `leaves` is
 * NULL; there is room. */
static double try_hub(BundleFinder *finder, const Draft *draft, const Star *star, Position hub,
                      BundleLeafArray *leaves) {
    const Star *stars[2] = {star, &finder->twin};
    double stems[2] = {norm3(hub), distance3(hub, star_offset(star, finder->twin.centre))};
    double gain = -stems[0] - stems[1] - 2 * draft->edge_cost;
    size_t before = leaves ? leaves->count : 0;
    for (size_t i = 0; i < finder->shared.count; i++) {
        const uint32_t *index = finder->shared.at[i].spokes;
        const Spoke *spokes[2] = {&star->spokes.at[index[0]], &finder->twin.spokes.at[index[1]]};
        double onward = distance3(hub, spokes[0]->far_end), changes[2];
        double saving = draft->edge_cost + spokes[0]->length + spokes[1]->length - onward;
        for (size_t side = 0; side < 2; side++) {
            changes[side] = stems[side] + onward - spokes[side]->length;
            if (changes[side] > draft->epsilon * spokes[side]->length) saving = 0;
        }
        for (size_t side = 0; side < 2 && saving > 0; side++)
            saving -= arc_growth(star->patch, stars[side]->vertex, index[side], changes[side]);
        if (saving <= 0) continue;
        gain += saving;
        if (!leaves) continue;
        for (size_t side = 0; side < 2; side++)
            arc_lengthen(star->patch, stars[side]->vertex, index[side], changes[side]);
        leaves->at[leaves->count] = (BundleLeaf){.darts = {spokes[0]->dart, spokes[1]->dart},
                                                 .first = leaves->count == before,
                                                 .hub = star_position(star, hub)};
        leaves->count++;
    }
    return gain;
}

static ss_status take_twin(BundleFinder *finder, const Draft *draft, const Star *star,
                           BundlePlan plan) {
    const Graph *graph = &draft->graph;
    TRY(allocated(star_take(&finder->twin, draft, star->patch, plan.twin, false) &&
                  ARRAY_RESERVE(finder->shared, plan.end - plan.first)));
    finder->shared.count = 0;
    for (size_t i = plan.first; i < plan.end; i++) {
        uint32_t spoke = finder->meetings.at[i].index;
        const Arc *arc = graph_arc(graph, plan.twin, star->spokes.at[spoke].neighbour);
        finder->shared.at[finder->shared.count++] =
            (SharedSpoke){{spoke, (uint32_t)(arc - arcs_begin(graph, plan.twin))}};
    }
    return SS_OK;
}

static ss_status try_twin(BundleFinder *finder, const Draft *draft, const Star *star,
                          BundlePlan plan, BundlePlan *best) {
    TRY(take_twin(finder, draft, star, plan));
    Position middle = scaled3(star_offset(star, finder->twin.centre), 0.5);
    for (size_t i = 0; i < finder->shared.count; i++)
        for (size_t j = 0; j < sizeof HUB_SHARES / sizeof *HUB_SHARES; j++) {
            const Spoke *spoke = &star->spokes.at[finder->shared.at[i].spokes[0]];
            plan.hub = between3(middle, spoke->far_end, HUB_SHARES[j]);
            plan.gain = try_hub(finder, draft, star, plan.hub, NULL);
            if (plan.gain > best->gain) *best = plan;
        }
    return SS_OK;
}

static ss_status list_meetings(BundleFinder *finder, const Draft *draft, const Star *star,
                               const bool *bundled) {
    const Graph *graph = &draft->graph;
    finder->meetings.count = 0;
    for (uint32_t i = 0; i < star->spokes.count; i++) {
        const Spoke *spoke = &star->spokes.at[i];
        if (bundled[spoke->dart]) continue;
        const Arc *end = arcs_end(graph, spoke->neighbour);
        for (const Arc *arc = arcs_begin(graph, spoke->neighbour); arc < end; arc++) {
            if (arc->to <= star->vertex || !patch_holds(star->patch, arc->to) ||
                bundled[dart_of_arc(spoke->neighbour, arc) ^ 1] ||
                distance3(graph_position(graph, arc->to), star->centre) >
                    TWIN_RADIUS * spoke->length)
                continue;
            TRY(allocated(ARRAY_PUSH(finder->meetings, (Keyed){.key = arc->to, .index = i})));
        }
    }
    return allocated(sort_keyed(finder->meetings.at, finder->meetings.count));
}

ss_status find_bundle(BundleFinder *finder, const Draft *draft, const Star *star, bool *bundled,
                      BundleLeafArray *leaves) {
    BundlePlan best = {.twin = NONE}, plan = {0};
    TRY(list_meetings(finder, draft, star, bundled));
    const KeyedArray *meetings = &finder->meetings;
    for (; plan.first < meetings->count; plan.first = plan.end) {
        plan.twin = (uint32_t)meetings->at[plan.first].key;
        while (plan.end < meetings->count && meetings->at[plan.end].key == plan.twin) plan.end++;
        if (plan.end - plan.first >= LEAST_LEAVES) TRY(try_twin(finder, draft, star, plan, &best));
    }
    if (best.twin == NONE) return SS_OK;
    size_t before = leaves->count;
    TRY(take_twin(finder, draft, star, best));
    TRY(allocated(ARRAY_RESERVE(*leaves, before + finder->shared.count)));
    (void)try_hub(finder, draft, star, best.hub, leaves);
    for (size_t i = before; i < leaves->count; i++)
        bundled[leaves->at[i].darts[0]] = bundled[leaves->at[i].darts[1]] = true;
    return SS_OK;
}

void bundle_finder_free(BundleFinder *finder) {
    free(finder->meetings.at);
    free(finder->twin.spokes.at);
    free(finder->shared.at);
}
