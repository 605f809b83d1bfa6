/* What the command line asks for, and what a command declares of itself. */
#ifndef CLI_ARGUMENTS_REQUEST_H
#define CLI_ARGUMENTS_REQUEST_H

#include "terminal/message.h"

#define BIT(index) ((uint64_t)1 << (index))

/* More than a plot can tell apart. */
enum { MAX_VALUES = 100 };

/* As given, without repeats. The last one given is also in the request's options. */
typedef struct {
    double at[MAX_VALUES];
    size_t count;
} ValueList;

typedef struct Command Command;

typedef struct {
    const Command *const *commands; /* all of them: the main job first, and NULL last */
    const Command *command;
    uint64_t given; /* a BIT per OptionId */
    ss_options options;
    ss_read_options reading;
    ss_format format;

    const char **operands; /* files, with "-" for standard input; or the kind to generate */
    const char **outputs;
    size_t operand_count, output_count;

    ValueList epsilons, edge_costs;
    ss_method methods[SS_METHOD_COUNT];
    size_t method_count;

    const char *edges;
    double degrees;
    size_t terminals, source, count, dimension;
    uint64_t seed;
} Request;

struct Batch;

struct Command {
    const char *name;    /* NULL for the main job */
    const char *purpose; /* for the list of commands */
    const char *usage[2], *about, *examples;
    uint64_t options, required; /* a BIT per OptionId */
    uint64_t formats;           /* a BIT per ss_format */
    ss_format format;           /* the default */
    bool takes_lists; /* of ε, methods and edge costs; and several files, whatever the format */
    void (*check)(const Request *request); /* for usage, before anything is opened; or NULL */
    /* One of these two: the work on each instance of each file, or the whole run. */
    void (*visit)(struct Batch *batch, const ss_instance *instance);
    ExitStatus (*run)(const Request *request);
};

#endif
