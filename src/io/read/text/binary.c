#include "io/read/text/binary.h"

ss_status refuse_by_signature(Slice start, ss_error *error) {
    static const struct {
        size_t offset, size;
        char signature[12], kind[40], advice[64];
    } known[] = {
        {0, 4, "PK\3\4", "a zip archive or a workbook", "unzip it, or save the sheet as CSV"},
        {0, 4, "\xD0\xCF\x11\xE0", "an Excel workbook", "save the sheet as CSV"},
        {4, 6, "1AY&SY", "bzip2 data", "pipe it through bzcat"},
        {0, 6, "\3757zXZ", "xz data", "pipe it through xzcat"},
        {0, 4, "\x28\xB5\x2F\xFD", "zstd data", "pipe it through zstdcat"},
        {0, 2, "\x1F\x9D", "data from compress", "pipe it through zcat"},
        {0, 2, "\x1F\x8B", "data gzipped twice", "pipe it through zcat"},
        {257, 6, "ustar", "a tar archive", "unpack it first"},
        {257, 8, "ustar  ", "a tar archive", "unpack it first"},
        {0, 6, "\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
        {0, 5, "PAR1\x15", "a Parquet table", "export it as CSV"},
        {0, 4, "\0\0\x27\x0A", "a shapefile", "convert it with ogr2ogr -f GeoJSON"},
        {0, 11, "SQLite form", "a GeoPackage or database", "convert it with ogr2ogr -f GeoJSON"},
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (slice_size(start) >= known[i].offset + known[i].size &&
            !memcmp(start.at + known[i].offset, known[i].signature, known[i].size))
            return FAIL(error, SS_BAD_INPUT, "this is a binary file, %s; %s", known[i].kind,
                        known[i].advice);
    return SS_OK;
}

ss_status refuse_binary(ss_error *error) {
    return FAIL(error, SS_BAD_INPUT,
                "this is a binary file, not text; export the points as CSV or as \"x y\" lines");
}
