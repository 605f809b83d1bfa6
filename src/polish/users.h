/* The witnesses whose paths use each edge of a draft, or have done so. */
#ifndef POLISH_USERS_H
#define POLISH_USERS_H

#include "polish/draft.h"

typedef struct {
    uint32_t witness, next;
} LaterUser;

typedef struct {
    size_t *first; /* for each edge, and one past the last: its users at the start */
    uint32_t *at;
    uint32_t *latest; /* for each edge: the head of the list of those added since, or NONE */
    ARRAY(LaterUser) later;
} Users;

/* Free them even after a failure. */
ss_status users_make(Users *users, const Draft *draft);
void users_free(Users *users);

/* False when memory runs out. */
static inline bool users_add(Users *users, uint32_t edge, uint32_t witness) {
    LaterUser user = {.witness = witness, .next = users->latest[edge]};
    if (users->later.count >= NONE || !ARRAY_PUSH(users->later, user)) return false;
    users->latest[edge] = (uint32_t)users->later.count - 1;
    return true;
}

#endif
