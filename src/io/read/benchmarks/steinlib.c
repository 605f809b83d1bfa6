/* SteinLib's STP (Koch, Martin and Voß): sections of keyword lines, in any case. The points are the
 * terminals, in their order, or all nodes where no terminals are listed. */
#include "base/sort.h"
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/text/number.h"

#define MAGIC "33D32945"

typedef enum { NO_SECTION, COMMENT, GRAPH, TERMINALS, COORDINATES, OTHER_SECTION } SteinlibSection;

typedef struct {
    size_t node, line;
} SteinlibTerminal;

typedef struct {
    Coordinates coordinates;
    size_t line;
} SteinlibNode;

typedef struct {
    SteinlibSection section;
    bool begun;
    DeclaredCount node_count, terminal_count;
    SteinlibTerminal root; /* its line is 0 when there is none */
    ARRAY(SteinlibTerminal) terminals;
    KeyedArray nodes; /* from a node's number to its place in `points` */
    ARRAY(SteinlibNode) points;
} SteinlibInstance;

bool looks_like_steinlib(Text head) {
    /* The first line may be lost, or be some other title. */
    TextLine line;
    for (int i = 0; i < 2 && text_content(&head, &line); i++) {
        Slice first = slice_word(&line.slice);
        if (slice_is(first, MAGIC) || (slice_is(first, "SECTION") &&
                                       slice_among(slice_trimmed(line.slice),
                                                   "Comment Comments Graph Terminals Coordinates")))
            return true;
    }
    return false;
}

static void instance_clear(SteinlibInstance *instance) {
    ARRAY_FREE(instance->terminals);
    ARRAY_FREE(instance->nodes);
    ARRAY_FREE(instance->points);
    *instance = (SteinlibInstance){0};
}

static ss_status add_terminal(Reader *reader, const SteinlibInstance *instance,
                              SteinlibTerminal terminal) {
    const Keyed *nodes = instance->nodes.at;
    size_t low = 0, high = instance->nodes.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (nodes[middle].key < terminal.node)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == instance->nodes.count || nodes[low].key != terminal.node)
        return REFUSE(reader, terminal.line, "terminal %zu has no coordinates", terminal.node);
    SteinlibNode node = instance->points.at[nodes[low].index];
    return reader_add(reader, node.coordinates, node.line);
}

static ss_status add_terminals(Reader *reader, const SteinlibInstance *instance) {
    bool lacks_root = instance->root.line != 0;
    for (size_t i = 0; i < instance->terminals.count; i++) {
        TRY(add_terminal(reader, instance, instance->terminals.at[i]));
        lacks_root &= instance->terminals.at[i].node != instance->root.node;
    }
    if (lacks_root) TRY(add_terminal(reader, instance, instance->root));
    /* Some collections count the root, and some do not. */
    if (instance->terminal_count.count == instance->terminals.count) return SS_OK;
    return reader_check_declared(reader, "Terminals", instance->terminal_count,
                                 reader_count(reader));
}

static ss_status finish_instance(Reader *reader, SteinlibInstance *instance, size_t line) {
    if (instance->section != NO_SECTION)
        return REFUSE(reader, line, "a SECTION lacks its END; is the file cut short?");
    if (instance->points.count == 0)
        return REFUSE(reader, 0, "this SteinLib instance is a graph with no coordinates");
    if (!sort_keyed(instance->nodes.at, instance->nodes.count)) return SS_NO_MEMORY;
    for (size_t i = 1; i < instance->nodes.count; i++)
        if (instance->nodes.at[i].key == instance->nodes.at[i - 1].key)
            return REFUSE(reader, 0, "node %zu is given coordinates twice",
                          (size_t)instance->nodes.at[i].key);
    if (instance->terminals.count || instance->terminal_count.count)
        return add_terminals(reader, instance);
    for (size_t i = 0; i < instance->points.count; i++)
        TRY(reader_add(reader, instance->points.at[i].coordinates, instance->points.at[i].line));
    return reader_check_declared(reader, "Nodes", instance->node_count, instance->points.count);
}

