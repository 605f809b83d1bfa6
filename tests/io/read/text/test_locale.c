/* Reading and writing do not depend on the caller's locale, and leave it as it was. */
#include "io/read/reading.h"
#include "steiner_span.h"

#include <locale.h>
#include <sys/wait.h>
#include <unistd.h>

static void run(char *const command[]) {
    pid_t child = fork();
    if (child == 0) _exit(execvp(command[0], command));
    waitpid(child, NULL, 0);
}

/* Turkish has a decimal comma, and its I is not the capital of i. Few machines have it compiled. */
static bool enter_turkish_locale(void) {
    char folder[] = "/tmp/steiner-span-locale-XXXXXX", path[sizeof folder + sizeof "/tr"];
    assert_non_null(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/tr", folder);
    run((char *[]){"localedef", "-i", "tr_TR", "-f", "ISO-8859-9", path, NULL});
    setenv("LOCPATH", folder, 1);
    bool entered = setlocale(LC_ALL, "tr") != NULL;
    unsetenv("LOCPATH");
    run((char *[]){"rm", "-r", folder, NULL});
    return entered;
}

static void a_decimal_comma_in_the_locale_changes_nothing(void **state) {
    (void)state;
    if (!enter_turkish_locale()) skip();
    static const char table[] = "LATITUDE LONGITUDE\n2.5e40 0.1250000000000000000000000\n",
                      stored[] = "{\"format\": \"steiner-span/1\", \"epsilon\": 0.25, \"input\": "
                                 "{\"points\": 1}, \"vertices\": [[1.5e30, 2]], \"edges\": []}";
    ss_input *input;
    assert_int_equal(read_bytes(table, strlen(table), NULL, &input, NULL), SS_OK);
    assert_true(input->instances->points->x == 0.125 && input->instances->points->y == 2.5e40);
    ss_input_free(input);

    ss_result *result;
    FILE *stream = stream_of(stored, strlen(stored));
    assert_int_equal(ss_read_result(stream, &result, NULL), SS_OK);
    assert_true(result->epsilon == 0.25 && result->graph.vertices->x == 1.5e30);
    for (ss_format format = 0; format < SS_TABLE; format++) {
        char text[4096] = "";
        FILE *out = fmemopen(text, sizeof text, "w");
        assert_int_equal(ss_write_result(result, NULL, format, out, NULL), SS_OK);
        fclose(out);
        assert_true(format == SS_CSV || strstr(text, "0.25")); /* CSV holds edges alone */
    }
    ss_result_free(result);
    fclose(stream);

    assert_bytes_refused("1 2.5e200", 9, 1, "2.5e+200");
    assert_string_equal(localeconv()->decimal_point, ",");
    setlocale(LC_ALL, "C");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_decimal_comma_in_the_locale_changes_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
