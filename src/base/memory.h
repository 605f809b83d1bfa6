/* Overflow-checked allocation and growable arrays. Release everything with free(). */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

/* NULL only on failure, even for a count of 0. */
void *allocate(size_t count, size_t size);
void *allocate_zeroed(size_t count, size_t size);
#define NEW(type, count) ((type *)allocate(count, sizeof(type)))
#define NEW_ZEROED(type, count) ((type *)allocate_zeroed(count, sizeof(type)))

/* Hands freed pages back to the system, which glibc does not do for the holes between blocks. */
void return_free_memory(void);

/* All zeros is the empty array. The macros return false, with the array unchanged, when memory runs
 * out, and evaluate their arguments more than once. */
#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *at;                                                                                  \
        size_t count, capacity;                                                                    \
    }
#define ARRAY_RESERVE(array, wanted)                                                               \
    ((wanted) <= (array).capacity ||                                                               \
     ((array).at = array_grow((array).at, &(array).capacity, wanted, sizeof *(array).at),          \
      (wanted) <= (array).capacity))
#define ARRAY_PUSH(array, ...)                                                                     \
    (ARRAY_RESERVE(array, (array).count + 1) &&                                                    \
     ((array).at[(array).count] = (__VA_ARGS__), (array).count++, true))
#define ARRAY_FREE(array)                                                                          \
    (free((array).at), (array).at = NULL, (array).count = (array).capacity = 0)

/* Returns the block, moved or not; *capacity rises only on success. */
void *array_grow(void *block, size_t *capacity, size_t wanted, size_t size);

/* An index that names nothing. */
#define NONE UINT32_MAX

typedef ARRAY(uint32_t) IndexArray;
typedef ARRAY(double) DoubleArray;

#endif
