/* Options may stand anywhere, even before the command, and some mean different things to different
 * commands. So they are first collected, then applied. */
#include "arguments/parse.h"

#include "arguments/help.h"
#include "arguments/options.h"
#include "terminal/progress.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* getopt_long returns OPERAND for an operand, and LONG_CODE + id for a long option. */
enum { OPERAND = 1, LONG_CODE = 256 };

typedef struct {
    OptionId id;
    char *value;
} Setting;

typedef struct {
    Setting *at;
    size_t count;
} Settings;

static OptionId option_of(int code) {
    if (code >= LONG_CODE) return (OptionId)(code - LONG_CODE);
    OptionId id = 0;
    while (id < OPTION_TOTAL && OPTIONS[id].letter != code) id++;
    return id;
}

/* getopt_long knows no order among the options that an abbreviation fits. Returns the argument
 * with the name of the oldest written out, or NULL if none fits. */
static char *spell_out(const char *argument) {
    if (strncmp(argument, "--", 2)) return NULL;
    size_t length = strcspn(argument + 2, "="), equally_old = 0;
    Names fitting = {{0}};
    const Option *oldest = NULL;
    for (OptionId id = 0; length && id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        if (strncmp(option->name, argument + 2, length)) continue;
        fitting.at[id] = option->name;
        if (!oldest ||
            (option->release && (!oldest->release || option->release < oldest->release))) {
            oldest = option;
            equally_old = 0;
        }
        equally_old += option->release == oldest->release;
    }
    if (!oldest) return NULL;
    if (equally_old > 1)
        die(EXIT_USAGE, "--%.*s is ambiguous: it could mean %s", (int)length, argument + 2,
            names_listed_after("--", &fitting).text);
    size_t size = strlen(oldest->name) + strlen(argument) + 1;
    char *spelt = need_memory(size, 1);
    (void)snprintf(spelt, size, "--%s%s", oldest->name, argument + 2 + length);
    return spelt;
}

static _Noreturn void refuse_option(int code, char *argument) {
    if (code == ':') die(EXIT_USAGE, "--%s needs a value", OPTIONS[option_of(optopt)].name);
    if (optopt >= LONG_CODE)
        die(EXIT_USAGE, "--%s takes no value", OPTIONS[option_of(optopt)].name);
    Names names = {{0}};
    for (OptionId id = 0; id < OPTION_TOTAL; id++) names.at[id] = OPTIONS[id].name;
    argument[strcspn(argument, "=")] = '\0';
    const char *nearest = names_nearest(&names, argument + strspn(argument, "-"));
    if (nearest) die(EXIT_USAGE, "there is no option %s; did you mean --%s?", argument, nearest);
    die(EXIT_USAGE, "there is no option %s; see 'steiner-span --help'", argument);
}

static Names command_names(const Request *request) {
    Names names = {{0}};
    for (size_t i = 0; request->commands[i]; i++) names.at[i] = request->commands[i]->name;
    return names;
}

static void add_operand(Request *request, const char *word) {
    if (!request->command && !request->operand_count) {
        Names names = command_names(request);
        size_t index = names_find(&names, word);
        if (index < MAX_NAMES) {
            request->command = request->commands[index];
            return;
        }
        if (!strcmp(word, "help")) {
            request->given |= BIT(OPTION_HELP);
            return;
        }
        const char *nearest = strpbrk(word, "./") ? NULL : names_nearest(&names, word);
        if (nearest && access(word, F_OK))
            die(EXIT_USAGE, "there is no command or file '%s'; did you mean '%s'?", word, nearest);
    }
    request->operands[request->operand_count++] = word;
}

static void collect(Request *request, Settings *settings, int argc, char **argv) {
    struct option names[OPTION_TOTAL + 1] = {{0}};
    char letters[2 * OPTION_TOTAL + 3] = "-:"; /* operands in their order; no messages */
    for (size_t id = 0, used = 2; id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        names[id] = (struct option){.name = option->name,
                                    .has_arg = option->value ? required_argument : no_argument,
                                    .val = LONG_CODE + (int)id};
        if (option->letter) letters[used++] = option->letter;
        if (option->letter && option->value) letters[used++] = ':';
    }
    for (int at = 1, code; (code = getopt_long(argc, argv, letters, names, NULL)) != -1;
         at = optind) {
        char *spelt = code == '?' && optopt < LONG_CODE ? spell_out(argv[at]) : NULL;
        if (spelt) {
            argv[optind = at] = spelt; /* and read it again */
            continue;
        }
        if (code == '?' || code == ':') refuse_option(code, argv[at]);
        if (code == OPERAND) {
            add_operand(request, optarg);
            continue;
        }
        OptionId id = option_of(code);
        if (OPTIONS[id].value || !given(request, id))
            settings->at[settings->count++] = (Setting){.id = id, .value = optarg};
        request->given |= BIT(id);
    }
    /* What follows "--" is never a command. */
    while (optind < argc) request->operands[request->operand_count++] = argv[optind++];
}

