/* Doubles as decimal text, whatever the locale. printf has no conversion for the fewest digits. */
#ifndef IO_WRITE_TEXT_DECIMAL_H
#define IO_WRITE_TEXT_DECIMAL_H

typedef struct {
    char text[32]; /* 17 digits, a sign, a point, and an exponent or leading zeros */
} Numeral;

/* The fewest digits that read back as the same bits; of those, the nearest. A value that is not
 * finite gives "inf", "-inf" or "nan". */
Numeral decimal_exact(double value);

/* For people: rounded to so many significant digits, at most 17. Unlike %g, it writes 1200 for
 * 1234 at two digits, and not 1.2e+03. */
Numeral decimal_rounded(double value, int digits);

/* The text lasts to the end of the enclosing expression, so pass it straight to a call. */
#define EXACT(value) (decimal_exact(value).text)
#define ROUNDED(value, digits) (decimal_rounded(value, digits).text)

#endif
