#include "io/read/common/warnings.h"

#include <stdarg.h>
#include <string.h>

void warnings_add(ss_warnings *warnings, const char *format, ...) {
    if (warnings->count == SS_MAX_WARNINGS) return;
    char *added = warnings->texts[warnings->count];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(added, sizeof *warnings->texts, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < warnings->count; i++)
        if (!strcmp(warnings->texts[i], added)) return;
    warnings->count++;
}
