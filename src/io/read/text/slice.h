/* Borrowed stretches of text. Case and blanks are ASCII's, whatever the locale. */
#ifndef IO_READ_TEXT_SLICE_H
#define IO_READ_TEXT_SLICE_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *at, *end;
} Slice;

#define DIGITS "0123456789"

/* Stands in the text for every control character but the tab and the line end. */
enum { STRAY_CONTROL = 1 };

static inline Slice slice_of(const char *text) {
    return (Slice){text, text + strlen(text)};
}

static inline size_t slice_size(Slice slice) {
    return (size_t)(slice.end - slice.at);
}

static inline bool slice_empty(Slice slice) {
    return slice.at == slice.end;
}

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline char lower_case(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c) {
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

/* Whether `c` is one of the characters of `set`. */
static inline bool is_in(char c, const char *set) {
    return c && strchr(set, c);
}

static inline bool slice_has(Slice slice, char c) {
    return !slice_empty(slice) && memchr(slice.at, c, slice_size(slice));
}

static inline Slice slice_trimmed(Slice slice) {
    while (slice.at < slice.end && is_blank(*slice.at)) slice.at++;
    while (slice.at < slice.end && is_blank(slice.end[-1])) slice.end--;
    return slice;
}

/* Takes the next blank-separated word off `rest`; it is empty when none is left. */
Slice slice_word(Slice *rest);
size_t count_words(Slice slice);
/* Takes what comes before the first `separator` off `rest`, and the separator with it. */
Slice slice_cut(Slice *rest, char separator);
/* Trimmed, and without one pair of enclosing quotes. */
Slice slice_unquoted(Slice slice);

/* Without the characters of `set` at its start, or at its end. */
Slice slice_after(Slice slice, const char *set);
Slice slice_before(Slice slice, const char *set);
bool slice_has_any(Slice slice, const char *set);

/* These ignore case. */
bool slice_equal(Slice a, Slice b);
bool slice_is(Slice slice, const char *word);
bool slice_starts(Slice slice, const char *prefix);
bool slice_ends(Slice slice, const char *suffix);
bool slice_contains(Slice slice, const char *part);
/* `words` is a list separated by blanks. */
bool slice_among(Slice slice, const char *words);

/* Copies as many whole characters as fit, and none that steers a terminal. */
void copy_readable(Slice slice, char *into, size_t room);

/* The start of a slice, fit for a message. */
typedef struct {
    char text[64];
} Excerpt;
Excerpt excerpt_of(Slice slice);
#define SHOWN(slice) (excerpt_of(slice).text)

/* Adds to a list for a message, with commas between the items and "..." for what has no room. */
void list_append(char *list, size_t room, const char *item);

#endif
