/* What lies beneath every format: gzip, encodings, line ends, pipes, limits and numbers. */
#include "base/random.h"
#include "io/read/reading.h"
#include "io/read/text/limits.h"
#include "io/read/text/number.h"

#include <iconv.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>
#include <zlib.h>

#define TABLE "name,x,y\nÅre,1.5,-2\nb,3,4.25\nc,-0.5,60\n"

static Buffer encoded(const char *text, const char *encoding) {
    size_t left = strlen(text), room = 4 * left;
    Buffer buffer = {malloc(room), room};
    char *from = (char *)text, *to = buffer.at;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    buffer.size -= room;
    return buffer;
}

static void append_gzipped(Buffer *buffer, const char *text, size_t size) {
    z_stream zlib = {.next_in = (Bytef *)text, .avail_in = (uInt)size};
    assert_int_equal(deflateInit2(&zlib, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY),
                     Z_OK);
    zlib.avail_out = (uInt)deflateBound(&zlib, size);
    char *grown = realloc(buffer->at, buffer->size + zlib.avail_out);
    assert_non_null(grown);
    buffer->at = grown;
    zlib.next_out = (Bytef *)buffer->at + buffer->size;
    assert_int_equal(deflate(&zlib, Z_FINISH), Z_STREAM_END);
    buffer->size += zlib.total_out;
    deflateEnd(&zlib);
}

static void encodings_give_the_same_points(void **state) {
    (void)state;
    static const struct {
        const char *text, *encoding;
    } cases[] = {
        {"\ufeff" TABLE, "UTF-8"},
        {"\ufeff" TABLE, "UTF-16LE"},
        {"\ufeff" TABLE, "UTF-16BE"},
        {"\ufeff" TABLE, "UTF-32LE"},
        {"\ufeff" TABLE, "UTF-32BE"},
        {TABLE, "UTF-16LE"},
        {TABLE, "UTF-16BE"},
        {TABLE, "MACINTOSH"},
        {TABLE, "CP850"},
        {"a 1.5\u00a0\u20132\nb 3 4.25\nc -0.5 60\n", "CP1252"},
        {"Имя;x;y\nЁж;1,5;-2\nЃ;3;4,25\nя;-0,5;60\n", "CP1251"},
        {"名前,x,y\n表,1.5,-2\nポ,3,4.25\nソ,-0.5,60\n", "SHIFT_JIS"},
        {"\"名称\",x,y\n\"東\",1.5,-2\n\"西\",3,4.25\n\"南\",-0.5,60\n", "GBK"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer bytes = encoded(cases[i].text, cases[i].encoding);
        assert_bytes_give(bytes.at, bytes.size, USUAL);
        free(bytes.at);
    }
    static const Accepted legacy[] = {
        {"NAME: Z\xFCrich \x80\nNODE_COORD_SECTION\n1 7 8\n", "7 8", .title = "Zürich €"},
        {"H\xF6he,Ma\xDF\n7,8\n", "8 7", .options.columns = "Maß,Höhe"},
    };
    CHECK_ACCEPTED(legacy);
    assert_bytes_refused("1\0 \0002\0\n", 7, 0, "cut short");
}

static void lines_end_in_any_way(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"1.5 -2\r3 4.25\r-0.5 60\r"},
        {"1.5 -2\r\r\n3 4.25\n\r-0.5 60\r\n\x1A"},
        {"1.5 -2\u20283 4.25\xC2\x85-0.5 60\u2029"},
        {"a\u2028b,1.5,-2\nc\xC2\x85,3,4.25\n\x1B[1md,-0.5,60\n"},
        {"[[\"a\u2028b\", 1.5, -2], [3, 4.25], [-0.5, 60]]"},
    };
    static const Refused faults[] = {{"1 2\r\n\r\n3 4\r5 6\nx 7\n8 9", 5, "'x'"}};
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

