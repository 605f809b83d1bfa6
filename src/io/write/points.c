#include "io/write/formats.h"

ss_status ss_write_points(const double *coordinates, size_t count, size_t dimension,
                          ss_format format, FILE *stream, ss_error *error) {
    if (format != SS_TABLE && format != SS_CSV)
        return FAIL(error, SS_BAD_OPTION, "points have no format %d", (int)format);
    const char *between_cells = format == SS_CSV ? "," : " ";
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    for (size_t axis = 0; format == SS_CSV && axis < dimension; axis++) {
        if (dimension <= 3)
            put_char(&writer, "xyz"[axis]);
        else
            put(&writer, "x%zu", axis + 1);
        put_text(&writer, axis + 1 < dimension ? between_cells : "\n");
    }
    for (size_t row = 0; row < count && !writer.failure; row++)
        for (size_t axis = 0; axis < dimension; axis++)
            put(&writer, "%s%s", EXACT(*coordinates++),
                axis + 1 < dimension ? between_cells : "\n");
    return writer_finish(&writer, SS_OK, error);
}
