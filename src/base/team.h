/* Threads that help the calling thread with one loop after another. They live no longer than a
 * public call, so a process that forks between calls loses none. */
#ifndef BASE_TEAM_H
#define BASE_TEAM_H

#include <stddef.h>

typedef struct Team Team;

/* OMP_NUM_THREADS, as batch systems set it, or else the cores that this process may use. */
size_t default_thread_count(void);

/* A team of `size`, the caller included; NULL when memory runs out. The others start when first
 * needed, and under a cap on memory or processes there may be fewer. */
Team *team_make(size_t size);
void team_free(Team *team);

/* Calls `body` as worker 0, and on each other thread that turns up before that returns, and waits
 * for them. So worker 0 must be able to do everything. Not to be nested. */
typedef void (*TeamBody)(void *context, size_t worker);
void team_run(Team *team, TeamBody body, void *context);

#endif
