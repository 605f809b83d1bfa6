/* One direction's stages as plain shapes, for the writers. */
#ifndef API_STAGES_H
#define API_STAGES_H

#include "construct/construct.h"
#include "construct/tiling/directions.h"

/* A run of ss_stages.corners. */
typedef struct {
    size_t first, count;
} Polyline;

typedef ARRAY(Polyline) PolylineArray;

/* A histogram or a face. The edge that closes its outline is its base. */
typedef struct {
    Polyline outline;
    bool upright;  /* the base is along the direction: a thin face, or a histogram cut into them */
    double pieces; /* of a stack, whose outline this is; else 1 */
} Region;

typedef ARRAY(Region) RegionArray;

typedef struct {
    Polyline path;
    ChordKind kind;
} RoutedChord;

typedef struct {
    size_t pair[2];                  /* input indices, the lower point first */
    size_t first_chord, chord_count; /* none if doubles could not hold the route */
    double stretch;
} RoutedPair;

struct ss_stages {
    double epsilon;
    ss_scope scope;
    Frame frame;
    double unit;        /* as in Sites */
    PointArray inputs;  /* as given */
    PointArray corners; /* in the frame; the first are the inputs */
    Polyline box;
    PolylineArray tree; /* an L for each edge */
    RegionArray histograms, faces;
    ARRAY(RoutedChord) chords;
    ARRAY(RoutedPair) routes;
    PolylineArray branches; /* more paths through tall trees of tame faces that routes use */
    size_t pairs;           /* in the interval; past a limit, `routes` is a seeded sample of them */
    double mst_weight;
    ConstructionStats stats; /* weights in the input's scale, like `mst_weight` */
};

#endif
