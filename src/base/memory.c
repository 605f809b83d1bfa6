#include "base/memory.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

void *allocate(size_t count, size_t size) {
    return count > PTRDIFF_MAX / size ? NULL : malloc(count ? count * size : 1);
}

void *allocate_zeroed(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

void return_free_memory(void) {
#ifdef __GLIBC__
    (void)malloc_trim(0);
#endif
}

void *array_grow(void *block, size_t *capacity, size_t wanted, size_t size) {
    size_t roomy = *capacity + *capacity / 2 + 4;
    if (roomy < wanted) roomy = wanted;
    void *moved = roomy > PTRDIFF_MAX / size ? NULL : realloc(block, roomy * size);
    if (!moved) return block;
    *capacity = roomy;
    return moved;
}
