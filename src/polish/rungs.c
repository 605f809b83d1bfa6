#include "polish/rungs.h"

#include "base/random.h"
#include "polish/deletion.h"

/* Two edges are near if their boxes meet when widened by this many times their lengths, and a path
 * of at most LONGEST_WAY times their lengths joins them. */
static const double WIDENING = 1.4, LONGEST_WAY = 20;

/* This share of the near pairs is tried at a time. More rungs would get in each other's way. */
static const double TRIED = 0.3;

/* Relaxing afterwards wins what no estimate sees, so a saving counts as up to this much larger. */
static const double GAMBLE = 0.3;

enum { WEISZFELD_STEPS = 12 };
static const double OVER_RELAXATION = 1.5;

typedef struct RungPlan {
    Rung rung;
    uint32_t strands[2];
    uint32_t replaced; /* the edge */
} RungPlan;

/* A step of Weiszfeld's towards the Fermat point of a strand's ends and one more point. */
static Position towards_fermat(Position from, const Strand *strand, Position third) {
    const Position corners[] = {strand->ends[0], strand->ends[1], third};
    Position pull = {0, 0, 0};
    double weights = 0;
    for (size_t i = 0; i < 3; i++) {
        Position offset = minus3(corners[i], from);
        double weight = 1 / norm3(offset);
        pull = plus3(pull, scaled3(offset, weight));
        weights += weight;
    }
    return isfinite(weights) ? plus3(from, scaled3(pull, OVER_RELAXATION / weights)) : from;
}

/* Places the ends, and gives the weight that the rung adds. */
static double place_rung(ss_space space, const Strand *const pair[2], Position ends[2]) {
    for (size_t i = 0; i < 2; i++) ends[i] = between3(pair[i]->ends[0], pair[i]->ends[1], 0.5);
    for (size_t step = 0; step < WEISZFELD_STEPS; step++)
        for (size_t i = 0; i < 2; i++) ends[i] = towards_fermat(ends[i], pair[i], ends[!i]);
    double added = 0;
    for (size_t i = 0; i < 2; i++) {
        ends[i] = space_project(space, ends[i]);
        added += space_distance(space, pair[i]->ends[0], ends[i]) +
                 space_distance(space, ends[i], pair[i]->ends[1]) - pair[i]->length;
    }
    return added + space_distance(space, ends[0], ends[1]);
}

static ss_status plan_rung(RungFinder *finder, const Draft *draft, RungPlan plan, Random *random) {
    const Strand *const pair[2] = {&finder->strands.all.at[plan.strands[0]],
                                   &finder->strands.all.at[plan.strands[1]]};
    double added = place_rung(draft->graph.space, pair, plan.rung.ends), length, most = 0;
    finder->way.count = 0;
    TRY(find_path(&finder->path_finder, draft, (Edge){pair[0]->vertices[0], pair[1]->vertices[0]},
                  NONE, LONGEST_WAY * (pair[0]->length + pair[1]->length), &finder->way, &length));
    for (size_t hop = 0; hop < finder->way.count; hop++) {
        uint32_t edge = finder->way.at[hop] / 2;
        double saving = deletion_saving(draft, edge);
        if (edge != pair[0]->dart / 2 && edge != pair[1]->dart / 2 && saving > most)
            most = saving, plan.replaced = edge;
    }
    double loss = added - most * (1 + GAMBLE * random_unit(random));
    if (!(loss < 0) || !(most > 0)) return SS_OK;
    for (size_t i = 0; i < 2; i++) plan.rung.darts[i] = pair[i]->dart;
    Keyed keyed = {.key = key_of_double(loss), .index = (uint32_t)finder->plans.count};
    return allocated(ARRAY_PUSH(finder->order, keyed) && ARRAY_PUSH(finder->plans, plan));
}

static ss_status choose_rungs(RungFinder *finder, RungArray *rungs) {
    TRY(allocated(sort_keyed(finder->order.at, finder->order.count)));
    IndexArray *replaced = &finder->way;
    replaced->count = 0;
    for (size_t i = 0; i < finder->order.count; i++) {
        const RungPlan *plan = &finder->plans.at[finder->order.at[i].index];
        Strand *p = &finder->strands.all.at[plan->strands[0]];
        Strand *q = &finder->strands.all.at[plan->strands[1]];
        bool clashes = p->paired || q->paired;
        for (size_t j = 0; j < replaced->count; j++) clashes |= replaced->at[j] == plan->replaced;
        if (clashes) continue;
        p->paired = q->paired = true;
        TRY(allocated(ARRAY_PUSH(*rungs, plan->rung) && ARRAY_PUSH(*replaced, plan->replaced)));
    }
    return SS_OK;
}

ss_status find_rungs(RungFinder *finder, const Draft *draft, const Patch *patch, RungArray *rungs) {
    Strands *strands = &finder->strands;
    Random random = {mix_bits(draft->seed) + patch->first[0]};
    TRY(strands_list(strands, draft, patch, WIDENING));
    finder->plans.count = finder->order.count = 0;
    for (size_t rank = 0; rank < strands->all.count; rank++) {
        uint32_t own = strands_near(strands, rank, 0);
        for (size_t i = 0; i < strands->near.count; i++)
            if (random_unit(&random) < TRIED)
                TRY(plan_rung(finder, draft, (RungPlan){.strands = {own, strands->near.at[i]}},
                              &random));
    }
    return choose_rungs(finder, rungs);
}

void rung_finder_free(RungFinder *finder) {
    strands_free(&finder->strands);
    path_finder_free(&finder->path_finder);
    free(finder->way.at);
    free(finder->plans.at);
    free(finder->order.at);
}
