/* The exact stretch of a graph that repeats itself over a lattice. There every site has far
 * partners that all but attain the maximum, and the pair test would search for each.
 *
 * Let p and q be two neighbouring steps of the graph. If a pair that is ip + jq apart always has a
 * path of i steps p and j steps q, its stretch is at most a function of its direction, which peaks
 * midway between p and q. So the pair nearest to such a direction gives a bound on all pairs, and
 * if its own stretch meets that bound, it is the worst. */
#ifndef MEASURE_LATTICE_H
#define MEASURE_LATTICE_H

#include "graph/graph.h"

/* Sets *found to whether that argument holds for the sites, which are planar. If so, it has raised
 * `stretch` to the maximum over all pairs. */
ss_status lattice_stretch(const Sites *sites, const Graph *graph, ss_stretch *stretch, bool *found);

#endif
