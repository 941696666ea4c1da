#include "reduce/induce/parts.h"

#include "succinct/radix_sort.h"

enum { LOOKAHEAD = 48, CHUNK = 2048, PLAIN_RUN = 16 };

#define MORE_LABELS (3 * ONE_LABEL)

ALWAYS_INLINE uint64_t with_label(uint64_t labels, uint64_t label, uint32_t label_width)
{
    if (labels < 2 * ONE_LABEL && label_width < 32) {
        const uint64_t other = labels == 0 ? label : (uint32_t)labels;
        const uint64_t two = min_u64(label, other) | max_u64(label, other) << label_width;
        return other == label ? ONE_LABEL | label : 2 * ONE_LABEL | two;
    }
    return MORE_LABELS;
}

/* Fills in the out-labels of each entry, in stages that each fetch what the next one reads. */
ALWAYS_INLINE void find_labels(uint32_t width, const struct part *part, const position *entries,
                               uint32_t size, uint64_t *labels)
{
    const struct level level = part->strings->level;
    const uint64_t *const of_symbol = part->of_symbol;
    const char *const after = (const char *)level.cells + width;
    const position first_code = code_of(level.size, 0);
    uint16_t asked[CHUNK + LOOKAHEAD];
    position lists[CHUNK];
    uint32_t count = 0;
    for (uint32_t j = 0; j < size; j++) {
        const position x = entries[j] & ~LAST_OF_TIE;
        labels[j] = of_symbol[(x - first_code) & -(position)(x >= first_code)];
        asked[count] = (uint16_t)j;
        count += x < first_code;
    }
    for (uint32_t k = 0; k < LOOKAHEAD; k++) {
        asked[count + k] = 0;
        __builtin_prefetch(after + (size_t)(entries[asked[k]] & ~LAST_OF_TIE) * width);
    }
    uint32_t forks = 0;
    for (uint32_t k = 0; k < count; k++) {
        __builtin_prefetch(after + (size_t)(entries[asked[k + LOOKAHEAD]] & ~LAST_OF_TIE) * width);
        const uint16_t j = asked[k];
        const position cell = cell_in(width, after, entries[j] & ~LAST_OF_TIE);
        labels[j] = of_symbol[symbol_of_child(cell)];
        asked[forks] = j;
        forks += (cell & AFTER_FORK) != 0;
    }
    for (uint32_t k = 0; k < forks; k++)
        __builtin_prefetch(&level.forks[(entries[asked[k]] & ~LAST_OF_TIE) / 64]);
    for (uint32_t k = 0; k < forks; k++) {
        lists[k] = (position)rank_at(level.forks, entries[asked[k]] & ~LAST_OF_TIE);
        __builtin_prefetch(&level.children[lists[k]]);
    }
    for (uint32_t k = 0; k < forks; k++) {
        uint64_t *const own = &labels[asked[k]];
        position list = lists[k];
        do {
            const struct child child = level.children[list];
            *own = with_label(*own, (uint32_t)of_symbol[child.cell >> SYMBOL_SHIFT],
                              part->label_width);
            list = child.next;
        } while (list != 0 && *own != MORE_LABELS);
    }
}

ALWAYS_INLINE void note_child(struct part *part, position symbol, position stamp, size_t *count)
{
    const uint32_t label = (uint32_t)part->of_symbol[symbol];
    if (symbol == 0 || part->taken_by[label] == stamp)
        return;
    part->found[(*count)++] = label;
    part->taken_by[label] = stamp;
}

/* The node of the tie that begins here. Gives the place after it. */
ALWAYS_INLINE position write_node(struct part *part, position begin)
{
    const struct level *const level = &part->strings->level;
    const position *const order = part->strings->order;
    size_t count = 0;
    position i = begin;
    do {
        const position x = order[i] & ~LAST_OF_TIE;
        if (x >= level->size) {
            note_child(part, x - code_of(level->size, 0), begin + 1, &count);
            continue;
        }
        const position cell = cell_at(level, (size_t)x + 1);
        note_child(part, symbol_of_child(cell), begin + 1, &count);
        if ((cell & AFTER_FORK) == 0)
            continue;
        position list = (position)rank_at(level->forks, x);
        do
            note_child(part, level->children[list].cell >> SYMBOL_SHIFT, begin + 1, &count);
        while ((list = level->children[list].next) != 0);
    } while ((order[i++] & LAST_OF_TIE) == 0);
    if (count > 1)
        sort_few(part->found, count);
    for (size_t k = 0; k < count; k++)
        write_bits(&part->labels, part->found[k], part->label_width);
    part->out.size += count;
    write_bits(&part->out, 1, 1);
    return i;
}

ALWAYS_INLINE position first_repeated(const struct part *part)
{
    return part->begin + (part->begin == 0 && part->skips_source);
}

/* Those that begin in this range. A doubled position is two strings. */
ALWAYS_INLINE position count_ties(const struct part *part, size_t begin, size_t end)
{
    const position *const order = part->strings->order;
    const position single = LAST_OF_TIE | part->strings->doubled;
    position count = 0;
    if (begin == 0 && end > 0)
        count = order[begin++] < single;
    for (size_t i = begin; i < end; i++)
        count += (order[i - 1] >= LAST_OF_TIE) & (order[i] < single);
    return count;
}

/* On DNA, most runs of entries are as many nodes, with one edge each. False if this one is not. */
ALWAYS_INLINE bool write_plain_run(struct part *part, const position *entries,
                                   const uint64_t *labels)
{
    position marks = LAST_OF_TIE;
    uint64_t others = 0;
    uint64_t run = 0;
#pragma GCC unroll 1
    for (uint64_t k = 0; k < PLAIN_RUN; k++) {
        marks &= entries[k];
        others |= labels[k] ^ ONE_LABEL;
        run |= labels[k] << 2 * k;
    }
    if (marks == 0 || others >= ONE_LABEL)
        return false;
    write_bits(&part->labels, (uint32_t)run, 2 * (uint64_t)PLAIN_RUN);
    write_bits(&part->out, (uint32_t)PATH_OUT, 2 * (uint64_t)PLAIN_RUN);
    return true;
}

