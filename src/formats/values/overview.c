#include "formats/values/overview.h"

#include "base/memory.h"
#include "succinct/bits.h"

#include <inttypes.h>

/* A value is its page and its place on that page, so two small tables find any rank. */
enum { PAGE = 1 << 16, BINS = 33, LONGEST_BAR = 40 };

struct tallies {
    uint64_t by_page[PAGE];
    uint64_t on_page[PAGE];
    long double sum;
    uint32_t page; /* of `on_page` */
};

static void count_values(struct context *ctx, const struct lcp_array *values, uint32_t page,
                         struct tallies *tallies)
{
    memset(tallies, 0, sizeof *tallies);
    tallies->page = page;
    for (uint64_t begin = 0;
         begin < values->count && report_progress(ctx, "write", begin, values->count);
         begin += LCP_CHUNK) {
        uint32_t chunk[LCP_CHUNK];
        uint64_t sum = 0;
        for (uint32_t i = 0, count = lcp_array_read(values, begin, chunk); i < count; i++) {
            const uint32_t value = chunk[i];
            if (value == LCP_INFINITE)
                continue;
            sum += value;
            if (value / PAGE == page)
                tallies->on_page[value % PAGE]++;
            else
                tallies->by_page[value / PAGE]++;
        }
        tallies->sum += (long double)sum;
    }
    for (uint32_t place = 0; place < PAGE; place++)
        tallies->by_page[page] += tallies->on_page[place];
}

/* The entry in which the count passes `*rank`, which becomes the rank within that entry. */
static uint32_t entry_at(const uint64_t *counts, uint64_t *rank)
{
    uint32_t entry = 0;
    for (; entry < PAGE - 1 && *rank >= counts[entry]; entry++)
        *rank -= counts[entry];
    return entry;
}

static uint32_t value_at(struct context *ctx, const struct lcp_array *values, uint64_t rank,
                         struct tallies *tallies)
{
    const uint32_t page = entry_at(tallies->by_page, &rank);
    if (page != tallies->page)
        count_values(ctx, values, page, tallies);
    return page * PAGE + entry_at(tallies->on_page, &rank);
}

static void write_histogram(struct output *out, const uint64_t *bins, uint64_t finite)
{
    uint64_t most = 1;
    uint32_t last = 0;
    for (uint32_t bin = 0; bin < BINS; bin++) {
        most = max_u64(most, bins[bin]);
        last = bins[bin] > 0 ? bin : last;
    }
    const int value_digits = snprintf(NULL, 0, "%" PRIu64, bits_below(last));
    const int count_digits = snprintf(NULL, 0, "%" PRIu64, most);
    for (uint32_t bin = 0; bin <= last; bin++) {
        const uint64_t high = bits_below(bin);
        output_format(out, "%*" PRIu64 " to %*" PRIu64 "  %*" PRIu64 " %5.1f%%%s", value_digits,
                      high - high / 2, value_digits, high, count_digits, bins[bin],
                      100 * (double)bins[bin] / (double)finite, bins[bin] > 0 ? "  " : "");
        for (uint64_t marks = (bins[bin] * LONGEST_BAR + most - 1) / most; marks > 0; marks--)
            output_char(out, '#');
        output_char(out, '\n');
    }
}

void write_overview(struct output *out, const struct lcp_array *values)
{
    static const struct {
        const char *name;
        uint64_t percent;
    } quantiles[] = {{"25%", 25}, {"median", 50}, {"75%", 75},
                     {"90%", 90}, {"99%", 99},    {"largest", 100}};
    struct tallies *tallies;
    out->failed |= !ALLOCATE(out->ctx, tallies, 1);
    if (tallies == NULL)
        return;
    count_values(out->ctx, values, 0, tallies);
    uint64_t bins[BINS] = {0};
    uint64_t finite = 0;
    for (uint32_t i = 0; i < PAGE; i++) {
        bins[bit_width(i)] += tallies->on_page[i];
        bins[bit_width((uint64_t)i * PAGE)] += i > 0 ? tallies->by_page[i] : 0;
        finite += tallies->by_page[i];
    }
    output_format(out, "values    %" PRIu64 "\ninfinite  %" PRIu64 "\n", values->count,
                  values->count - finite);
    if (finite > 0) {
        output_format(out, "\nOf the finite values:\nmean      %.2f\n",
                      (double)(tallies->sum / (long double)finite));
        for (size_t i = 0; i < COUNT_OF(quantiles); i++)
            output_format(
                out, "%-9s %u\n", quantiles[i].name,
                value_at(out->ctx, values, (finite * quantiles[i].percent - 1) / 100, tallies));
        output_char(out, '\n');
        write_histogram(out, bins, finite);
    }
    release(out->ctx, tallies);
}
