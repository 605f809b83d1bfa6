#include "io/read/text/signs.h"

#include "io/utf8.h"

enum { KEEP = -1, DROP = 0 };

static int ascii_for(uint32_t code) {
    if (code == 0x2212 || (code >= 0x2010 && code <= 0x2013)) return '-';
    if (code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x3000)
        return ' ';
    if (code == 0x200B || code == 0x200E || code == 0x200F || code == 0x2060 ||
        (code >= 0x202A && code <= 0x202E))
        return DROP;
    if (code == 0x2018 || code == 0x2019) return '\'';
    /* Full-width plus, comma, minus, point, slash and digits. */
    if (code >= 0xFF0B && code <= 0xFF19) return (int)(code - 0xFF0B) + '+';
    return KEEP;
}

/* What the character at `at` folds to, and how many bytes that replaces. */
static int fold_one(const char *at, const char *end, size_t *replaced) {
    uint32_t code;
    size_t length = *at & 0x80 ? utf8_character(at, end, &code) : 0;
    int ascii = length ? ascii_for(code) : KEEP;
    *replaced = ascii == KEEP ? 1 : length;
    return ascii;
}

size_t fold_signs(char *text, size_t size) {
    size_t kept = 0;
    for (size_t i = 0, replaced; i < size; i += replaced) {
        int ascii = fold_one(text + i, text + size, &replaced);
        if (ascii != DROP) text[kept++] = (char)(ascii == KEEP ? text[i] : ascii);
    }
    return kept;
}

Slice unfolded_part(Slice written, size_t from, size_t to) {
    Slice part = {written.at, written.at};
    for (size_t folded = 0, replaced; part.end < written.end && folded < to; part.end += replaced) {
        if (*part.end == '\n') folded = (size_t)(part.end - written.at);
        folded += fold_one(part.end, written.end, &replaced) != DROP;
        if (folded <= from) part.at = part.end + replaced;
    }
    return part;
}
