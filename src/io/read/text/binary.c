#include "io/read/text/binary.h"

ss_status refuse_for_ogr2ogr(const char *kind, const char *path, size_t line, ss_error *error) {
    char word[sizeof error->message / 2] = "FILE";
    if (path && strlen(path) < sizeof word - sizeof "'./'" && !strpbrk(path, "'\n\x1B")) {
        bool plain = true;
        for (const char *at = path; *at; at++) plain &= is_letter(*at) || is_in(*at, DIGITS "/._-");
        const char *quote = plain ? "" : "'";
        (void)snprintf(word, sizeof word, "%s%s%s%s", quote, *path == '-' ? "./" : "", path, quote);
    }
    /* GeoJSON holds one layer, so all are appended to one. */
    return FAIL_AT(error, line, SS_BAD_INPUT,
                   "this is %s; convert it with: ogr2ogr -f GeoJSON -append -nln points "
                   "converted.geojson %s",
                   kind, word);
}

ss_status refuse_by_signature(Slice start, const char *path, ss_error *error) {
    static const struct {
        size_t offset, size;
        char signature[12], kind[48], advice[64]; /* with no advice, GDAL reads it */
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
        {0, 4, "\0\0\x27\x0A", "a binary file, a shapefile", ""},
        {0, 11, "SQLite form", "a binary file, a GeoPackage or database", ""},
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        if (slice_size(start) < known[i].offset + known[i].size ||
            memcmp(start.at + known[i].offset, known[i].signature, known[i].size))
            continue;
        if (!known[i].advice[0]) return refuse_for_ogr2ogr(known[i].kind, path, 0, error);
        return FAIL(error, SS_BAD_INPUT, "this is a binary file, %s; %s", known[i].kind,
                    known[i].advice);
    }
    return SS_OK;
}

ss_status refuse_binary(ss_error *error) {
    return FAIL(error, SS_BAD_INPUT,
                "this is a binary file, not text; export the points as CSV or as \"x y\" lines");
}
