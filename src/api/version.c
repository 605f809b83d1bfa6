/* The version, and the sizes that compiled programs rely on. */
#include "steiner_span.h"

const char *ss_version(void) {
    return SS_VERSION;
}

#define KEEPS_SIZE(type, bytes)                                                                    \
    _Static_assert(sizeof(void *) != 8 || sizeof(type) == (bytes),                                 \
                   #type " must keep its size: take a new member's room from `reserved`")

KEEPS_SIZE(ss_attributes, 128);
KEEPS_SIZE(ss_report, 104);
KEEPS_SIZE(ss_options, 360);
KEEPS_SIZE(ss_stretch, 96);
KEEPS_SIZE(ss_stats, 224);
KEEPS_SIZE(ss_stage, 832);
KEEPS_SIZE(ss_result, 824);
KEEPS_SIZE(ss_bound, 112);
KEEPS_SIZE(ss_grids, 104);
KEEPS_SIZE(ss_read_options, 224);
KEEPS_SIZE(ss_instance, 352);
KEEPS_SIZE(ss_input, 2208);
KEEPS_SIZE(ss_origin, 120);
KEEPS_SIZE(ss_trial, 512);
