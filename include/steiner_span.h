/* steiner-span: light Euclidean Steiner (1+ε)-spanners in the plane, in 3-D and on the Earth.
 *
 * Inputs are borrowed. A call that fails returns its status, describes the cause in `error` (which
 * may be NULL) and leaves nothing to free. Free functions accept NULL. The library keeps no state
 * between calls, so any number of threads may call it at once, and a process may fork between them.
 *
 * A struct that ends in `reserved` gains members there, and keeps its size. Start one from its
 * defaults function, or else from zeros; a new member left so changes nothing. Enums gain values.
 */
#ifndef STEINER_SPAN_H
#define STEINER_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define SS_VERSION "0.2.0"
#define SS_RESULT_FORMAT "steiner-span/1"
#define SS_RESULT_FORMAT_2 "steiner-span/2" /* of a result outside the plane */

/* The SS_VERSION of the library in use, which may be later than this header's. */
const char *ss_version(void);

/* ---- Limits ---- */

#define SS_MIN_EPSILON 1e-6
#define SS_MAX_EPSILON 1e6
#define SS_MAX_POINTS 100000000
#define SS_MAX_COORDINATE 1e100
/* Distinct points must be SS_MIN_GAP apart, and SS_MIN_RELATIVE_GAP of the largest coordinate, so
 * that squared lengths do not underflow. */
#define SS_MIN_GAP 1e-150
#define SS_MIN_RELATIVE_GAP 1e-100
/* Relative allowance for summing lengths in doubles: a stretch up to (1+ε)(1+SS_ROUNDING) passes.
 */
#define SS_ROUNDING 1e-12
/* The most crossings that `plane` will turn into vertices. */
#define SS_MAX_CROSSINGS 10000000
/* The most distinct points that `all_pairs` takes. */
#define SS_MAX_ALL_PAIRS_POINTS 500

/* ---- Statuses ---- */

typedef enum {
    SS_OK,
    SS_BAD_OPTION,
    SS_BAD_INPUT,
    SS_NO_MEMORY,
    SS_PAST_LIMIT, /* more work than a stated limit allows */
    SS_IO_FAILED,
    SS_CANCELLED
} ss_status;

typedef struct {
    size_t line; /* of the input, from 1; 0 when the fault has no line */
    char message[512];
} ss_error;

const char *ss_status_text(ss_status status);

/* ---- Points ---- */

typedef struct {
    double x, y;
} ss_point;

/* Where points lie, and so how far apart they are. */
typedef enum {
    SS_PLANE,
    SS_3D,
    SS_WGS84 /* x is longitude and y latitude, in degrees; lengths are metres along geodesics */
} ss_space;

/* What goes with points besides x and y. Zeros mean unnamed points in the plane. */
typedef struct {
    ss_space space;
    double *z;                 /* SS_3D: one for each point; with a graph, for each vertex */
    const char *const *labels; /* NULL, or UTF-8 text for each input point */
    const char *crs;           /* NULL, or the name of the coordinate reference system */
    uint64_t reserved[12];
} ss_attributes;

/* ---- Options ---- */

typedef enum {
    SS_BHORE_TOTH,
    SS_STEINER_GREEDY,
    SS_GREEDY,
    SS_THETA,
    SS_YAO,
    SS_WSPD,
    SS_SPARSE, /* the fewest edges that can be found, and then the least weight */
    SS_METHOD_COUNT
} ss_method;

/* The name that the command line and the result use; NULL for no method. */
const char *ss_method_name(ss_method method);

/* Called now and then on the caller's own thread, with the share of `stage` that is done. Return
 * false to cancel the call. */
typedef bool (*ss_progress)(void *context, const char *stage, double fraction);

/* How far a whole call has come. */
typedef struct {
    const char *stage;
    double stage_fraction;
    double fraction;     /* of the call's time; it never falls, and is 1 in the last report alone */
    double seconds;      /* since the call began */
    double seconds_left; /* an estimate; negative until there is one */
    uint64_t reserved[8];
} ss_report;

