#ifndef IO_READ_TEXT_SIGNS_H
#define IO_READ_TEXT_SIGNS_H

#include <stddef.h>

/* Turns the minus signs, blanks, quotes and digits of word processors and web pages into ASCII, in
 * place, and drops invisible marks. Returns the new size. */
size_t fold_signs(char *text, size_t size);

#endif