/* The row has an odd length, so each of its bytes comes to stand at the end of some chunk. */
static void nothing_is_torn_between_chunks(void **state) {
    (void)state;
    static const char *const encodings[] = {"UTF-8", "UTF-16LE"};
    enum { ROWS = CHUNK_BYTES };
    Buffer text = buffer_repeating("\ufeff", "\"𝄞\n\",−1,20\r\n", ROWS, "a,1,x\n");
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        Buffer bytes = encoded(text.at, encodings[i]);
        assert_bytes_refused(bytes.at, bytes.size, 2 * ROWS + 1, "y is 'x'");
        free(bytes.at);
    }
    free(text.at);
    text = buffer_repeating("[", "{\"x\": -1.25, /**/ \"y\": 3},\n", ROWS, "[1, x]]");
    assert_bytes_refused(text.at, text.size, ROWS + 1, "'x]]'");
    free(text.at);
}

static void gzip_is_read_and_checked(void **state) {
    (void)state;
    Buffer packed = {0};
    append_gzipped(&packed, TABLE, 20);
    append_gzipped(&packed, "", 0);
    append_gzipped(&packed, &TABLE[20], strlen(TABLE) - 20);
    assert_bytes_give(packed.at, packed.size, USUAL);
    assert_bytes_refused(packed.at, packed.size - 1, 0, "cut short");
    packed.at[packed.size - 6] ^= 1; /* in the checksum */
    assert_bytes_refused(packed.at, packed.size, 0, "damaged");

    /* Triangle's reader stops at the segments, far from the checksum. */
    Buffer text = buffer_repeating("1 2 0 0\n1 7 8\n0 0\n", "# padding\n", MAX_LINE_BYTES / 5, "");
    packed.size = 0;
    append_gzipped(&packed, text.at, text.size);
    assert_bytes_give(packed.at, packed.size, "7 8");
    assert_bytes_refused(packed.at, packed.size - 1, 0, "cut short");
    free(text.at);
    free(packed.at);
}

static void binary_files_are_named(void **state) {
    (void)state;
    assert_bytes_refused("PK\3\4\24\0", 6, 0, "save the sheet as CSV");
    assert_bytes_refused("BZh91AY&SY", 10, 0, "bzcat");
    assert_bytes_refused("\x93NUMPY\1\0", 8, 0, "savetxt");
    const double doubles[] = {1, 2, 3, 4};
    assert_bytes_refused(doubles, sizeof doubles, 0, "binary");
    uint64_t noise[512];
    Random random = {1};
    for (size_t i = 0; i < COUNT_OF(noise); i++) noise[i] = random_bits(&random);
    assert_bytes_refused(noise, sizeof noise, 0, "binary");
    /* One zero byte does not make a file binary, but it is no part of a number either. */
    static const char stray[] = "1.5 2.5\n3.5 4.5\n5.5 6.5\n7.5 8\0005\n";
    assert_bytes_refused(stray, sizeof stray - 1, 4, "'8?5'");
}

typedef struct {
    int descriptor;
    Buffer block;
} Flood;

static void *flood(void *argument) {
    Flood *source = argument;
    while (write(source->descriptor, source->block.at, source->block.size) > 0) continue;
    close(source->descriptor);
    return NULL;
}

/* The stream has no end, so only a reader that gives up in time returns at all. */
static void assert_endless_refused(const char *unit, const char *message) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    Flood source = {ends[1], buffer_repeating("", unit, 1000, "")};
    pthread_t writer;
    assert_int_equal(pthread_create(&writer, NULL, flood, &source), 0);
    FILE *stream = fdopen(ends[0], "rb");
    ss_input *input;
    ss_error error;
    ss_status status = ss_read_points(stream, NULL, &input, &error);
    fclose(stream);
    pthread_join(writer, NULL);
    free(source.block.at);
    assert_error(&error, error.line, message);
    assert_int_equal(status, SS_BAD_INPUT);
}

static void endless_pipes_are_refused_at_a_limit(void **state) {
    (void)state;
    signal(SIGPIPE, SIG_IGN);
    assert_endless_refused("\1\2", "binary");
    assert_endless_refused("1", "longer than the limit");
    assert_endless_refused("1 ", "longer than the limit");
    assert_endless_refused("x", "longer than the limit");
    assert_endless_refused("[", "nested deeper");
    assert_endless_refused("{\"a\":", "nested deeper");
    assert_endless_refused("yes\n", "no points");
}