/* Like ss_progress, but called only as a stage begins, some 50 times a second, and at the end. */
typedef bool (*ss_monitor)(void *context, const ss_report *report);

/* Hears of the first pair of input points that is found past 1+ε, if measuring goes on after it. */
typedef void (*ss_alert)(void *context, size_t a, size_t b, double stretch);

typedef struct {
    double epsilon;
    ss_method method;
    bool trim;   /* run the last stage of SS_BHORE_TOTH */
    bool polish; /* raise the effort to 2 */
    bool plane;  /* make every crossing a vertex */
    int threads; /* 0 for all cores; results do not depend on it */
    ss_progress progress;
    void *progress_context;
    const ss_attributes *attributes; /* of the call's points or graph, or NULL */
    ss_monitor monitor;              /* also gets `progress_context` */
    ss_alert alert;                  /* for ss_measure; so does this */
    bool quick;       /* ss_measure stops at the first pair that it finds past 1+ε */
    bool all_pairs;   /* SS_BHORE_TOTH routes every pair, not only a greedy spanner's edges */
    int effort;       /* of polish: 0 for none, up to SS_MAX_EFFORT; or SS_USUAL_EFFORT */
    double edge_cost; /* minimise weight + this × edges; a length in the result's unit */
    uint64_t reserved[35];
} ss_options;

/* The usual effort is 1 for a method with Steiner points, and 0 for the others and without trim. */
enum { SS_USUAL_EFFORT = -1, SS_MAX_EFFORT = 3 };

/* ε = 0.1, SS_BHORE_TOTH with trim, the usual effort, all cores. */
ss_options ss_default_options(void);

/* ---- Results ---- */

typedef struct {
    uint32_t a, b;
} ss_edge;

/* The first `point_count` vertices are the input points, repeats included; Steiner points follow.
 */
typedef struct {
    ss_point *vertices;
    ss_edge *edges;
    size_t point_count, vertex_count, edge_count;
} ss_graph;

typedef enum { SS_ALL_PAIRS, SS_DIRECTION_PAIRS, SS_SOURCE_PAIRS } ss_scope_kind;

/* The pairs of input points that a graph promises to serve. */
typedef struct ss_scope {
    ss_scope_kind kind;
    double degrees, half_width_degrees; /* SS_DIRECTION_PAIRS; anticlockwise from the x axis */
    size_t source;                      /* SS_SOURCE_PAIRS; an index from 0 */
#ifdef __cplusplus                      /* C++ may also write ss_scope::SS_ALL_PAIRS */
    static const ss_scope_kind SS_ALL_PAIRS = ::SS_ALL_PAIRS;
    static const ss_scope_kind SS_DIRECTION_PAIRS = ::SS_DIRECTION_PAIRS;
    static const ss_scope_kind SS_SOURCE_PAIRS = ::SS_SOURCE_PAIRS;
#endif
} ss_scope;

typedef struct {
    double max;     /* exact; INFINITY when some pair has no path */
    bool has_pair;  /* false when the scope holds no pair */
    size_t pair[2]; /* attains `max` */
    double mean, median, p99;
    size_t pairs_sampled; /* behind the three figures above */
    bool partial;         /* `quick` stopped at `pair`, and others may be worse than `max` */
    uint64_t reserved[3];
} ss_stretch;

typedef struct {
    size_t distinct, edges, steiner_points, max_degree;
    double weight, mst_weight, lightness, sparsity;
    ss_stretch stretch;
    uint64_t reserved[8];
} ss_stats;

/* A named figure of a stage. Counts that share a `group` stand together, in one JSON object. */
typedef struct {
    const char *group; /* or NULL */
    const char *name;
    double value;
} ss_count;

/* SS_MAX_STAGES is no limit: `stages` has room for that many at least, and may hold more. */
enum { SS_MAX_STAGES = 12, SS_MAX_COUNTS = 32 };

