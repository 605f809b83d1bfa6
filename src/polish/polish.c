/* The schedule. Local moves alone soon stall, so each round first prunes far too much and has the
 * damage repaired. The numbers here were chosen by measurement on scattered points and curves; near
 * them the weight changes by well under 1%. */
#include "polish/polish.h"

#include "geometry/farthest_first.h"
#include "lighten/steiner_greedy.h"
#include "polish/prune.h"
#include "polish/rebuild.h"
#include "polish/relax.h"
#include "polish/reshape.h"
#include "polish/witnesses.h"

/* The penalty that a deletion may cause, for each unit that it saves. */
static const double FIRST_DEMOLITION = 3, DEMOLITION = 5, TIDYING = 1.15;

typedef struct {
    double stiffness, limit_share;
    size_t updates; /* of the multipliers */
} Tightness;

/* Slack springs let the shape change. Stiff ones, with a little of ε kept back, leave few pairs to
 * repair. */
static const Tightness LOOSE = {.stiffness = 1, .limit_share = 0.997, .updates = 2};
static const Tightness FIRM = {.stiffness = 3, .limit_share = 0.997, .updates = 2};
static const Tightness TIGHT = {.stiffness = 8, .limit_share = 0.99, .updates = 4};
/* Given time to converge, they need less kept back. That is worth about 1% of the weight. */
static const Tightness FINE_FIRM = {.stiffness = 3, .limit_share = 0.998, .updates = 4};
static const Tightness FINE_TIGHT = {.stiffness = 8, .limit_share = 0.998, .updates = 12};

/* During a round, a site with a coarser one within this share of a pair's allowed detour leaves
 * that pair to it. On a dense curve that spares most of the witnesses. */
static const double THINNING = 0.1;
/* However large ε is, it keeps its pairs up to this many times as long as that distance. */
static const double LEAST_SPAN = 4;

/* A series is some rounds and a settling. Effort 1 is one of a single round, effort 2 adds one of
 * two, and effort 3 adds longer ones until two in a row save less than LEAST_GAIN together. */
enum { LATER_ROUNDS = 4, MAX_SERIES = 24 };
static const double LEAST_GAIN = 0.001;
/* With an edge cost the first series is longer. After one round each start is still near where it
 * began, so that the result would jump as the cost goes from favouring one to another. */
enum { FIRST_PRICED_ROUNDS = 3 };

/* From this size on, what one step has freed is given back before the next. That saves a sixth of
 * the memory, for a few percent of the time. */
enum { MANY_SITES = 250000 };

/* For progress: a series of effort 3 is taken for this share of what is left. */
static const double SERIES_SHARE = 0.15;

typedef struct {
    Draft draft;
    Objective objective;
    Network *best, trial;
    double best_cost, max_weight;
    double *longest; /* for each site: the witnesses that it adds in a round are shorter */
    PolishStats *stats;
} Polisher;

typedef enum {
    RENEW_THINLY,
    RENEW,
    DEMOLISH,
    TIDY,
    FORK,
    JOIN,
    ADD_RUNGS,
    MERGE,
    TIGHTEN,
    FORK_FINELY,
    TIGHTEN_FINELY,
    REPAIR,
    LAST_REPAIR
} PolishStep;

/* A step, and its usual time in any unit. */
typedef struct {
    PolishStep step;
    double time;
} TimedStep;

static const TimedStep FIRST_ROUND[] = {
    {RENEW_THINLY, 1}, {DEMOLISH, 2},     {REPAIR, 9}, {RENEW_THINLY, 2}, {FORK, 2},
    {JOIN, 3},         {RENEW_THINLY, 5}, {TIDY, 5},   {FORK, 2},         {JOIN, 3}};
static const TimedStep ROUND[] = {{RENEW_THINLY, 6}, {DEMOLISH, 7}, {JOIN, 2}, {REPAIR, 14},
                                  {RENEW_THINLY, 4}, {FORK, 2},     {JOIN, 3}, {RENEW_THINLY, 5},
                                  {TIDY, 5},         {FORK, 2},     {JOIN, 3}};
/* From this ε on, a later series also has as many of these as it has rounds. Below it they gain
 * under 0.2% for half as much time again. */
static const double LEAST_EXCHANGE_EPSILON = 0.2;
static const TimedStep EXCHANGE[] = {{RENEW, 4}, {ADD_RUNGS, 12}, {TIDY, 5}, {FORK, 2}, {JOIN, 3}};
/* With an edge cost. A trunk adds three edges, and would seldom pay. */
static const TimedStep PRICED_ROUND[] = {
    {RENEW_THINLY, 4}, {MERGE, 6},  {FORK, 3},         {RENEW_THINLY, 3}, {DEMOLISH, 7},
    {MERGE, 2},        {REPAIR, 7}, {RENEW_THINLY, 3}, {FORK, 3},         {MERGE, 2},
    {RENEW_THINLY, 2}, {TIDY, 5},   {FORK, 2}};
