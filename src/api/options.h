#ifndef API_OPTIONS_H
#define API_OPTIONS_H

#include "base/status.h"

/* SS_BAD_OPTION for NULL, and for a member out of its range. */
ss_status options_check(const ss_options *options, ss_error *error);

#endif
