#include "support/outline.h"

Perimeter outline_perimeter(const Point *corners, size_t count) {
    Perimeter perimeter = {0, 0};
    for (size_t i = 0; i < count; i++) {
        Point step = minus(corners[(i + 1) % count], corners[i]);
        perimeter.along += fabs(step.x);
        perimeter.across += fabs(step.y);
    }
    return perimeter;
}

/* Between two heights of corners a chord keeps its width, so the lowest is the worst. */
double outline_wildness(const Point *corners, size_t count, double tameness) {
    double worst = -INFINITY;
    for (size_t k = 0; k < count; k++) {
        double level = corners[k].y, start = 0, climb = 0;
        for (size_t i = 0; i + 1 < count; i++) {
            Point p = corners[i], q = corners[i + 1];
            if (p.y <= level && q.y > level) start = p.x, climb = 0;
            climb += fabs(greater(q.y, level) - greater(p.y, level));
            if (p.y > level && q.y <= level)
                worst = greater(worst, climb - tameness * (q.x - start));
        }
    }
    return worst;
}

int outline_side(const Point *corners, size_t count, Point p) {
    int side = -1;
    for (size_t i = 0; i < count; i++) {
        Box edge = box_with((Box){corners[i], corners[i]}, corners[(i + 1) % count]);
        if (box_holds(edge, (Box){p, p})) return 0;
        if (edge.low.x > p.x && edge.low.y <= p.y && p.y < edge.high.y) side = -side;
    }
    return side;
}

double polyline_length(const Point *points, size_t count) {
    double length = 0;
    for (size_t i = 1; i < count; i++)
        length += hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
    return length;
}
