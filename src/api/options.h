#ifndef API_OPTIONS_H
#define API_OPTIONS_H

#include "base/status.h"

/* SS_BAD_OPTION for NULL, and for a member out of its range. */
ss_status options_check(const ss_options *options, ss_error *error);

static inline ss_space options_space(const ss_options *options) {
    return options->attributes ? options->attributes->space : SS_PLANE;
}

/* Whether the method ends with laying: it has Steiner points, and trim is not left out. */
bool options_lay(const ss_options *options);

/* From 0 to SS_MAX_EFFORT. */
int options_effort(const ss_options *options);

/* SS_BAD_OPTION in any other space, with a message that gives the reason. */
ss_status require_plane(ss_space space, const char *what, const char *reason, ss_error *error);

#endif
