#include "commands/commands.h"
#include "files/output.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char GRIDS[] = "lower-bound";

typedef struct {
    const double *coordinates;
    size_t count, dimension;
} PointRows;

static ss_status write_rows(const void *what, ss_format format, FILE *stream, ss_error *error) {
    const PointRows *rows = what;
    return ss_write_points(rows->coordinates, rows->count, rows->dimension, format, stream, error);
}

static size_t dimension_of(const char *kind) {
    Names solid = names_from(ss_generator_name_3d);
    return names_find(&solid, kind) < MAX_NAMES ? 3 : 2;
}

/* Spreads rows of x and y into rows of x, y and z, from the last, so that none is overwritten. */
static void interleave(double *rows, const double *z, size_t count) {
    for (size_t i = count; i-- > 0;) {
        memmove(rows + 3 * i, rows + 2 * i, 2 * sizeof *rows);
        rows[3 * i + 2] = z[i];
    }
}

static void generate_points(const Request *request) {
    const char *kind = request->operands[0];
    size_t count = request->count, dimension = dimension_of(kind);
    double *rows = need_memory(count, dimension * sizeof *rows);
    double *z = dimension == 3 ? need_memory(count, sizeof *z) : NULL;
    ss_error error;
    ss_status status = z ? ss_generate_3d(kind, count, request->seed, (ss_point *)rows, z, &error)
                         : ss_generate(kind, count, request->seed, (ss_point *)rows, &error);
    if (status == SS_OK && z) interleave(rows, z, count);
    free(z);
    if (status == SS_OK)
        outputs_write(GENERATE.formats, write_rows,
                      &(PointRows){.coordinates = rows, .count = count, .dimension = dimension});
    free(rows);
    if (status != SS_OK) die(exit_for(status), "%s", error.message);
}

static void generate_grids(const Request *request) {
    double epsilon = request->options.epsilon;
    ss_grids *grids;
    ss_error error;
    ss_status status =
        ss_lower_bound_grids(epsilon, request->dimension, request->count, &grids, &error);
    if (status != SS_OK) die(exit_for(status), "%s", error.message);
    outputs_write(GENERATE.formats, write_rows,
                  &(PointRows){.coordinates = grids->coordinates,
                               .count = grids->count,
                               .dimension = grids->dimension});
    note("%zu points in %zu dimensions; forced weight %.9g at epsilon %.9g, MST weight %.9g; "
         "forced edges %" PRIu64,
         grids->count, grids->dimension, grids->forced_weight, epsilon, grids->mst_weight,
         grids->forced_edges);
    ss_grids_free(grids);
}

static const char *kind_name(size_t index) {
    size_t planar = 0;
    while (ss_generator_name(planar)) planar++;
    if (index <= planar) return index < planar ? ss_generator_name(index) : GRIDS;
    return ss_generator_name_3d(index - planar - 1);
}

/* A kind has its own dimension, which -d may repeat. */
static void check_dimension(const Request *request, const char *kind) {
    if (!given(request, OPTION_DIMENSION) || request->dimension == dimension_of(kind)) return;
    Names solid = names_from(ss_generator_name_3d);
    die(EXIT_USAGE, "generate %s has no use for --dimension %zu: it has %zu; for 3, take %s", kind,
        request->dimension, dimension_of(kind), names_listed(&solid).text);
}

static void check(const Request *request) {
    Names kinds = names_from(kind_name);
    if (request->operand_count != 1)
        die(EXIT_USAGE, "generate needs one kind: %s", names_listed(&kinds).text);
    const char *kind = kinds.at[names_choose(&kinds, "kind", request->operands[0])];
    uint64_t for_grids = BIT(OPTION_EPSILON) | BIT(OPTION_STRETCH);
    const char *idle = first_given(request, kind == GRIDS ? BIT(OPTION_SEED) : for_grids);
    if (idle) die(EXIT_USAGE, "generate %s has no use for --%s", kind, idle);
    if (kind != GRIDS) check_dimension(request, kind);
    if (kind != GRIDS && !given(request, OPTION_COUNT))
        die(EXIT_USAGE, "generate %s needs -n N, the number of points", kind);
}

static ExitStatus run(const Request *request) {
    (strcmp(request->operands[0], GRIDS) ? generate_points : generate_grids)(request);
    return EXIT_DONE;
}

const Command GENERATE = {
    .name = "generate",
    .purpose = "seeded point sets, and the paper's lower-bound grids",
    .usage = {"generate KIND -n N [--seed S] [options]",
              "generate lower-bound -e E [-d D] [options]"},
    .about = "Writes a point a line. KIND is uniform, clusters, grid, circle, square, rails, "
             "staircase, spiral, line, wavy, streets or coast, or in three dimensions cube, "
             "sphere, lattice, plates or helix; a kind, a count and a seed give the "
             "same bytes everywhere. "
             "lower-bound gives the paper's two grids, and reports the weight and the edges that "
             "they force.",
    .examples = "  steiner-span generate uniform -n 1000 --seed 7 > points.txt\n"
                "  steiner-span generate rails -n 400 | steiner-span -e 0.01 -f summary\n"
                "  steiner-span generate lower-bound -e 0.001 -d 3\n",
    .options = COMMON_OPTIONS | BIT(OPTION_COUNT) | BIT(OPTION_SEED) | BIT(OPTION_DIMENSION),
    .formats = BIT(SS_TABLE) | BIT(SS_CSV),
    .format = SS_TABLE,
    .check = check,
    .run = run,
};
