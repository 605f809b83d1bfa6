#include "generate/kinds_3d.h"

#include "base/random.h"
#include "geometry/position.h"
#include "geometry/turn.h"

const char *kind_3d_name(size_t kind) {
    static const char names[KIND_3D_COUNT][8] = {[KIND_CUBE] = "cube",
                                                 [KIND_SPHERE] = "sphere",
                                                 [KIND_LATTICE] = "lattice",
                                                 [KIND_PLATES] = "plates",
                                                 [KIND_HELIX] = "helix"};
    return kind < KIND_3D_COUNT ? names[kind] : NULL;
}

/* C leaves the order of an initialiser's calls open, so each draw is a statement. */
static Position in_cube(Random *random) {
    double x = random_unit(random);
    double y = random_unit(random);
    return (Position){x, y, random_unit(random)};
}

/* Slices of equal height have equal areas, so the height is uniform. */
static Position on_sphere(Random *random) {
    double z = 2 * random_unit(random) - 1;
    Point round = scaled(unit_at_turn(random_unit(random)), sqrt(1 - z * z));
    return (Position){round.x, round.y, z};
}

static Position in_lattice(size_t index, size_t side) {
    size_t row = index / side % side, layer = index / side / side;
    return (Position){(double)(index % side), (double)row, (double)layer};
}

static Position on_plates(size_t index, size_t side) {
    Position cell = in_lattice(index / 2, side);
    double cells = greater(1, (double)side - 1);
    return (Position){cell.x / cells, cell.y / cells, (double)(index % 2)};
}

static Position on_helix(size_t index, size_t count) {
    double turns = 3 * (double)index / (double)count;
    Point round = unit_at_turn(turns);
    return (Position){round.x, round.y, turns};
}

void generate_points_3d(Kind3d kind, size_t count, uint64_t seed, Point *points, double *z) {
    Random random = {seed};
    size_t side = 1;
    while (side * side * (kind == KIND_PLATES ? 2 : side) < count) side++;
    for (size_t i = 0; i < count; i++) {
        Position p = kind == KIND_CUBE      ? in_cube(&random)
                     : kind == KIND_SPHERE  ? on_sphere(&random)
                     : kind == KIND_LATTICE ? in_lattice(i, side)
                     : kind == KIND_PLATES  ? on_plates(i, side)
                                            : on_helix(i, count);
        points[i] = xy_of(p);
        z[i] = p.z;
    }
}
