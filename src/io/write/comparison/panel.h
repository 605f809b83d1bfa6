/* One panel of a plot: logarithmic axes, and beside them a key to the series. */
#ifndef IO_WRITE_COMPARISON_PANEL_H
#define IO_WRITE_COMPARISON_PANEL_H

#include "io/write/comparison/series.h"

/* In pixels: the whole panel, the part within its axes, and the key. */
enum { PANEL_WIDTH = 688, PANEL_HEIGHT = 440 };
enum { AXES_LEFT = 80, AXES_TOP = 40, AXES_WIDTH = 392, AXES_HEIGHT = 340 };
enum { KEY_LEFT = AXES_LEFT + AXES_WIDTH + 20, KEY_WIDTH = 180 };

typedef struct {
    Writer *writer;
    Box logs; /* the common logarithms at the ends of the axes */
    int key_lines;
} Panel;

/* With no values yet. Give it each through panel_include, and then draw its axes. */
Panel panel_make(Writer *writer);
void panel_include(Panel *panel, Point value);

/* Each axis spans a factor of `least_factor` or more. */
void put_axes(Panel *panel, double least_factor, const char *x_title, const char *y_title);

/* In pixels. */
Point panel_place(const Panel *panel, Point value);

/* Each begins a path in the style of a series. Its data follows, and then put_path_end. */
void put_line_start(const Panel *panel, int series);
void put_markers_start(const Panel *panel, int series);
void put_line_to(const Panel *panel, Point value, bool first);
void put_marker(const Panel *panel, int series, Point value);
void put_path_end(const Panel *panel);

const char *series_colour(int series);

/* The baseline of the key's line of that number; line 0 is for a heading. */
int key_baseline(int line);

/* Adds a line to the key, with a sample and the name, and returns its baseline. */
int put_key_entry(Panel *panel, int series);

#endif
