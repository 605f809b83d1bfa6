#include "construct/rules/roof.h"

void roof_write_views(Point *points, uint32_t corners, bool thin) {
    Point *forwards = thin ? points + corners : points, *backwards = forwards + corners;
    if (thin) unfold(points, corners, forwards);
    for (uint32_t i = 0; i < corners; i++)
        backwards[corners - 1 - i] = (Point){-forwards[i].x, thin ? -forwards[i].y : forwards[i].y};
}

Roof roof_at(const Point *points, uint32_t corners, bool thin) {
    const Point *forwards = thin ? points + corners : points;
    return (Roof){
        .own = {.corners = points, .edges = corners - 1},
        .views = {{.corners = forwards, .edges = corners - 1, .staircase = thin},
                  {.corners = forwards + corners, .edges = corners - 1, .staircase = thin}},
        .shadows = NONE};
}

bool roof_start_shadows(Roof *roof, ShadowArray *shadows) {
    roof->shadows = (uint32_t)shadows->count;
    return ARRAY_PUSH(*shadows, (Shadow){.arc = chain_whole(&roof->views[0]), .first = NONE}) &&
           ARRAY_PUSH(*shadows, (Shadow){.arc = chain_whole(&roof->views[1]), .first = NONE});
}
