#include "api/priced_stages.h"

#include "api/network_stages.h"
#include "classic/greedy.h"

/* A start is polished if it costs at most this many times as much as the cheapest. */
static const double PROMISING = 1.25;

enum { START_USUAL, START_GREEDY, START_LAID, START_COUNT };

typedef struct {
    Run *run;
    Network starts[START_COUNT]; /* all zeros if not made */
    double edge_cost;            /* that the choice goes by; it may be infinite */
    PolishGoal goal;             /* with a finite one */
} Contest;

static bool is_made(const Network *start) {
    return start->vertices.count > 0;
}

/* By differences, so that no edge cost is too large. */
static bool is_cheaper(const Network *p, const Network *q, double edge_cost) {
    double more_edges = (double)p->edges.count - (double)q->edges.count;
    return network_weight(p) + (more_edges == 0 ? 0 : edge_cost * more_edges) < network_weight(q);
}

/* Of the starts within the limit on weight, of which there is always one. */
static size_t cheapest(const Contest *contest) {
    const Network *starts = contest->starts;
    size_t best = START_COUNT;
    for (size_t i = 0; i < START_COUNT; i++)
        if (is_made(&starts[i]) && network_weight(&starts[i]) <= contest->goal.max_weight &&
            (best == START_COUNT || is_cheaper(&starts[i], &starts[best], contest->edge_cost)))
            best = i;
    return best;
}

/* Moves the run's network into a start, and leaves the sites. */
static ss_status set_aside(Run *run, Network *start) {
    *start = run->network;
    return network_make(&run->network, &run->sites);
}

static ss_status make_greedy(Contest *contest) {
    Run *run = contest->run;
    double start;
    begin_stage(run, "greedy", &start);
    TRY(greedy_spanner(&run->job, &run->sites, 1 + run->epsilon, &run->network,
                       &run->network.edges));
    TRY(network_tidy(&run->network));
    TRY(end_stage(run, start));
    return set_aside(run, &contest->starts[START_GREEDY]);
}

static ss_status polish_starts(Contest *contest) {
    Run *run = contest->run;
    Objective objective = contest->goal.objective;
    double most = PROMISING * network_cost(&contest->starts[cheapest(contest)], objective), start;
    size_t chosen[START_COUNT], count = 0;
    for (size_t i = 0; i < START_COUNT; i++)
        if (is_made(&contest->starts[i]) && network_cost(&contest->starts[i], objective) <= most)
            chosen[count++] = i;
    PolishStats stats[START_COUNT] = {0};
    begin_stage(run, "priced-polish", &start);
    for (size_t i = 0; i < count; i++) {
        ProgressRange outer =
            job_narrow(&run->job, (double)i / (double)count, (double)(i + 1) / (double)count);
        ss_status status = polish(&run->job, &run->sites, contest->goal,
                                  &contest->starts[chosen[i]], &stats[chosen[i]]);
        job_widen(&run->job, outer);
        TRY(status);
    }
    size_t best = cheapest(contest);
    TRY(network_copy(&run->network, &contest->starts[best]));
    TRY(end_polish(run, start, contest->goal.effort, &stats[best]));
    run_add_count(run, NULL, "starts", (double)count);
    return SS_OK;
}

static ss_status choose(Contest *contest) {
    Run *run = contest->run;
    double start;
    begin_stage(run, "choice", &start);
    size_t best = cheapest(contest);
    TRY(network_copy(&run->network, &contest->starts[best]));
    TRY(end_stage(run, start));
    run_add_count(run, NULL, "from_usual", best == START_USUAL);
    run_add_count(run, NULL, "from_greedy", best == START_GREEDY);
    run_add_count(run, NULL, "from_priced_laying", best == START_LAID);
    return SS_OK;
}

static ss_status run_contest(Contest *contest, const ss_options *options) {
    Run *run = contest->run;
    bool sparse = options->method == SS_SPARSE, lays = options_lay(options);
    if (!sparse) TRY(set_aside(run, &contest->starts[START_USUAL]));
    if (lays) TRY(make_greedy(contest));
    /* At this cost no saving of weight is worth an edge. */
    double weight = network_weight(&contest->starts[lays ? START_GREEDY : START_USUAL]);
    contest->edge_cost = sparse ? INFINITY : options->edge_cost / run->sites.unit;
    contest->goal = (PolishGoal){
        .objective = {.epsilon = run->epsilon, .edge_cost = lesser(contest->edge_cost, weight)},
        .max_weight = sparse ? weight : INFINITY,
        .effort = options_effort(options)};
    if (lays) {
        TRY(run_steiner_greedy(run, "priced-laying", contest->goal.objective.edge_cost,
                               BY_CLASSES));
        TRY(set_aside(run, &contest->starts[START_LAID]));
    }
    if (contest->goal.effort) TRY(polish_starts(contest));
    return choose(contest);
}

ss_status run_priced_stages(Run *run, const ss_options *options) {
    Contest contest = {.run = run};
    ss_status status = run_contest(&contest, options);
    for (size_t i = 0; i < START_COUNT; i++) network_free(&contest.starts[i]);
    return status;
}
