/* The ways in which a chord is routed. */
#ifndef CONSTRUCT_RULES_CHORD_KIND_H
#define CONSTRUCT_RULES_CHORD_KIND_H

typedef enum {
    TAME_BASE_ROOF,
    TAME_ROOF_ROOF,
    THIN_ROOF_ROOF,
    THIN_BASE_ROOF,
    ALONG_BOUNDARY, /* the tiling's own edges are short enough */
    CHORD_KINDS
} ChordKind;

/* The name that results give it. */
static inline const char *chord_kind_name(ChordKind kind) {
    static const char names[CHORD_KINDS][16] = {
        "tame_base_roof", "tame_roof_roof", "thin_roof_roof", "thin_base_roof", "along_boundary"};
    return names[kind];
}

#endif
