/* The construction's stages, as a result lists them. */
#ifndef API_CONSTRUCTION_STAGES_H
#define API_CONSTRUCTION_STAGES_H

#include "api/run.h"
#include "construct/construct.h"

/* Appends rectilinear-mst, window-partition, tame-thin-sweep, directional-spanners and, if the
 * routes were `straightened`, straighten. */
ss_status run_add_construction_stages(Run *run, const ConstructionStats *stats, bool straightened);

#endif
