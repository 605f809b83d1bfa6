/* Numbers, correctly rounded. The calling thread must be in the C locale, as text_open sets it. */
#ifndef IO_READ_TEXT_NUMBER_H
#define IO_READ_TEXT_NUMBER_H

#include "io/read/text/slice.h"

/* Whether the whole slice is a number as C, Python or Fortran print one, "nan" and "inf" included.
 */
bool parse_number(Slice slice, double *value);

/* Whether it is a whole number from 0, however it is written: NumPy saves 3 as 3.0e+00. */
bool parse_count(Slice slice, size_t *count);
bool is_count(double value);

/* Reads the line's blank-separated words into `counts`. Returns how many there are, or 0 if one is
 * no count or there are more than `room`. */
size_t parse_counts(Slice line, size_t *counts, size_t room);

#endif
