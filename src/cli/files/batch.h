/* Going through the input files and their instances. One that fails is reported, and the rest still
 * run. */
#ifndef CLI_FILES_BATCH_H
#define CLI_FILES_BATCH_H

#include "files/output.h"

#define RESULT_FORMATS (BIT(SS_FORMAT_COUNT) - 1 - BIT(SS_TABLE))

typedef struct Batch Batch;
typedef void (*VisitFile)(Batch *batch, const char *path);
typedef void (*VisitPoints)(Batch *batch, const ss_instance *instance);

struct Batch {
    const Request *request;
    VisitPoints visit;
    ss_options options; /* the request's, with the attributes of the instance in hand */
    void *context;      /* the command's own */
    ss_origin origin;   /* of the input in hand */
    double work_start;
    bool several; /* inputs, so that the closing summary only counts them */
    size_t results, failures;
    ExitStatus status;          /* the highest so far */
    char failure[MESSAGE_ROOM]; /* the last one's message */
};

/* Each returns the exit status. */
ExitStatus batch_each_file(Batch *batch, VisitFile visit);
ExitStatus batch_each_instance(Batch *batch, VisitPoints visit);

/* Opens an input, or standard input for "-". Close it with batch_close_input. */
ss_status batch_open_input(const char *path, FILE **stream, ss_error *error);
void batch_close_input(FILE *stream);
const char *input_name(const char *path);

/* The request's, for the input at `path`. */
ss_read_options batch_read_options(const Batch *batch, const char *path);
/* Passes on what a reader had to assume about the file `name`. */
void batch_warn(const char *name, const ss_warnings *warnings);

/* Says what went wrong with the file `name`, on standard error and in each summary output. */
void batch_fail(Batch *batch, const char *name, ss_status status, const ss_error *error);

/* For --timings. Reading ends and the work begins with the first; the second ends the work. */
void batch_start_work(Batch *batch);
void batch_end_work(Batch *batch);

/* Each ends the work, and writes its outcome to the outputs of those formats. */
void batch_write(Batch *batch, uint64_t formats, WriteOutput write, const void *what);
void batch_write_result(Batch *batch, uint64_t formats, const ss_result *result);

/* Takes the outcome of a library call: writes, recaps and frees the result, or reports the failure.
 */
void batch_deliver(Batch *batch, ss_status status, ss_result *result, const ss_error *error);

#endif
