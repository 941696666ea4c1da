#include "formats/reading.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

void warn_at(struct reading *reading, uint64_t line, const char *format, ...)
{
    char text[MESSAGE_SIZE];
    const char *const name = reading->input.name;
    const int place = line == NO_LINE
                          ? snprintf(text, sizeof text, "%.400s: ", name)
                          : snprintf(text, sizeof text, "%.400s:%" PRIu64 ": ", name, line);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + place, sizeof text - (size_t)place, format, arguments);
    va_end(arguments);
    for (char *at = text; (at = strchr(at, '\n')) != NULL;)
        *at = ' ';
    give_warning(reading->ctx, text);
}

bool doubt_line(struct reading *reading, uint64_t line, bool refuses, const char *format, ...)
{
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (!refuses) {
        warn_at(reading, line, "%s", text);
        return true;
    }
    reading->error_line = line;
    return fail_input(reading->ctx, "%s", text);
}

uint64_t pass_over(struct reading *reading, const char *kind, uint64_t line)
{
    struct passed_lines *passed = reading->report.passed;
    while (passed->kind != NULL && strcmp(passed->kind, kind) != 0 &&
           passed + 1 < reading->report.passed + MAX_PASSED_KINDS)
        passed++;
    if (passed->kind == NULL)
        *passed = (struct passed_lines){kind, 0, line};
    return ++passed->count;
}

bool finish_text(struct reading *reading, bool ok)
{
    if (ok || reading->text.failed)
        return !reading->text.failed;
    const uint64_t line = line_in_hand(reading);
    if (line != NO_LINE && line != 0)
        return text_locate_error(&reading->text, line);
    locate_error(reading->ctx, "%s", reading->input.name);
    return false;
}
