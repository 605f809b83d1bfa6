/* Points in XML, and its limits. graph/test_graph_files.c has the edges. */
#include "io/read/reading.h"

#define ON_EARTH .options.space = SS_WGS84

static void marks_are_placed_by_all_their_matrices(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {.text = "<ipeselection pos='0 0'><use name='mark/disk(sx)' pos='1.5 -2'/>\n"
                 "<use matrix='1 0 0 1 2 4' name='mark/box(sx)' pos='1 0.25'/>\n"
                 "<group matrix='0 1 -1 0 0 0'><use matrix='2 0 0 1 0 0' name='mark/disk(sx)' "
                 "pos='30 0.5'/></group><path>0 0 m 9 9 l</path></ipeselection>"},
        {.text = "<?xml version='1.0'?>\n<!DOCTYPE ipe SYSTEM 'ipe.dtd'>\n<ipe><ipestyle>"
                 "<symbol name='a'><use name='mark/disk(sx)' pos='9 9'/></symbol></ipestyle><page>"
                 "<use name='mark/disk(sx)' pos='1.5 -2'/><use name='mark/disk(sx)' pos='3 4.25'/>"
                 "<use name='mark/disk(sx)' pos='-0.5 60'/><text pos='7 7'>p</text></page></ipe>"},
    };
    CHECK_ACCEPTED(cases);
}

static void maps_give_their_places_and_names(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"<gpx><wpt lat='-2' lon='1.5'><ele>9</ele><name>A &amp; B</name></wpt><trk><name>t</name>"
         "<trkseg><trkpt lat='4.25' lon='3'/><trkpt lat='60' lon='-0.5'/></trkseg></trk></gpx>",
         .labels = "A & B||", ON_EARTH},
        {"<kml><Placemark><name>a</name><Point><coordinates>1.5,-2,9</coordinates></Point>"
         "</Placemark><Placemark><LineString><coordinates>0,0 1,1</coordinates></LineString>"
         "</Placemark><Placemark><name>b</name><MultiGeometry><Point><coordinates>\n3,4.25\n"
         "</coordinates></Point><Point><coordinates>-0.5,60</coordinates></Point></MultiGeometry>"
         "</Placemark></kml>",
         .warning = "1 of the geometries was skipped", .labels = "a|b|b", ON_EARTH},
        {"<osm><node id='7' lat='-2' lon='1.5'><tag k='name' v='a'/></node>"
         "<node id='8' lat='4.25' lon='3'/><way id='9'><center lat='60' lon='-0.5'/></way></osm>",
         .warning = "use --geo", .labels = "a|8|9"},
    };
    CHECK_ACCEPTED(cases);
}

static void broken_and_foreign_xml_is_refused(void **state) {
    (void)state;
    static const Refused cases[] = {
        {"<gpx>\n<wpt lat='1' lon='2'/>\n<wpt", 3, .message = "cut short"},
        {"<gpx>\n<wpt lat='1' lon='2'>\n</gpx>", 3, .message = "mismatched tag"},
        {"<gpx>\n<wpt lat='1N' lon='2'/></gpx>", 2, .message = "lat is '1N'"},
        {"<!DOCTYPE gpx [\n<!ENTITY a 'b'>]><gpx/>", 2, .message = "entities are not read"},
        {"<!DOCTYPE gpx [<!ENTITY a SYSTEM 'a.txt'>]><gpx>&a;</gpx>", 1, .message = "entity 'a'"},
        {"<svg><circle cx='1' cy='2'/></svg>", 1, .message = "SVG"},
        {"<?xml version='1.0'?>\n<gexf/>", 2, .message = "root <gexf>"},
    };
    CHECK_REFUSED(cases);
}

static void depth_and_tags_are_limited(void **state) {
    (void)state;
    Buffer deep = buffer_repeating("<gpx>", "<a>", 100, "");
    assert_bytes_refused(deep.at, deep.size, 1, "limit of 100 levels");
    free(deep.at);
    Buffer tag = buffer_repeating("<gpx a='", "0123456789abcdef", 9 << 16, "'/>");
    assert_bytes_refused(tag.at, tag.size, 1, "limit of 8 MiB");
    free(tag.at);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(marks_are_placed_by_all_their_matrices),
        cmocka_unit_test(maps_give_their_places_and_names),
        cmocka_unit_test(broken_and_foreign_xml_is_refused),
        cmocka_unit_test(depth_and_tags_are_limited),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
