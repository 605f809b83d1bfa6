#ifndef CLI_ARGUMENTS_HELP_H
#define CLI_ARGUMENTS_HELP_H

#include "arguments/request.h"

/* For someone who gave no input: the forms of the command and some examples. */
void show_usage(const Command *command, FILE *stream);

/* The whole of --help, on standard output. */
void show_help(const Request *request);

#endif
