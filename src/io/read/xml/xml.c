/* XML, by expat. No entity may be declared, nothing outside the text is opened, and nesting and the
 * size of a tag are limited. */
#include "io/read/formats.h"
#include "io/read/text/binary.h"
#include "io/read/xml/dialect.h"

#include <expat.h>

typedef struct {
    Reader *reader;
    XML_Parser parser;
    ss_status status;
    const XmlDialect *dialect;
    void *state;
    size_t first_line, depth;
    bool wants_text;
    CharArray text;
    size_t unheard_bytes; /* since expat last had something to tell */
} XmlReader;

bool looks_like_xml(Text head) {
    TextLine line;
    if (!text_content(&head, &line) || !slice_starts(line.slice, "<")) return false;
    Slice first = slice_word(&line.slice);
    return slice_starts(first, "<!") ||
           slice_among(slice_cut(&first, '>'), "<?xml <graphml <ipe <ipeselection <ipepage <gpx "
                                               "<kml <osm <svg <gexf");
}

static size_t line_of(const XmlReader *xml) {
    return xml->first_line - 1 + (size_t)XML_GetCurrentLineNumber(xml->parser);
}

static void note(XmlReader *xml, ss_status status) {
    xml->unheard_bytes = 0;
    if (status == SS_OK || xml->status != SS_OK) return;
    xml->status = status;
    XML_StopParser(xml->parser, XML_FALSE);
}

static XmlElement element_of(const XmlReader *xml, const char *name) {
    const char *colon = strrchr(name, ':');
    return (XmlElement){
        .name = slice_of(colon ? colon + 1 : name), .depth = xml->depth, .line = line_of(xml)};
}

static const XmlDialect *dialect_of(const XmlElement *root) {
    static const XmlDialect *const dialects[] = {&GRAPHML_DIALECT, &IPE_DIALECT, &MAP_DIALECT};
    for (size_t i = 0; i < sizeof dialects / sizeof(void *); i++)
        if (slice_among(root->name, dialects[i]->roots)) return dialects[i];
    return NULL;
}

static ss_status refuse_root(const Reader *reader, const XmlElement *root) {
    if (slice_is(root->name, "FeatureCollection"))
        return refuse_for_ogr2ogr("the Geography Markup Language, GML", reader->options.path,
                                  root->line, reader->error);
    if (slice_is(root->name, "svg"))
        return REFUSE(reader, root->line,
                      "this is an SVG picture, which has lost the true coordinates; use the file "
                      "that it was drawn from");
    return REFUSE(reader, root->line,
                  "XML with the root <%s> is not read, only GraphML, Ipe, GPX, KML and "
                  "OpenStreetMap; save it as one of those, or the points as CSV",
                  SHOWN(root->name));
}

static ss_status start_element(XmlReader *xml, XmlElement *element) {
    if (element->depth > MAX_NESTING)
        return REFUSE(xml->reader, element->line,
                      "the XML is nested deeper than the limit of %d levels", MAX_NESTING);
    if (!xml->dialect) {
        xml->dialect = dialect_of(element);
        if (!xml->dialect) return refuse_root(xml->reader, element);
        if (wants_graph(xml->reader) && !xml->dialect->has_edges)
            return REFUSE(xml->reader, element->line,
                          "only points are read from <%s>, and no graph", SHOWN(element->name));
        xml->state = allocate_zeroed(1, xml->dialect->state_size);
        if (!xml->state) return SS_NO_MEMORY;
    }
    TRY(xml->dialect->start(xml->reader, xml->state, element));
    xml->wants_text = element->wants_text;
    xml->text.count = 0;
    return SS_OK;
}

static void XMLCALL on_start(void *context, const char *name, const char **attributes) {
    XmlReader *xml = context;
    xml->depth++;
    XmlElement element = element_of(xml, name);
    element.attributes = attributes;
    if (xml->status == SS_OK) note(xml, start_element(xml, &element));
}

static void XMLCALL on_end(void *context, const char *name) {
    XmlReader *xml = context;
    XmlElement element = element_of(xml, name);
    element.text =
        xml->text.count ? (Slice){xml->text.at, xml->text.at + xml->text.count} : slice_of("");
    if (xml->status == SS_OK) note(xml, xml->dialect->end(xml->reader, xml->state, &element));
    xml->depth--;
    xml->wants_text = false;
    xml->text.count = 0;
}

static void XMLCALL on_text(void *context, const char *text, int size) {
    XmlReader *xml = context;
    note(xml, allocated(!xml->wants_text || chars_append(&xml->text, (Slice){text, text + size})));
}

/* Entities can make a short file huge, or name other files, and no writer of ours needs them. */
static void XMLCALL on_entity(void *context, const char *name, int is_parameter, const char *value,
                              int size, const char *base, const char *system, const char *public,
                              const char *notation) {
    (void)is_parameter, (void)value, (void)size, (void)base, (void)system, (void)public,
        (void)notation;
    XmlReader *xml = context;
    if (xml->status == SS_OK)
        note(xml, REFUSE(xml->reader, line_of(xml),
                         "the XML declares the entity '%s', and entities are not read; write it "
                         "out, as xmllint --noent --dropdtd does",
                         SHOWN(slice_of(name))));
}

static ss_status refuse_syntax(const XmlReader *xml, bool at_end) {
    enum XML_Error code = XML_GetErrorCode(xml->parser);
    if (code == XML_ERROR_NO_MEMORY) return SS_NO_MEMORY;
    return REFUSE(xml->reader, line_of(xml), "bad XML: %s%s", XML_ErrorString(code),
                  at_end ? "; is the file cut short?" : "");
}

static ss_status parse(XmlReader *xml) {
    Text *text = &xml->reader->text;
    while (text_fill(text, 1) && is_in(*text->at, " \t\n")) text->line += *text->at++ == '\n';
    xml->first_line = text->line;
    XML_SetUserData(xml->parser, xml);
    XML_SetElementHandler(xml->parser, on_start, on_end);
    XML_SetCharacterDataHandler(xml->parser, on_text);
    XML_SetEntityDeclHandler(xml->parser, on_entity);
    for (bool more = true; more;) {
        more = text_fill(text, 1);
        size_t size = fewer((size_t)(text->end - text->at), CHUNK_BYTES);
        xml->unheard_bytes += size;
        bool parsed = XML_Parse(xml->parser, text->at, (int)size, !more) == XML_STATUS_OK;
        TRY(xml->status);
        if (!parsed) return refuse_syntax(xml, !more);
        if (xml->unheard_bytes > MAX_TAG_BYTES)
            return REFUSE(xml->reader, line_of(xml),
                          "an XML tag or comment is longer than the limit of %d MiB",
                          MAX_TAG_BYTES >> 20);
        text->at += size;
    }
    return SS_OK;
}

ss_status read_xml(Reader *reader) {
    /* The text has been decoded, whatever its declaration says. */
    XmlReader xml = {.reader = reader, .parser = XML_ParserCreate("UTF-8")};
    if (!xml.parser) return SS_NO_MEMORY;
    ss_status status = parse(&xml);
    XML_ParserFree(xml.parser);
    if (xml.state && xml.dialect->release) xml.dialect->release(xml.state);
    free(xml.state);
    ARRAY_FREE(xml.text);
    return status;
}
