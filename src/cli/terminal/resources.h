/* The time and the memory that the program has used. */
#ifndef CLI_TERMINAL_RESOURCES_H
#define CLI_TERMINAL_RESOURCES_H

#include <stddef.h>

/* A monotonic clock. */
double clock_seconds(void);
size_t peak_memory_bytes(void);

#endif
