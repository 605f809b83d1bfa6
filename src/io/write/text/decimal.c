/* The digits are chosen as in Giulietti's Schubfach. Where that method multiplies by tabulated
 * approximations of powers of ten, we compute the products exactly: in 128 bits for values from
 * about 1e-11 to 1e17, and in a short array of limbs for the rest. */
#include "io/write/text/decimal.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* digits · 10^exponent */
typedef struct {
    uint64_t digits;
    int exponent;
} ScaledDigits;

static uint64_t power(uint64_t base, int exponent) {
    uint64_t product = 1;
    for (; exponent > 0; exponent >>= 1, base *= base) product *= exponent & 1 ? base : 1;
    return product;
}

/* The largest number met is 2^55 · 5^324, which has 808 bits. */
enum { LIMBS = 27 };

typedef struct {
    uint32_t limbs[LIMBS]; /* least significant first */
    int count;
    bool inexact;
} Wide;

static void wide_multiply(Wide *wide, uint64_t factor) {
    uint64_t carry = 0;
    for (int i = 0; i < wide->count; i++, carry >>= 32)
        wide->limbs[i] = (uint32_t)(carry += wide->limbs[i] * factor);
    if (carry) wide->limbs[wide->count++] = (uint32_t)carry;
}

static void wide_divide(Wide *wide, uint64_t divisor) {
    uint64_t rest = 0;
    for (int i = wide->count - 1; i >= 0; i--, rest %= divisor) {
        rest = rest << 32 | wide->limbs[i];
        wide->limbs[i] = (uint32_t)(rest / divisor);
    }
    if (wide->count > 1 && !wide->limbs[wide->count - 1]) wide->count--;
    wide->inexact |= rest != 0;
}

/* n · 2^twos · 5^fives, which must be below 2^64, rounded down and made odd if anything was lost.
 * Such a number compares with even integers as the true value does. */
static uint64_t scale_to_odd(uint64_t n, int twos, int fives) {
#ifdef __SIZEOF_INT128__
    if (fives >= 0 && fives <= 27 && twos <= 0) { /* 5^27 < 2^63 */
        __uint128_t product = (__uint128_t)n * power(5, fives), whole = product >> -twos;
        return (uint64_t)whole | (whole << -twos != product);
    }
#endif
    /* 5^13 and 2^31 are the largest powers that fit a limb. */
    Wide wide = {{(uint32_t)n, (uint32_t)(n >> 32)}, 2, false};
    for (int left = fives; left > 0; left -= 13)
        wide_multiply(&wide, power(5, left < 13 ? left : 13));
    for (int left = twos; left > 0; left -= 31)
        wide_multiply(&wide, power(2, left < 31 ? left : 31));
    for (int left = -fives; left > 0; left -= 13)
        wide_divide(&wide, power(5, left < 13 ? left : 13));
    for (int left = -twos; left > 0; left -= 31)
        wide_divide(&wide, power(2, left < 31 ? left : 31));
    return (uint64_t)wide.limbs[1] << 32 | wide.limbs[0] | wide.inexact;
}

/* `value` is finite and not negative. The digits may end in zeros. */
static ScaledDigits shortest(double value) {
    if (value < 0x1p53 && value == (double)(int64_t)value)
        return (ScaledDigits){(uint64_t)value, 0};
    uint64_t bits, hidden = (uint64_t)1 << 52;
    memcpy(&bits, &value, sizeof bits);
    int biased = (int)(bits >> 52), q = (biased ? biased : 1) - 1075;
    uint64_t c = (bits & (hidden - 1)) | (biased ? hidden : 0); /* value = c · 2^q */

    /* The reals that round to `value` fill an interval, which is shorter below a power of two and
     * open when c is odd. In units of 10^k its length is from 1 to 10. */
    bool lopsided = c == hidden && biased > 1;
    double log_length = q * 0.30102999566398120 - (lopsided ? 0.12493873660829995 : 0);
    int k = (int)log_length - (log_length < 0);
    uint64_t low = scale_to_odd(4 * c - 2 + lopsided, q - k, -k) + (c & 1);
    uint64_t high = scale_to_odd(4 * c + 2, q - k, -k) - (c & 1);

    /* So it holds at most one multiple of ten, and at least one of the integers next to `value`. */
    uint64_t tens = high / 40;
    if (40 * tens >= low) return (ScaledDigits){tens, k + 1};
    uint64_t middle = scale_to_odd(4 * c, q - k, -k), below = middle / 4;
    bool nearer_above = middle % 4 + below % 2 > 2; /* ties go to the even digit */
    bool up = 4 * below < low || (nearer_above && 4 * below + 4 <= high);
    return (ScaledDigits){below + up, k};
}

