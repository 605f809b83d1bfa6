/* Choosing from a list of names, with a suggestion for a mistyped one. */
#ifndef CLI_ARGUMENTS_NAMES_H
#define CLI_ARGUMENTS_NAMES_H

#include <stddef.h>

/* No list is longer than the options', which have a bit each in 64. */
enum { MAX_NAMES = 64 };

/* An index that is not on offer holds NULL. */
typedef struct {
    const char *at[MAX_NAMES];
} Names;

typedef struct {
    char text[256];
} NameList;

/* Calls name_at(0), name_at(1), ... until one is NULL. */
Names names_from(const char *(*name_at)(size_t index));

/* "a, b or c" */
NameList names_listed(const Names *names);
/* The same with `prefix` before each name. */
NameList names_listed_after(const char *prefix, const Names *names);

/* The index of `word`, or MAX_NAMES. */
size_t names_find(const Names *names, const char *word);

/* The name that `word` most likely stands for, or NULL if none is near. */
const char *names_nearest(const Names *names, const char *word);

/* The index of `word`; ends the program with the choices if there is no such `noun`. */
size_t names_choose(const Names *names, const char *noun, const char *word);

#endif
