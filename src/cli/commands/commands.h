/* The commands. To add one, write its file and list it in main.c. */
#ifndef CLI_COMMANDS_COMMANDS_H
#define CLI_COMMANDS_COMMANDS_H

#include "arguments/options.h"
#include "files/batch.h"

/* Groups of options that commands share. */
#define COMMON_OPTIONS                                                                             \
    (BIT(OPTION_EPSILON) | BIT(OPTION_STRETCH) | BIT(OPTION_FORMAT) | BIT(OPTION_OUTPUT) |         \
     BIT(OPTION_QUIET) | BIT(OPTION_VERBOSE) | BIT(OPTION_HELP) | BIT(OPTION_VERSION))
#define READING_OPTIONS                                                                            \
    (BIT(OPTION_INPUT_FORMAT) | BIT(OPTION_COLUMNS) | BIT(OPTION_SWAP_AXES) | BIT(OPTION_LABEL) |  \
     BIT(OPTION_SKIP_INCOMPLETE) | BIT(OPTION_INSTANCE))
#define POINT_OPTIONS (COMMON_OPTIONS | READING_OPTIONS | BIT(OPTION_THREADS))
#define RESULT_OPTIONS (POINT_OPTIONS | BIT(OPTION_TIMINGS))
#define METHOD_OPTIONS                                                                             \
    (BIT(OPTION_METHOD) | BIT(OPTION_ALL_PAIRS) | BIT(OPTION_NO_TRIM) | BIT(OPTION_EFFORT) |       \
     BIT(OPTION_POLISH) | BIT(OPTION_EDGE_COST) | BIT(OPTION_PLANE))

extern const Command BUILD, VERIFY, DIRECTIONAL, STAGES, SLT, BOUND, COMPARE, GENERATE;

#endif
