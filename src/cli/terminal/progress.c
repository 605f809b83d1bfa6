#include "terminal/progress.h"

#include "terminal/resources.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Quick runs show no bar, and slow ones redraw no faster than the eye follows. */
static const double FIRST_DRAW_SECONDS = 0.25, REDRAW_SECONDS = 0.1;

static struct {
    double start, next_draw;
    size_t position, count;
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

static bool draw(void *context, const char *stage, double fraction) {
    (void)context;
    double now = clock_seconds();
    if (now < bar.next_draw) return true;
    bar.next_draw = now + REDRAW_SECONDS;
    if (in_background()) return true;

    static const char cells[] = "########################";
    int width = sizeof cells - 1, seconds = (int)(now - bar.start);
    fraction = fraction > 1 ? 1 : fraction > 0 ? fraction : 0;
    char place[48] = "", line[160];
    if (bar.count > 1) (void)snprintf(place, sizeof place, "%zu/%zu ", bar.position, bar.count);
    (void)snprintf(line, sizeof line, "%s[%-*.*s] %3d%% %d:%02d %s", place, width,
                   (int)(fraction * width), cells, (int)(100 * fraction), seconds / 60,
                   seconds % 60, stage);
    bar.visible = true;
    fprintf(stderr, "\r%.*s\033[K", usable_columns(), line);
    return true;
}

void progress_attach(ss_options *options) {
    const char *terminal = getenv("TERM");
    if (!isatty(STDERR_FILENO) || (terminal && !strcmp(terminal, "dumb"))) return;
    bar.start = clock_seconds();
    bar.next_draw = bar.start + FIRST_DRAW_SECONDS;
    options->progress = draw;
}

void progress_count(size_t position, size_t count) {
    bar.position = position;
    bar.count = count;
}

void progress_erase(void) {
    if (bar.visible && write(STDERR_FILENO, "\r\033[K", 4) > 0) bar.visible = false;
}
