#include "formats/sequences/detours.h"

#include "succinct/radix_sort.h"

static bool name_strand(const struct strands *strands, uint32_t strand, struct detours *detours)
{
    const struct gfa *const gfa = strands->gfa;
    char room[HANDLE_TEXT_ROOM];
    const struct span name =
        handle_text(&gfa->handles, gfa->segments.items[record_of(strands, strand)], room);
    char *const stem = format_text(strands->ctx, "%.*s%c:", (int)name.length, name.text,
                                   is_reverse(strands, strand) ? '-' : '+');
    const bool ok =
        stem != NULL && string_list_add(strands->ctx, &detours->strands, stem, name.length + 2);
    release(strands->ctx, stem);
    return ok;
}

static bool add_links(const struct strands *strands, const uint32_t *number, uint32_t strand,
                      uint64_t entered, struct detours *detours, size_t *count)
{
    for (uint32_t i = strands->first_entrance[strand]; i < strands->first_entrance[strand + 1];
         i++) {
        const uint64_t from = strands->entrances[i];
        if (!RESERVE(strands->ctx, detours->links, *count + 1))
            return false;
        detours->links[(*count)++] =
            entered << 32 | (from < THROUGH ? from : number[(uint32_t)from]);
    }
    return true;
}

static bool has_passage(const struct strands *strands, uint32_t strand)
{
    for (uint32_t i = strands->first_entrance[strand]; i < strands->first_entrance[strand + 1]; i++)
        if (strands->entrances[i] >= THROUGH)
            return true;
    return false;
}

bool list_detours(const struct strands *strands, struct detours *detours)
{
    uint32_t *number = NULL; /* by strand; 0 unless it is passed through */
    bool ok = ALLOCATE(strands->ctx, number, strands->count);
    for (uint32_t i = 0; ok && i < strands->first_entrance[strands->count]; i++) {
        const uint32_t passed = (uint32_t)strands->entrances[i];
        if (strands->entrances[i] < THROUGH || number[passed] != 0)
            continue;
        number[passed] = (uint32_t)strands->first_node[strands->count] + detours->strands.count;
        ok = name_strand(strands, passed, detours);
    }
    size_t count = 0;
    for (uint32_t s = 0; ok && detours->strands.count > 0 && s < strands->count; s++)
        ok = (number[s] == 0 || add_links(strands, number, s, number[s], detours, &count)) &&
             (strand_length(strands, s) == 0 || !has_passage(strands, s) ||
              add_links(strands, number, s, strands->first_node[s], detours, &count));
    release(strands->ctx, number);
    ok = ok && sort_distinct(strands->ctx, detours->links, &count);
    detours->count = ok ? (uint32_t)count : 0;
    return ok;
}
