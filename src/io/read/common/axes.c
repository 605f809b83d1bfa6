#include "io/read/common/axes.h"

#include "io/read/text/limits.h"
#include "io/read/text/number.h"

#include <math.h>

static ss_status refuse_wanted(const char *columns, size_t dimension, ss_error *error) {
    return FAIL(error, SS_BAD_OPTION, "--columns is '%s'; it takes %s", SHOWN(slice_of(columns)),
                dimension == 3 ? "three names with -d 3, or three numbers from 1, as in 2,3,4"
                               : "two names, or two numbers from 1, as in 2,3; three need -d 3");
}

ss_status wanted_parse(const char *columns, ss_space space, WantedColumns *wanted,
                       ss_error *error) {
    *wanted = (WantedColumns){.dimension = space == SS_3D ? 3 : 2,
                              .on_earth = space == SS_WGS84,
                              .given = columns != NULL,
                              .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN}};
    if (!columns) return SS_OK;
    Slice rest = slice_of(columns);
    if (slice_ends(rest, ",")) return refuse_wanted(columns, wanted->dimension, error);
    for (size_t i = 0; i < wanted->dimension; i++) {
        double number = 1;
        wanted->name[i] = slice_unquoted(slice_cut(&rest, ','));
        bool numbered = parse_number(wanted->name[i], &number) && isfinite(number);
        if (slice_empty(wanted->name[i]) ||
            (numbered && (!is_count(number) || number < 1 || number > MAX_COLUMNS)))
            return refuse_wanted(columns, wanted->dimension, error);
        if (numbered) wanted->column[i] = (size_t)number - 1;
    }
    return slice_empty(rest) ? SS_OK : refuse_wanted(columns, wanted->dimension, error);
}

static bool in_word(char c) {
    return is_letter(c) || c & 0x80;
}

/* Takes the next run of letters; a capital after a small letter starts a new one. */
static Slice take_part(Slice *rest) {
    while (rest->at < rest->end && !in_word(*rest->at)) rest->at++;
    Slice part = {rest->at, rest->at};
    for (bool after_small = false; part.end < rest->end && in_word(*part.end); part.end++) {
        if (after_small && lower_case(*part.end) != *part.end) break;
        after_small = *part.end >= 'a' && *part.end <= 'z';
    }
    rest->at = part.end;
    return part;
}

