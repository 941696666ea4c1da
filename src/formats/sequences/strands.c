#include "formats/sequences/strands.h"

#include "base/text.h"
#include "succinct/radix_sort.h"

#include <inttypes.h>

static bool refuse_segment(struct strands *strands, uint64_t line, uint32_t handle,
                           const char *fault)
{
    char room[HANDLE_TEXT_ROOM];
    const struct span name = handle_text(&strands->gfa->handles, handle, room);
    strands->gfa->reading->error_line = line;
    return fail_input(strands->ctx, "the segment '%.*s' %s", SHOWN(name), fault);
}

static struct span bases_of(const struct gfa *gfa, uint32_t record)
{
    const uint64_t start = record_start(&gfa->bases, record);
    const uint64_t length = gfa->bases.ends[record] - start;
    return length > 0 ? (struct span){(const char *)gfa->bases.bytes + start, length} : span_of("");
}

/* GetBlunted writes some segments twice. */
static bool pass_over_repeat(struct strands *strands, uint32_t first, uint32_t again)
{
    const struct gfa *const gfa = strands->gfa;
    const uint64_t line = gfa->segment_lines[again];
    char room[HANDLE_TEXT_ROOM];
    const struct span name = handle_text(&gfa->handles, gfa->segments.items[again], room);
    if (!spans_equal(bases_of(gfa, first), bases_of(gfa, again))) {
        gfa->reading->error_line = line;
        return fail_input(strands->ctx,
                          "the segment '%.*s' is defined twice, with another sequence at line "
                          "%" PRIu64,
                          SHOWN(name), gfa->segment_lines[first]);
    }
    if (pass_over(gfa->reading, "repeated segments", line) == 1 &&
        gfa->reading->options->from == NULL)
        warn_at(gfa->reading, line,
                "the segment '%.*s' repeats line %" PRIu64 ", and is taken once: rename it if it "
                "is another, or give --from gfa to take all such segments once",
                SHOWN(name), gfa->segment_lines[first]);
    return true;
}

static bool order_segments(struct strands *strands)
{
    const struct gfa *const gfa = strands->gfa;
    if (!numbering_create(strands->ctx, &gfa->segments, 1, &strands->numbering))
        return false;
    strands->count = 2 * numbering_count(&strands->numbering);
    if (!ALLOCATE(strands->ctx, strands->record, strands->count / 2) ||
        !ALLOCATE(strands->ctx, strands->first_node, (size_t)strands->count + 1))
        return false;
    uint64_t *const first = strands->first_node;
    for (uint32_t r = 0; r < gfa->segments.count; r++) {
        const uint32_t segment = number_of(&strands->numbering, gfa->segments.items[r]);
        if (first[segment + 1] != 0) {
            if (!pass_over_repeat(strands, strands->record[segment], r))
                return false;
            continue;
        }
        strands->record[segment] = r;
        first[segment + 1] = first[opposite_strand(strands, segment) + 1] =
            gfa->bases.ends[r] - record_start(&gfa->bases, r) + 1;
    }
    first[0] = 1;
    for (uint32_t strand = 0; strand < strands->count; strand++)
        first[strand + 1] += first[strand] - 1;
    return true;
}

/* A link has two directions, each an edge between strands: the one that its line states, and the
 * same read from its other end. Direction 2 * link + end leaves the segment at that end. */
static uint32_t strand_left(const struct strands *strands, uint32_t direction)
{
    const struct gfa_link *const link = &strands->gfa->links[direction / 2];
    const uint32_t end = direction % 2;
    return link->reverse[end] != end ? opposite_strand(strands, link->segment[end])
                                     : link->segment[end];
}

static uint32_t strand_entered(const struct strands *strands, uint32_t direction)
{
    return opposite_strand(strands, strand_left(strands, direction ^ 1));
}

/* Logan names a record RUN_12, and links to it as 12 from the other records of RUN. Gives NO_NODE
 * unless `handle` is such a counter, as seen from the segment `from`. */
static uint32_t counted_segment(const struct strands *strands, uint32_t from, uint32_t handle)
{
    struct gfa *const gfa = strands->gfa;
    char rooms[2][HANDLE_TEXT_ROOM];
    struct span run =
        handle_text(&gfa->handles, gfa->segments.items[record_of(strands, from)], rooms[0]);
    const struct span counter = handle_text(&gfa->handles, handle, rooms[1]);
    while (run.length > 0 && is_digit(run.text[run.length - 1]))
        run.length--;
    char text[256];
    const struct span name = {text, run.length + counter.length};
    uint64_t number = 0;
    if (run.length == 0 || run.text[run.length - 1] != '_' || name.length > sizeof text ||
        !parse_decimal(counter.text, counter.length, &number))
        return NO_NODE;
    memcpy(text, run.text, run.length);
    memcpy(text + run.length, counter.text, counter.length);
    if (numbered_handle(&gfa->handles, name, &handle))
        return number_of(&strands->numbering, handle);
    return name_table_find(&gfa->handles.others, name, &handle)
               ? number_of(&strands->numbering, handle | NAMED)
               : NO_NODE;
}

/* Replaces the links' handles by numbers, and lists the directions by the strand that they enter,
 * each as the strand that it leaves, above its own number. */
