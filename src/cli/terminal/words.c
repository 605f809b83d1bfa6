#include "terminal/words.h"

#include <math.h>
#include <string.h>

enum { LABEL_BYTES = 80 };

/* How many bytes to show, so as not to cut a UTF-8 character. */
static int shown_size(const char *label) {
    size_t size = strnlen(label, LABEL_BYTES);
    while (size > 0 && (label[size] & 0xC0) == 0x80) size--;
    return (int)size;
}

Phrase pair_phrase(const char *const *labels, size_t a, size_t b) {
    Phrase phrase;
    int used = snprintf(phrase.text, sizeof phrase.text, "points %zu and %zu", a, b);
    if (!labels) return phrase;
    int size_a = shown_size(labels[a]), size_b = shown_size(labels[b]);
    (void)snprintf(phrase.text + used, sizeof phrase.text - (size_t)used,
                   " (\"%.*s%s\" and \"%.*s%s\")", size_a, labels[a],
                   labels[a][size_a] ? "..." : "", size_b, labels[b],
                   labels[b][size_b] ? "..." : "");
    return phrase;
}

Phrase clock_phrase(double seconds) {
    Phrase phrase;
    double minutes = floor(seconds / 60), hours = floor(minutes / 60);
    if (hours > 0)
        (void)snprintf(phrase.text, sizeof phrase.text, "%.0f:%02.0f:%02.0f", hours,
                       minutes - 60 * hours, floor(seconds - 60 * minutes));
    else
        (void)snprintf(phrase.text, sizeof phrase.text, "%.0f:%02.0f", minutes,
                       floor(seconds - 60 * minutes));
    return phrase;
}

static Phrase rough_phrase(double value, const char *unit) {
    Phrase phrase;
    double step = pow(10, floor(log10(fmax(value, 1))) - 1);
    (void)snprintf(phrase.text, sizeof phrase.text, "%.9g %s", fmax(1, step * round(value / step)),
                   unit);
    return phrase;
}

Phrase duration_phrase(double seconds) {
    return seconds < 90     ? rough_phrase(round(seconds), "s")
           : seconds < 5400 ? rough_phrase(round(seconds / 60), "min")
                            : rough_phrase(round(seconds / 3600), "h");
}

Phrase size_phrase(double bytes) {
    return bytes < 1e9 ? rough_phrase(round(bytes / 1e6), "MB") : rough_phrase(bytes / 1e9, "GB");
}

Phrase length_phrase(double length, ss_space space) {
    Phrase phrase;
    (void)snprintf(phrase.text, sizeof phrase.text, space == SS_WGS84 ? "%.9g m" : "%.7g", length);
    return phrase;
}
