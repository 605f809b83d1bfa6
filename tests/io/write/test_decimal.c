/* Number printing, against the C library's strtod and printf. */
#include "support/testing.h"

#include "base/random.h"
#include "io/write/text/decimal.h"

#include <float.h>
#include <string.h>

/* The digits of a number's text, without leading and trailing zeros. */
static Numeral digits_of(const char *number) {
    Numeral digits = {{0}};
    size_t count = 0;
    for (; *number && *number != 'e'; number++)
        if (*number >= (count ? '0' : '1') && *number <= '9') digits.text[count++] = *number;
    while (count && digits.text[count - 1] == '0') digits.text[--count] = '\0';
    return digits;
}

static void check(double value) {
    Numeral text = decimal_exact(value), digits = digits_of(text.text), other;
    double back = strtod(text.text, NULL);
    if (back != value || signbit(back) != signbit(value)) fail_msg("%a gave %s", value, text.text);
    int count = (int)strlen(digits.text);
    snprintf(other.text, sizeof other.text, "%.*e", count > 1 ? count - 2 : 0, value);
    if (count > 1 && strtod(other.text, NULL) == value)
        fail_msg("%s beats %s", other.text, text.text);
    snprintf(other.text, sizeof other.text, "%.*e", count ? count - 1 : 0, value);
    if (strtod(other.text, NULL) == value && strcmp(digits_of(other.text).text, digits.text))
        fail_msg("%s is nearer than %s", other.text, text.text);
}

static void check_around(double value) {
    check(nextafter(value, 0));
    check(value);
    check(-nextafter(value, DBL_MAX));
}

static void exact_text_is_shortest_and_nearest_at_every_exponent(void **state) {
    (void)state;
    for (int exponent = -1074; exponent < 1024; exponent++) check_around(ldexp(1, exponent));
    for (int exponent = -323; exponent < 309; exponent++) check_around(pow(10, exponent));
    for (int multiple = 1; multiple < 200; multiple++) check(multiple * DBL_TRUE_MIN);
    check(DBL_MAX);
}

static void exact_text_is_shortest_and_nearest_for_random_values(void **state) {
    (void)state;
    Random random = {1};
    for (int i = 0; i < 20000; i++) {
        double unit = random_unit(&random);
        check(ldexp(1 + unit, (int)random_below(&random, 2098) - 1074));
        check(ldexp(1 + unit, (int)random_below(&random, 110) - 45));
        check(round(unit * 1e7) / 1e3);
    }
}

static void exact_text_has_the_documented_forms(void **state) {
    (void)state;
    const struct {
        double value;
        const char *text;
    } cases[] = {{0, "0"},       {-0.0, "-0.0"},       {1200, "1200"},   {-0.1, "-0.1"},
                 {1e15, "1e15"}, {1e-5, "0.00001"},    {1e-6, "1e-6"},   {12.5, "12.5"},
                 {1e23, "1e23"}, {-2.5e-9, "-2.5e-9"}, {INFINITY, "inf"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_string_equal(decimal_exact(cases[i].value).text, cases[i].text);
}

static void rounded_text_has_an_exponent_only_at_the_extremes(void **state) {
    (void)state;
    assert_string_equal(ROUNDED(1234, 2), "1200");
    assert_string_equal(ROUNDED(0.99996, 4), "1");
    assert_string_equal(ROUNDED(-2.0 / 3, 3), "-0.667");
    assert_string_equal(ROUNDED(1.26e20, 2), "1.3e20");
    assert_string_equal(ROUNDED(-0.0, 2), "0");
    assert_string_equal(ROUNDED(INFINITY, 2), "inf");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_text_is_shortest_and_nearest_at_every_exponent),
        cmocka_unit_test(exact_text_is_shortest_and_nearest_for_random_values),
        cmocka_unit_test(exact_text_has_the_documented_forms),
        cmocka_unit_test(rounded_text_has_an_exponent_only_at_the_extremes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
