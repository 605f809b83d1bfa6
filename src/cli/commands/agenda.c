#include "commands/agenda.h"

#include "arguments/options.h"
#include "files/output.h"
#include "terminal/cost_note.h"

#include <math.h>
#include <string.h>

/* No call is quicker. */
static const double LEAST_SECONDS = 1e-3;

/* A packing has a fixed budget, which 250 points fill; past 1,000 there is one for each tile. */
static double bound_seconds(double points) {
    return fmax(2 * fmin(1, points * points / (250 * 250)), points / 1000);
}

static bool is_chosen(const Request *request, ss_method method) {
    for (size_t i = 0; i < request->method_count; i++)
        if (request->methods[i] == method) return true;
    return false;
}

/* Those that were chosen. Or else all that work in the space; with edge costs, only the ones that
 * a plot of them has room for. Returns how many. */
static size_t list_methods(const Request *request, ss_method methods[SS_METHOD_COUNT]) {
    uint64_t left_out = BIT(SS_THETA) | BIT(SS_YAO) | BIT(SS_WSPD);
    if (request->edge_costs.count)
        left_out |= BIT(SS_STEINER_GREEDY);
    else if (request->reading.space == SS_PLANE)
        left_out = 0;
    memcpy(methods, request->methods, sizeof request->methods);
    size_t count = request->method_count;
    for (ss_method method = 0; !request->method_count && method < SS_METHOD_COUNT; method++)
        if (!(left_out & BIT(method))) methods[count++] = method;
    return count;
}

static bool takes_edge_costs(const Request *request, ss_method method) {
    ss_options options = request->options;
    options.method = method;
    return (method == SS_BHORE_TOTH || method == SS_STEINER_GREEDY) && heeds_edge_cost(&options);
}

void agenda_check(const Request *request) {
    ss_method methods[SS_METHOD_COUNT];
    bool heeded = !request->edge_costs.count;
    for (size_t i = list_methods(request, methods); i-- > 0;)
        heeded |= takes_edge_costs(request, methods[i]);
    if (!heeded)
        die(EXIT_USAGE, "compare --edge-cost needs the method steiner-greedy, or bhore-toth with "
                        "trim or an --effort");
}

/* A plot of weight against edges marks greedy, whether or not it was chosen. */
static bool lacks_greedy(const Request *request) {
    return (outputs_formats() & BIT(SS_SVG)) && request->method_count &&
           !is_chosen(request, SS_GREEDY) &&
           (request->edge_costs.count || is_chosen(request, SS_SPARSE));
}

static void add_step(Agenda *agenda, Step step, size_t point_count) {
    step.seconds =
        fmax(LEAST_SECONDS, step.finds_bound ? bound_seconds((double)point_count)
                                             : estimate_of(point_count, &step.options).seconds);
    agenda->at[agenda->count++] = step;
    agenda->seconds += step.seconds;
}

static void add_method(Agenda *agenda, const Request *request, ss_options options,
                       size_t point_count) {
    bool priced = request->edge_costs.count && takes_edge_costs(request, options.method);
    for (size_t i = 0; i < (priced ? request->edge_costs.count : 1); i++) {
        options.edge_cost = priced ? request->edge_costs.at[i] : 0;
        add_step(agenda, (Step){.options = options}, point_count);
    }
}

Agenda agenda_make(const Request *request, ss_options options, size_t point_count,
                   bool with_bound) {
    ss_method methods[SS_METHOD_COUNT];
    size_t method_count = list_methods(request, methods);
    size_t epsilon_count = request->epsilons.count ? request->epsilons.count : 1;
    size_t most_steps = epsilon_count * (2 + method_count * (1 + request->edge_costs.count));
    Agenda agenda = {.at = need_memory(most_steps, sizeof(Step))};
    options.edge_cost = 0;
    for (size_t e = 0; e < epsilon_count; e++) {
        if (request->epsilons.count) options.epsilon = request->epsilons.at[e];
        if (with_bound)
            add_step(&agenda, (Step){.options = options, .finds_bound = true}, point_count);
        for (size_t m = 0; m < method_count; m++) {
            options.method = methods[m];
            add_method(&agenda, request, options, point_count);
        }
        ss_options greedy = options;
        greedy.method = SS_GREEDY;
        greedy.polish = greedy.plane = false;
        greedy.effort = 0;
        if (lacks_greedy(request)) add_method(&agenda, request, greedy, point_count);
    }
    return agenda;
}

const Step *agenda_costliest(const Agenda *agenda) {
    const Step *costliest = &agenda->at[agenda->count - 1];
    for (const Step *step = agenda->at; step < agenda->at + agenda->count; step++)
        if (!step->finds_bound && step->seconds > costliest->seconds) costliest = step;
    return costliest;
}
