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

size_t fold_signs(char *text, size_t size) {
    size_t kept = 0;
    for (size_t i = 0; i < size;) {
        uint32_t code;
        size_t length = text[i] & 0x80 ? utf8_character(text + i, text + size, &code) : 0;
        int ascii = length ? ascii_for(code) : KEEP;
        if (ascii != DROP) text[kept++] = (char)(ascii == KEEP ? text[i] : ascii);
        i += ascii == KEEP ? 1 : length;
    }
    return kept;
}
