#include "bench/text/messages.h"

#include <stdarg.h>
#include <stdio.h>

static const char *with_unit(double value, const char *unit)
{
    return pool_text("%.*f %s", value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2, value, unit);
}

const char *seconds_text(double seconds)
{
    return seconds < 0.9995 ? with_unit(seconds * 1e3, "ms") : with_unit(seconds, "s");
}

const char *bytes_text(double bytes)
{
    const double mebibytes = bytes / (1 << 20);
    return mebibytes < 1000 ? with_unit(mebibytes, "MiB") : with_unit(mebibytes / 1024, "GiB");
}

void say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("glcp: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}