static const TimedStep FIRST_SETTLING[] = {{RENEW, 6}, {MERGE, 2}, {TIGHTEN, 3}, {LAST_REPAIR, 5}};
static const TimedStep SETTLING[] = {
    {RENEW, 6}, {MERGE, 2}, {RENEW, 4}, {TIGHTEN, 3}, {LAST_REPAIR, 5}};
static const TimedStep FINE_SETTLING[] = {
    {RENEW, 6},          {FORK_FINELY, 3}, {RENEW, 4},          {FORK_FINELY, 3}, {RENEW, 4},
    {TIGHTEN_FINELY, 7}, {RENEW, 4},       {TIGHTEN_FINELY, 7}, {LAST_REPAIR, 5}};

static ss_status load(Draft *draft, const Network *network) {
    TRY(draft_load(draft, network));
    Edits edits = no_edits(draft);
    edits.keep_unused = true;
    return draft_rebuild(draft, edits);
}

/* Serves the pairs that the draft leaves violating, and keeps the result if it is the best yet. */
static ss_status repair(Polisher *polisher, PairOrder order) {
    Draft *draft = &polisher->draft;
    TRY(draft_store(draft, &polisher->trial));
    draft_unload(draft);
    TRY(steiner_greedy(draft->job, draft->sites, polisher->objective, order, &polisher->trial,
                       &polisher->stats->repairs));
    double cost = network_cost(&polisher->trial, polisher->objective);
    if (!(cost < polisher->best_cost) || network_weight(&polisher->trial) > polisher->max_weight)
        return SS_OK;
    polisher->best_cost = cost;
    polisher->stats->rounds_kept = polisher->stats->rounds;
    return network_copy(polisher->best, &polisher->trial);
}

static ss_status tighten_to(Draft *draft, Tightness tightness) {
    bool moved = draft->limit_share != tightness.limit_share;
    draft->stiffness = tightness.stiffness;
    draft->limit_share = tightness.limit_share;
    return moved ? draft_update_lengths(draft) : SS_OK;
}

static ss_status relax_and_reshape(Draft *draft, Tightness tightness, Moves moves) {
    Patches patches;
    TRY(tighten_to(draft, tightness));
    ss_status status = patches_make(&patches, draft);
    if (status == SS_OK) status = relax(&patches, tightness.updates);
    if (status == SS_OK && moves != MOVES_NONE) status = reshape(&patches, moves);
    patches_free(&patches);
    return status;
}

/* The pruning that follows chooses between a rung and the old way, so both are relaxed first. */
static ss_status add_rungs(Draft *draft) {
    Tightness at_once = LOOSE, at_length = LOOSE;
    at_once.updates = 0;
    at_length.updates *= 2;
    draft->seed++;
    TRY(relax_and_reshape(draft, at_once, MOVES_RUNGS));
    return relax_and_reshape(draft, at_length, MOVES_NONE);
}

static ss_status take_step(Polisher *polisher, PolishStep step) {
    Draft *draft = &polisher->draft;
    if (draft->sites->count >= MANY_SITES) return_free_memory();
    if (!draft->drawing.at.count) {
        TRY(load(draft, &polisher->trial));
        ARRAY_FREE(polisher->trial.edges);
        TRY(tighten_to(draft, LOOSE));
    }
    switch (step) {
    case RENEW_THINLY:
        return renew_witnesses(draft, polisher->longest);
    case RENEW:
        return renew_witnesses(draft, NULL);
    case DEMOLISH:
        return prune(draft, polisher->stats->rounds == 1 ? FIRST_DEMOLITION : DEMOLITION);
    case TIDY:
        return prune(draft, TIDYING);
    case FORK:
        return relax_and_reshape(draft, LOOSE, MOVES_FORKS);
    case JOIN:
        return relax_and_reshape(draft, LOOSE, MOVES_TRUNKS);
    case ADD_RUNGS:
        return add_rungs(draft);
    case MERGE:
        return relax_and_reshape(draft, FIRM, MOVES_MERGES);
    case TIGHTEN:
        return relax_and_reshape(draft, TIGHT, MOVES_MERGES);
    case FORK_FINELY:
        return relax_and_reshape(draft, FINE_FIRM, MOVES_FORKS);
    case TIGHTEN_FINELY:
        return relax_and_reshape(draft, FINE_TIGHT, MOVES_MERGES);
    default:
        return repair(polisher, step == REPAIR ? BY_CLASSES : SITE_BY_SITE);
    }
}

typedef struct {
    const TimedStep *steps;
    size_t count;
} Programme;

