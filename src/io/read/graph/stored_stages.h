#ifndef IO_READ_GRAPH_STORED_STAGES_H
#define IO_READ_GRAPH_STORED_STAGES_H

#include "base/status.h"

#include <cJSON.h>

/* Gives a result that has no stages those of a stored "stages" list, which may be NULL. They only
 * describe the graph, so what is no stage or no count is passed over. */
ss_status take_stored_stages(const cJSON *list, ss_result *result);

#endif
