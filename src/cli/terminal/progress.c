#include "terminal/progress.h"

#include "terminal/resources.h"
#include "terminal/words.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Quick runs show no bar, and slow ones redraw no faster than the eye follows. */
static const double FIRST_DRAW_SECONDS = 0.25, REDRAW_SECONDS = 0.1;

/* An estimate of the time left from less work than this would only flicker. */
static const double FIRST_ESTIMATE_SECONDS = 1;

static struct {
    double start, next_draw, shown;
    struct {
        size_t index, count;
        double before, share; /* of the nesting's work */
    } items[NESTING_DEPTH];
    volatile sig_atomic_t visible;
} bar;

/* The last column stays empty: a line that wraps cannot be redrawn. */
static int usable_columns(void) {
    struct winsize size;
    return (!ioctl(STDERR_FILENO, TIOCGWINSZ, &size) && size.ws_col ? size.ws_col : 80) - 1;
}

static bool in_background(void) {
    pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

/* The share of the whole run that is done, when the call in hand has done `fraction`. */
static double whole_fraction(double fraction) {
    for (size_t depth = NESTING_DEPTH; depth-- > 0;)
        if (bar.items[depth].count)
            fraction = bar.items[depth].before + fraction * bar.items[depth].share;
    return fraction;
}

/* Calls yet to come are taken to go at the pace of those so far. Negative for no estimate. */
static double seconds_left(const ss_report *report, double seconds) {
    if (seconds < FIRST_ESTIMATE_SECONDS || report->seconds_left < 0) return -1;
    return (seconds + report->seconds_left) / whole_fraction(1) - seconds;
}

/* "2/5 ", for the outermost nesting that has several items. */
static Phrase count_phrase(void) {
    Phrase phrase = {""};
    for (size_t depth = NESTING_DEPTH; depth-- > 0;)
        if (bar.items[depth].count > 1)
            (void)snprintf(phrase.text, sizeof phrase.text, "%zu/%zu ", bar.items[depth].index + 1,
                           bar.items[depth].count);
    return phrase;
}

static bool draw(void *context, const ss_report *report) {
    (void)context;
    double now = clock_seconds();
    if (now < bar.next_draw) return true;
    bar.next_draw = now + REDRAW_SECONDS;
    if (in_background()) return true;

    static const char cells[] = "########################";
    int width = sizeof cells - 1;
    double seconds = now - bar.start, left = seconds_left(report, seconds);
    bar.shown = fmax(bar.shown, whole_fraction(report->fraction));
    char estimate[48] = "", line[200];
    if (left >= 0)
        (void)snprintf(estimate, sizeof estimate, ", about %.20s left",
                       clock_phrase(ceil(left)).text);
    (void)snprintf(line, sizeof line, "%.42s[%-*.*s] %3d%% %.20s%s, %s", count_phrase().text, width,
                   (int)(bar.shown * width), cells, (int)(100 * bar.shown),
                   clock_phrase(seconds).text, estimate, report->stage);
    bar.visible = true;
    fprintf(stderr, "\r%.*s\033[K", usable_columns(), line);
    return true;
}

void progress_attach(ss_options *options) {
    const char *terminal = getenv("TERM");
    if (!isatty(STDERR_FILENO) || (terminal && !strcmp(terminal, "dumb"))) return;
    bar.start = clock_seconds();
    bar.next_draw = bar.start + FIRST_DRAW_SECONDS;
    options->monitor = draw;
}

void progress_count(Nesting depth, size_t index, size_t count) {
    bar.items[depth].index = index;
    bar.items[depth].count = count;
    progress_weigh(depth, (double)index, 1, (double)count);
    while (++depth < NESTING_DEPTH) bar.items[depth].count = 0;
}

void progress_weigh(Nesting depth, double before, double own, double total) {
    bar.items[depth].before = before / total;
    bar.items[depth].share = own / total;
}

void progress_erase(void) {
    if (bar.visible && write(STDERR_FILENO, "\r\033[K", 4) > 0) bar.visible = false;
}
