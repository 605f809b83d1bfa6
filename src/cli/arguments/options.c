#include "arguments/options.h"

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const Option OPTIONS[OPTION_TOTAL] = {
    [OPTION_EPSILON] = {"epsilon", 'e', "E", "stretch at most 1+E; default 0.1, least 1e-6"},
    [OPTION_STRETCH] = {"stretch", 't', "T", "the same as -e T-1"},
    [OPTION_METHOD] = {"method", 'm', "M", "how to build:"},
    [OPTION_NO_TRIM] = {"no-trim", 0, NULL, "bhore-toth without its last stage"},
    [OPTION_POLISH] = {"polish", 0, NULL, "spend more time for less weight"},
    [OPTION_PLANE] = {"plane", 0, NULL, "make every crossing a vertex"},
    [OPTION_EDGES] = {"edges", 0, "EDGES", "a file of \"i j\" lines, counting points from 0"},
    [OPTION_TERMINALS] = {"terminals", 0, "N", "the points after the first N are Steiner points"},
    [OPTION_DIRECTION] = {"direction", 0, "DEG", "degrees anticlockwise from the x axis"},
    [OPTION_SOURCE] = {"source", 0, "I", "the root of the tree, counting points from 0"},
    [OPTION_NO_BOUND] = {"no-bound", 0, NULL, "leave out the lower bound"},
    [OPTION_COUNT] = {"count", 'n', "N", "how many points; for lower-bound, at least so many"},
    [OPTION_SEED] = {"seed", 0, "S", "a whole number; default 1"},
    [OPTION_DIMENSION] = {"dimension", 'd', "D", "of the lower-bound grids; default 2"},
    [OPTION_FORMAT] = {"format", 'f', "F", "what to write:"},
    [OPTION_OUTPUT] = {"output", 'o', "PATH",
                       "write there, in the format of the extension unless -f is given; may be "
                       "repeated"},
    [OPTION_INPUT_FORMAT] = {"input-format", 0, "F", "when the content does not tell:"},
    [OPTION_COLUMNS] = {"columns", 0, "X,Y", "a table's coordinate columns, by name or from 1"},
    [OPTION_INSTANCE] = {"instance", 0, "K", "which of a file's instances, from 1"},
    [OPTION_THREADS] = {"threads", 'j', "N", "default: all cores; the result is the same"},
    [OPTION_TIMINGS] = {"timings", 0, NULL, "add seconds and peak memory to the result"},
    [OPTION_QUIET] = {"quiet", 'q', NULL, "no progress bar, closing summary or warnings"},
    [OPTION_HELP] = {"help", 'h', NULL, "show this help"},
    [OPTION_VERSION] = {"version", 0, NULL, "show the version"},
};

Names option_choices(const Command *command, OptionId id) {
    if (id == OPTION_INPUT_FORMAT) return names_from(ss_input_format_name);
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

static void add_epsilon(Request *request, OptionId id, const char *text) {
    double value = real_number(id, text), shift = id == OPTION_STRETCH;
    double epsilon = id == OPTION_STRETCH ? less_one(value) : value;
    if (epsilon < SS_MIN_EPSILON || epsilon > SS_MAX_EPSILON)
        die(EXIT_USAGE, "--%s must be from %.9g to %.9g, not %s%s", OPTIONS[id].name,
            SS_MIN_EPSILON + shift, SS_MAX_EPSILON + shift, text,
            value > 0 && epsilon < 0 ? "; did you mean -e?" : "");
    request->options.epsilon = epsilon;
    if (!request->command->takes_lists) request->epsilon_count = 0;
    for (size_t i = 0; i < request->epsilon_count; i++)
        if (request->epsilons[i] == epsilon) return;
    if (request->epsilon_count == MAX_EPSILONS)
        die(EXIT_USAGE, "--%s takes at most %d values", OPTIONS[id].name, MAX_EPSILONS);
    request->epsilons[request->epsilon_count++] = epsilon;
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
    case OPTION_NO_TRIM:
        request->options.trim = false;
        break;
    case OPTION_POLISH:
        request->options.polish = true;
        break;
    case OPTION_PLANE:
        request->options.plane = true;
        break;
    case OPTION_EDGES:
        request->edges = value;
        break;
    case OPTION_TERMINALS:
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
        request->dimension = (size_t)whole_number(id, value, 2, INT_MAX);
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
    case OPTION_INSTANCE:
        request->reading.instance = (size_t)whole_number(id, value, 1, INT_MAX);
        break;
    case OPTION_THREADS:
        request->options.threads = (int)whole_number(id, value, 1, INT_MAX);
        break;
    case OPTION_QUIET:
        silence_notes();
        break;
    default: /* the rest only need to be given */
        break;
    }
}
