#include "polish/users.h"

ss_status users_make(Users *users, const Draft *draft) {
    size_t edges = draft->drawing.edges.count;
    *users = (Users){.first = NEW_ZEROED(size_t, edges + 2), .latest = NEW(uint32_t, edges)};
    if (!users->first || !users->latest) return SS_NO_MEMORY;
    size_t *first = users->first;
    const Witness *witnesses = draft->witnesses.at;
    for (size_t i = 0; i < draft->witnesses.count; i++) {
        const uint32_t *path = witness_path(draft, &witnesses[i]);
        for (size_t hop = 0; hop < witnesses[i].hops; hop++) first[path[hop] / 2 + 2]++;
    }
    for (size_t e = 0; e < edges; e++) {
        first[e + 2] += first[e + 1];
        users->latest[e] = NONE;
    }
    users->at = NEW(uint32_t, first[edges + 1]);
    if (!users->at) return SS_NO_MEMORY;
    for (uint32_t i = 0; i < draft->witnesses.count; i++) {
        const uint32_t *path = witness_path(draft, &witnesses[i]);
        for (size_t hop = 0; hop < witnesses[i].hops; hop++)
            users->at[first[path[hop] / 2 + 1]++] = i;
    }
    return SS_OK;
}

void users_free(Users *users) {
    free(users->first);
    free(users->at);
    free(users->latest);
    free(users->later.at);
}