#define PROGRAMME(list) ((Programme){.steps = (list), .count = sizeof(list) / sizeof *(list)})

static double time_of(Programme programme) {
    double time = 0;
    for (size_t i = 0; i < programme.count; i++) time += programme.steps[i].time;
    return time;
}

/* Reports progress from *done on, with a unit of time as `pace` of the whole. */
static ss_status run_programme(Polisher *polisher, Programme programme, double pace, double *done) {
    Job *job = polisher->draft.job;
    for (const TimedStep *next = programme.steps; next < programme.steps + programme.count;
         next++) {
        ProgressRange outer = job_narrow(job, *done, *done + pace * next->time);
        ss_status status = take_step(polisher, next->step);
        job_widen(job, outer);
        TRY(status);
        *done += pace * next->time;
        TRY(job_report(job, *done));
    }
    return SS_OK;
}

/* Takes progress from *done up to `until`. */
static ss_status run_series(Polisher *polisher, size_t rounds, Programme settling, double *done,
                            double until) {
    bool first = polisher->stats->rounds == 0;
    Programme round = first ? PROGRAMME(FIRST_ROUND) : PROGRAMME(ROUND);
    if (polisher->objective.edge_cost > 0) round = PROGRAMME(PRICED_ROUND);
    Objective objective = polisher->objective;
    bool exchanges =
        !first && objective.epsilon >= LEAST_EXCHANGE_EPSILON && objective.edge_cost == 0;
    Programme exchange = exchanges ? PROGRAMME(EXCHANGE) : (Programme){.steps = EXCHANGE};
    double pace = (until - *done) /
                  ((double)rounds * (time_of(round) + time_of(exchange)) + time_of(settling));
    for (size_t i = 0; i < rounds; i++) {
        polisher->stats->rounds++;
        TRY(run_programme(polisher, round, pace, done));
    }
    for (size_t i = 0; i < rounds; i++) TRY(run_programme(polisher, exchange, pace, done));
    return run_programme(polisher, settling, pace, done);
}

static ss_status run_effort(Polisher *polisher, int effort) {
    /* Where the first two series end, as shares of each effort's time, without a cost and with. */
    static const double ends[2][SS_MAX_EFFORT + 1][2] = {
        [false] = {[1] = {1}, [2] = {0.3, 1}, [3] = {0.04, 0.13}},
        [true] = {[1] = {1}, [2] = {0.6, 1}, [3] = {0.12, 0.2}}};
    bool priced = polisher->objective.edge_cost > 0;
    const double *end = ends[priced][effort];
    double done = 0;
    TRY(run_series(polisher, priced ? FIRST_PRICED_ROUNDS : 1, PROGRAMME(FIRST_SETTLING), &done,
                   end[0]));
    if (effort >= 2) TRY(run_series(polisher, 2, PROGRAMME(SETTLING), &done, end[1]));
    double earlier[2] = {INFINITY, INFINITY};
    for (size_t i = 0; effort >= 3 && i < MAX_SERIES; i++) {
        if (polisher->best_cost > (1 - LEAST_GAIN) * earlier[i % 2]) break;
        earlier[i % 2] = polisher->best_cost;
        TRY(run_series(polisher, LATER_ROUNDS, PROGRAMME(FINE_SETTLING), &done,
                       done + SERIES_SHARE * (1 - done)));
    }
    return SS_OK;
}

static ss_status find_longest(const Sites *sites, double epsilon, double *longest) {
    uint32_t *rank = NEW(uint32_t, sites->count);
    ss_status status = rank ? farthest_first(sites, rank, longest) : SS_NO_MEMORY;
    for (size_t i = 0; status == SS_OK && i < sites->count; i++)
        longest[i] *= greater(LEAST_SPAN, 1 / (THINNING * epsilon));
    free(rank);
    return status;
}

ss_status polish(Job *job, const Sites *sites, PolishGoal goal, Network *network,
                 PolishStats *stats) {
    if (sites->count < 3) return SS_OK;
    TRY(network_weld(network));
    Polisher polisher = {.draft = {.job = job,
                                   .sites = sites,
                                   .epsilon = goal.objective.epsilon,
                                   .edge_cost = goal.objective.edge_cost},
                         .objective = goal.objective,
                         .best = network,
                         .best_cost = network_cost(network, goal.objective),
                         .max_weight = goal.max_weight,
                         .longest = NEW(double, sites->count),
                         .stats = stats};
    ss_status status = polisher.longest
                           ? find_longest(sites, goal.objective.epsilon, polisher.longest)
                           : SS_NO_MEMORY;
    if (status == SS_OK) status = network_copy(&polisher.trial, network);
    if (status == SS_OK) status = run_effort(&polisher, goal.effort);
    draft_free(&polisher.draft);
    network_free(&polisher.trial);
    free(polisher.longest);
    return status;
}
