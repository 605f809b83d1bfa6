/* The storage of the ss_attributes that the library hands out. */
#ifndef BASE_ATTRIBUTES_H
#define BASE_ATTRIBUTES_H

#include "base/status.h"

/* The pointers and their texts in one block, as attributes_free expects of `labels`; NULL when
 * memory runs out. */
const char *const *labels_copy(const char *const *labels, size_t count);

/* Copies the labels of `count` points, and the crs. `from` may be NULL. Free `to` either way. */
ss_status attributes_copy_names(ss_attributes *to, const ss_attributes *from, size_t count,
                                ss_error *error);

/* Frees `z`, `labels` and `crs`, which are one allocation each, and leaves zeros. */
void attributes_free(ss_attributes *attributes);

#endif