typedef struct {
    const char *name;
    double weight, seconds;
    size_t count_count;
    ss_count counts[SS_MAX_COUNTS];
    uint64_t reserved[4];
} ss_stage;

typedef struct {
    char method[32]; /* a method's name, "directional", "slt" or "external" */
    double epsilon;
    ss_scope scope;
    ss_graph graph;
    ss_stats stats;
    size_t stage_count;
    ss_stage *stages;
    double measure_seconds;
    uint32_t *worst_path; /* the vertices of a shortest path between stats.stretch.pair */
    size_t worst_path_count;
    ss_attributes attributes; /* of `graph`; the result has its own copy */
    bool has_effort;          /* ss_build made the graph, with these two options: */
    int effort;
    double edge_cost;
    uint64_t reserved[38];
} ss_result;

void ss_result_free(ss_result *result);

/* ---- Building and measuring ---- */

/* Joins every pair of `points` within 1+ε of its distance, and measures the graph as returned.
 *
 * In 3-D, and for places too far apart for one chart, SS_BHORE_TOTH gives way to SS_STEINER_GREEDY;
 * the result's `method` says so. The cone graphs, SS_WSPD, `plane`, ss_lower_bound and the calls
 * that study the construction are SS_BAD_OPTION outside the plane. */
ss_status ss_build(const ss_point *points, size_t count, const ss_options *options,
                   ss_result **result, ss_error *error);

typedef struct {
    double seconds, bytes; /* of processor time on all threads together; of memory at the peak */
    uint64_t reserved[6];
} ss_estimate;

/* Roughly what ss_build takes on `count` scattered points. Along curves it may take far more. */
ss_status ss_estimate_build(size_t count, const ss_options *options, ss_estimate *estimate,
                            ss_error *error);

/* Measures any graph over the pairs of `scope`, in linear memory. The result holds a copy of the
 * graph. Too large a stretch is no failure: ask ss_result_holds. Loops, repeated edges and indices
 * out of range are SS_BAD_INPUT. An ε of INFINITY sets no limit. */
ss_status ss_measure(const ss_graph *graph, const ss_scope *scope, const ss_options *options,
                     ss_result **result, ss_error *error);

/* Whether the measured stretch is within 1+ε, up to SS_ROUNDING. */
bool ss_result_holds(const ss_result *result);

/* Fills lengths[0..edge_count) with the edges' lengths in the result's space. */
void ss_edge_lengths(const ss_result *result, double *lengths);

/* ---- Studying the construction ---- */

/* The construction for the one direction interval centred on `degrees`, with every pair in that
 * interval routed, neither straightened nor trimmed. */
ss_status ss_directional(const ss_point *points, size_t count, double degrees,
                         const ss_options *options, ss_result **result, ss_error *error);

/* One direction's tree, histograms, tame and thin faces and routes, for the two writers below. */
typedef struct ss_stages ss_stages;
ss_status ss_stages_build(const ss_point *points, size_t count, double degrees,
                          const ss_options *options, ss_stages **stages, ss_error *error);
ss_status ss_stages_write_json(const ss_stages *stages, const char *name, FILE *stream,
                               ss_error *error);
ss_status ss_stages_write_svg(const ss_stages *stages, const char *name, FILE *stream,
                              ss_error *error);
void ss_stages_free(ss_stages *stages);

/* A Steiner tree that joins points[source] to every point within 1+ε of their distance, with
 * lightness O(ε^-1/2). */
ss_status ss_shallow_light_tree(const ss_point *points, size_t count, size_t source,
                                const ss_options *options, ss_result **result, ss_error *error);

/* ---- Lower bound ---- */

typedef struct {
    double lower_bound; /* the larger of the next two */
    double steiner_ratio_bound, packing_bound;
    double mst_weight;
    size_t distinct, pairs; /* `pairs` carry weight in the packing */
    uint64_t reserved[8];
} ss_bound;

