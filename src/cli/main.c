#include "arguments/parse.h"
#include "commands/commands.h"
#include "files/output.h"
#include "terminal/progress.h"

#include <fcntl.h>
#include <unistd.h>

/* The main job first, and NULL last. */
static const Command *const COMMANDS[] = {&BUILD, &VERIFY,  &DIRECTIONAL, &STAGES, &SLT,
                                          &BOUND, &COMPARE, &GENERATE,    NULL};

/* Were standard error left closed, an output file would take its number and get the messages. */
static void keep_stderr_open(void) {
    if (fcntl(STDERR_FILENO, F_GETFD) != -1) return;
    int null = open("/dev/null", O_WRONLY);
    if (null < 0 || null == STDERR_FILENO) return;
    dup2(null, STDERR_FILENO);
    close(null);
}

int main(int argc, char **argv) {
    keep_stderr_open();
    static Request request; /* static, since the program may exit anywhere without freeing it */
    request_parse(&request, COMMANDS, argc, argv);
    outputs_prepare(&request);
    const Command *command = request.command;
    ExitStatus status = command->run
                            ? command->run(&request)
                            : batch_each_instance(&(Batch){.request = &request}, command->visit);
    progress_erase();
    outputs_finish();
    return (int)status;
}
