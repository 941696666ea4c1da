#include "bench/text/messages.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

const char *rounded_text(double value)
{
    if (!isfinite(value))
        return "";
    const double decimals = value != 0 ? 2 - floor(log10(fabs(value))) : 0;
    return pool_text("%.*f", (int)fmin(fmax(decimals, 0), 6), value);
}

const char *grouped_text(double value)
{
    const double whole = round(fabs(value));
    if (!(whole >= 1e4 && whole < 1e18))
        return pool_text("%.0f", value);
    const char *text = "";
    uint64_t rest = (uint64_t)whole;
    for (; rest >= 1000; rest /= 1000)
        text = pool_text(",%03u%s", (unsigned)(rest % 1000), text);
    return pool_text("%s%u%s", value < 0 ? "-" : "", (unsigned)rest, text);
}

const char *number_text(double value, int digits)
{
    const double rounded = strtod(pool_text("%.*g", digits, value), NULL);
    const double size = fabs(rounded);
    if (!(size >= 1e-9 && size < 1e15))
        return pool_text("%.*g", digits, value);
    if (size >= 1e6) {
        const int thousands = size >= 1e12 ? 4 : size >= 1e9 ? 3 : 2;
        return pool_text("%.10g %c", rounded / pow(1000, thousands), "MGT"[thousands - 2]);
    }
    if (size >= pow(10, digits) || size >= 1e4)
        return grouped_text(value);
    char *const text = pool_text("%.*f", digits - 1 - (int)floor(log10(size)), rounded);
    for (char *end = strchr(text, '\0'); strchr(text, '.') != NULL && strchr("0.", end[-1]);)
        *--end = '\0';
    return text;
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
