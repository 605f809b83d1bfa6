/* The viewer's page on either side of its result, each ended by a zero byte. The build makes them
 * from src/viewer: see cmake/viewer.cmake. */
#ifndef IO_WRITE_PICTURES_VIEWER_PAGE_H
#define IO_WRITE_PICTURES_VIEWER_PAGE_H

extern const unsigned char VIEWER_BEFORE_RESULT[], VIEWER_AFTER_RESULT[];

#endif
