/* GraphML. A <key> gives the name of an attribute, and <data> its value for a node or the graph. */
#include "io/read/graph/names.h"
#include "io/read/graph/node.h"
#include "io/read/text/number.h"
#include "io/read/xml/dialect.h"

typedef struct {
    size_t id, name, preset; /* where they start in `texts` */
    bool is_for_nodes;
} GraphmlKey;

/* More of a file's defaults would cost time at every node, and cannot all be of use. */
enum { MOST_DEFAULTS = 64 };

typedef struct {
    CharArray texts;
    ARRAY(GraphmlKey) keys;
    NameIndex by_id; /* the keys, once the graph has begun */
    IndexArray with_default;
    size_t graphs, node_depth; /* the depth is 0 outside a node */
    GraphNode node;
    const char *attribute; /* the name of the open <data>, if it is of the node or the graph */
} Graphml;

static bool keep(Graphml *file, Slice text, size_t *start) {
    *start = file->texts.count;
    return chars_append(&file->texts, text) && ARRAY_PUSH(file->texts, '\0');
}

static Slice kept(const Graphml *file, size_t start) {
    return slice_of(file->texts.at + start);
}

static ss_status take_key(Graphml *file, const XmlElement *element) {
    Slice id = xml_value(element, "id"), name = xml_value(element, "attr.name");
    GraphmlKey key = {.is_for_nodes =
                          !slice_among(xml_value(element, "for"), "edge graph graphml port")};
    return allocated(keep(file, id, &key.id) &&
                     keep(file, slice_empty(name) ? id : name, &key.name) &&
                     ARRAY_PUSH(file->keys, key));
}

static ss_status take_default(Graphml *file, Slice value) {
    uint32_t last = (uint32_t)file->keys.count - 1;
    if (!file->keys.at[last].is_for_nodes || file->with_default.count == MOST_DEFAULTS)
        return SS_OK;
    if (slice_size(value) > MAX_NUMBER_BYTES) return SS_OK;
    return allocated(keep(file, value, &file->keys.at[last].preset) &&
                     ARRAY_PUSH(file->with_default, last));
}

static ss_status begin_graph(Reader *reader, Graphml *file, const XmlElement *element) {
    if (file->graphs++)
        return REFUSE(reader, element->line, "the GraphML holds %s; give one flat graph a file",
                      file->node_depth ? "a graph within a node" : "a second graph");
    reader->graph.is_directed = slice_is(xml_value(element, "edgedefault"), "directed");
    for (uint32_t i = 0; i < file->keys.count; i++)
        if (!ARRAY_PUSH(file->by_id, (VertexName){file->texts.at + file->keys.at[i].id, i}))
            return SS_NO_MEMORY;
    names_sort(&file->by_id);
    return SS_OK;
}

static ss_status begin_node(Reader *reader, Graphml *file, const XmlElement *element) {
    file->node_depth = element->depth;
    TRY(node_begin(reader, &file->node, xml_value(element, "id"), element->line));
    for (size_t i = 0; i < file->with_default.count; i++) {
        GraphmlKey key = file->keys.at[file->with_default.at[i]];
        TRY(node_take(reader, &file->node, kept(file, key.name), kept(file, key.preset)));
    }
    return SS_OK;
}

static void begin_data(Graphml *file, XmlElement *element) {
    enum { DEPTH_IN_GRAPH = 3 };
    uint32_t key;
    file->attribute = NULL;
    element->wants_text =
        element->depth == (file->node_depth ? file->node_depth + 1 : DEPTH_IN_GRAPH) &&
        names_look_up(&file->by_id, xml_value(element, "key"), &key);
    if (element->wants_text) file->attribute = file->texts.at + file->keys.at[key].name;
}

/* yEd gives a node's corner and size. */
static void take_geometry(Graphml *file, const XmlElement *element) {
    static const char names[2][2][8] = {{"x", "width"}, {"y", "height"}};
    for (Axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        double corner, size;
        if (parse_number(xml_value(element, names[axis][0]), &corner) &&
            parse_number(xml_value(element, names[axis][1]), &size))
            file->node.from[FROM_POSITION].at[axis] = corner + size / 2;
    }
}

static ss_status start(Reader *reader, void *state, XmlElement *element) {
    Graphml *file = state;
    Slice name = element->name;
    if (slice_is(name, "graph")) return begin_graph(reader, file, element);
    if (!file->graphs) {
        element->wants_text = slice_is(name, "default");
        return slice_is(name, "key") ? take_key(file, element) : SS_OK;
    }
    if (slice_is(name, "node") && !file->node_depth) return begin_node(reader, file, element);
    if (slice_is(name, "edge"))
        return reader_add_edge(reader, xml_value(element, "source"), xml_value(element, "target"),
                               element->line);
    if (slice_is(name, "hyperedge") && wants_graph(reader))
        return REFUSE(reader, element->line, "a hyperedge has no length; join its ends by edges");
    if (slice_is(name, "data")) begin_data(file, element);
    if (slice_is(name, "Geometry") && file->node_depth) take_geometry(file, element);
    return SS_OK;
}

static ss_status end(Reader *reader, void *state, const XmlElement *element) {
    Graphml *file = state;
    if (!file->graphs && file->keys.count && slice_is(element->name, "default"))
        return take_default(file, element->text);
    if (element->depth == file->node_depth)
        return file->node_depth = 0, node_end(reader, &file->node);
    if (!file->attribute || !slice_is(element->name, "data")) return SS_OK;
    Slice name = slice_of(file->attribute);
    file->attribute = NULL;
    return file->node_depth ? node_take(reader, &file->node, name, element->text)
                            : reader_take_fact(reader, name, element->text, element->line);
}

static void release(void *state) {
    Graphml *file = state;
    ARRAY_FREE(file->texts);
    ARRAY_FREE(file->keys);
    ARRAY_FREE(file->by_id);
    ARRAY_FREE(file->with_default);
}

const XmlDialect GRAPHML_DIALECT = {.roots = "graphml",
                                    .state_size = sizeof(Graphml),
                                    .start = start,
                                    .end = end,
                                    .release = release,
                                    .has_edges = true};