static int digit_count(uint64_t n) {
    int count = 1;
    for (; n >= 100000000; n /= 100000000) count += 8;
    return count + (n >= 10) + (n >= 100) + (n >= 1000) + (n >= 10000) + (n >= 100000) +
           (n >= 1000000) + (n >= 10000000);
}

/* The last `count` digits of n, two at a time to halve the chain of divisions. */
static char *spell_digits(char *to, uint64_t n, int count) {
    int left = count;
    for (; left >= 2; left -= 2, n /= 100) {
        unsigned pair = (unsigned)(n % 100);
        to[left - 1] = (char)('0' + pair % 10);
        to[left - 2] = (char)('0' + pair / 10);
    }
    if (left) to[0] = (char)('0' + n % 10);
    return to + count;
}

static char *spell_count(char *to, uint64_t count) {
    return spell_digits(to, count, digit_count(count));
}

/* Puts a point after the first `whole` of the `count` digits, if more follow. */
static char *spell_with_point(char *to, uint64_t digits, int count, int whole) {
    if (whole == count) return spell_digits(to, digits, count);
    char *end = spell_digits(to + 1, digits, count);
    for (int i = 0; i < whole; i++) to[i] = to[i + 1];
    to[whole] = '.';
    return end;
}

static char *spell(char *to, bool negative, ScaledDigits number) {
    if (!number.digits) return spell_count(to, 0);
    if (negative) *to++ = '-';
    for (; number.digits % 10 == 0; number.digits /= 10) number.exponent++;
    int count = digit_count(number.digits), whole = count + number.exponent;
    /* From 1e15 up, readers that keep integers apart would not get the double's own value. */
    if (whole > 15 || whole < -4) {
        to = spell_with_point(to, number.digits, count, 1);
        *to++ = 'e';
        if (whole <= 0) *to++ = '-';
        return spell_count(to, (uint64_t)(whole > 0 ? whole - 1 : 1 - whole));
    }
    if (whole <= 0) return spell_with_point(to, number.digits, 1 - number.exponent, 1);
    if (whole < count) return spell_with_point(to, number.digits, count, whole);
    return spell_digits(to, number.digits * power(10, number.exponent), whole);
}

static char *spell_word(char *to, const char *word) {
    while (*word) *to++ = *word++;
    return to;
}

static char *spell_double(char *to, double value) {
    if (!isfinite(value)) return spell_word(to, isnan(value) ? "nan" : value > 0 ? "inf" : "-inf");
    /* Python's JSON reader takes "-0" for an integer, and drops the sign. */
    if (value == 0 && signbit(value)) return spell_word(to, "-0.0");
    return spell(to, value < 0, shortest(fabs(value)));
}

Numeral decimal_exact(double value) {
    Numeral numeral = {""};
    *spell_double(numeral.text, value) = '\0';
    return numeral;
}

Numeral decimal_rounded(double value, int digits) {
    if (!isfinite(value)) return decimal_exact(value);
    ScaledDigits number = shortest(fabs(value));
    int extra = digit_count(number.digits) - digits;
    if (extra > 0) {
        number.digits = (number.digits / power(10, extra - 1) + 5) / 10;
        number.exponent += extra;
    }
    Numeral numeral = {""};
    *spell(numeral.text, value < 0, number) = '\0';
    return numeral;
}