static void limits_are_exact(void **state) {
    (void)state;
    for (size_t over = 0; over < 2; over++) {
        Buffer line = buffer_repeating("5 6\n7 8", " ", MAX_LINE_BYTES - 3 + over, "\n");
        Buffer wide = buffer_repeating("x,y\n5,6\n5,6\n7,8", ",", MAX_COLUMNS - 2 + over, "\n");
        Buffer opened = buffer_repeating("", "{\"data\":", MAX_NESTING - 1 + over, "[7, 8]");
        Buffer deep = buffer_repeating(opened.at, "}", MAX_NESTING - 1 + over, "");
        if (over) {
            assert_bytes_refused(line.at, line.size, 2, "longer than the limit");
            assert_bytes_refused(wide.at, wide.size, 4, "more columns than the limit");
            assert_bytes_refused(deep.at, deep.size, 1, "nested deeper");
        } else {
            assert_bytes_give(line.at, line.size, "5 6 7 8");
            assert_bytes_give(wide.at, wide.size, "5 6 5 6 7 8");
            assert_bytes_give(deep.at, deep.size, "7 8");
        }
        free(line.at), free(wide.at), free(opened.at), free(deep.at);
    }
}

static void files_that_cannot_be_read_say_why(void **state) {
    (void)state;
    ss_input *input;
    ss_error error;
    FILE *sparse = tmpfile(), *folder = fopen(".", "rb");
    assert_true(sparse && folder);
    assert_int_equal(ftruncate(fileno(sparse), (off_t)MAX_FILE_BYTES + 1), 0);
    assert_int_equal(ss_read_points(sparse, NULL, &input, &error), SS_BAD_INPUT);
    assert_error(&error, 0, "larger than the limit");
    assert_int_equal(ss_read_points(folder, NULL, &input, &error), SS_IO_FAILED);
    assert_error(&error, 0, "directory");
    fclose(sparse);
    fclose(folder);
}

static void assert_rounds_as_strtod(const char *text) {
    double value, expected = strtod(text, NULL);
    if (!parse_number(slice_of(text), &value) || value != expected ||
        signbit(value) != signbit(expected))
        fail_msg("%s is read as %a, not %a", text, value, expected);
}

static void numbers_are_rounded_correctly(void **state) {
    (void)state;
    static const char *const hard[] = {"-0",
                                       "0e99999999999",
                                       "1e-400",
                                       "4.9e-324",
                                       "2.2250738585072011e-308",
                                       "1e23",
                                       "9007199254740993",
                                       "9007199254740993.0",
                                       "4503599627370496.5",
                                       "4503599627370497.5",
                                       "4503599627370496.501",
                                       "9999999999999999999",
                                       "18446744073709551616",
                                       "1e-27",
                                       "1e-28",
                                       "0.500000000000000166533453693773481063544750213623046875"};
    for (size_t i = 0; i < COUNT_OF(hard); i++) assert_rounds_as_strtod(hard[i]);
    Random random = {7};
    char text[64];
    for (int i = 0; i < 100000; i++) {
        unsigned long long digits = random_bits(&random) >> random_below(&random, 64);
        snprintf(text, sizeof text, "%llue-%u", digits, random_below(&random, 30));
        assert_rounds_as_strtod(text);
        /* Near the midpoint of two doubles, where the last bit is hardest to get right. */
        double low = ldexp(random_unit(&random), 10 - (int)random_below(&random, 30));
        snprintf(text, sizeof text, "%.19Lg", ((long double)low + nextafter(low, INFINITY)) / 2);
        assert_rounds_as_strtod(text);
    }
    static const char *const others[] = {"",    ".",   "-",     "e5",   "1e",
                                         "1e+", "--1", "1.2.3", "0x10", "1 "};
    double value;
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_false(parse_number(slice_of(others[i]), &value));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encodings_give_the_same_points),
        cmocka_unit_test(lines_end_in_any_way),
        cmocka_unit_test(nothing_is_torn_between_chunks),
        cmocka_unit_test(gzip_is_read_and_checked),
        cmocka_unit_test(binary_files_are_named),
        cmocka_unit_test(endless_pipes_are_refused_at_a_limit),
        cmocka_unit_test(limits_are_exact),
        cmocka_unit_test(files_that_cannot_be_read_say_why),
        cmocka_unit_test(numbers_are_rounded_correctly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
