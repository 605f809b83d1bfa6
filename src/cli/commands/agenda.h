/* The calls that `compare` makes on one instance, in order. */
#ifndef CLI_COMMANDS_AGENDA_H
#define CLI_COMMANDS_AGENDA_H

#include "arguments/request.h"

typedef struct {
    ss_options options;
    bool finds_bound; /* for the steps that follow at its ε; otherwise it builds */
    double seconds;   /* an estimate, above 0 */
} Step;

typedef struct {
    Step *at; /* release with free() */
    size_t count;
    double seconds;
} Agenda;

/* Ends the program if the request has edge costs that none of its methods takes. */
void agenda_check(const Request *request);

/* For `point_count` points. `options` are the request's, with the instance's attributes. */
Agenda agenda_make(const Request *request, ss_options options, size_t point_count, bool with_bound);

/* Of the steps that build. */
const Step *agenda_costliest(const Agenda *agenda);

#endif