static AxisName axis_of_part(Slice part) {
    static const struct {
        AxisName name;
        char words[104];
    } known[] = {
        {{NAMED_XY, AXIS_X}, "x xs xcoord xcoords xcoordinate xpos coordx posx"},
        {{NAMED_XY, AXIS_Y}, "y ys ycoord ycoords ycoordinate ypos coordy posy"},
        {{NAMED_XY, AXIS_Z}, "z zs zcoord zcoords zcoordinate zpos coordz posz"},
        {{NAMED_EASTING, AXIS_X}, "easting eastings east rechtswert ostwert"},
        {{NAMED_EASTING, AXIS_Y}, "northing northings north hochwert nordwert"},
        {{NAMED_DEGREES, AXIS_X},
         "lon lons long lng longitude longitudes longitud longitudine länge längengrad 经度 経度"},
        {{NAMED_DEGREES, AXIS_Y},
         "lat lats latitude latitudes latitud latitudine breite breitengrad 纬度 緯度"},
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (slice_among(part, known[i].words)) return known[i].name;
    return (AxisName){.naming = UNNAMED, .axis = AXIS_X};
}

static bool is_filler(Slice part) {
    return slice_among(part,
                       "coord coords coordinate coordinates koordinate pos position point "
                       "points location geo gps utm wgs decimal deg degrees dd m km mm cm ft");
}

static AxisName conventional_name(Slice name) {
    if (slice_is(name, "e")) return (AxisName){.naming = NAMED_EASTING, .axis = AXIS_X};
    if (slice_is(name, "n")) return (AxisName){.naming = NAMED_EASTING, .axis = AXIS_Y};
    AxisName found = {.naming = UNNAMED, .axis = AXIS_X};
    bool loose = false, in_unit = false;
    for (Slice rest = name; !slice_empty(rest);) {
        const char *start = rest.at;
        Slice part = take_part(&rest);
        in_unit |= start > name.at && slice_has_any((Slice){start, part.at}, "([");
        AxisName named = axis_of_part(part);
        /* A unit may name another axis, as in "lat (degrees north)" or "x (north)". */
        if (in_unit && found.naming != UNNAMED && named.naming != NAMED_DEGREES) continue;
        if (named.naming == UNNAMED)
            loose |= !slice_empty(part) && !is_filler(part);
        else if (found.naming != UNNAMED && found.axis != named.axis)
            return (AxisName){.naming = UNNAMED, .axis = AXIS_X};
        else if (found.naming == UNNAMED || named.naming == NAMED_DEGREES)
            found = named;
    }
    if (!loose || found.naming == UNNAMED) return found;
    found.naming = found.naming == NAMED_XY        ? LOOSELY_XY
                   : found.naming == NAMED_EASTING ? LOOSELY_EASTING
                                                   : LOOSELY_DEGREES;
    return found;
}

bool name_has_part(Slice name, const char *words) {
    while (!slice_empty(name))
        if (slice_among(take_part(&name), words)) return true;
    return false;
}

AxisNaming preferred_naming(size_t place, const WantedColumns *wanted) {
    static const AxisNaming on_earth[UNNAMED] = {NAMED_BY_USER, NAMED_DEGREES, LOOSELY_DEGREES,
                                                 NAMED_XY,      NAMED_EASTING, LOOSELY_EASTING,
                                                 LOOSELY_XY};
    return wanted && wanted->on_earth ? on_earth[place] : (AxisNaming)place;
}

AxisName axis_name(Slice name, const WantedColumns *wanted) {
    if (!wanted || !wanted->given) {
        AxisName found = conventional_name(name);
        bool is_height = found.naming == UNNAMED && wanted && wanted->dimension == 3 &&
                         name_has_part(name, "height h elevation elev ele altitude alt depth");
        return is_height ? (AxisName){.naming = NAMED_EASTING, .axis = AXIS_Z} : found;
    }
    for (Axis axis = AXIS_X; axis < wanted->dimension; axis++)
        if (wanted->column[axis] == NO_COLUMN && slice_equal(name, wanted->name[axis]))
            return (AxisName){.naming = NAMED_BY_USER, .axis = axis};
    return (AxisName){.naming = UNNAMED, .axis = AXIS_X};
}

bool names_degrees(Slice name) {
    AxisNaming naming = conventional_name(name).naming;
    return naming == NAMED_DEGREES || naming == LOOSELY_DEGREES;
}

DegreeOrder degree_order(Slice text, size_t most_words) {
    size_t place[2] = {0}, words = 0;
    for (Slice part = take_part(&text); !slice_empty(part); part = take_part(&text)) {
        if (++words > most_words) return NO_DEGREES;
        AxisName name = axis_of_part(part);
        if (name.naming == NAMED_DEGREES) place[name.axis] = words;
    }
    if (!place[AXIS_X] || !place[AXIS_Y]) return NO_DEGREES;
    return place[AXIS_X] < place[AXIS_Y] ? LONGITUDE_FIRST : LATITUDE_FIRST;
}

bool names_index(Slice name) {
    return name_has_part(name, "id fid idx index no nr number node vertex row unnamed") ||
           slice_empty(name) || slice_is(name, "#");
}

static NamedColumns unnamed_columns(AxisNaming naming) {
    return (NamedColumns){.naming = naming,
                          .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN},
                          .rival = {NO_COLUMN, NO_COLUMN}};
}

NamedColumns named_columns(const Slice *names, size_t count, const WantedColumns *wanted) {
    NamedColumns by[UNNAMED + 1];
    for (AxisNaming naming = 0; naming <= UNNAMED; naming++) by[naming] = unnamed_columns(naming);
    for (size_t i = 0; i < count; i++) {
        AxisName name = axis_name(names[i], wanted);
        NamedColumns *named = &by[name.naming];
        if (named->column[name.axis] == NO_COLUMN)
            named->column[name.axis] = i;
        else if (name.axis != AXIS_Z)
            named->rival[name.axis] = i;
    }
    size_t *asked = by[NAMED_BY_USER].column;
    for (Axis axis = AXIS_X; wanted && wanted->given && axis < wanted->dimension; axis++)
        if (wanted->column[axis] != NO_COLUMN) asked[axis] = wanted->column[axis];
    if (wanted && wanted->given && slice_equal(wanted->name[AXIS_X], wanted->name[AXIS_Y]))
        asked[AXIS_Y] = asked[AXIS_X];
    for (size_t place = 0; place < UNNAMED; place++) {
        NamedColumns named = by[preferred_naming(place, wanted)];
        if (named.column[AXIS_X] == NO_COLUMN || named.column[AXIS_Y] == NO_COLUMN) continue;
        /* In 3-D, any name for z will do. */
        for (AxisNaming naming = 0; wanted && wanted->dimension == 3 && naming < UNNAMED; naming++)
            if (named.column[AXIS_Z] == NO_COLUMN) named.column[AXIS_Z] = by[naming].column[AXIS_Z];
        return named;
    }
    return unnamed_columns(UNNAMED);
}
