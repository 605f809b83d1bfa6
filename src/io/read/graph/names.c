#include "io/read/graph/names.h"

#include "io/read/text/number.h"

#include <stdio.h>

static int compare_names(const void *first, const void *second) {
    const VertexName *a = first, *b = second;
    int order = strcmp(a->name, b->name);
    return order ? order : (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

void names_sort(NameIndex *index) {
    if (index->count) qsort(index->at, index->count, sizeof *index->at, compare_names);
}

static int compare_with(const char *name, Slice sought) {
    int order = strncmp(name, sought.at, slice_size(sought));
    return order ? order : name[slice_size(sought)] != '\0';
}

static size_t look_up_exactly(const NameIndex *index, Slice name, uint32_t *vertex) {
    size_t low = 0, high = index->count, found = 0;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (compare_with(index->at[middle].name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    while (found < 2 && low + found < index->count &&
           compare_with(index->at[low + found].name, name) == 0)
        found++;
    if (found) *vertex = index->at[low].vertex;
    return found;
}

size_t names_look_up(const NameIndex *index, Slice name, uint32_t *vertex) {
    size_t found = slice_empty(name) ? 0 : look_up_exactly(index, name, vertex), number;
    if (found || !slice_has(name, '.') || !parse_count(name, &number)) return found;
    char plain[24];
    (void)snprintf(plain, sizeof plain, "%zu", number);
    return look_up_exactly(index, slice_of(plain), vertex);
}
