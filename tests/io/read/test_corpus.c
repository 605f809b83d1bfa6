/* The files of tests/io/read/corpus, which seed the fuzzer, and the shared files when present. */
#include "base/random.h"
#include "io/read/reading.h"

#include <glob.h>

#define SHARED "../shared/points/"

static void for_each_sample(void (*check)(const char *path, Buffer sample)) {
    glob_t paths;
    assert_int_equal(glob("tests/io/read/corpus/*", 0, NULL, &paths), 0);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        Buffer sample = buffer_of_file(paths.gl_pathv[i]);
        check(paths.gl_pathv[i], sample);
        free(sample.at);
    }
    globfree(&paths);
}

static void check_points(const char *path, Buffer sample) {
    if (strstr(path, ".edges")) return;
    ss_input *input;
    ss_error error;
    ss_read_options first = {.instance = 1};
    if (read_bytes(sample.at, sample.size, &first, &input, &error) != SS_OK)
        fail_msg("%s: %s", path, error.message);
    if (!has_points(input->instances, USUAL)) fail_msg("%s gives other points", path);
    /* Naming the format that was told must change nothing. */
    first.format = input->format;
    ss_input_free(input);
    assert_int_equal(read_bytes(sample.at, sample.size, &first, &input, &error), SS_OK);
    assert_true(has_points(input->instances, USUAL));
    ss_input_free(input);
}

static void every_sample_holds_the_usual_points(void **state) {
    (void)state;
    for_each_sample(check_points);
}

static void replay(const char *path, Buffer sample) {
    (void)path;
    enum { CUTS = 12, DAMAGES = 24 };
    static const char signs[] = "\n \t,;.\"'#[]{}():-e019\xFF";
    Random random = {sample.size};
    uint8_t *bytes = (uint8_t *)sample.at;
    assert_int_equal(LLVMFuzzerTestOneInput(bytes, sample.size), 0);
    for (int i = 0; i < CUTS; i++)
        LLVMFuzzerTestOneInput(bytes, random_below(&random, sample.size));
    for (int i = 0; i < DAMAGES; i++) {
        size_t at = random_below(&random, sample.size);
        uint8_t kept = bytes[at];
        bytes[at] = (uint8_t)signs[random_below(&random, sizeof signs)];
        LLVMFuzzerTestOneInput(bytes, sample.size);
        bytes[at] = kept;
    }
}

static void samples_cut_and_damaged_keep_the_fuzzers_promises(void **state) {
    (void)state;
    for_each_sample(replay);
}

static ss_input *read_shared(const char *name, size_t instance, ss_error *error) {
    char path[256];
    snprintf(path, sizeof path, SHARED "%s", name);
    Buffer file = buffer_of_file(path);
    ss_input *input;
    read_bytes(file.at, file.size, &(ss_read_options){.instance = instance}, &input, error);
    free(file.at);
    return input;
}

static bool same_as_shared(const ss_instance *instance, const char *name) {
    ss_input *other = read_shared(name, 0, NULL);
    bool same = other && other->instances->count == instance->count;
    for (size_t i = 0; same && i < instance->count; i++)
        same = other->instances->points[i].x == instance->points[i].x &&
               other->instances->points[i].y == instance->points[i].y;
    ss_input_free(other);
    return same;
}

enum { NAME, OPTIONS, OUTCOME, DETAIL, FIELD_COUNT };

static void check_row(char *const field[FIELD_COUNT]) {
    static const char option[] = "--instance ";
    size_t instance = 0;
    if (field[OPTIONS][0]) {
        assert_memory_equal(field[OPTIONS], option, strlen(option));
        instance = strtoul(field[OPTIONS] + strlen(option), NULL, 10);
    }
    ss_error error;
    ss_input *input = read_shared(field[NAME], instance, &error);
    char message[sizeof error.message + 32];
    snprintf(message, sizeof message, ":%zu: %s", error.line, error.message);
    bool holds;
    if (!strcmp(field[OUTCOME], "error"))
        holds = !input && strstr(message, field[DETAIL]);
    else if (!strcmp(field[OUTCOME], "same"))
        holds = input && same_as_shared(input->instances, field[DETAIL]);
    else
        holds = input && input->instances->count == strtoul(field[DETAIL], NULL, 10);
    if (!holds)
        fail_msg("%s should give %s %s%s", field[NAME], field[OUTCOME], field[DETAIL], message);
    ss_input_free(input);
}

static void shared_files_give_what_is_expected(void **state) {
    (void)state;
    FILE *table = fopen(SHARED "expected.tsv", "r");
    if (!table) skip();
    size_t rows = 0;
    for (char row[512]; fgets(row, sizeof row, table);) {
        char *field[FIELD_COUNT], *at = row;
        for (size_t i = 0; i < FIELD_COUNT; i++) {
            field[i] = at;
            at += strcspn(at, "\t\n");
            if (*at) *at++ = '\0';
        }
        if (rows++ > 0) check_row(field);
    }
    fclose(table);
    assert_true(rows > 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sample_holds_the_usual_points),
        cmocka_unit_test(samples_cut_and_damaged_keep_the_fuzzers_promises),
        cmocka_unit_test(shared_files_give_what_is_expected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
