#include "geometry/sites.h"

#include "base/random.h"
#include "base/sort.h"
#include "base/status.h"
#include "base/union_find.h"
#include "geometry/mst.h"

ss_status check_degrees(Point p, size_t index, ss_error *error) {
    if (fabs(p.x) <= 360 && fabs(p.y) <= 90) return SS_OK;
    bool swapped = fabs(p.x) <= 90 && fabs(p.y) <= 360;
    return FAIL(error, SS_BAD_INPUT,
                "point %zu has longitude %g and latitude %g, which is not on the Earth; %s", index,
                p.x, p.y,
                swapped ? "the two may be swapped: longitude comes first"
                        : "they may be projected, and must be degrees");
}

static ss_status largest_coordinate(const Sites *sites, const Point *points, const double *z,
                                    double *largest, ss_error *error) {
    size_t count = sites->input_count;
    if (count == 0 || !points) return FAIL(error, SS_BAD_INPUT, "no points");
    if (count > SS_MAX_POINTS)
        return FAIL(error, SS_BAD_INPUT, "%zu points; the limit is %d", count, SS_MAX_POINTS);
    if (sites->space == SS_3D && !z)
        return FAIL(error, SS_BAD_INPUT, "points in 3-D need their z coordinates");
    *largest = 0;
    for (size_t i = 0; i < count; i++) {
        Position size = {fabs(points[i].x), fabs(points[i].y),
                         sites->space == SS_3D ? fabs(z[i]) : 0};
        if (!(size.x <= SS_MAX_COORDINATE && size.y <= SS_MAX_COORDINATE &&
              size.z <= SS_MAX_COORDINATE))
            return FAIL(error, SS_BAD_INPUT,
                        "point %zu has a coordinate that is not a number or is beyond %g", i,
                        SS_MAX_COORDINATE);
        if (sites->space == SS_WGS84) TRY(check_degrees(points[i], i, error));
        *largest = greater(greater(*largest, size.z), greater(size.x, size.y));
    }
    return SS_OK;
}

bool find_first_copies(const Point *points, const Position *positions, size_t count,
                       uint32_t *first) {
    size_t size = 2;
    while (size < 2 * count) size *= 2;
    uint32_t *table = NEW(uint32_t, size);
    if (!table) return false;
    memset(table, 0xff, size * sizeof *table);
    for (uint32_t i = 0; i < count; i++) {
        Point p = points[i];
        uint64_t hash = mix_bits(mix_bits(key_of_double(p.x)) + key_of_double(p.y));
        if (positions) hash = mix_bits(hash + key_of_double(positions[i].z));
        size_t slot = hash & (size - 1);
        while (table[slot] != NONE && !(same_point(points[table[slot]], p) &&
                                        (!positions || positions[table[slot]].z == positions[i].z)))
            slot = (slot + 1) & (size - 1);
        if (table[slot] == NONE) table[slot] = i;
        first[i] = table[slot];
    }
    free(table);
    return true;
}

/* Makes a site of each input point that is its own first copy in site_of, and spans them. */
static ss_status arrange(Sites *sites, const Point *points, const double *z) {
    sites->count = sites->mst.count = 0;
    for (uint32_t i = 0; i < sites->input_count; i++) {
        if (sites->site_of[i] != i) continue;
        sites->first_copy[sites->count] = i;
        sites->position[sites->count++] =
            input_location(sites->space, points, z, i, sites->unit).at;
    }
    kd_tree_free(&sites->tree);
    TRY(kd_tree_build3(&sites->tree, sites->position, sites->first_copy, sites->count,
                       sites->space == SS_PLANE));
    for (size_t site = 0; site < sites->count; site++)
        sites->at[site] =
            input_location(sites->space, points, z, sites->first_copy[site], sites->unit).written;
    return minimum_spanning_tree(sites->space, &sites->tree, sites->position, &sites->mst);
}

/* Joins in site_of the sites that are the same place. Whether there were any. */
static bool merge_same_places(Sites *sites) {
    bool merged = false;
    for (const Edge *edge = sites->mst.at; edge < sites->mst.at + sites->mst.count; edge++)
        if (same_place(sites->space, sites->position[edge->a], sites->position[edge->b]))
            merged |=
                sets_join(sites->site_of, sites->first_copy[edge->a], sites->first_copy[edge->b]);
    for (uint32_t i = 0; merged && i < sites->input_count; i++)
        sites->site_of[i] = sets_find(sites->site_of, i);
    return merged;
}

/* Turns site_of from first copies into sites. */
static ss_status number_sites(Sites *sites) {
    uint32_t *site_at_first = NEW(uint32_t, sites->input_count);
    if (!site_at_first) return SS_NO_MEMORY;
    for (uint32_t site = 0; site < sites->count; site++)
        site_at_first[sites->first_copy[site]] = site;
    for (size_t i = 0; i < sites->input_count; i++)
        sites->site_of[i] = site_at_first[sites->site_of[i]];
    free(site_at_first);
    return SS_OK;
}

/* The closest pair is an edge of the spanning tree. */
static ss_status weigh_mst(Sites *sites, double largest, ss_error *error) {
    double least = greater(SS_MIN_GAP, SS_MIN_RELATIVE_GAP * largest);
    Sum weight = {0};
    sites->least_gap = INFINITY;
    for (size_t i = 0; i < sites->mst.count; i++) {
        Edge edge = sites->mst.at[i];
        double length = sites_length(sites, edge.a, edge.b);
        if (length * sites->unit < least)
            return FAIL(error, SS_BAD_INPUT,
                        "points %u and %u differ by less than %g, too little to measure; merge "
                        "them or rescale the input",
                        sites->first_copy[edge.a], sites->first_copy[edge.b], least);
        sum_add(&weight, length);
        sites->least_gap = lesser(sites->least_gap, length);
    }
    sites->mst_weight = sum_value(weight);
    return SS_OK;
}

ss_status sites_make_in(Sites *sites, ss_space space, const Point *points, const double *z,
                        size_t count, ss_error *error) {
    *sites = (Sites){.space = space, .input_count = count};
    double largest;
    TRY(largest_coordinate(sites, points, z, &largest, error));
    int exponent;
    (void)frexp(largest, &exponent);
    sites->unit = space == SS_WGS84 ? 1 : ldexp(1, exponent);
    sites->at = NEW(Point, count);
    sites->position = NEW(Position, count);
    sites->first_copy = NEW(uint32_t, count);
    sites->site_of = NEW(uint32_t, count);
    if (!sites->at || !sites->position || !sites->first_copy || !sites->site_of)
        return SS_NO_MEMORY;
    /* Repeats are found before scaling, which could round two tiny coordinates to one. */
    for (size_t i = 0; i < count; i++) {
        Location location = input_location(sites->space, points, z, i, 1);
        sites->at[i] = location.written;
        sites->position[i] = location.at;
    }
    TRY(allocated(find_first_copies(sites->at, sites->position, count, sites->site_of)));
    TRY(arrange(sites, points, z));
    if (space == SS_WGS84 && merge_same_places(sites)) TRY(arrange(sites, points, z));
    TRY(number_sites(sites));
    return weigh_mst(sites, largest, error);
}

void sites_free(Sites *sites) {
    free(sites->at);
    free(sites->position);
    free(sites->first_copy);
    free(sites->site_of);
    free(sites->mst.at);
    kd_tree_free(&sites->tree);
    *sites = (Sites){0};
}
