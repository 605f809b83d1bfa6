#include "io/read/table/decimal_mark.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

static char other_mark(char mark) {
    return mark == '.' ? ',' : '.';
}

void marks_observe(DecimalMark *marks, Slice cell) {
    double value;
    bool point = parse_marked(cell, '.', &value), comma = parse_marked(cell, ',', &value);
    if (point == comma) return;
    char decimal = point ? '.' : ',';
    if (!marks->decimal) marks->decimal = decimal;
    if (marks->decimal == decimal && slice_has(cell, other_mark(decimal))) marks->grouped = true;
}

bool is_doubtful(Slice cell) {
    double value;
    return slice_has_any(cell, ".,") && parse_marked(cell, '.', &value) &&
           parse_marked(cell, ',', &value);
}

static ss_status refuse_doubtful(const Reader *reader, TextLine cell) {
    return REFUSE(reader, cell.number,
                  "the %s in '%s' may mark decimals or thousands; name the decimal mark with "
                  "--input-format table-decimal-comma or table-decimal-point",
                  slice_has(cell.slice, ',') ? "comma" : "point", SHOWN(cell.slice));
}

static ss_status refuse_cell(const Reader *reader, const DecimalMark *marks, TextLine cell,
                             char axis) {
    CellKind kind = cell_kind(cell.slice);
    if (kind == CELL_EMPTY)
        return REFUSE(reader, cell.number, "%c is missing; fill it in or remove the row", axis);
    if (kind == CELL_NUMBER)
        return REFUSE(reader, cell.number,
                      "%c is '%s', but the table's decimal mark is a %s; keep to one mark", axis,
                      SHOWN(cell.slice), marks->decimal == ',' ? "comma" : "point");
    return REFUSE(reader, cell.number, "%c is '%s', which is not a number; %s", axis,
                  SHOWN(cell.slice),
                  slice_contains(cell.slice, "°") ? "write degrees as plain signed decimals"
                                                  : "mend the row, or start it with # to skip it");
}

ss_status marks_read(const Reader *reader, DecimalMark *marks, TextLine cell, char axis,
                     double *value) {
    if (marks->decimal != ',' && parse_number(cell.slice, value)) {
        if (!marks->decimal && slice_has(cell.slice, '.')) marks->decimal = '.';
        return SS_OK;
    }
    if (!marks->decimal) marks_observe(marks, cell.slice);
    if (!marks->decimal && slice_has(cell.slice, ',')) marks->decimal = marks->likely;
    char decimal = marks->decimal == ',' ? ',' : '.';
    if (!parse_marked(cell.slice, decimal, value)) return refuse_cell(reader, marks, cell, axis);
    if (marks->grouped || !slice_has(cell.slice, other_mark(decimal))) return SS_OK;
    marks_observe(marks, cell.slice);
    return marks->grouped ? SS_OK : refuse_doubtful(reader, cell);
}
