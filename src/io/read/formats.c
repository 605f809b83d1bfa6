#include "io/read/formats.h"

static const InputFormat FORMATS[] = {
    {.name = "table", .read = read_table},
    {.name = "table-decimal-comma", .read = read_table_with_decimal_comma},
    {.name = "table-decimal-point", .read = read_table_with_decimal_point},
    {.name = "table-uncounted", .read = read_uncounted_table},
    {.name = "tsplib",
     .read = read_tsplib,
     .looks_like = looks_like_tsplib,
     .has_signature = true,
     .fixes_columns = true},
    {.name = "or-library",
     .read = read_or_library,
     .looks_like = looks_like_or_library,
     .fixes_columns = true},
    {.name = "steinlib",
     .read = read_steinlib,
     .looks_like = looks_like_steinlib,
     .has_signature = true,
     .fixes_columns = true},
    {.name = "triangle",
     .read = read_triangle,
     .looks_like = looks_like_triangle,
     .fixes_columns = true},
    {.name = "rbox", .read = read_rbox, .looks_like = looks_like_rbox, .fixes_columns = true},
    {.name = "json", .read = read_json, .looks_like = looks_like_json, .has_signature = true},
    {.name = "geojson", .read = read_json},
    {.name = "result", .read = read_json},
};
enum { FORMAT_COUNT = sizeof FORMATS / sizeof *FORMATS };

const char *ss_input_format_name(size_t index) {
    return index < FORMAT_COUNT ? FORMATS[index].name : NULL;
}

ss_status format_named(const char *name, const InputFormat **format, ss_error *error) {
    char known[sizeof error->message] = "";
    for (*format = FORMATS; *format < FORMATS + FORMAT_COUNT; ++*format) {
        if (slice_is(slice_of(name), (*format)->name)) return SS_OK;
        list_append(known, sizeof known, (*format)->name);
    }
    return FAIL(error, SS_BAD_OPTION, "there is no input format '%s'; the formats are %s",
                SHOWN(slice_of(name)), known);
}

static const InputFormat *last_that_fits(Text head, bool has_signature) {
    for (size_t i = FORMAT_COUNT; i-- > 0;)
        if (FORMATS[i].looks_like && FORMATS[i].has_signature == has_signature &&
            FORMATS[i].looks_like(head))
            return &FORMATS[i];
    return NULL;
}

const InputFormat *format_of(Text head) {
    const InputFormat *format = last_that_fits(head, true);
    if (!format) format = last_that_fits(head, false);
    return format ? format : &FORMATS[0];
}
