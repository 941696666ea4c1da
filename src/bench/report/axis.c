#include "bench/report/axis.h"

#include "bench/text/strings.h"

#include <math.h>

bool extent_admits(const struct extent *extent, double value)
{
    return fabs(value) < 1e100 && (!extent->logarithmic || value > 1e-100);
}

void extent_take(struct extent *extent, double value)
{
    if (!extent_admits(extent, value))
        return;
    extent->low = extent->used ? fmin(extent->low, value) : value;
    extent->high = extent->used ? fmax(extent->high, value) : value;
    extent->used = true;
}

static const char *tic_label(int digit, int power, bool as_power)
{
    if (!as_power)
        return pool_text("%g", digit * pow(10, power));
    return digit == 1 ? pool_text("10^{%d}", power) : pool_text("%d×10^{%d}", digit, power);
}

/* gnuplot labels only the powers of ten, which leaves a short axis with one number or none. */
static void write_log_tics(struct output *out, char axis, double low, double high)
{
    const double decades = log10(high / low);
    const bool as_power = high > 3e4 || low < 1e-4;
    const int stride = 1 + (int)(decades / 10);
    struct strings tics = {0};
    for (int power = (int)floor(log10(low)); power <= (int)ceil(log10(high)); power++) {
        for (int digit = 1; digit <= (decades > 8 ? 1 : 9); digit++) {
            const double value = digit * pow(10, power);
            const bool labelled = (digit == 1 && power % stride == 0) ||
                                  (decades < 2.5 && (digit == 2 || digit == 5)) ||
                                  (decades < 0.9 && digit != 7 && digit != 9);
            if (value >= low && value <= high)
                strings_add(
                    &tics, labelled ? pool_text("'%s' %g", tic_label(digit, power, as_power), value)
                                    : pool_text("'' %g 1", value));
        }
    }
    output_format(out, "set logscale %c\nset %ctics (%s)\n", axis, axis, strings_join(&tics, ", "));
}

void write_axis(struct output *out, char axis, struct extent extent, bool from_zero,
                double headroom)
{
    const double margin = 0.04;
    double low = extent.used ? extent.low : 1;
    double high = extent.used ? extent.high : 1;
    if (extent.logarithmic) {
        /* At least a factor of 3, so that noise does not fill the plot and two tics fit. */
        const double widen = sqrt(fmax(3 / (high / low), 1));
        const double span = high / low * widen * widen;
        low = low / widen / pow(span, margin);
        high = high * widen * pow(span, margin + headroom);
        write_log_tics(out, axis, low, high);
    } else {
        const bool at_zero = from_zero && low >= 0;
        low = at_zero ? 0 : low;
        const double span = high - low > 1e-6 * fabs(high) ? high - low : fmax(fabs(high), 1);
        low -= at_zero ? 0 : margin * span;
        high += (margin + headroom) * span;
        output_format(out, "set format %c '%%h'\n", axis);
    }
    output_format(out, "set %crange [%.9g:%.9g]\n", axis, low, high);
}