static ss_status take_node_number(const Reader *reader, TextLine *line, size_t *node) {
    Slice word = slice_word(&line->slice);
    if (parse_count(word, node)) return SS_OK;
    return REFUSE(reader, line->number, "expected the number of a node, found '%s'", SHOWN(word));
}

static ss_status take_coordinates(Reader *reader, SteinlibInstance *instance, Slice keyword,
                                  TextLine line) {
    if (!slice_empty(slice_after(keyword, "Dd")))
        return REFUSE(reader, line.number, "expected 'DD node x y', found '%s'", SHOWN(keyword));
    /* There is a D for each dimension. */
    size_t dimension = slice_size(keyword), node, place = instance->points.count;
    Coordinates point;
    TRY(reader_check_dimension(reader, dimension, line.number));
    TRY(take_node_number(reader, &line, &node));
    if (count_words(line.slice) > dimension) dimension = count_words(line.slice);
    TRY(reader_check_dimension(reader, dimension, line.number));
    TRY(reader_take_point(reader, &line, dimension, &point));
    TRY(check_coordinates(point, line.number, reader->error));
    TRY(reader_check_count(reader, place + 1, line.number));
    return allocated(ARRAY_PUSH(instance->nodes, (Keyed){.key = node, .index = (uint32_t)place}) &&
                     ARRAY_PUSH(instance->points, (SteinlibNode){point, line.number}));
}

static ss_status take_terminal(Reader *reader, SteinlibInstance *instance, Slice keyword,
                               TextLine line) {
    if (slice_is(keyword, "Terminals"))
        return reader_declare(reader, "Terminals", line, &instance->terminal_count);
    if (!slice_among(keyword, "T TP Root RootP")) return SS_OK;
    SteinlibTerminal terminal = {.line = line.number};
    TRY(take_node_number(reader, &line, &terminal.node));
    if (slice_starts(keyword, "Root")) return instance->root = terminal, SS_OK;
    TRY(reader_check_count(reader, instance->terminals.count + 1, line.number));
    return allocated(ARRAY_PUSH(instance->terminals, terminal));
}

static SteinlibSection section_named(Slice name) {
    if (slice_starts(name, "Comment")) return COMMENT;
    if (slice_is(name, "Graph")) return GRAPH;
    if (slice_is(name, "Terminals")) return TERMINALS;
    return slice_is(name, "Coordinates") ? COORDINATES : OTHER_SECTION;
}

static ss_status take_line(Reader *reader, SteinlibInstance *instance, TextLine line) {
    Slice keyword = slice_word(&line.slice);
    if (slice_among(keyword, "EOF " MAGIC)) {
        if (instance->begun) TRY(finish_instance(reader, instance, line.number));
        instance_clear(instance);
    } else if (slice_is(keyword, "SECTION")) {
        if (reader_count(reader)) TRY(reader_end_instance(reader));
        instance->section = section_named(slice_word(&line.slice));
        instance->begun = true;
    } else if (slice_is(keyword, "END")) {
        instance->section = NO_SECTION;
    } else if (instance->section == COMMENT && slice_is(keyword, "Name")) {
        title_set(&reader->title, slice_unquoted(line.slice));
    } else if (instance->section == GRAPH && slice_is(keyword, "Nodes")) {
        return reader_declare(reader, "Nodes", line, &instance->node_count);
    } else if (instance->section == TERMINALS) {
        return take_terminal(reader, instance, keyword, line);
    } else if (instance->section == COORDINATES) {
        return take_coordinates(reader, instance, keyword, line);
    }
    return SS_OK;
}

ss_status read_steinlib(Reader *reader) {
    SteinlibInstance instance = {0};
    ss_status status = SS_OK;
    for (TextLine line; status == SS_OK && text_content(&reader->text, &line);)
        status = take_line(reader, &instance, line);
    if (status == SS_OK && instance.begun)
        status = finish_instance(reader, &instance, reader->text.line - 1);
    instance_clear(&instance);
    return status;
}
