/* Straightening: every Steiner point of degree 2 goes, and so does one of degree 3 that saves no
 * weight. A route that shares nothing becomes one edge, and shared trunks stay. No route grows. */
#ifndef CONSTRUCT_ROUTES_STRAIGHTEN_H
#define CONSTRUCT_ROUTES_STRAIGHTEN_H

#include "construct/routes/part.h"

/* Adds the straightened routes to a part that has no Steiner points yet. A route that rounding to
 * the sites' plane takes past `stretch` becomes a direct edge. If straightening would add weight,
 * the routes are added as they are, and the part says so. */
ss_status straighten(Part *part, const Sites *sites, const Frame *frame, double stretch,
                     const Routes *routes, const Overlay *overlay);

#endif
