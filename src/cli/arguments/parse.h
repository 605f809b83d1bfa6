/* From the program's arguments to a request. */
#ifndef CLI_ARGUMENTS_PARSE_H
#define CLI_ARGUMENTS_PARSE_H

#include "arguments/request.h"

/* Ends the program on bad usage, and after --help or --version. The request points into argv, and
 * its lists last as long as the program. */
void request_parse(Request *request, const Command *const *commands, int argc, char **argv);

#endif
