#include "io/read/json/finding.h"

#include <stdarg.h>

void finding_start(JsonFinding *finding, size_t line) {
    finding->holds = HOLDS_NOTHING;
    finding->line = line;
    finding->with_z = finding->triples = finding->skipped = 0;
    finding->degrees = finding->is_incomplete = false;
    finding->fault[0] = finding->guessed_key.text[0] = finding->title.text[0] = '\0';
}

void finding_fault(JsonFinding *finding, size_t line, const char *format, ...) {
    if (finding->fault[0]) return;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(finding->fault, sizeof finding->fault, format, arguments);
    va_end(arguments);
    finding->line = line;
}

void finding_gather(JsonFinding *list, const JsonFinding *item) {
    list->with_z += item->with_z;
    list->triples += item->triples;
    list->skipped += item->skipped;
    list->degrees |= item->degrees;
}

void finding_add(JsonReader *in, Coordinates point, size_t line, JsonFinding *finding) {
    ss_error fault;
    if (!isnan(point.at[AXIS_Z])) finding->with_z++;
    if (check_coordinates(point, line, &fault) != SS_OK)
        finding_fault(finding, line, "%s", fault.message);
    else if (in->json.status == SS_OK)
        json_note(&in->json, reader_add(in->reader, point, line));
}