static void check_options_fit(const Request *request) {
    const Command *command = request->command;
    /* A command for the plane alone offers no space, but the library knows best why. */
    uint64_t allowed = command->options | (reads_files(command) ? SPACE_OPTIONS : 0);
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        if (given(request, id) && !(allowed & BIT(id))) {
            if (command->name)
                die(EXIT_USAGE, "%s has no option --%s; see 'steiner-span %s --help'",
                    command->name, OPTIONS[id].name, command->name);
            Names owners = command_names(request);
            for (size_t i = 0; request->commands[i]; i++)
                if (!(request->commands[i]->options & BIT(id))) owners.at[i] = NULL;
            die(EXIT_USAGE, "--%s needs the command %s", OPTIONS[id].name,
                names_listed(&owners).text);
        }
        if (!given(request, id) && (command->required & BIT(id)))
            die(EXIT_USAGE, "%s needs --%s %s", command->name, OPTIONS[id].name, OPTIONS[id].value);
    }
    if (given(request, OPTION_EPSILON) && given(request, OPTION_STRETCH))
        die(EXIT_USAGE, "-e and -t set the same thing; give one of them");
}

static void check_values(const Request *request) {
    bool trims = !request->method_count;
    for (size_t i = 0; i < request->method_count; i++)
        trims |= request->methods[i] == SS_BHORE_TOTH;
    if (request->options.polish && given(request, OPTION_EFFORT) && request->options.effort < 2)
        die(EXIT_USAGE, "--polish means --effort 2, but --effort %d was given",
            request->options.effort);
    if (!request->options.trim && !trims)
        die(EXIT_USAGE, "--no-trim needs the method bhore-toth, which alone has that stage");
    if (request->options.all_pairs && !trims)
        die(EXIT_USAGE, "--all-pairs needs the method bhore-toth, which alone routes pairs");
    for (size_t i = 0; i < request->epsilons.count && given(request, OPTION_EPSILON); i++) {
        double epsilon = request->epsilons.at[i];
        if (epsilon > 1)
            note("note: -e %.9g allows a stretch of %.9g; did you mean -t %.9g?", epsilon,
                 1 + epsilon, epsilon);
    }
}

static void settle_space(Request *request) {
    bool geo = given(request, OPTION_GEO), solid = request->dimension == 3;
    if (geo && solid)
        die(EXIT_USAGE, "--geo measures along the ground and takes no height; leave out -d 3");
    request->reading.space = geo ? SS_WGS84 : solid ? SS_3D : SS_PLANE;
}

static void settle_files(Request *request) {
    if (!request->operand_count && isatty(STDIN_FILENO)) {
        show_usage(request->command, stderr);
        exit(EXIT_USAGE);
    }
    if (!request->operand_count) request->operands[request->operand_count++] = "-";
    size_t readers = request->edges && !strcmp(request->edges, "-");
    for (size_t i = 0; i < request->operand_count; i++)
        readers += !strcmp(request->operands[i], "-");
    if (readers > 1) die(EXIT_USAGE, "standard input can be read only once");
}

static _Noreturn void answer(const Request *request) {
    if (given(request, OPTION_HELP))
        show_help(request);
    else
        puts("steiner-span " SS_VERSION);
    if (fflush(stdout) || ferror(stdout)) die(EXIT_RESOURCES, "stdout: cannot write");
    exit(EXIT_DONE);
}

void request_parse(Request *request, const Command *const *commands, int argc, char **argv) {
    *request =
        (Request){.commands = commands, .options = ss_default_options(), .dimension = 2, .seed = 1};
    request->operands = need_memory((size_t)argc + 1, sizeof *request->operands);
    request->outputs = need_memory((size_t)argc, sizeof *request->outputs);
    /* Flags, which can share an argument, are kept once each. */
    static Settings settings; /* static, since a refusal exits without freeing it */
    settings.at = need_memory((size_t)argc + OPTION_TOTAL, sizeof *settings.at);
    collect(request, &settings, argc, argv);
    if (!request->command) request->command = commands[0];
    if (given(request, OPTION_HELP) || given(request, OPTION_VERSION)) answer(request);

    check_options_fit(request);
    request->format = request->command->format;
    for (size_t i = 0; i < settings.count; i++)
        option_apply(request, settings.at[i].id, settings.at[i].value);
    free(settings.at);
    check_values(request);
    settle_space(request);
    if (request->command->check) request->command->check(request);
    if (reads_files(request->command)) settle_files(request);
    if (!given(request, OPTION_QUIET)) progress_attach(&request->options);
}