static bool list_directions(struct strands *strands)
{
    const struct gfa *const gfa = strands->gfa;
    const uint32_t count = (uint32_t)(2 * gfa->link_count);
    if (!ALLOCATE(strands->ctx, strands->first_entrance, (size_t)strands->count + 2) ||
        !ALLOCATE(strands->ctx, strands->entrances, count))
        return false;
    uint32_t *const first = strands->first_entrance;
    for (uint32_t direction = 0; direction < count; direction++) {
        struct gfa_link *const link = &gfa->links[direction / 2];
        const uint32_t handle = link->segment[direction % 2];
        uint32_t segment = number_of(&strands->numbering, handle);
        if (segment == NO_NODE && direction % 2 == 1)
            segment = counted_segment(strands, link->segment[0], handle);
        if ((link->segment[direction % 2] = segment) == NO_NODE)
            return refuse_segment(strands, link->line, handle, "of this link is not defined");
        first[opposite_strand(strands, strand_left(strands, direction)) + 2]++;
    }
    for (uint32_t strand = 0; strand < strands->count; strand++)
        first[strand + 2] += first[strand + 1];
    for (uint32_t direction = 0; direction < count; direction++)
        strands->entrances[first[strand_entered(strands, direction) + 1]++] =
            (uint64_t)strand_left(strands, direction) << 33 | (uint64_t)(direction % 2) << 32 |
            direction;
    return true;
}

static uint8_t base_at(const struct strands *strands, uint32_t strand, uint64_t offset)
{
    const struct sequences *const bases = &strands->gfa->bases;
    const uint32_t record = record_of(strands, strand);
    return is_reverse(strands, strand)
               ? complement_of(bases->bytes[bases->ends[record] - 1 - offset])
               : bases->bytes[record_start(bases, record) + offset];
}

static bool ends_agree(const struct strands *strands, uint32_t from, uint32_t to, uint64_t overlap)
{
    if (overlap >= strand_length(strands, from) || overlap >= strand_length(strands, to))
        return false;
    for (uint64_t i = 0; i < overlap; i++)
        if (base_at(strands, from, strand_length(strands, from) - overlap + i) !=
            base_at(strands, to, i))
            return false;
    return true;
}

/* A link whose overlap is too long at an end that counts has a line of 0 afterwards. */
static bool check_overlap(struct strands *strands, uint32_t direction)
{
    struct reading *const reading = strands->gfa->reading;
    struct gfa_link *const link = &strands->gfa->links[direction / 2];
    const uint32_t from = strand_left(strands, direction);
    const uint32_t overlap = link->overlap[direction % 2];
    const uint32_t handle = strands->gfa->segments.items[record_of(strands, from)];
    if (strands->gfa->has_exact_overlaps &&
        !ends_agree(strands, from, strand_entered(strands, direction), overlap))
        return refuse_segment(strands, link->line, handle,
                              "does not share k - 1 bases with the one that it is linked to; give "
                              "the -k with which the file was made");
    if (overlap <= strand_length(strands, from) || link->line == 0)
        return true;
    if (!option_is(reading->options->long_overlaps, "skip"))
        return refuse_segment(strands, link->line, handle,
                              "is shorter than this link's overlap; --long-overlaps skip leaves "
                              "such links out");
    pass_over(reading, "links with too long an overlap", link->line);
    link->line = 0;
    return true;
}

#define UNUSED UINT64_MAX

/* A direction that some line states takes nothing from the lines of its opposite. */
static bool choose_directions(struct strands *strands, uint32_t strand)
{
    uint64_t *const entrances = strands->entrances + strands->first_entrance[strand];
    const size_t count = strands->first_entrance[strand + 1] - strands->first_entrance[strand];
    sort_few(entrances, count);
    uint64_t stated = UNUSED;
    for (size_t i = 0; i < count; i++) {
        const uint64_t from = entrances[i] >> 33;
        const uint32_t direction = (uint32_t)entrances[i];
        stated = direction % 2 == 0 ? from : stated;
        if (direction % 2 == 1 && stated == from)
            entrances[i] = UNUSED;
        else if (!check_overlap(strands, direction))
            return false;
    }
    return true;
}

/* Gives the number of links that were left out. */
static uint64_t place_entrances(struct strands *strands)
{
    const struct gfa *const gfa = strands->gfa;
    uint32_t kept = 0;
    for (uint32_t strand = 0, i = 0; strand < strands->count; strand++) {
        for (; i < strands->first_entrance[strand + 1]; i++) {
            const uint32_t direction = (uint32_t)strands->entrances[i];
            if (strands->entrances[i] == UNUSED || gfa->links[direction / 2].line == 0)
                continue;
            const uint32_t from = (uint32_t)(strands->entrances[i] >> 33);
            const uint32_t overlap = gfa->links[direction / 2].overlap[direction % 2];
            if (overlap < strand_length(strands, from))
                strands->entrances[kept++] = strands->first_node[from + 1] - 1 - overlap;
            else if (from != strand)
                strands->entrances[kept++] = THROUGH | from;
        }
        strands->first_entrance[strand + 1] = kept;
    }
    uint64_t left_out = 0;
    for (size_t i = 0; i < gfa->link_count; i++)
        left_out += gfa->links[i].line == 0;
    return left_out;
}

bool strands_create(struct strands *strands)
{
    bool ok = order_segments(strands) && list_directions(strands);
    for (uint32_t strand = 0; ok && strand < strands->count; strand++)
        ok = choose_directions(strands, strand);
    const uint64_t left_out = ok ? place_entrances(strands) : 0;
    if (left_out > 0)
        warn_at(strands->gfa->reading, NO_LINE,
                "left out %" PRIu64 " link%s whose overlap is longer than a segment", left_out,
                left_out == 1 ? "" : "s");
    RELEASE(strands->ctx, strands->gfa->links);
    return ok;
}

void strands_free(struct strands *strands)
{
    numbering_free(strands->ctx, &strands->numbering);
    RELEASE(strands->ctx, strands->record);
    RELEASE(strands->ctx, strands->first_node);
    RELEASE(strands->ctx, strands->first_entrance);
    RELEASE(strands->ctx, strands->entrances);
}
