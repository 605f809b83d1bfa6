/* The frame around every public call that builds a graph. */
#ifndef API_RUN_H
#define API_RUN_H

#include "api/options.h"
#include "base/forecast.h"
#include "measure/stretch.h"

typedef struct {
    Job job;
    Forecast forecast;
    double epsilon;  /* that the stages work to: the result's, except in a chart */
    const double *z; /* the caller's, in 3-D */
    Sites sites;
    Network network; /* starts as the sites alone; the method adds to it */
    ss_result *result;
    const Watch *watch;    /* for measuring, or NULL */
    bool measured;         /* the result's stretch is that of the network as it stands */
    IndexArray worst_path; /* in the network's vertices */
    uint32_t *vertex_of;   /* the result's index of each of the network's vertices, at the end */
} Run;

/* Checks the options and the points. Call run_end whatever it returns. */
ss_status run_begin(Run *run, const char *method, const ss_point *points, size_t count,
                    const ss_options *options, ss_error *error);

/* Append a stage to the result, and a count to its last stage. `weight` is in the sites' scale;
 * names must be literals. */
ss_status run_add_stage(Run *run, const char *name, double weight, double seconds);
void run_add_count(Run *run, const char *group, const char *name, double value);

/* Measures the network's stretch over run->result->scope. Until run_end, its pair names sites. */
ss_status run_measure(Run *run);

/* A vertex of result->graph, with its coordinates over `unit`. */
static inline Location result_location(const ss_result *result, size_t vertex, double unit) {
    const ss_attributes *attributes = &result->attributes;
    return input_location(attributes->space, result->graph.vertices, attributes->z, vertex, unit);
}

/* Fills the other stats and the worst path from result->graph and run->vertex_of. */
ss_status run_describe(Run *run);

/* If `status` is SS_OK, tidies and measures the network unless that is done, and hands over the
 * result. Frees the rest of the run either way. `points` are those given to run_begin. */
ss_status run_end(Run *run, ss_status status, const ss_point *points, ss_result **result);

/* The same for a result that is complete. */
ss_status run_close(Run *run, ss_status status, ss_result **result);

#endif
