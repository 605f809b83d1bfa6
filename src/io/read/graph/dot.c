/* Graphviz's language, as far as it lists nodes with positions and the edges between them. */
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/graph/node.h"

typedef struct {
    Reader *reader;
    char sign;      /* the token in hand: a sign, '-' for an edge, 'a' for a name, or '\0' */
    bool is_quoted; /* that name */
    size_t line;
    CharArray name, before, key;
    bool makes_steiner; /* by "node [kind=steiner]" */
    Point offset;       /* that our writer took off each position */
} DotReader;

static Slice text_of(const CharArray *chars) {
    return chars->count ? (Slice){chars->at, chars->at + chars->count} : slice_of("");
}

static char peek(Text *text, size_t ahead) {
    return text_fill(text, ahead + 1) ? text->at[ahead] : '\0';
}

static char take(Text *text) {
    char c = peek(text, 0);
    text->at += c != '\0';
    text->line += c == '\n';
    return c;
}

static void skip_blanks(Text *text) {
    for (char c = peek(text, 0); c; c = peek(text, 0))
        if (c == '#' || (c == '/' && peek(text, 1) == '/')) {
            while (peek(text, 0) && peek(text, 0) != '\n') take(text);
        } else if (c == '/' && peek(text, 1) == '*') {
            text->at += 2;
            while (peek(text, 0) && (take(text) != '*' || peek(text, 0) != '/')) continue;
            take(text);
        } else if (is_in(c, " \t\n,;")) {
            take(text);
        } else {
            return;
        }
}

/* The character that an entity at the start of the text stands for, if our writer uses it. */
static char take_entity(Text *text) {
    static const char entities[][8] = {"&amp;", "<lt;", ">gt;", "\"quot;"};
    text_fill(text, sizeof *entities);
    for (size_t i = 0; i < sizeof entities / sizeof *entities; i++)
        if (slice_starts((Slice){text->at, text->end}, entities[i] + 1))
            return text->at += strlen(entities[i] + 1), entities[i][0];
    return '&';
}

