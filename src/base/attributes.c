#include "base/attributes.h"

#include "base/memory.h"

#include <string.h>

const char *const *labels_copy(const char *const *labels, size_t count) {
    size_t bytes = count * sizeof *labels;
    for (size_t i = 0; i < count; i++) bytes += strlen(labels[i]) + 1;
    const char **copy = allocate(bytes, 1);
    if (!copy) return NULL;
    char *text = (char *)(copy + count);
    for (size_t i = 0; i < count; i++) {
        copy[i] = text;
        text = stpcpy(text, labels[i]) + 1;
    }
    return copy;
}

ss_status attributes_copy_names(ss_attributes *to, const ss_attributes *from, size_t count,
                                ss_error *error) {
    if (from && from->crs) {
        to->crs = strdup(from->crs);
        if (!to->crs) return SS_NO_MEMORY;
    }
    if (!from || !from->labels) return SS_OK;
    for (size_t i = 0; i < count; i++)
        if (!from->labels[i])
            return FAIL(error, SS_BAD_INPUT, "the label of point %zu is NULL; give \"\" for none",
                        i);
    to->labels = labels_copy(from->labels, count);
    return allocated(to->labels);
}

void attributes_free(ss_attributes *attributes) {
    free(attributes->z);
    free((void *)attributes->labels);
    free((void *)attributes->crs);
    *attributes = (ss_attributes){0};
}
