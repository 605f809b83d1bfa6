/* What the extension of an output's name asks for. */
#ifndef CLI_FILES_EXTENSIONS_H
#define CLI_FILES_EXTENSIONS_H

#include "arguments/request.h"

/* The format to write there. Warns, or ends the program, if the name promises another. */
ss_format format_for_path(const Request *request, const char *path);

#endif
