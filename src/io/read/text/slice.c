#include "io/read/text/slice.h"

#include "io/utf8.h"

#include <stdio.h>

Slice slice_word(Slice *rest) {
    while (rest->at < rest->end && is_blank(*rest->at)) rest->at++;
    const char *start = rest->at;
    while (rest->at < rest->end && !is_blank(*rest->at)) rest->at++;
    return (Slice){start, rest->at};
}

size_t count_words(Slice slice) {
    size_t count = 0;
    while (!slice_empty(slice_word(&slice))) count++;
    return count;
}

Slice slice_cut(Slice *rest, char separator) {
    const char *found = slice_empty(*rest) ? NULL : memchr(rest->at, separator, slice_size(*rest));
    Slice before = {rest->at, found ? found : rest->end};
    rest->at = found ? found + 1 : rest->end;
    return before;
}

Slice slice_unquoted(Slice slice) {
    slice = slice_trimmed(slice);
    if (slice_size(slice) >= 2 && (*slice.at == '"' || *slice.at == '\'') &&
        slice.end[-1] == *slice.at)
        return slice_trimmed((Slice){slice.at + 1, slice.end - 1});
    return slice;
}

Slice slice_after(Slice slice, const char *set) {
    while (slice.at < slice.end && is_in(*slice.at, set)) slice.at++;
    return slice;
}

Slice slice_before(Slice slice, const char *set) {
    while (slice.at < slice.end && is_in(slice.end[-1], set)) slice.end--;
    return slice;
}

bool slice_has_any(Slice slice, const char *set) {
    while (slice.at < slice.end && !is_in(*slice.at, set)) slice.at++;
    return !slice_empty(slice);
}

bool slice_equal(Slice a, Slice b) {
    if (slice_size(a) != slice_size(b)) return false;
    for (size_t i = 0; i < slice_size(a); i++)
        if (lower_case(a.at[i]) != lower_case(b.at[i])) return false;
    return true;
}

bool slice_is(Slice slice, const char *word) {
    return slice_equal(slice, slice_of(word));
}

bool slice_starts(Slice slice, const char *prefix) {
    size_t size = strlen(prefix);
    return slice_size(slice) >= size && slice_is((Slice){slice.at, slice.at + size}, prefix);
}

bool slice_ends(Slice slice, const char *suffix) {
    size_t size = strlen(suffix);
    return slice_size(slice) >= size && slice_is((Slice){slice.end - size, slice.end}, suffix);
}

bool slice_contains(Slice slice, const char *part) {
    for (; !slice_empty(slice); slice.at++)
        if (slice_starts(slice, part)) return true;
    return false;
}

bool slice_among(Slice slice, const char *words) {
    for (const char *at = words, *start = words;; at++) {
        if (*at != ' ' && *at != '\0') continue;
        if (at - start == slice.end - slice.at && slice_equal(slice, (Slice){start, at}))
            return true;
        if (*at == '\0') return false;
        start = at + 1;
    }
}

void copy_readable(Slice slice, char *into, size_t room) {
    size_t size = slice_size(slice);
    const char *ending = size < room ? "" : "...";
    if (size >= room) size = utf8_cut(slice.at, room - sizeof "...");
    for (size_t i = 0; i < size; i++) {
        unsigned char byte = (unsigned char)slice.at[i];
        into[i] = (char)(byte == '\t' ? ' ' : byte < ' ' || byte == 0x7F ? '?' : byte);
        /* U+0080 to U+009F are controls too. */
        if (i > 0 && (unsigned char)slice.at[i - 1] == 0xC2 && byte < 0xA0)
            into[i - 1] = into[i] = '?';
    }
    memcpy(into + size, ending, strlen(ending) + 1);
}

Excerpt excerpt_of(Slice slice) {
    Excerpt excerpt;
    copy_readable(slice, excerpt.text, sizeof excerpt.text);
    return excerpt;
}

void list_append(char *list, size_t room, const char *item) {
    size_t used = strlen(list);
    if (slice_ends(slice_of(list), ", ...")) return;
    bool fits = used + strlen(item) + sizeof ", , ..." <= room;
    (void)snprintf(list + used, room - used, "%s%s", used ? ", " : "", fits ? item : "...");
}
