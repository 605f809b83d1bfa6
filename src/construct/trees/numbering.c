#include "construct/trees/numbering.h"

#include "base/status.h"

static uint32_t *slot_of(const Numbering *numbering, Point p) {
    size_t mask = numbering->table.count - 1, slot = hash_point(0, p) & mask;
    uint32_t *table = numbering->table.at;
    while (table[slot] != NONE && !same_point(numbering->points.at[table[slot]], p))
        slot = (slot + 1) & mask;
    return &table[slot];
}

/* Makes the table at most a quarter full with `count` points. */
static ss_status resize_table(Numbering *numbering, size_t count) {
    size_t size = 4;
    while (size < 4 * count) size *= 2;
    if (!ARRAY_RESERVE(numbering->table, size)) return SS_NO_MEMORY;
    numbering->table.count = size;
    memset(numbering->table.at, 0xff, size * sizeof *numbering->table.at);
    for (uint32_t i = 0; i < numbering->points.count; i++)
        *slot_of(numbering, numbering->points.at[i]) = i;
    return SS_OK;
}

ss_status number_point(Numbering *numbering, Point p, uint32_t *number) {
    if (2 * numbering->points.count >= numbering->table.count)
        TRY(resize_table(numbering, numbering->points.count));
    uint32_t *slot = slot_of(numbering, p);
    if (*slot == NONE) {
        if (!ARRAY_PUSH(numbering->points, p)) return SS_NO_MEMORY;
        *slot = (uint32_t)numbering->points.count - 1;
    }
    *number = *slot;
    return SS_OK;
}

void numbering_free(Numbering *numbering) {
    ARRAY_FREE(numbering->points);
    ARRAY_FREE(numbering->table);
}
