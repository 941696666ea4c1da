#include "bench/report/axis.h"

#include "bench/text/messages.h"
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

static double unchanged(double value)
{
    return value;
}

static const char *tic_label(int digit, int power, bool as_power)
{
    if (!as_power)
        return pool_text("%g", digit * pow(10, power));
    return digit == 1 ? pool_text("10^{%d}", power) : pool_text("%d×10^{%d}", digit, power);
}

/* gnuplot labels only the powers of ten, which leaves a short axis with one number or none. */
static void write_log_tics(struct output *out, char axis, double low, double high, double room)
{
    const double decades = log10(high / low);
    const bool as_power = high > 3e4 || low < 1e-4;
    const int stride = 1 + (int)(decades / room);
    struct strings tics = {0};
    for (int power = (int)floor(log10(low)); power <= (int)ceil(log10(high)); power++) {
        for (int digit = 1; digit <= (decades > 8 ? 1 : 9); digit++) {
            const double value = digit * pow(10, power);
            const bool labelled = (digit == 1 && power % stride == 0) ||
                                  (decades < fmin(2.5, room / 3) && (digit == 2 || digit == 5)) ||
                                  (decades < fmin(0.9, room / 10) && digit != 7 && digit != 9);
            if (value >= low && value <= high)
                strings_add(
                    &tics, labelled ? pool_text("'%s' %g", tic_label(digit, power, as_power), value)
                                    : pool_text("'' %g 1", value));
        }
    }
    output_format(out, "set logscale %c\nset %ctics (%s)\n", axis, axis, strings_join(&tics, ", "));
}

static void write_linear_tics(struct output *out, char axis, double low, double high, double room)
{
    const double least = (high - low) / room;
    const double power = pow(10, floor(log10(least)));
    const double step = power * (least <= power       ? 1
                                 : least <= 2 * power ? 2
                                 : least <= 5 * power ? 5
                                                      : 10);
    struct strings tics = {0};
    for (int i = 0; i < 100 && (ceil(low / step) + i) * step <= high; i++) {
        const double value = (ceil(low / step) + i) * step + 0.0;
        strings_add(&tics, pool_text("'%s' %.9g", number_text(value, 7), value));
    }
    output_format(out, "set %ctics (%s)\n", axis, strings_join(&tics, ", "));
}

double write_axis(struct output *out, char axis, const struct extent *extent, bool from_zero,
                  double headroom, double tics)
{
    /* All is worked out on the scale of the drawing. */
    double (*const to)(double) = extent->logarithmic ? log : unchanged;
    double (*const from)(double) = extent->logarithmic ? exp : unchanged;
    double low = to(extent->used ? extent->low : 1);
    double high = to(extent->used ? extent->high : 1);
    const bool at_zero = !extent->logarithmic && from_zero && low >= 0;
    low = at_zero ? 0 : low;
    /* At least a factor of 3, so that noise does not fill the plot and two tics fit. */
    const double widen = extent->logarithmic ? fmax(log(3) - (high - low), 0) / 2 : 0;
    low -= widen;
    high += widen;
    const double span = high - low > 1e-6 * fabs(high) ? high - low : fmax(fabs(high), 1);
    const struct interval whiskers = sample_spread(&extent->whiskers);
    low = at_zero ? 0 : fmax(fmin(to(whiskers.low), low), low - span / 10) - 0.04 * span;
    high = fmin(fmax(to(whiskers.high), high), high + span / 10) + (0.04 + headroom) * span;
    if (extent->given != NULL && !isnan(extent->given[0]))
        high = fmax(high, (low = to(extent->given[0])) + span / 10);
    if (extent->given != NULL && !isnan(extent->given[1])) {
        high = to(extent->given[1]);
        low = low < high ? low : high - span;
    }
    (extent->logarithmic ? write_log_tics : write_linear_tics)(out, axis, from(low), from(high),
                                                               fmin(fmax(tics, 2.5), 10));
    output_format(out, "set %crange [%.9g:%.9g]\n", axis, from(low), from(high));
    return from(high - headroom * fmin(span, high - low));
}
