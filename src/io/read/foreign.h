/* Texts that are no format of ours, though their numbers could pass for a table. */
#ifndef IO_READ_FOREIGN_H
#define IO_READ_FOREIGN_H

#include "io/read/common/reader.h"

/* If the text is the viewer's page, moves it and its head on to the result within. */
void enter_viewer_page(Reader *reader);

/* Refuses a known format that is not read, by its name and with the way to convert it. */
ss_status refuse_foreign(const Reader *reader);

#endif
