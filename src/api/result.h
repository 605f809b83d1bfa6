/* A result's storage. */
#ifndef API_RESULT_H
#define API_RESULT_H

#include "base/status.h"

/* An empty result, for ss_result_free; NULL when memory runs out. */
ss_result *result_make(void);

/* The names must outlive the result. A count goes to the last stage. */
ss_status result_add_stage(ss_result *result, ss_stage stage);
void result_add_count(ss_result *result, ss_count count);

/* Gives the result its own copy of its stages' and counts' names. Add no stage afterwards. */
ss_status result_copy_stage_names(ss_result *result);

#endif
