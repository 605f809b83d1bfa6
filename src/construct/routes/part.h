/* What one direction adds to the network. */
#ifndef CONSTRUCT_ROUTES_PART_H
#define CONSTRUCT_ROUTES_PART_H

#include "construct/routes/overlay.h"
#include "construct/trees/numbering.h"
#include "graph/network.h"

/* Vertices are numbered as in a network that has the sites and this part alone. */
typedef struct {
    PointArray steiner_points; /* in the sites' plane */
    EdgeArray edges;
    size_t direct_edges;
    bool unstraightened; /* straightening would have added weight */
} Part;

/* Joins a demand whose route doubles cannot hold. */
ss_status part_add_direct_edge(Part *part, Edge demand);
ss_status part_append(const Part *part, Network *network);
void part_free(Part *part);

/* Starts a numbering with the ends of the routes. sites->at[number] is then the site. */
ss_status number_route_ends(Numbering *numbering, const Routes *routes, IndexArray *sites);

/* Adds the routes as they are, every bend a vertex. */
ss_status part_add_routes(Part *part, const Sites *sites, const Frame *frame, double stretch,
                          const Routes *routes, const Overlay *overlay);

#endif
