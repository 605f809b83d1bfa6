#include "io/write/pictures/caption.h"

#include "io/utf8.h"

#include <string.h>

void put_caption_name(Writer *writer, const ss_origin *origin, size_t room, PutText *put_name) {
    const char *name = origin->name;
    size_t length = character_count(name);
    if (length > room) put_text(writer, "…");
    for (; length > room; length--) next_character(&name);
    put_name(writer, name);
    if (origin->instance) put(writer, ", instance %zu", origin->instance);
}

static void put_weight(Writer *writer, const ss_result *result) {
    double weight = result->stats.weight;
    if (result->attributes.space != SS_WGS84)
        put_text(writer, ROUNDED(weight, 6));
    else if (weight < 1000)
        put(writer, "%s m", ROUNDED(weight, 6));
    else
        put(writer, "%s km", ROUNDED(weight / 1000, 6));
}

void put_caption_figures(Writer *writer, const ss_result *result, PutText *put_name) {
    put_name(writer, result->method);
    if (result->scope.kind == SS_DIRECTION_PAIRS)
        put(writer, " at %s°", ROUNDED(result->scope.degrees, 6));
    if (result->scope.kind == SS_SOURCE_PAIRS) put(writer, " from point %zu", result->scope.source);
    if (isfinite(result->epsilon)) put(writer, ", ε = %s", ROUNDED(result->epsilon, 6));
    if (result->edge_cost > 0) put(writer, ", edge cost %s", ROUNDED(result->edge_cost, 4));
    put(writer, ": lightness %s, weight ", ROUNDED(result->stats.lightness, 4));
    put_weight(writer, result);
    put(writer, ", %zu edge%s", result->stats.edges, result->stats.edges == 1 ? "" : "s");
}

void put_caption_point(Writer *writer, const ss_result *result, size_t point, PutText *put_name) {
    const char *label = vertex_label(result, point), *end = label;
    if (!label || !*label) {
        put(writer, "%zu", point);
        return;
    }
    for (size_t length = 0; *end && length < LABEL_ROOM; length++) next_character(&end);
    char kept[LABEL_ROOM * LONGEST_CHARACTER + 1] = "";
    memcpy(kept, label, (size_t)(end - label));
    put_name(writer, kept);
    if (*end) put_text(writer, "…");
}

static const char *pair_title(const ss_stretch *stretch) {
    return stretch->partial ? "violating pair" : "worst pair";
}

static void put_caption_stretch(Writer *writer, const ss_stretch *stretch) {
    if (isfinite(stretch->max))
        put(writer, "stretch %s", ROUNDED(stretch->max, 7));
    else
        put_text(writer, "no path");
}

void put_caption_pair(Writer *writer, const ss_result *result, PutText *put_name) {
    const ss_stretch *stretch = &result->stats.stretch;
    put(writer, "%s ", pair_title(stretch));
    put_caption_point(writer, result, stretch->pair[0], put_name);
    put_text(writer, result->attributes.labels ? " – " : "–");
    put_caption_point(writer, result, stretch->pair[1], put_name);
    put_text(writer, ", ");
    put_caption_stretch(writer, stretch);
}

static AngleText angle_text(double degrees, int digits, const char *above, const char *below) {
    AngleText angle;
    const char *side = degrees == 0 || fabs(degrees) == 180 ? "" : degrees > 0 ? above : below;
    (void)snprintf(angle.text, sizeof angle.text, "%s°%s", ROUNDED(fabs(degrees), digits), side);
    return angle;
}

AngleText longitude_text(double degrees, int digits) {
    return angle_text(remainder(degrees, 360), digits, "E", "W");
}

AngleText latitude_text(double degrees, int digits) {
    return angle_text(degrees, digits, "N", "S");
}

void put_caption_projection(Writer *writer, const Projection *projection) {
    Point centre = {round(100 * projection->centre.x) / 100,
                    round(100 * projection->centre.y) / 100};
    if (projection->kind == ORTHOGRAPHIC) put_text(writer, "Orthographic view, with z up");
    if (projection->kind == STEREOGRAPHIC)
        put(writer, "Stereographic projection, centred on %s %s", latitude_text(centre.y, 5).text,
            longitude_text(centre.x, 5).text);
    if (projection->kind == EQUAL_EARTH)
        put(writer, "Equal Earth projection, centred on longitude %s",
            longitude_text(centre.x, 5).text);
}
