#include "io/read/text/number.h"

#include "io/read/text/limits.h"

#include <math.h>
#include <stdlib.h>

enum {
    MOST_DIGITS = 19, /* that always fit in 64 bits */
    MOST_FIVES = 27   /* 5^27 is the last power below 2^63 */
};

typedef struct {
    uint64_t digits; /* wraps round once `significant` passes MOST_DIGITS */
    int significant, exponent;
} ScannedNumber;

static const char *scan_digits(const char *at, const char *end, ScannedNumber *decimal) {
    while (!decimal->significant && at < end && *at == '0') at++;
    const char *first = at;
    uint64_t digits = decimal->digits;
    for (; at < end && is_digit(*at); at++) digits = digits * 10 + (uint64_t)(*at - '0');
    decimal->digits = digits;
    decimal->significant += (int)(at - first);
    return at;
}

static bool scan_exponent(const char *at, const char *end, ScannedNumber *decimal) {
    bool negative = at < end && *at == '-';
    if (at < end && (*at == '-' || *at == '+')) at++;
    ScannedNumber power = {0};
    if (at == end || scan_digits(at, end, &power) != end) return false;
    /* Beyond four digits it only matters that the exponent is too large for round_quickly. */
    int size = power.significant > 4 ? 10000 : (int)power.digits;
    decimal->exponent += negative ? -size : size;
    return true;
}

static bool scan_decimal(const char *at, const char *end, ScannedNumber *decimal) {
    const char *start = at;
    at = scan_digits(at, end, decimal);
    bool any = at > start;
    if (at < end && *at == '.') {
        start = ++at;
        at = scan_digits(at, end, decimal);
        decimal->exponent = (int)(start - at);
        any |= at > start;
    }
    if (!any || at == end) return any;
    return (lower_case(*at) == 'e' || lower_case(*at) == 'd') &&
           scan_exponent(at + 1, end, decimal);
}

/* Rounds digits / 10^k by one exact integer division, several times faster than strtod. */
static bool round_quickly(ScannedNumber decimal, double *value) {
    if (decimal.significant > MOST_DIGITS || decimal.exponent > 0) return false;
    *value = (double)decimal.digits;
    if (decimal.exponent == 0 || decimal.digits == 0) return true;
#ifdef __SIZEOF_INT128__
    if (decimal.exponent < -MOST_FIVES) return false;
    uint64_t divisor = 1, square = 5;
    for (int k = -decimal.exponent; k; k >>= 1, square *= square)
        if (k & 1) divisor *= square;
    /* The quotient gets 63 or 64 bits. Its last, far below a double's, marks any remainder. */
    int shift = 63 + __builtin_clzll(decimal.digits) - __builtin_clzll(divisor);
    __extension__ unsigned __int128 dividend = (unsigned __int128)decimal.digits << shift;
    uint64_t quotient = (uint64_t)(dividend / divisor);
    quotient |= (uint64_t)dividend != quotient * divisor;
    *value = ldexp((double)quotient, decimal.exponent - shift);
    return true;
#else
    return false;
#endif
}

static bool round_by_strtod(Slice slice, bool decimal, double *value) {
    char copy[MAX_NUMBER_BYTES + 1], *end;
    size_t size = slice_size(slice);
    for (size_t i = 0; i < size; i++)
        copy[i] = (char)(decimal && lower_case(slice.at[i]) == 'd' ? 'e' : slice.at[i]);
    copy[size] = '\0';
    *value = strtod(copy, &end);
    return end == copy + size;
}

/* Without its exponent, a hexadecimal word is more likely a label than a coordinate. */
static bool is_special(Slice slice) {
    if (slice_empty(slice) || !is_in(*slice.at, "nNiI0")) return false;
    return slice_is(slice, "nan") || slice_is(slice, "inf") || slice_is(slice, "infinity") ||
           (slice_starts(slice, "0x") && slice_contains(slice, "p"));
}

bool parse_number(Slice slice, double *value) {
    if (slice_empty(slice) || slice_size(slice) > MAX_NUMBER_BYTES) return false;
    bool negative = *slice.at == '-';
    if (negative || *slice.at == '+') slice.at++;
    ScannedNumber decimal = {0};
    bool read = scan_decimal(slice.at, slice.end, &decimal)
                    ? round_quickly(decimal, value) || round_by_strtod(slice, true, value)
                    : is_special(slice) && round_by_strtod(slice, false, value);
    if (read && negative) *value = -*value;
    return read;
}

bool is_count(double value) {
    return value >= 0 && value < 0x1p53 && value < (double)SIZE_MAX &&
           (double)(size_t)value == value;
}

bool parse_count(Slice slice, size_t *count) {
    double value;
    if (!parse_number(slice, &value) || !is_count(value)) return false;
    *count = (size_t)value;
    return true;
}

size_t parse_counts(Slice line, size_t *counts, size_t room) {
    size_t found = 0;
    for (Slice word = slice_word(&line); !slice_empty(word); word = slice_word(&line))
        if (found == room || !parse_count(word, &counts[found++])) return 0;
    return found;
}
