/* A JSON object: a point with named coordinates, a list of x beside a list of y (CG:SHOP 2025,
 * pandas), a wrapper round a list of points (CG:SHOP 2020, GeoJSON, a result), or points by name.
 */
#ifndef IO_READ_JSON_OBJECT_H
#define IO_READ_JSON_OBJECT_H

#include "io/read/json/coordinates.h"
#include "io/read/json/tags.h"

/* How good a member's claim is to hold the points. A list with the wrong dimension has the least.
 */
typedef enum { NO_CLAIM, BY_SHAPE_ONLY, BY_SHAPE, BY_NAME_ONLY, BY_NAME, BY_TYPE } MemberClaim;

typedef struct {
    size_t start; /* of its points; those of the best member so far come first */
    size_t line;
    MemberClaim claim;
    Excerpt best_key, rival_key;
    Title type, title;
    size_t members, point_members;
    bool has_long_key; /* of more than one character */
    bool is_result;
    size_t input_points;
    DeclaredCount count;
    JsonTags tags;
    bool has_centre;
    Point centre;
    bool has_axes; /* `axes` is set up on first use */
    JsonCoordinate axes[NAMED_DEGREES + 1][3];
} JsonObject;

void object_begin(JsonReader *in, JsonObject *object);
/* Consumes the member's value, unless it may hold the points. Then this returns false, and the
 * caller reads the value and passes it on, with `role`, to object_weigh_member. */
bool object_take_member(JsonReader *in, JsonObject *object, const JsonString *name, KeyRole *role);
/* Keeps the points of the member with the best claim, or of all while each is one point. Those of
 * `member` begin at `start`. */
void object_weigh_member(JsonReader *in, JsonObject *object, Slice key, KeyRole role, size_t start,
                         const JsonFinding *member, JsonFinding *best);
/* Says in `finding` what the object holds, and releases it. */
void object_end(JsonReader *in, JsonObject *object, JsonFinding *finding);

#endif