/* A weight that no Steiner (1+ε)-spanner of the points goes below. */
ss_status ss_lower_bound(const ss_point *points, size_t count, const ss_options *options,
                         ss_bound *bound, ss_error *error);

/* ---- Point sets ---- */

/* The name of the index-th kind that ss_generate knows; NULL past the last. */
const char *ss_generator_name(size_t index);

/* Fills points[0..count). A kind and a seed give the same bits on every platform. */
ss_status ss_generate(const char *kind, size_t count, uint64_t seed, ss_point *points,
                      ss_error *error);

/* The same for the kinds in three dimensions, which also fill z[0..count). */
const char *ss_generator_name_3d(size_t index);
ss_status ss_generate_3d(const char *kind, size_t count, uint64_t seed, ss_point *points, double *z,
                         ss_error *error);

/* The two grids of the paper's lower bound: `count` rows of `dimension` coordinates. */
typedef struct {
    size_t dimension, count;
    double *coordinates;
    double forced_weight; /* of every Steiner (1+ε)-spanner of them */
    double mst_weight;
    uint64_t forced_edges; /* no such spanner has fewer */
    uint64_t reserved[7];
} ss_grids;

/* Repeats the pair of grids until there are `least_count` points or more. */
ss_status ss_lower_bound_grids(double epsilon, size_t dimension, size_t least_count,
                               ss_grids **grids, ss_error *error);
void ss_grids_free(ss_grids *grids);

/* ---- Reading ---- */

/* How a list of edges names points: by their place in the file, or by their labels or ids. */
typedef enum { SS_ENDS_FROM_0, SS_ENDS_FROM_1, SS_ENDS_BY_LABEL } ss_edge_ends;

typedef struct {
    const char *format;   /* a name from ss_input_format_name, or NULL to tell from the content */
    const char *columns;  /* "X,Y", or "X,Y,Z" in SS_3D, by name or from 1; or NULL */
    size_t instance;      /* from 1, or 0 when none is chosen */
    bool all_instances;   /* with none chosen, read them all instead of refusing several */
    ss_space space;       /* in which to take the points; SS_WGS84 converts from the file's crs */
    const char *label;    /* the column or key that names the points; NULL for a name, else an id */
    const char *path;     /* of the stream, for the commands that messages advise; or NULL */
    bool skip_incomplete; /* leave out the points that lack a coordinate, with a warning */
    bool swap_axes;       /* the file gives y, or the latitude, first */
    bool with_steiner_points; /* take the vertices whose kind is "steiner" for points too */
    /* Of a list of edges: */
    bool edge_header; /* its first row is no edge, whatever it looks like */
    ss_edge_ends edge_ends;
    const char *edge_columns; /* "A,B", by name or from 1, or NULL */
    uint64_t reserved[20];
} ss_read_options;

typedef struct {
    ss_point *points;
    size_t count;
    size_t number; /* from 1 in a file of several instances, else 0 */
    char *title;   /* the name that the file gives it, or NULL */
    ss_attributes attributes;
    const char *const *ids; /* one for each point, if the file has ids beside its labels; or NULL */
    uint64_t reserved[23];
} ss_instance;

enum { SS_MAX_WARNINGS = 8 };

/* What a reader had to assume. */
typedef struct {
    char texts[SS_MAX_WARNINGS][256];
    size_t count;
} ss_warnings;

typedef struct {
    const char *format;
    ss_instance *instances;
    size_t instance_count;
    char warnings[SS_MAX_WARNINGS][256];
    size_t warning_count;
    uint64_t reserved[16];
} ss_input;

/* The name of the index-th input format; NULL past the last. */
const char *ss_input_format_name(size_t index);

/* Reads `stream` to its end, gzipped or not, in any locale. `options` may be NULL. */
ss_status ss_read_points(FILE *stream, const ss_read_options *options, ss_input **input,
                         ss_error *error);
