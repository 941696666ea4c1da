#include "formats/sequences/passages.h"

#include "succinct/radix_sort.h"

struct passage_step {
    uint32_t strand, next; /* the entrance */
};

static bool push(struct passages *passages, size_t *depth, uint32_t strand)
{
    if (!RESERVE(passages->strands->ctx, passages->stack, *depth + 1))
        return false;
    passages->stack[(*depth)++] =
        (struct passage_step){strand, passages->strands->first_entrance[strand]};
    return true;
}

/* A strand whose entrances all come to the same stands for that one, so a chain of empty segments,
 * or of bubbles of them, is walked once. On a cycle, a strand stands for itself until it is done.
 */
static bool find_shortcuts(struct passages *passages, uint32_t start)
{
    const struct strands *const strands = passages->strands;
    uint64_t *const shortcut = passages->shortcut;
    size_t depth = 0;
    bool ok = push(passages, &depth, start);
    shortcut[start] = (THROUGH | start) + 1;
    while (ok && depth > 0) {
        struct passage_step *const step = &passages->stack[depth - 1];
        const uint32_t first = strands->first_entrance[step->strand];
        const uint32_t end = strands->first_entrance[step->strand + 1];
        if (step->next == end) {
            uint32_t same = first;
            while (same < end && strands->entrances[same] == strands->entrances[first])
                same++;
            if (same == end)
                shortcut[step->strand] = (first < end ? strands->entrances[first] : 0) + 1;
            depth--;
            continue;
        }
        uint64_t *const entrance = &strands->entrances[step->next];
        const uint32_t above = (uint32_t)*entrance;
        if (*entrance >= THROUGH && shortcut[above] == 0) {
            shortcut[above] = *entrance + 1;
            ok = push(passages, &depth, above);
            continue;
        }
        *entrance = *entrance >= THROUGH ? shortcut[above] - 1 : *entrance;
        step->next++;
    }
    return ok;
}

static bool add_origin(struct passages *passages, uint64_t node)
{
    if (!RESERVE(passages->strands->ctx, passages->origins, passages->count + 1))
        return false;
    passages->origins[passages->count++] = node;
    return true;
}

static bool search(struct passages *passages, uint32_t strand)
{
    const struct strands *const strands = passages->strands;
    struct context *const ctx = strands->ctx;
    size_t depth = 0;
    bool ok = (passages->shortcut != NULL || (ALLOCATE(ctx, passages->shortcut, strands->count) &&
                                              ALLOCATE(ctx, passages->seen_by, strands->count))) &&
              (passages->shortcut[strand] != 0 || find_shortcuts(passages, strand)) &&
              push(passages, &depth, strand);
    while (ok && depth > 0) {
        const uint32_t here = passages->stack[--depth].strand;
        for (uint32_t i = strands->first_entrance[here];
             ok && i < strands->first_entrance[here + 1]; i++, passages->steps++) {
            const uint64_t entrance = strands->entrances[i];
            if (entrance < THROUGH) {
                ok = add_origin(passages, entrance);
            } else if (passages->seen_by[(uint32_t)entrance] != strand + 1) {
                passages->seen_by[(uint32_t)entrance] = strand + 1;
                ok = push(passages, &depth, (uint32_t)entrance);
            }
        }
    }
    return ok && (passages->steps <= MAX_EXPANSION + strands->gfa->reading->text.size ||
                  fail(ctx, GLCP_ERROR_LIMIT,
                       "links through empty or wholly overlapped segments expand past the limit of "
                       "%u edges, plus one per byte of the file",
                       MAX_EXPANSION));
}

bool find_origins(struct passages *passages, uint32_t strand)
{
    const struct strands *const strands = passages->strands;
    const uint32_t end = strands->first_entrance[strand + 1];
    uint32_t i = strands->first_entrance[strand];
    passages->count = 0;
    for (; i < end && strands->entrances[i] < THROUGH; i++)
        if (!add_origin(passages, strands->entrances[i]))
            return false;
    return (i == end || search(passages, strand)) &&
           (passages->count > 0 || add_origin(passages, 0)) &&
           sort_distinct(strands->ctx, passages->origins, &passages->count);
}

void passages_free(struct passages *passages)
{
    struct context *const ctx = passages->strands->ctx;
    RELEASE(ctx, passages->origins);
    RELEASE(ctx, passages->shortcut);
    RELEASE(ctx, passages->seen_by);
    RELEASE(ctx, passages->stack);
}
