#include "io/read/json/keys.h"

static KeyRole role_of(Slice key) {
    static const struct {
        KeyRole role;
        char words[192];
    } known[] = {
        {KEY_COORDINATES, "coordinates"},
        {KEY_POINTS,
         "points pts vertices nodes coords positions locations sites cities terminals "
         "data features geometries geometry point position pos location coord xy elements"},
        {KEY_NOT_POINTS, "edges links triangles faces segments additional_constraints "
                         "bbox bounds meta metadata stats stages schema"},
        {KEY_CENTRE, "center"},
        {KEY_PROPERTIES, "properties attributes tags"},
        {KEY_SUMMARY, "summary"},
        {KEY_SPACE, "space"},
        {KEY_CRS, "crs"},
        {KEY_TYPE, "type"},
        {KEY_TITLE, "name instance_uid instance_name"},
        {KEY_COUNT, "num_points"},
        {KEY_COLUMNS, "columns"},
        {KEY_FORMAT, "format"},
        {KEY_INPUT, "input"},
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (slice_among(key, known[i].words)) return known[i].role;
    return KEY_UNKNOWN;
}

KeyMeaning key_meaning(KeyMeaning known[KNOWN_KEYS], const Reader *reader, const JsonString *name) {
    size_t hash = 0;
    for (size_t i = 0; i < name->size; i++) hash = hash * 31 + (unsigned char)name->text[i];
    KeyMeaning *slot = &known[hash % KNOWN_KEYS];
    if (name->size && !strcmp(slot->text, name->text)) return *slot;
    Slice slice = json_slice(name);
    KeyMeaning key = {.name = axis_name(slice, wanted_by_name(&reader->wanted)),
                      .tag = tag_meaning(slice, reader->options.label)};
    /* A loose name counts in a table, which has little else to go by; here it would mislead. */
    key.role = key.name.naming <= NAMED_DEGREES ? KEY_AXIS : role_of(slice);
    key.degrees = key.role == KEY_AXIS && names_degrees(slice);
    if (name->size >= sizeof key.text) return key;
    memcpy(key.text, name->text, name->size + 1);
    return *slot = key;
}
