#ifndef IO_READ_TEXT_SIGNS_H
#define IO_READ_TEXT_SIGNS_H

#include "io/read/text/slice.h"

/* Turns the minus signs, blanks, quotes and digits of word processors and web pages into ASCII, in
 * place, and drops invisible marks. Returns the new size. */
size_t fold_signs(char *text, size_t size);

/* The stretch of `written` that became bytes [from, to) when each of its lines was folded, and
 * padded to its old size. */
Slice unfolded_part(Slice written, size_t from, size_t to);

#endif
