#include "commands/agenda.h"

#include "terminal/cost_note.h"

#include <math.h>
#include <string.h>

/* No call is quicker. */
static const double LEAST_SECONDS = 1e-3;

/* A packing has a fixed budget, which 250 points fill; past 1,000 there is one for each tile. */
static double bound_seconds(double points) {
    return fmax(2 * fmin(1, points * points / (250 * 250)), points / 1000);
}

/* Those that were chosen, or else all that work in the space. Returns how many. */
static size_t list_methods(const Request *request, ss_space space,
                           ss_method methods[SS_METHOD_COUNT]) {
    const uint64_t planar = BIT(SS_THETA) | BIT(SS_YAO) | BIT(SS_WSPD);
    memcpy(methods, request->methods, sizeof request->methods);
    size_t count = request->method_count;
    for (ss_method method = 0; !request->method_count && method < SS_METHOD_COUNT; method++)
        if (space == SS_PLANE || !(planar & BIT(method))) methods[count++] = method;
    return count;
}

static void add_step(Agenda *agenda, Step step, size_t point_count) {
    step.seconds =
        fmax(LEAST_SECONDS, step.finds_bound ? bound_seconds((double)point_count)
                                             : estimate_of(point_count, &step.options).seconds);
    agenda->at[agenda->count++] = step;
    agenda->seconds += step.seconds;
}

Agenda agenda_make(const Request *request, const ss_options *options, size_t point_count,
                   bool with_bound) {
    ss_method methods[SS_METHOD_COUNT];
    size_t method_count = list_methods(request, options->attributes->space, methods);
    size_t epsilon_count = request->epsilon_count ? request->epsilon_count : 1;
    Agenda agenda = {.at = need_memory(epsilon_count * (1 + method_count), sizeof(Step))};
    for (size_t e = 0; e < epsilon_count; e++) {
        Step step = {.options = *options};
        if (request->epsilon_count) step.options.epsilon = request->epsilons[e];
        if (with_bound)
            add_step(&agenda, (Step){.options = step.options, .finds_bound = true}, point_count);
        for (size_t m = 0; m < method_count; m++) {
            step.options.method = methods[m];
            add_step(&agenda, step, point_count);
        }
    }
    return agenda;
}

const Step *agenda_costliest(const Agenda *agenda) {
    const Step *costliest = &agenda->at[agenda->count - 1];
    for (const Step *step = agenda->at; step < agenda->at + agenda->count; step++)
        if (!step->finds_bound && step->seconds > costliest->seconds) costliest = step;
    return costliest;
}
