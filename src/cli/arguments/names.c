#include "arguments/names.h"

#include "terminal/message.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Longer than any name. */
enum { MAX_WORD = 32 };

Names names_from(const char *(*name_at)(size_t index)) {
    Names names = {{0}};
    for (size_t i = 0; i < MAX_NAMES && name_at(i); i++) names.at[i] = name_at(i);
    return names;
}

NameList names_listed(const Names *names) {
    return names_listed_after("", names);
}

NameList names_listed_after(const char *prefix, const Names *names) {
    NameList list = {""};
    size_t left = 0;
    for (size_t i = 0; i < MAX_NAMES; i++) left += names->at[i] != NULL;
    for (size_t i = 0; i < MAX_NAMES; i++) {
        if (!names->at[i]) continue;
        size_t used = strlen(list.text);
        left--;
        (void)snprintf(list.text + used, sizeof list.text - used, "%s%s%s", prefix, names->at[i],
                       left > 1 ? ", "
                       : left   ? " or "
                                : "");
    }
    return list;
}

size_t names_find(const Names *names, const char *word) {
    size_t i = 0;
    while (i < MAX_NAMES && !(names->at[i] && !strcmp(names->at[i], word))) i++;
    return i;
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Letters added, dropped, changed or swapped with a neighbour. Case does not count. */
static size_t typos_between(const char *word, const char *name) {
    size_t rows = strnlen(word, MAX_WORD), columns = strnlen(name, MAX_WORD);
    size_t typos[MAX_WORD + 1][MAX_WORD + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            typos[i][j] = i + j;
            if (!i || !j) continue;
            bool differ = tolower((unsigned char)word[i - 1]) != name[j - 1];
            typos[i][j] =
                least(least(typos[i - 1][j], typos[i][j - 1]) + 1, typos[i - 1][j - 1] + differ);
            if (i > 1 && j > 1 && word[i - 1] == name[j - 2] && word[i - 2] == name[j - 1])
                typos[i][j] = least(typos[i][j], typos[i - 2][j - 2] + 1);
        }
    return typos[rows][columns];
}

const char *names_nearest(const Names *names, const char *word) {
    const char *nearest = NULL;
    size_t length = strlen(word), fewest = length / 3 + 1; /* a third of the letters may be wrong */
    for (size_t i = 0; i < MAX_NAMES && length; i++) {
        const char *name = names->at[i];
        if (!name) continue;
        size_t typos = typos_between(word, name);
        if (length > 2 && !strncasecmp(word, name, length)) typos = least(typos, 1);
        if (typos >= fewest) continue;
        fewest = typos;
        nearest = name;
    }
    return nearest;
}

size_t names_choose(const Names *names, const char *noun, const char *word) {
    size_t index = names_find(names, word);
    if (index < MAX_NAMES) return index;
    const char *nearest = names_nearest(names, word);
    if (nearest) die(EXIT_USAGE, "there is no %s '%s'; did you mean '%s'?", noun, word, nearest);
    die(EXIT_USAGE, "there is no %s '%s'; choose %s", noun, word, names_listed(names).text);
}
