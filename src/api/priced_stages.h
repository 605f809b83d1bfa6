/* The stages that an edge cost adds, and those of the method `sparse`. docs/sparse.md has the
 * method. */
#ifndef API_PRICED_STAGES_H
#define API_PRICED_STAGES_H

#include "api/run.h"

/* Replaces the run's network, a method's usual result, by the cheapest that can be found. For
 * SS_SPARSE it has no edges yet. */
ss_status run_priced_stages(Run *run, const ss_options *options);

#endif
