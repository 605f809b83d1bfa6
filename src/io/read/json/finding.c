#include "io/read/json/finding.h"

#include <stdarg.h>

void finding_start(JsonFinding *finding, size_t line) {
    finding->holds = HOLDS_NOTHING;
    finding->line = line;
    finding->altitude_line = finding->skipped = 0;
    finding->degrees = false;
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

void finding_add(JsonReader *in, Point point, size_t line, JsonFinding *finding) {
    ss_error fault;
    if (check_point(point, line, &fault) != SS_OK)
        finding_fault(finding, line, "%s", fault.message);
    else if (in->json.status == SS_OK)
        json_note(&in->json, reader_add(in->reader, point, line));
}
