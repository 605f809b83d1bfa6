#include "files/output.h"

#include "arguments/options.h"
#include "files/destination.h"
#include "files/extensions.h"
#include "terminal/progress.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Destination destination;
    ss_format format;
} Output;

/* Signal handlers need them. */
static Output *outputs;
static size_t output_count;

static void check_not_input(const Destination *destination, const char *path) {
    struct stat input;
    if (!path || !destination->exists || !S_ISREG(destination->found.st_mode)) return;
    if (strcmp(path, "-") ? stat(path, &input) : fstat(STDIN_FILENO, &input)) return;
    if (same_file(&input, &destination->found))
        die(EXIT_USAGE, "%s: the output would overwrite the input; choose another name",
            destination->name);
}

static void check_clashes(const Request *request, const Output *output) {
    const Destination *destination = &output->destination;
    for (size_t i = 0; reads_files(request->command) && i < request->operand_count; i++)
        check_not_input(destination, request->operands[i]);
    check_not_input(destination, request->edges);
    for (const Output *other = outputs; other < output && destination->target[0]; other++)
        if (!strcmp(other->destination.target, destination->target))
            die(EXIT_USAGE, "%s: two outputs would go to this one file", destination->name);
    if (request->operand_count > 1 && output->format != SS_SUMMARY &&
        !request->command->takes_lists)
        die(EXIT_USAGE, "the format %s takes one file, not %zu; %s", ss_format_name(output->format),
            request->operand_count,
            request->command->formats & BIT(SS_SUMMARY) ? "-f summary takes several"
                                                        : "run them one by one");
}

static void abandon_all(void) {
    for (size_t i = 0; i < output_count; i++) destination_abandon(&outputs[i].destination);
}

/* Dying of the signal itself tells the shell to stop a loop as well. */
static void end_quietly(int number) {
    abandon_all();
    progress_erase();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void guard_against_ends(void) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        /* nohup and background jobs ignore signals on purpose. Not so a closed pipe. */
        struct sigaction before, action = {.sa_handler = end_quietly};
        sigfillset(&action.sa_mask);
        sigaction(signals[i], NULL, &before);
        if (before.sa_handler != SIG_IGN || signals[i] == SIGPIPE)
            sigaction(signals[i], &action, NULL);
    }
    (void)signal(SIGXFSZ, SIG_IGN); /* a file past `ulimit -f` is then a failed write */
    (void)atexit(abandon_all);
}

void outputs_prepare(const Request *request) {
    size_t count = request->output_count ? request->output_count : 1;
    outputs = need_memory(count, sizeof *outputs);
    output_count = count;
    guard_against_ends();
    for (size_t i = 0; i < count; i++) {
        const char *path = request->output_count ? request->outputs[i] : "-";
        outputs[i].format = format_for_path(request, path);
        destination_locate(&outputs[i].destination, path);
        check_clashes(request, &outputs[i]);
    }
    for (size_t i = 0; i < count; i++) destination_try(&outputs[i].destination);
}

uint64_t outputs_formats(void) {
    uint64_t formats = 0;
    for (size_t i = 0; i < output_count; i++) formats |= BIT(outputs[i].format);
    return formats;
}

void outputs_write(uint64_t formats, WriteOutput write, const void *what) {
    progress_erase();
    for (Output *output = outputs; output < outputs + output_count; output++) {
        if (!(formats & BIT(output->format))) continue;
        ss_error error;
        ss_status status =
            write(what, output->format, destination_stream(&output->destination), &error);
        if (status != SS_OK)
            die(exit_for(status), "%s: %s", output->destination.name, error.message);
    }
}

void outputs_finish(void) {
    for (size_t i = 0; i < output_count; i++) destination_close(&outputs[i].destination);
    for (size_t i = 0; i < output_count; i++) {
        Destination *destination = &outputs[i].destination;
        bool written = destination->has_temporary;
        destination_replace(destination);
        if (written) recap("Wrote %s (%s)", destination->name, ss_format_name(outputs[i].format));
    }
}