static ss_status take_quoted(DotReader *dot, Text *text) {
    for (char c = take(text); c != '"'; c = take(text)) {
        if (!c)
            return REFUSE(dot->reader, dot->line, "a quote is not closed; is the file cut short?");
        if (c == '&') {
            c = take_entity(text);
        } else if (c == '\\' && is_in(peek(text, 0), "\"\\n\n")) {
            c = take(text);
            if (c == '\n') continue;
            if (c == 'n') c = '\n';
        }
        if (!ARRAY_PUSH(dot->name, c)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

static bool is_edge_sign(Text *text) {
    return peek(text, 0) == '-' && is_in(peek(text, 1), "->");
}

static ss_status next_token(DotReader *dot) {
    Text *text = &dot->reader->text;
    skip_blanks(text);
    dot->line = text->line;
    dot->name.count = 0;
    if (is_edge_sign(text)) return dot->sign = '-', text->at += 2, SS_OK;
    dot->is_quoted = peek(text, 0) == '"';
    if (!peek(text, 0) || is_in(peek(text, 0), "{}[]=:<>")) return dot->sign = take(text), SS_OK;
    dot->sign = 'a';
    if (dot->is_quoted) return take(text), take_quoted(dot, text);
    do {
        char c = take(text);
        if (!ARRAY_PUSH(dot->name, c)) return SS_NO_MEMORY;
    } while (peek(text, 0) && !is_in(peek(text, 0), " \t\n,;{}[]=:<>\"") && !is_edge_sign(text));
    return SS_OK;
}

/* Sets the name in hand aside, and moves on. */
static ss_status keep_name(DotReader *dot, CharArray *kept) {
    if (dot->sign != 'a')
        return REFUSE(dot->reader, dot->line, "%s",
                      dot->sign ? "expected a name; subgraphs, ports and HTML labels are not read"
                                : "the graph ends before its '}'; is the file cut short?");
    CharArray name = dot->name;
    dot->name = *kept;
    *kept = name;
    return next_token(dot);
}

typedef enum { OF_GRAPH, OF_ALL_NODES, OF_NODE, OF_EDGES } DotOwner;

/* The value is in hand, and its name in `key`. */
static ss_status take_attribute(DotReader *dot, DotOwner owner, GraphNode *node) {
    Slice key = text_of(&dot->key), value = text_of(&dot->name);
    double offset[3];
    if (owner == OF_GRAPH && slice_is(key, "offset") && parse_position(value, offset))
        dot->offset = (Point){offset[0], offset[1]};
    if (owner == OF_GRAPH) TRY(reader_take_fact(dot->reader, key, value, dot->line));
    if (owner == OF_ALL_NODES && slice_is(key, "kind"))
        dot->makes_steiner = slice_is(value, "steiner");
    if (owner == OF_NODE && !slice_is(key, "height")) TRY(node_take(dot->reader, node, key, value));
    return keep_name(dot, &dot->key);
}

static ss_status take_attributes(DotReader *dot, DotOwner owner, GraphNode *node) {
    while (dot->sign == '[') {
        TRY(next_token(dot));
        while (dot->sign != ']') {
            TRY(keep_name(dot, &dot->key));
            if (dot->sign != '=') continue;
            TRY(next_token(dot));
            TRY(take_attribute(dot, owner, node));
        }
        TRY(next_token(dot));
    }
    return SS_OK;
}

static ss_status take_node(DotReader *dot, size_t line) {
    GraphNode node;
    TRY(node_begin(dot->reader, &node, text_of(&dot->before), line));
    if (dot->makes_steiner) node.tags.kind = STEINER_POINT;
    TRY(take_attributes(dot, OF_NODE, &node));
    double *position = node.from[FROM_POSITION].at;
    if (dot->offset.x != 0) position[AXIS_X] += dot->offset.x;
    if (dot->offset.y != 0) position[AXIS_Y] += dot->offset.y;
    return node_end(dot->reader, &node);
}

static ss_status take_statement(DotReader *dot) {
    size_t line = dot->line;
    bool may_be_keyword = !dot->is_quoted;
    TRY(keep_name(dot, &dot->before));
    Slice first = text_of(&dot->before);
    if (may_be_keyword && slice_among(first, "graph node edge"))
        return take_attributes(dot,
                               slice_is(first, "graph")  ? OF_GRAPH
                               : slice_is(first, "node") ? OF_ALL_NODES
                                                         : OF_EDGES,
                               NULL);
    if (dot->sign == '=') {
        dot->key.count = 0;
        if (!chars_append(&dot->key, first)) return SS_NO_MEMORY;
        TRY(next_token(dot));
        return take_attribute(dot, OF_GRAPH, NULL);
    }
    if (dot->sign != '-') return take_node(dot, line);
    while (dot->sign == '-') {
        TRY(next_token(dot));
        TRY(reader_add_edge(dot->reader, text_of(&dot->before), text_of(&dot->name), line));
        TRY(keep_name(dot, &dot->before));
    }
    return take_attributes(dot, OF_EDGES, NULL);
}

static ss_status take_statements(DotReader *dot) {
    do {
        TRY(next_token(dot));
        dot->reader->graph.is_directed |=
            !dot->is_quoted && slice_is(text_of(&dot->name), "digraph");
    } while (dot->sign == 'a');
    if (dot->sign != '{') return REFUSE(dot->reader, dot->line, "expected 'graph {'");
    TRY(next_token(dot));
    while (dot->sign != '}') TRY(take_statement(dot));
    TRY(next_token(dot));
    if (!dot->sign) return SS_OK;
    return REFUSE(dot->reader, dot->line, "text follows the graph; give one graph a file");
}

bool looks_like_dot(Text head) {
    TextLine line;
    skip_blanks(&head);
    if (!text_content(&head, &line)) return false;
    bool opens = slice_has(line.slice, '{');
    Slice start = slice_cut(&line.slice, '{'), keyword = slice_word(&start);
    if (slice_is(keyword, "strict")) keyword = slice_word(&start);
    return slice_among(keyword, "graph digraph") &&
           (opens || (text_content(&head, &line) && *line.slice.at == '{'));
}

ss_status read_dot(Reader *reader) {
    DotReader dot = {.reader = reader};
    ss_status status = take_statements(&dot);
    ARRAY_FREE(dot.name);
    ARRAY_FREE(dot.before);
    ARRAY_FREE(dot.key);
    return status;
}
