#include "commands/commands.h"
#include "files/output.h"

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

static void generate_points(const Request *request) {
    ss_point *points = need_memory(request->count, sizeof *points);
    ss_error error;
    ss_status status =
        ss_generate(request->operands[0], request->count, request->seed, points, &error);
    if (status == SS_OK)
        outputs_write(GENERATE.formats, write_rows,
                      &(PointRows){.coordinates = (const double *)points,
                                   .count = request->count,
                                   .dimension = 2});
    free(points);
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
    note("%zu points in %zu dimensions; forced weight %.9g at epsilon %.9g, MST weight %.9g",
         grids->count, grids->dimension, grids->forced_weight, epsilon, grids->mst_weight);
    ss_grids_free(grids);
}

static const char *kind_name(size_t index) {
    if (ss_generator_name(index)) return ss_generator_name(index);
    return ss_generator_name(index - 1) ? GRIDS : NULL;
}

static void check(const Request *request) {
    Names kinds = names_from(kind_name);
    if (request->operand_count != 1)
        die(EXIT_USAGE, "generate needs one kind: %s", names_listed(&kinds).text);
    const char *kind = kinds.at[names_choose(&kinds, "kind", request->operands[0])];
    uint64_t for_grids = BIT(OPTION_EPSILON) | BIT(OPTION_STRETCH) | BIT(OPTION_DIMENSION);
    const char *idle = first_given(request, kind == GRIDS ? BIT(OPTION_SEED) : for_grids);
    if (idle) die(EXIT_USAGE, "generate %s has no use for --%s", kind, idle);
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
             "staircase, spiral, line, wavy, streets or coast; a kind, a count and a seed give the "
             "same bytes everywhere. "
             "lower-bound gives the paper's two grids, and reports the weight that they force.",
    .examples = "  steiner-span generate uniform -n 1000 --seed 7 > points.txt\n"
                "  steiner-span generate rails -n 400 | steiner-span -e 0.01 -f summary\n"
                "  steiner-span generate lower-bound -e 0.001 -d 3\n",
    .options = COMMON_OPTIONS | BIT(OPTION_COUNT) | BIT(OPTION_SEED) | BIT(OPTION_DIMENSION),
    .formats = BIT(SS_TABLE) | BIT(SS_CSV),
    .format = SS_TABLE,
    .check = check,
    .run = run,
};
