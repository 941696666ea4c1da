#include "index/match_formats.h"

#include "base/random.h"
#include "base/text.h"
#include "formats/values/table.h"
#include "pipeline/checksum.h"

#include <stdlib.h>

static void write_field(struct output *out, uint64_t number)
{
    output_char(out, '\t');
    output_number(out, number);
}

static void write_query_name(const struct match_writing *writing, uint32_t query)
{
    output_bytes(writing->out, string_at(writing->names, query),
                 string_length(writing->names, query));
}

static bool adapt_mems(struct context *ctx, const struct match_index *index,
                       struct match_options *options)
{
    return options->most_places == 0 || check_has_places(ctx, index);
}

static bool write_mems(const struct match_writing *writing)
{
    struct output *const out = writing->out;
    const struct match_list *const found = &writing->batch->found;
    for (size_t i = 0; i < found->count; i++) {
        const struct match match = found->items[i];
        write_query_name(writing, match.query);
        write_field(out, match.start);
        write_field(out, match.end);
        write_field(out, match.count);
        for (uint32_t k = 0; k < match.places; k++) {
            output_char(out, '\t');
            write_node_name(out, &writing->index->names, found->places[match.first_place + k]);
        }
        output_char(out, '\n');
    }
    return true;
}

static uint64_t match_key(struct span name, uint64_t start, uint64_t end)
{
    uint64_t key = mix_bits(start << 32 ^ end);
    for (size_t i = 0; i < name.length; i++)
        key = (key ^ (uint8_t)name.text[i]) * CHECKSUM_FIRST;
    return mix_bits(key);
}

uint64_t sum_matches(const struct match_list *found, const struct string_list *names, bool counts)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < found->count; i++) {
        const struct match match = found->items[i];
        sum += checksum_term(match_key(string_span(names, match.query), match.start, match.end),
                             counts ? match.count : 0);
    }
    return sum;
}

static bool read_mems(FILE *file, value_taker *take, void *user)
{
    char *line = NULL;
    size_t room = 0;
    bool ok = true;
    for (ssize_t size; ok && (size = getline(&line, &room, file)) > 0;) {
        struct span rest = {line, (size_t)size - (line[size - 1] == '\n')};
        const struct span name = span_cut(&rest, '\t');
        uint64_t numbers[3] = {0};
        for (size_t i = 0; ok && i < COUNT_OF(numbers); i++) {
            const struct span field = span_cut(&rest, '\t');
            ok = parse_decimal(field.text, field.length, &numbers[i]) && numbers[i] <= UINT32_MAX;
        }
        take(user, match_key(name, numbers[0], numbers[1]), (uint32_t)numbers[2]);
    }
    free(line);
    return ok;
}

const struct value_format mems_values = {"mems", "", .read = read_mems};

static bool adapt_statistics(struct context *ctx, const struct match_index *index,
                             struct match_options *options)
{
    (void)ctx, (void)index;
    *options = STATISTICS_OPTIONS;
    return true;
}

static bool write_statistics(const struct match_writing *writing)
{
    struct output *const out = writing->out;
    const struct batch *const batch = writing->batch;
    size_t next = 0;
    for (uint32_t q = 0; q < batch->count; q++) {
        write_query_name(writing, q);
        output_char(out, '\t');
        for (uint32_t i = 0, length = query_at(batch, q).length; i < length; i++) {
            if (i > 0)
                output_char(out, ' ');
            output_number(out, statistic_at(writing->index, batch, q, i, &next));
        }
        output_char(out, '\n');
    }
    return true;
}

static bool can_name_strands(struct context *ctx, const struct string_list *stems)
{
    for (uint32_t i = 0; i < stems->count; i++)
        if (strpbrk(string_at(stems, i), "<>") != NULL)
            return fail(
                ctx, GLCP_ERROR_ARGUMENT,
                "the strand '%.80s' has < or > in its name, which a path of GAF cannot hold",
                string_at(stems, i));
    return true;
}

static bool adapt_gaf(struct context *ctx, const struct match_index *index,
                      struct match_options *options)
{
    options->most_places = max_u32(options->most_places, 1);
    return (index->origin.is_segments ||
            fail(ctx, GLCP_ERROR_ARGUMENT,
                 "--format gaf needs the segments of a GFA file or of unitigs, and this input has "
                 "none%s",
                 index->has_places ? "; -p lists its places" : "")) &&
           can_name_strands(ctx, &index->names.stems) &&
           can_name_strands(ctx, &index->names.detours.strands);
}

static bool write_gaf_line(const struct match_writing *writing, struct match match, uint32_t place)
{
    enum { NO_QUALITY = 255 };
    struct output *const out = writing->out;
    struct route *const route = writing->route;
    const struct match_query query = query_at(writing->batch, match.query);
    const uint32_t length = match.end - match.start;
    if (!find_route(out->ctx, writing->index,
                    (struct match_query){query.symbols + match.start, length}, place, route))
        return false;
    write_query_name(writing, match.query);
    write_field(out, query.length);
    write_field(out, match.start);
    write_field(out, match.end);
    output_text(out, "\t+\t");
    for (size_t i = route->count; i-- > 0;) {
        const struct span stem = route->strands[i];
        output_char(out, stem.text[stem.length - 2] == '+' ? '>' : '<');
        output_bytes(out, stem.text, stem.length - 2);
    }
    const uint64_t fields[] = {route->length, route->start, route->start + length,
                               length,        length,       NO_QUALITY};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        write_field(out, fields[i]);
    output_text(out, "\tNH:i:");
    output_number(out, match.count);
    output_text(out, "\tcg:Z:");
    output_number(out, length);
    output_text(out, "=\n");
    return true;
}

static bool write_gaf(const struct match_writing *writing)
{
    const struct match_list *const found = &writing->batch->found;
    for (size_t i = 0; i < found->count; i++)
        for (uint32_t k = 0; k < found->items[i].places; k++)
            if (!write_gaf_line(writing, found->items[i],
                                found->places[found->items[i].first_place + k]))
                return false;
    return true;
}

static const struct match_format formats[] = {
    {"mems", "name, start, end and count of each maximal match, and its places (the default)",
     adapt_mems, write_mems},
    {"ms", "each query's name and matching statistics", adapt_statistics, write_statistics},
    {"gaf", "for GFA and unitigs: a line per match and place, with a path that spells it",
     adapt_gaf, write_gaf},
};

const struct match_format *match_format_at(size_t index)
{
    return index < COUNT_OF(formats) ? &formats[index] : NULL;
}

const struct match_format *find_match_format(struct context *ctx, const char *name)
{
    struct suggestion suggestion = suggestion_for(name != NULL ? name : formats[0].name);
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (suggestion_offer(&suggestion, formats[i].name))
            return &formats[i];
    set_unknown_error(ctx, "output format", &suggestion);
    return NULL;
}
