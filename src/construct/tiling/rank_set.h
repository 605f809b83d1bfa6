/* An ordered set of small integers: a tree of 64-bit words, a bit for each word below. */
#ifndef CONSTRUCT_TILING_RANK_SET_H
#define CONSTRUCT_TILING_RANK_SET_H

#include "base/memory.h"

#include <string.h>

enum { RANK_SET_LEVELS = 6 }; /* 64^6 is past every 32-bit rank */

typedef struct {
    ARRAY(uint64_t) words;
    size_t start[RANK_SET_LEVELS], levels;
} RankSet;

/* Empties the set, for ranks below `limit`. False when memory runs out. */
static inline bool rank_set_reset(RankSet *set, size_t limit) {
    size_t total = 0;
    set->levels = 0;
    do {
        limit = limit / 64 + 1;
        set->start[set->levels++] = total;
        total += limit;
    } while (limit > 1);
    if (!ARRAY_RESERVE(set->words, total)) return false;
    memset(set->words.at, 0, total * sizeof *set->words.at);
    return true;
}

static inline void rank_set_add(RankSet *set, uint32_t rank) {
    for (size_t level = 0; level < set->levels; level++, rank /= 64)
        set->words.at[set->start[level] + rank / 64] |= (uint64_t)1 << rank % 64;
}

static inline void rank_set_remove(RankSet *set, uint32_t rank) {
    uint64_t emptied = 1;
    for (size_t level = 0; level < set->levels; level++, rank /= 64) {
        uint64_t *word = &set->words.at[set->start[level] + rank / 64];
        *word &= ~(emptied << rank % 64);
        emptied = *word == 0;
    }
}

/* The greatest member below `rank`, or NONE. */
static inline uint32_t rank_set_before(const RankSet *set, uint32_t rank) {
    for (size_t level = 0; level < set->levels; level++, rank /= 64) {
        uint64_t word = set->words.at[set->start[level] + rank / 64];
        word &= ((uint64_t)1 << rank % 64) - 1;
        if (!word) continue;
        rank = rank / 64 * 64 + 63 - (uint32_t)__builtin_clzll(word);
        while (level-- > 0) {
            word = set->words.at[set->start[level] + rank];
            rank = rank * 64 + 63 - (uint32_t)__builtin_clzll(word);
        }
        return rank;
    }
    return NONE;
}

#endif
