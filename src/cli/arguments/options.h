/* The options: their names and help, and what each does to the request. */
#ifndef CLI_ARGUMENTS_OPTIONS_H
#define CLI_ARGUMENTS_OPTIONS_H

#include "arguments/names.h"
#include "arguments/request.h"

typedef enum {
    OPTION_EPSILON,
    OPTION_STRETCH,
    OPTION_METHOD,
    OPTION_ALL_PAIRS,
    OPTION_NO_TRIM,
    OPTION_EFFORT,
    OPTION_POLISH,
    OPTION_EDGE_COST,
    OPTION_PLANE,
    OPTION_GEO,
    OPTION_DIMENSION,
    OPTION_QUICK,
    OPTION_EDGES,
    OPTION_EDGE_ENDS,
    OPTION_EDGE_COLUMNS,
    OPTION_EDGE_HEADER,
    OPTION_TERMINALS,
    OPTION_DIRECTION,
    OPTION_SOURCE,
    OPTION_NO_BOUND,
    OPTION_COUNT,
    OPTION_SEED,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_INPUT_FORMAT,
    OPTION_COLUMNS,
    OPTION_SWAP_AXES,
    OPTION_LABEL,
    OPTION_SKIP_INCOMPLETE,
    OPTION_INSTANCE,
    OPTION_THREADS,
    OPTION_TIMINGS,
    OPTION_QUIET,
    OPTION_VERBOSE,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_TOTAL
} OptionId;

#define SPACE_OPTIONS (BIT(OPTION_GEO) | BIT(OPTION_DIMENSION))

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* its name in the help, or NULL for a flag */
    const char *help;
    /* The release that brought it, counted from 1, or 0 for the latest. An abbreviation means the
     * oldest option that it fits, so a new option breaks no script. */
    unsigned release;
} Option;

extern const Option OPTIONS[OPTION_TOTAL];

/* Ends the program if the value is bad. The request's command is already set. */
void option_apply(Request *request, OptionId id, char *value);

/* What the option chooses from, for that command; no names if it takes something else. */
Names option_choices(const Command *command, OptionId id);

/* The name of the first option that is given and has its BIT in `options`, or NULL. */
const char *first_given(const Request *request, uint64_t options);

/* Whether an edge cost would change what these options build. */
static inline bool heeds_edge_cost(const ss_options *options) {
    if (options->method == SS_SPARSE) return false;
    return options->method == SS_STEINER_GREEDY ||
           (options->method == SS_BHORE_TOTH && options->trim) || options->polish ||
           options->effort > 0;
}

static inline bool reads_files(const Command *command) {
    return command->options & BIT(OPTION_INPUT_FORMAT);
}

static inline bool given(const Request *request, OptionId id) {
    return request->given & BIT(id);
}

#endif
