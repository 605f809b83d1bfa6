#include "arguments/help.h"

#include "arguments/options.h"

#include <string.h>

/* An 80-column terminal, and room for the longest option. */
enum { LAST_COLUMN = 79, HELP_COLUMN = 25 };

/* Continues the line from `column`, breaks between words and ends the line. */
static void show_wrapped(const char *text, int column, int indent) {
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > LAST_COLUMN) column = printf("\n") - 1;
        column += printf("%*s%.*s", column > indent ? 1 : indent - column, "", length, text);
        text += length + (text[length] == ' ');
    }
    putchar('\n');
}

static void show_option(const Command *command, OptionId id) {
    const Option *option = &OPTIONS[id];
    int column = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
    column += printf("--%s %s", option->name, option->value ? option->value : "");
    Names choices = option_choices(command, id);
    const char *usual = id == OPTION_FORMAT    ? ss_format_name(command->format)
                        : id != OPTION_METHOD  ? NULL
                        : command->takes_lists ? "all"
                                               : ss_method_name(ss_default_options().method);
    bool measures = id == OPTION_EPSILON && command->options & BIT(OPTION_QUICK);
    const char *help =
        measures ? "stretch at most 1+E; default: the graph's own, if any" : option->help;
    char text[512];
    (void)snprintf(text, sizeof text, "%s %s%s%s", help, names_listed(&choices).text,
                   usual ? "; default " : "", usual ? usual : "");
    show_wrapped(text, column, HELP_COLUMN);
}

static void show_forms(const Command *command, FILE *stream) {
    fprintf(stream, "Usage: steiner-span %s\n", command->usage[0]);
    if (command->usage[1]) fprintf(stream, "       steiner-span %s\n", command->usage[1]);
}

void show_usage(const Command *command, FILE *stream) {
    show_forms(command, stream);
    fprintf(stream, "\nExamples:\n%s\nSee 'steiner-span %s%s--help' for the options.\n",
            command->examples, command->name ? command->name : "", command->name ? " " : "");
}

void show_help(const Request *request) {
    const Command *command = request->command;
    show_forms(command, stdout);
    putchar('\n');
    show_wrapped(command->about, 0, 0);
    printf("\nExamples:\n%s\nOptions:\n", command->examples);
    for (OptionId id = 0; id < OPTION_TOTAL; id++)
        if (command->options & BIT(id)) show_option(command, id);
    if (command->name) return;
    puts("\nCommands, each with its own --help:");
    for (size_t i = 1; request->commands[i]; i++)
        printf("  %-13s%s\n", request->commands[i]->name, request->commands[i]->purpose);
    putchar('\n');
    show_wrapped(
        "Exit status: 0 done; 1 verify found a pair past the stretch; 2 bad usage; 3 bad input; "
        "4 out of memory, past a limit on work, or a read or write failed.",
        0, 0);
}
