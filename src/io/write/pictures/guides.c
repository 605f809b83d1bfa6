#include "io/write/pictures/guides.h"

/* Steps along a line of the graticule. One is about as far as it may stop short of the frame. */
enum { SAMPLES = 720 };
/* Of each kind, unless the spacing would pass 30 degrees. */
enum { MOST_LINES = 11 };

/* In degrees, about a centimetre. No graticule is finer, not even that of one place. */
static const double FINEST_SPACING = 1e-7;

/* Round values in a range. */
typedef struct {
    double low, high, spacing, first; /* `first` counts spacings from 0 */
    size_t count;
} Graduation;

/* The first round number of degrees that is at least `least`, or else 30. */
static double round_spacing(double least) {
    return least > 15 ? 30 : least > 10 ? 15 : round_up_125(least);
}

static Graduation graduate(double middle, double half_range, double limit) {
    Graduation marks = {.low = greater(middle - half_range, -limit),
                        .high = lesser(middle + half_range, limit)};
    marks.spacing = round_spacing(greater((marks.high - marks.low) / MOST_LINES, FINEST_SPACING));
    marks.first = ceil(marks.low / marks.spacing);
    marks.count = (size_t)(floor(marks.high / marks.spacing) - marks.first + 1);
    return marks;
}

static double mark_at(const Graduation *marks, size_t index) {
    return (marks->first + (double)index) * marks->spacing;
}

static Box page_frame(const Picture *picture) {
    Point margin = {GUIDE_MARGIN, GUIDE_MARGIN};
    return (Box){scaled(margin, -1), plus(picture->size, margin)};
}

/* Half the ranges of longitude and latitude that take in the frame. */
static Point visible_degrees(const Picture *picture) {
    if (picture->projection.kind == EQUAL_EARTH) return (Point){180, 90};
    Box frame = page_frame(picture);
    Point centre = picture_place(picture, (Point){0, 0});
    Point corner = {greater(centre.x - frame.low.x, frame.high.x - centre.x),
                    greater(centre.y - frame.low.y, frame.high.y - centre.y)};
    double radius = 2 * atan(norm(corner) / picture->scale / 2);
    double to_pole = (90 - fabs(picture->projection.centre.y)) * M_PI / 180;
    double across = radius < to_pole ? asin(sin(radius) / sin(to_pole)) : M_PI;
    return scaled((Point){across, radius}, 180 / M_PI);
}

/* The parts within the frame of a meridian or a parallel. */
static void trace_within_frame(const Picture *picture, Point from, Point to, Curve *curve) {
    Box frame = page_frame(picture);
    bool outside = true;
    for (int i = 0; i <= SAMPLES; i++) {
        Point place = between(from, to, (double)i / SAMPLES);
        Point p = picture_place(picture, project(&picture->projection, position_of(place)));
        bool inside = box_holds(frame, (Box){p, p});
        if (inside) curve_add(curve, p, outside);
        outside = !inside;
    }
    curve_thin(curve);
}

static bool graticule_line(const Picture *picture, size_t index, Guide *guide) {
    Point centre = picture->projection.centre, half = visible_degrees(picture);
    Graduation parallels = graduate(centre.y, half.y, 90);
    Graduation meridians = graduate(centre.x, half.x, INFINITY);
    /* A meridian starts from the end that is nearer the equator, where its title has room. */
    Point ends = centre.y < 0 ? (Point){parallels.high, parallels.low}
                              : (Point){parallels.low, parallels.high};
    if (index < parallels.count) {
        double latitude = mark_at(&parallels, index);
        if (fabs(latitude) < 90) guide->title = latitude_text(latitude, 11);
        trace_within_frame(picture, (Point){-half.x, latitude}, (Point){half.x, latitude},
                           &guide->curve);
        return true;
    }
    index -= parallels.count;
    size_t borders = picture->projection.kind == EQUAL_EARTH ? 2 : 0;
    if (index >= meridians.count + borders) return false;
    double x = index == meridians.count ? -180 : 180;
    if (index < meridians.count) {
        guide->title = longitude_text(mark_at(&meridians, index), 11);
        x = mark_at(&meridians, index) - centre.x;
    }
    trace_within_frame(picture, (Point){x, ends.x}, (Point){x, ends.y}, &guide->curve);
    return true;
}

/* The first three edges are on the box's outline, and each starts at the high end of its axis. */
static bool box_edge(const Picture *picture, size_t index, Guide *guide) {
    static const unsigned char corners[][2] = {{1, 0}, {3, 1}, {4, 0}, {2, 0}, {3, 2}, {5, 1},
                                               {6, 2}, {7, 3}, {5, 4}, {6, 4}, {7, 5}, {7, 6}};
    if (index >= sizeof corners / sizeof *corners) return false;
    if (index < 3) guide->title.text[0] = "xyz"[index];
    for (int end = 0; end < 2; end++) {
        Point corner = project_corner(&picture->projection, corners[index][end]);
        curve_add(&guide->curve, picture_place(picture, corner), end == 0);
    }
    return true;
}

bool picture_guide(const Picture *picture, size_t index, Guide *guide) {
    guide->curve.count = 0;
    guide->title = (AngleText){""};
    if (picture->projection.kind == ORTHOGRAPHIC) return box_edge(picture, index, guide);
    return is_map(&picture->projection) && graticule_line(picture, index, guide);
}