/* Nearly all ties have the same few labels at each entry. A run of those is gathered in registers,
 * with no branch on where a tie ends. */
ALWAYS_INLINE void write_runs(uint32_t width, struct part *part)
{
    const position *const order = part->strings->order;
    const uint32_t label_width = part->label_width;
    const uint32_t most = 32 / label_width;
    uint64_t labels[CHUNK];
    uint64_t before = 0;
    position tie = part->begin;
    position counted = first_repeated(part);
    for (position i = tie; i < part->end;) {
        const position first = i;
        const position end = (position)min_u64(part->end, (uint64_t)first + CHUNK);
        find_labels(width, part, order + first, (uint32_t)(end - first), labels);
        part->ties += count_ties(part, counted, end);
        counted = end;
        while (i < end) {
            __builtin_prefetch(order + min_u64((uint64_t)i + CHUNK, part->end));
            if (label_width == 2 && i == tie && end - i >= PLAIN_RUN &&
                write_plain_run(part, order + i, labels + (i - first))) {
                tie = i += PLAIN_RUN;
                continue;
            }
            const position stop = end - i > most ? i + most : end;
            uint64_t run = 0;
            uint64_t out = 0;
            uint64_t edges = 0;
            uint64_t bits = 0;
            for (; i < stop; i++) {
                const uint64_t own = labels[i - first];
                if ((own == MORE_LABELS) | ((i != tie) & (own != before)))
                    break;
                const uint64_t is_last = order[i] / LAST_OF_TIE;
                const uint64_t written = own & -is_last;
                run |= (uint64_t)(uint32_t)written << edges * label_width;
                edges += written >> COUNT_SHIFT;
                bits += written >> COUNT_SHIFT;
                out |= is_last << bits;
                bits += is_last;
                tie ^= (tie ^ (i + 1)) & -(position)is_last;
                before = own;
            }
            write_bits(&part->labels, run, edges * label_width);
            write_bits(&part->out, out, bits);
            if (i < stop)
                i = tie = write_node(part, tie);
        }
    }
    part->ties += count_ties(part, counted, part->end);
}

ALWAYS_INLINE void nodes_of_part(bool vector, struct part *part)
{
    (void)vector;
    FOR_WIDTH(part->strings->level.width, write_runs, part);
}
DEFINE_PART_TWINS(nodes_of_part, struct part)

void write_nodes(struct context *ctx, struct part *parts, uint32_t count)
{
    team_for(ctx, count, 1, CHOOSE_TWIN(ctx, nodes_of_part), parts);
}

/* A length past 32 bits would have to be refused, as a value would. */
ALWAYS_INLINE uint32_t length_of(const struct part *part, position x, position path)
{
    const position offset = part->offsets[path];
    return offset == NO_POSITION
               ? LCP_INFINITE
               : (uint32_t)min_u64(offset + x - part->strings->level.size, LCP_TOO_LONG);
}

ALWAYS_INLINE position least_of(const position *entries, size_t count)
{
    position least = NO_POSITION;
#pragma GCC unroll 1
    for (size_t i = 0; i < count; i++)
        least = entries[i] < least ? entries[i] : least;
    return least;
}

/* The lengths are looked up a batch behind the scan. */
ALWAYS_INLINE void repeats_of_part(bool vector, struct part *part)
{
    (void)vector;
    enum { GROUP = 32, BATCH = 16 * GROUP };
    const position *const order = part->strings->order;
    const position shared = part->strings->doubled;
    const struct ranked_word *const starts = part->strings->level.starts;
    position tied[BATCH + GROUP];
    position paths[BATCH + GROUP];
    uint32_t count = 0;
    uint32_t is_first = 1;
    uint32_t *lengths = part->lengths;
    for (position i = first_repeated(part), end = part->end; i < end;) {
        uint64_t bits = 0;
        uint32_t size = 0;
        if (end - i > GROUP && least_of(order + i, GROUP) >= (LAST_OF_TIE | shared)) {
            write_bits(&part->is_repeat, is_first ^ 1, GROUP);
            is_first = 1;
            i += GROUP;
            continue;
        }
        for (const position stop = end - i > GROUP ? i + GROUP : end; i < stop; i++) {
            const uint32_t is_last = (uint32_t)(order[i] / LAST_OF_TIE);
            const uint32_t is_two = (tied[count] = order[i] & ~LAST_OF_TIE) < shared;
            count += is_first & (is_two | (is_last ^ 1));
            bits |= (uint64_t)(is_two << 1 | (is_first ^ 1)) << size;
            size += 1 + is_two;
            is_first = is_last;
        }
        write_bits(&part->is_repeat, bits, size);
        if (count < BATCH && i < end)
            continue;
        for (uint32_t k = 0; k < count; k++)
            __builtin_prefetch(&starts[tied[k] / 64]);
        for (uint32_t k = 0; k < count; k++) {
            paths[k] = path_at(&part->strings->level, tied[k]);
            __builtin_prefetch(&part->offsets[paths[k]]);
        }
        for (uint32_t k = 0; k < count; k++)
            *lengths++ = length_of(part, tied[k], paths[k]);
        count = 0;
    }
}
DEFINE_PART_TWINS(repeats_of_part, struct part)

void write_repeats(struct context *ctx, struct part *parts, uint32_t count)
{
    team_for(ctx, count, 1, CHOOSE_TWIN(ctx, repeats_of_part), parts);
}
