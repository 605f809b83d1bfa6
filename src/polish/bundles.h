/* Finds two vertices with a bundle of edges to the same k neighbours, which a hub could replace
 * by a tree of k + 2 edges. */
#ifndef POLISH_BUNDLES_H
#define POLISH_BUNDLES_H

#include "base/sort.h"
#include "polish/star.h"

/* One of the common neighbours, with the darts to it from the two vertices. */
typedef struct {
    uint32_t darts[2];
    bool first;   /* of its bundle; the others follow */
    Position hub; /* of its bundle */
} BundleLeaf;

typedef ARRAY(BundleLeaf) BundleLeafArray;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    KeyedArray meetings; /* the vertices two edges away, each with the spoke that leads there */
    Star twin;
    ARRAY(struct SharedSpoke) shared;
} BundleFinder;

/* Appends the star's best bundle with a twin, another vertex of its patch, if one pays, and passes
 * its changes on to the patch's springs. `bundled` marks the darts that are in one. */
ss_status find_bundle(BundleFinder *finder, const Draft *draft, const Star *star, bool *bundled,
                      BundleLeafArray *leaves);

void bundle_finder_free(BundleFinder *finder);

#endif
