/* From the vertices as a file gives them to points of the space that was asked for. */
#ifndef IO_READ_COMMON_INSTANCE_H
#define IO_READ_COMMON_INSTANCE_H

#include "io/read/common/reader.h"

/* Refuses or drops the vertices that lack a coordinate, and brings the others into `space`. */
ss_status reader_settle(Reader *reader, ss_space space);
/* Hands over z and the crs of settled vertices, and the labels of the first `count`. Free
 * `attributes` either way. */
ss_status reader_export(Reader *reader, ss_space space, size_t count, ss_attributes *attributes);

/* Makes an instance of the points and the title so far. A format leaves its last one open. */
ss_status reader_end_instance(Reader *reader);
void instance_free(ss_instance *instance);

#endif
