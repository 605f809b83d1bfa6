#include "arguments/options.h"

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const Option OPTIONS[OPTION_TOTAL] = {
    [OPTION_EPSILON] = {.name = "epsilon",
                        .letter = 'e',
                        .value = "E",
                        .help = "stretch at most 1+E; default 0.1, least 1e-6",
                        .release = 1},
    [OPTION_STRETCH] = {.name = "stretch",
                        .letter = 't',
                        .value = "T",
                        .help = "the same as -e T-1",
                        .release = 1},
    [OPTION_METHOD] =
        {.name = "method", .letter = 'm', .value = "M", .help = "how to build:", .release = 1},
    [OPTION_ALL_PAIRS] = {.name = "all-pairs",
                          .help = "bhore-toth routes every pair; for small inputs"},
    [OPTION_NO_TRIM] = {.name = "no-trim",
                        .help = "bhore-toth without trim: the straightened routes",
                        .release = 1},
    [OPTION_EFFORT] = {.name = "effort",
                       .value = "N",
                       .help = "how hard polish works, from 0 (not at all) to 3; default 1, or 0 "
                               "without Steiner points or trim"},
    [OPTION_POLISH] = {.name = "polish", .help = "the same as --effort 2", .release = 1},
    [OPTION_EDGE_COST] = {.name = "edge-cost",
                          .value = "C",
                          .help = "for fewer edges, minimise weight + C x edges; C is a length"},
    [OPTION_PLANE] = {.name = "plane", .help = "make every crossing a vertex", .release = 1},
    [OPTION_GEO] = {.name = "geo",
                    .help = "the points are longitude and latitude, or in the file's crs; lengths "
                            "are metres on the Earth"},
    [OPTION_QUICK] = {.name = "quick", .help = "stop at the first pair past the stretch"},
    [OPTION_EDGES] = {.name = "edges",
                      .value = "EDGES",
                      .help = "a list or table of edges between the points",
                      .release = 1},
    [OPTION_EDGE_ENDS] = {.name = "edge-ends",
                          .value = "HOW",
                          .help = "how EDGES names points; by default by index from 0. One of"},
    [OPTION_EDGE_COLUMNS] = {.name = "edge-columns",
                             .value = "A,B",
                             .help = "the columns of the ends, by name or from 1"},
    [OPTION_EDGE_HEADER] = {.name = "edge-header", .help = "the first row of EDGES is no edge"},
    [OPTION_TERMINALS] = {.name = "terminals",
                          .value = "N",
                          .help = "the points after the first N are Steiner points",
                          .release = 1},
    [OPTION_DIRECTION] = {.name = "direction",
                          .value = "DEG",
                          .help = "degrees anticlockwise from the x axis",
                          .release = 1},
    [OPTION_SOURCE] = {.name = "source",
                       .value = "I",
                       .help = "the root of the tree, counting points from 0",
                       .release = 1},
    [OPTION_NO_BOUND] = {.name = "no-bound", .help = "leave out the lower bound", .release = 1},
    [OPTION_COUNT] = {.name = "count",
                      .letter = 'n',
                      .value = "N",
                      .help = "how many points; for lower-bound, at least so many",
                      .release = 1},
    [OPTION_SEED] = {.name = "seed",
                     .value = "S",
                     .help = "a whole number; default 1",
                     .release = 1},
    [OPTION_DIMENSION] = {.name = "dimension",
                          .letter = 'd',
                          .value = "D",
                          .help = "2 (default), or 3 for points x y z",
                          .release = 1},
    [OPTION_FORMAT] =
        {.name = "format", .letter = 'f', .value = "F", .help = "what to write:", .release = 1},
    [OPTION_OUTPUT] = {.name = "output",
                       .letter = 'o',
                       .value = "PATH",
                       .help =
                           "write there, in the format of the extension unless -f is given; may be "
                           "repeated",
                       .release = 1},
    [OPTION_INPUT_FORMAT] = {.name = "input-format",
                             .value = "F",
                             .help = "when the content does not tell:",
                             .release = 1},
    [OPTION_COLUMNS] = {.name = "columns",
                        .value = "X,Y",
                        .help =
                            "the coordinates' columns or keys, by name or from 1; three with -d 3",
                        .release = 1},
    [OPTION_SWAP_AXES] = {.name = "swap-axes", .help = "the file gives y, or the latitude, first"},
    [OPTION_LABEL] = {.name = "label",
                      .value = "COLUMN",
                      .help = "what names the points; default: a name, else an id"},
    [OPTION_SKIP_INCOMPLETE] = {.name = "skip-incomplete",
                                .help = "leave out the points that lack a coordinate"},
    [OPTION_INSTANCE] = {.name = "instance",
                         .value = "K",
                         .help = "which of a file's instances, from 1",
                         .release = 1},
    [OPTION_THREADS] = {.name = "threads",
                        .letter = 'j',
                        .value = "N",
                        .help = "default: all cores; the result is the same",
                        .release = 1},
    [OPTION_TIMINGS] = {.name = "timings",
                        .help = "add seconds and peak memory to the result",
                        .release = 1},
    [OPTION_QUIET] = {.name = "quiet",
                      .letter = 'q',
                      .help = "no progress bar, closing summary or warnings",
                      .release = 1},
    [OPTION_VERBOSE] = {.name = "verbose",
                        .letter = 'v',
                        .help = "give the closing summary even to a file or a pipe"},
    [OPTION_HELP] = {.name = "help", .letter = 'h', .help = "show this help", .release = 1},
    [OPTION_VERSION] = {.name = "version", .help = "show the version", .release = 1},
};

