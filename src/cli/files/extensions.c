#include "files/extensions.h"

#include "arguments/options.h"

#include <string.h>
#include <strings.h>

/* Formats that we do not write. The second list only warns, since scripts have always got a file
 * under those names. */
static const char REFUSED[] = "png pdf eps jpg shp gpkg gml gz";
static const char MISLEADING[] =
    "kml kmz gpx wkt wkb topojson fgb osm pbf mif tab dbf sqlite db sql "    /* maps */
    "gexf graphmlz net pajek lgf leda tgf ncol lgl edgelist adjlist mtx g6 " /* graphs */
    "stp tsp vrp node ele poly off obj ply stl vtk vtp dxf dwg gltf glb "    /* geometry */
    "jpeg gif tif tiff bmp webp ps svgz emf fig tex tikz pgf md rtf "        /* pages */
    "doc docx ppt pptx xls xlsx ods tsv parquet feather arrow "              /* documents, tables */
    "xml yaml yml toml mat npy npz h5 hdf5 nc pkl pickle rds rdata "         /* data */
    "zip tar tgz bz2 xz zst 7z";

static bool is_among(const char *extension, const char *list) {
    for (size_t length; *list; list += length + (list[length] == ' ')) {
        length = strcspn(list, " ");
        if (length == strlen(extension) && !strncasecmp(list, extension, length)) return true;
    }
    return false;
}

ss_format format_for_path(const Request *request, const char *path) {
    const char *dot = strrchr(path, '.');
    ss_format format = request->format;
    if (!dot || given(request, OPTION_FORMAT)) return format;
    (void)ss_format_of_extension(dot + 1, &format);
    Names choices = option_choices(request->command, OPTION_FORMAT);
    if (is_among(dot + 1, REFUSED) || !(request->command->formats & BIT(format)))
        die(EXIT_USAGE, "%s: cannot write %s files; choose %s, by the extension or with -f", path,
            dot, names_listed(&choices).text);
    if (is_among(dot + 1, MISLEADING))
        note("%s: warning: cannot write %s files, so it will hold %s; choose %s, by the extension "
             "or with -f",
             path, dot, format == SS_TABLE ? "plain columns" : "JSON", names_listed(&choices).text);
    return format;
}