void ss_input_free(ss_input *input);

/* Reads a stored JSON result: its method, ε, scope and graph, and the stats that it claims.
 * Nothing is measured, and `stages` stays empty. */
ss_status ss_read_result(FILE *stream, ss_result **result, ss_error *error);

/* The same for any file that holds a graph with coordinates, such as GraphML, node-link JSON or
 * what ss_write_result writes. It also reads the `stages` of a stored result. `epsilon` is INFINITY
 * if the file has none. The space is the file's own, unless `options` name another than the plane.
 * `options` and `warnings` may be NULL. */
ss_status ss_read_graph(FILE *stream, const ss_read_options *options, ss_result **result,
                        ss_warnings *warnings, ss_error *error);

/* Reads "i j" lines, indices from 0 and below `vertex_count`. An edge given twice, either way
 * round, is kept once. Release *edges with free(). */
ss_status ss_read_edges(FILE *stream, size_t vertex_count, ss_edge **edges, size_t *count,
                        ss_error *error);

/* The same between the points of an instance, which the ends name as `options` say. `options` and
 * `warnings` may be NULL. */
ss_status ss_read_instance_edges(FILE *stream, const ss_instance *points,
                                 const ss_read_options *options, ss_edge **edges, size_t *count,
                                 ss_warnings *warnings, ss_error *error);

/* ---- Writing ---- */

/* In any locale. The stream is flushed, not closed. A call that runs out of memory has written
 * nothing. */

typedef enum {
    SS_JSON,
    SS_SUMMARY,
    SS_SVG,
    SS_GEOJSON,
    SS_GRAPHML,
    SS_DOT,
    SS_CSV,
    SS_GNUPLOT,
    SS_IPE,
    SS_TABLE, /* plain columns; not for results */
    SS_HTML,  /* a page that shows a result in a browser */
    SS_FORMAT_COUNT
} ss_format;

/* The name that the command line uses; NULL for no format. */
const char *ss_format_name(ss_format format);

/* The format that a file's extension, without its dot and in any case, stands for. If there is
 * none, returns false and leaves *format alone. */
bool ss_format_of_extension(const char *extension, ss_format *format);

/* Where the points came from and what the run cost. Texts may hold any bytes. The writers take NULL
 * for no name and no timings. */
typedef struct {
    const char *name, *title;     /* either may be NULL */
    size_t instance;              /* from 1 in a file of several, else 0 */
    bool timed;                   /* write the figures below, and the seconds of each stage */
    double read_seconds, seconds; /* `seconds` is for the work after reading */
    size_t peak_memory_bytes;
    uint64_t reserved[8];
} ss_origin;

ss_status ss_write_result(const ss_result *result, const ss_origin *origin, ss_format format,
                          FILE *stream, ss_error *error);

/* One line of JSON each: a lower bound, and the summary of an input that failed. */
ss_status ss_write_bound(const ss_bound *bound, double epsilon, size_t point_count,
                         const ss_origin *origin, FILE *stream, ss_error *error);
ss_status ss_write_failure(const char *message, const ss_origin *origin, FILE *stream,
                           ss_error *error);

/* `count` rows of `dimension` coordinates, as SS_TABLE or SS_CSV. */
ss_status ss_write_points(const double *coordinates, size_t count, size_t dimension,
                          ss_format format, FILE *stream, ss_error *error);

/* One method's result on one input at one ε. */
typedef struct {
    ss_origin origin;
    ss_method method;
    double epsilon;
    size_t point_count;
    bool failed; /* then `stats` is not read */
    ss_stats stats;
    double lower_bound; /* on the weight, or 0 for none */
    double edge_cost;
    uint64_t reserved[15];
} ss_trial;

/* As SS_TABLE, SS_CSV or SS_SVG. The trials of one input must be adjacent. */
ss_status ss_write_comparison(const ss_trial *trials, size_t count, ss_format format, FILE *stream,
                              ss_error *error);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif
#endif