Names option_choices(const Command *command, OptionId id) {
    if (id == OPTION_INPUT_FORMAT) return names_from(ss_input_format_name);
    if (id == OPTION_EDGE_ENDS)
        return (Names){
            {[SS_ENDS_FROM_0] = "0", [SS_ENDS_FROM_1] = "1", [SS_ENDS_BY_LABEL] = "label"}};
    Names names = {{0}};
    for (ss_method method = 0; id == OPTION_METHOD && method < SS_METHOD_COUNT; method++)
        names.at[method] = ss_method_name(method);
    for (ss_format format = 0; id == OPTION_FORMAT && format < SS_FORMAT_COUNT; format++)
        if (command->formats & BIT(format)) names.at[format] = ss_format_name(format);
    return names;
}

const char *first_given(const Request *request, uint64_t options) {
    for (OptionId id = 0; id < OPTION_TOTAL; id++)
        if (given(request, id) && (options & BIT(id))) return OPTIONS[id].name;
    return NULL;
}

static size_t choose(const Request *request, OptionId id, const char *noun, const char *text) {
    Names choices = option_choices(request->command, id);
    return names_choose(&choices, noun, text);
}

static double real_number(OptionId id, const char *text) {
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end || !isfinite(value))
        die(EXIT_USAGE, "--%s needs %s, not '%s'", OPTIONS[id].name,
            strchr(text, ',') ? "one number, written with a point" : "a number", text);
    return value;
}

static uint64_t whole_number(OptionId id, const char *text, uint64_t low, uint64_t high) {
    char *end;
    errno = 0;
    uint64_t value = strtoumax(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || errno || value < low || value > high)
        die(EXIT_USAGE, "--%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
            OPTIONS[id].name, low, high, text);
    return value;
}

/* In doubles 1.1 - 1 is 0.10000000000000009, yet -t 1.1 must give the bytes of -e 0.1. So when T
 * was typed with few enough digits, the difference is rounded to T's own last place. */
static double less_one(double stretch) {
    char text[64];
    (void)snprintf(text, sizeof text, "%.*g", DBL_DIG, stretch);
    if (stretch < 1 || stretch > 2 * SS_MAX_EPSILON || strtod(text, NULL) != stretch)
        return stretch - 1;
    (void)snprintf(text, sizeof text, "%.*f", DBL_DIG - 1 - (int)log10(stretch), stretch - 1);
    return strtod(text, NULL);
}

static void add_value(const Request *request, OptionId id, ValueList *list, double value) {
    if (!request->command->takes_lists) list->count = 0;
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == value) return;
    if (list->count == MAX_VALUES)
        die(EXIT_USAGE, "--%s takes at most %d values", OPTIONS[id].name, MAX_VALUES);
    list->at[list->count++] = value;
}

static void add_epsilon(Request *request, OptionId id, const char *text) {
    double value = real_number(id, text), shift = id == OPTION_STRETCH;
    double epsilon = id == OPTION_STRETCH ? less_one(value) : value;
    if (epsilon < SS_MIN_EPSILON || epsilon > SS_MAX_EPSILON)
        die(EXIT_USAGE, "--%s must be from %.9g to %.9g, not %s%s", OPTIONS[id].name,
            SS_MIN_EPSILON + shift, SS_MAX_EPSILON + shift, text,
            value > 0 && epsilon < 0 ? "; did you mean -e?" : "");
    request->options.epsilon = epsilon;
    add_value(request, id, &request->epsilons, epsilon);
}

static void add_edge_cost(Request *request, OptionId id, const char *text) {
    double cost = real_number(id, text);
    if (cost < 0) die(EXIT_USAGE, "--%s must be 0 or more, not %s", OPTIONS[id].name, text);
    request->options.edge_cost = fabs(cost); /* not -0 */
    add_value(request, id, &request->edge_costs, request->options.edge_cost);
}

static void add_method(Request *request, OptionId id, const char *text) {
    if (strchr(text, ','))
        die(EXIT_USAGE, "--method takes one name; 'steiner-span compare' takes several");
    request->options.method = (ss_method)choose(request, id, "method", text);
    if (!request->command->takes_lists) request->method_count = 0;
    for (size_t i = 0; i < request->method_count; i++)
        if (request->methods[i] == request->options.method) return;
    request->methods[request->method_count++] = request->options.method;
}

static void add_each(Request *request, OptionId id, char *list,
                     void (*add)(Request *, OptionId, const char *)) {
    for (char *comma; request->command->takes_lists && (comma = strchr(list, ','));
         list = comma + 1) {
        *comma = '\0';
        add(request, id, list);
    }
    add(request, id, list);
}

void option_apply(Request *request, OptionId id, char *value) {
    if (OPTIONS[id].value && !*value) die(EXIT_USAGE, "--%s is empty", OPTIONS[id].name);
    switch (id) {
    case OPTION_EPSILON:
    case OPTION_STRETCH:
        add_each(request, id, value, add_epsilon);
        break;
    case OPTION_METHOD:
        add_each(request, id, value, add_method);
        break;
    case OPTION_ALL_PAIRS:
        request->options.all_pairs = true;
        break;
    case OPTION_NO_TRIM:
        request->options.trim = false;
        break;
    case OPTION_EFFORT:
        request->options.effort = (int)whole_number(id, value, 0, SS_MAX_EFFORT);
        break;
    case OPTION_POLISH:
        request->options.polish = true;
        break;
    case OPTION_EDGE_COST:
        add_each(request, id, value, add_edge_cost);
        break;
    case OPTION_PLANE:
        request->options.plane = true;
        break;
    case OPTION_QUICK:
        request->options.quick = true;
        break;
    case OPTION_EDGES:
        request->edges = value;
        break;
    case OPTION_EDGE_ENDS:
        request->reading.edge_ends = (ss_edge_ends)choose(request, id, "kind of ends", value);
        break;
    case OPTION_EDGE_COLUMNS:
        request->reading.edge_columns = value;
        break;
    case OPTION_EDGE_HEADER:
        request->reading.edge_header = true;
        break;
    case OPTION_TERMINALS:
        request->reading.with_steiner_points = true;
        request->terminals = (size_t)whole_number(id, value, 1, SS_MAX_POINTS);
        break;
    case OPTION_DIRECTION:
        request->degrees = real_number(id, value);
        break;
    case OPTION_SOURCE:
        request->source = (size_t)whole_number(id, value, 0, SS_MAX_POINTS - 1);
        break;
    case OPTION_COUNT:
        request->count = (size_t)whole_number(id, value, 1, SS_MAX_POINTS);
        break;
    case OPTION_SEED:
        request->seed = whole_number(id, value, 0, UINT64_MAX);
        break;
    case OPTION_DIMENSION:
        request->dimension =
            (size_t)whole_number(id, value, 2, reads_files(request->command) ? 3 : INT_MAX);
        break;
    case OPTION_FORMAT:
        request->format = (ss_format)choose(request, id, "format", value);
        break;
    case OPTION_OUTPUT:
        request->outputs[request->output_count++] = value;
        break;
    case OPTION_INPUT_FORMAT:
        request->reading.format = ss_input_format_name(choose(request, id, "input format", value));
        break;
    case OPTION_COLUMNS:
        request->reading.columns = value;
        break;
    case OPTION_SWAP_AXES:
        request->reading.swap_axes = true;
        break;
    case OPTION_LABEL:
        request->reading.label = value;
        break;
    case OPTION_SKIP_INCOMPLETE:
        request->reading.skip_incomplete = true;
        break;
    case OPTION_INSTANCE:
        request->reading.instance = (size_t)whole_number(id, value, 1, INT_MAX);
        break;
    case OPTION_THREADS:
        request->options.threads = (int)whole_number(id, value, 1, INT_MAX);
        break;
    case OPTION_VERBOSE:
        always_recap();
        break;
    case OPTION_QUIET:
        silence_notes();
        break;
    default: /* the rest only need to be given */
        break;
    }
}
