/* From the sorted strings to G_is, the map and the repeats. Equal strings are one node, with an
 * edge for each symbol among their children. */
#include "base/threads.h"
#include "reduce/induce/scout.h"
#include "reduce/induce/strings.h"
#include "succinct/bit_writer.h"
#include "succinct/radix_sort.h"

enum { LOOKAHEAD = SCOUT_LEAD + 3 * BLOCK };

/* A part of the order that splits no tie, and what it makes. */
struct part {
    _Alignas(CACHE_LINE) const struct strings *strings;
    position begin, end;
    const uint32_t *label_of; /* by symbol, in G_is */
    uint32_t label_width;
    bool skips_source;  /* in the repeats */
    uint64_t *found;    /* room for the labels of one node */
    position *taken_by; /* by label: where the last tie ends that has it, plus 1 */
    struct bit_writer out, labels;
    const position *depths; /* by chain: the length of its last string; NULL for no repeats */
    struct bit_writer is_repeat;
    uint32_t *lengths;
    size_t length_count;
};

/* Of a position or a code. */
ALWAYS_INLINE position next_cell(const struct level *level, uint32_t width, position x)
{
    const position code = code_of(level->size, 0);
    const position cell = cell_in(width, level->cells, x < code ? (size_t)x + 1 : 0);
    return x < code ? cell : (x - code) << SYMBOL_SHIFT;
}

ALWAYS_INLINE void prefetch_entry(const struct level *level, uint32_t width, position entry)
{
    const position x = entry & ~LAST_OF_TIE;
    __builtin_prefetch((const char *)level->cells +
                       (size_t)(x < level->size ? x : level->size) * width);
}

ALWAYS_INLINE void note_child(struct part *part, position cell, position stamp, size_t *count)
{
    const uint32_t label = part->label_of[cell >> SYMBOL_SHIFT];
    if (part->taken_by[label] != stamp)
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
        if (level->size - i > LOOKAHEAD)
            prefetch_entry(level, level->width, order[i + LOOKAHEAD]);
        const position x = order[i] & ~LAST_OF_TIE;
        const position cell = next_cell(level, level->width, x);
        if ((cell & STARTS_CHAIN) == 0) {
            note_child(part, cell, begin + 1, &count);
            continue;
        }
        const position *const first = &level->first_child[chain_at(level, x)];
        for (position k = first[0]; k < first[1]; k++)
            note_child(part, level->children[k].cell, begin + 1, &count);
    } while ((order[i++] & LAST_OF_TIE) == 0);
    if (count > 1)
        sort_few(part->found, count);
    for (size_t k = 0; k < count; k++)
        write_bits(&part->labels, part->found[k], part->label_width);
    part->out.size += count;
    write_bits(&part->out, 1, 1);
    return i;
}

/* Nearly all nodes have one edge. A run of those is gathered in a register, with no branch on where
 * a tie ends. */
ALWAYS_INLINE void write_nodes(uint32_t width, bool vector, struct part *part)
{
    const position *const order = part->strings->order;
    const struct level level = part->strings->level;
    const uint32_t *const label_of = part->label_of;
    const uint32_t label_width = part->label_width;
    const uint32_t most = 64 / label_width;
    const position stop = part->end > LOOKAHEAD ? part->end - LOOKAHEAD : 0;
    struct scout scout = {0};
    position scouted = needs_scout(&level) ? part->begin : stop;
    for (position tie = part->begin, end = part->end; tie < end;) {
        for (; scouted <= tie && scouted < stop; scouted += BLOCK)
            scout_block(vector, width, &level, &scout, order + scouted + SCOUT_LEAD);
        uint64_t labels = 0;
        uint32_t count = 0;
        position before = 0;
        for (position i = tie; i < stop && count < most; i++) {
            prefetch_entry(&level, width, order[i + LOOKAHEAD]);
            const position cell = next_cell(&level, width, order[i] & ~LAST_OF_TIE);
            const position symbol = cell >> SYMBOL_SHIFT;
            if (((cell & STARTS_CHAIN) != 0) | ((i != tie) & (symbol != before)))
                break;
            const position is_last = order[i] / LAST_OF_TIE;
            labels |= (uint64_t)(label_of[symbol] & -(uint32_t)is_last) << count * label_width;
            count += (uint32_t)is_last;
            tie ^= (tie ^ (i + 1)) & -is_last;
            before = symbol;
        }
        if (count > 0) {
            write_bits(&part->labels, labels, count * label_width);
            write_bits(&part->out, PATH_OUT >> (64 - 2 * count), 2 * count);
        }
        if (count < most && tie < end)
            tie = write_node(part, tie);
    }
}

/* A length past 32 bits would have to be refused, as a value would. */
ALWAYS_INLINE uint32_t length_of(const struct part *part, position x)
{
    const struct level *const level = &part->strings->level;
    const position chain = chain_at(level, x);
    const position depth = part->depths[chain];
    return depth == NO_POSITION
               ? LCP_INFINITE
               : (uint32_t)min_u64(depth - (level->start[chain + 1] - 1 - x), LCP_TOO_LONG);
}

/* A doubled position is two strings. The lengths are looked up a batch behind the scan. */
ALWAYS_INLINE void write_repeats(struct part *part)
{
    enum { GROUP = 32, BATCH = 16 * GROUP };
    const position *const order = part->strings->order;
    const position shared = part->strings->doubled;
    const struct ranked_word *const starts = part->strings->level.starts;
    position tied[BATCH + GROUP];
    uint32_t count = 0;
    uint32_t is_first = 1;
    for (position i = part->begin + (part->begin == 0 && part->skips_source), end = part->end;
         i < end;) {
        uint64_t bits = 0;
        uint32_t size = 0;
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
        for (uint32_t k = 0; k < count; k++)
            part->lengths[part->length_count++] = length_of(part, tied[k]);
        count = 0;
    }
}

ALWAYS_INLINE void write_part(bool vector, struct part *part)
{
    FOR_WIDTH(part->strings->level.width, write_nodes, vector, part);
    if (part->depths != NULL)
        write_repeats(part);
}
DEFINE_PART_TWINS(write_part, struct part)

static position strings_with(const struct level *level, size_t symbol)
{
    return level->bounds[TYPES * (symbol + 1)] - level->bounds[TYPES * symbol];
}

/* A label of G with which no string begins is none of G_is. */
static bool find_labels(const struct sort_task *task, const struct level *level, uint32_t *label_of)
{
    for (position symbol = 1; symbol < level->symbols; symbol++)
        label_of[symbol] = strings_with(level, symbol) > 0;
    return alphabet_subset(task->ctx, &task->graph->alphabet, label_of + 1,
                           &task->reduction->forest.alphabet);
}

static position *find_depths(struct context *ctx, const struct level *level)
{
    position *depths;
    if (!ALLOCATE(ctx, depths, level->chains))
        return NULL;
    for (position c = 0; c < level->chains; c++)
        depths[c] =
            level->parent[c] == NO_POSITION ? level->start[c + 1] - 1 - level->start[c] : INHERITED;
    inherit(depths, level->parent, level->chains, NO_POSITION, level->start);
    return depths;
}

/* Room is set aside for the most that a part can make; the system provides what is touched. */
static bool open_part(struct context *ctx, uint32_t sigma, struct part *part)
{
    const uint64_t size = part->end - part->begin;
    const uint64_t edges = size + part->strings->level.chains;
    const uint64_t ties = min_u64(size, part->strings->doubled + size / 2);
    return ALLOCATE(ctx, part->found, sigma) && ALLOCATE(ctx, part->taken_by, sigma) &&
           ALLOCATE(ctx, part->out.words, words_for(size + edges)) &&
           ALLOCATE(ctx, part->labels.words, words_for(edges * part->label_width)) &&
           (part->depths == NULL || (ALLOCATE(ctx, part->is_repeat.words, words_for(2 * size)) &&
                                     ALLOCATE(ctx, part->lengths, ties)));
}

static void close_part(struct context *ctx, struct part *part)
{
    release(ctx, part->found);
    release(ctx, part->taken_by);
    release(ctx, part->out.words);
    release(ctx, part->labels.words);
    release(ctx, part->is_repeat.words);
    release(ctx, part->lengths);
}

static bool join_forest(struct context *ctx, const struct part *parts, uint32_t count,
                        struct forest *forest)
{
    uint64_t bits = 0;
    uint64_t edges = 0;
    for (uint32_t p = 0; p < count; p++) {
        bits += parts[p].out.size;
        edges += parts[p].labels.size / parts[p].label_width;
    }
    if (!forest_allocate(ctx, bits - edges, bits - 2 * edges, forest))
        return false;
    struct bit_writer out = {forest->out, 0};
    struct bit_writer labels = {forest->labels.words, 0};
    for (uint32_t p = 0; p < count; p++) {
        write_all_bits(&out, parts[p].out);
        write_all_bits(&labels, parts[p].labels);
    }
    return forest_count_labels(ctx, forest);
}

static bool join_repeats(const struct sort_task *task, const struct part *parts, uint32_t count)
{
    struct repeats *const repeats = &task->reduction->repeats;
    const uint64_t records = task->graph->records;
    size_t lengths = records > 1;
    for (uint32_t p = 0; p < count; p++)
        lengths += parts[p].length_count;
    if (!repeats_create(task->ctx, graph_values(task->graph), lengths, repeats))
        return false;
    struct bit_writer is_repeat = {repeats->is_repeat, 0};
    for (uint64_t r = 0; r < records; r++)
        write_bits(&is_repeat, r > 0, 1);
    lengths = records > 1;
    for (uint32_t p = 0; p < count; lengths += parts[p++].length_count) {
        write_all_bits(&is_repeat, parts[p].is_repeat);
        memcpy(repeats->lengths + lengths, parts[p].lengths,
               parts[p].length_count * sizeof(uint32_t));
    }
    repeats_index(repeats);
    for (size_t i = 0; IS_WIDE && i < lengths; i++)
        if (repeats->lengths[i] == LCP_TOO_LONG)
            return refuse_long_value(task->ctx);
    return true;
}

static bool write_map(const struct sort_task *task, const struct strings *strings)
{
    const struct chains *const chains = &task->graph->chains;
    const position size = strings->level.size;
    uint32_t *rank = NULL;
    const bool ok = ALLOCATE(task->ctx, rank, size) &&
                    ALLOCATE(task->ctx, task->reduction->map, 2 * chains->nodes);
    for (position i = 0, node = 0; ok && i < size; i++) {
        if (size - i > LOOKAHEAD)
            __builtin_prefetch(&rank[strings->order[i + LOOKAHEAD] & ~LAST_OF_TIE], 1);
        rank[strings->order[i] & ~LAST_OF_TIE] = (uint32_t)node;
        node += (strings->order[i] & LAST_OF_TIE) != 0;
    }
    for (uint64_t c = 0; ok && c < chains->count; c++)
        for (uint64_t v = chains->heads[c].node; v < chains->heads[c + 1].node; v++)
            for (uint32_t side = INFIMUM; side <= SUPREMUM; side++)
                task->reduction->map[2 * v + side] =
                    rank[strings->places[2 * c + side] + v - chains->heads[c].node];
    release(task->ctx, rank);
    return ok;
}

static position next_tie(const struct strings *strings, position place)
{
    while (place > 0 && (strings->order[place - 1] & LAST_OF_TIE) == 0)
        place++;
    return place;
}

bool write_reduction(const struct sort_task *task, struct strings *strings)
{
    struct context *const ctx = task->ctx;
    struct forest *const forest = &task->reduction->forest;
    const position size = strings->level.size;
    const uint32_t count = parts_for(size);
    struct part parts[MAX_PARTS] = {0};
    uint32_t *label_of = NULL;
    position *depths = NULL;
    RELEASE(ctx, strings->level.samples);
    RELEASE(ctx, strings->level.flats);
    bool ok = (!task->needs_map || write_map(task, strings)) &&
              ALLOCATE(ctx, label_of, strings->level.symbols) &&
              find_labels(task, &strings->level, label_of) &&
              (!task->needs_repeats || (depths = find_depths(ctx, &strings->level)) != NULL);
    for (uint32_t p = 0; ok && p < count; p++) {
        parts[p] = (struct part){strings,
                                 next_tie(strings, part_start(size, p)),
                                 next_tie(strings, part_start(size, p + 1)),
                                 label_of,
                                 forest_label_width(alphabet_size(&forest->alphabet)),
                                 .depths = depths,
                                 .skips_source = task->graph->records > 0};
        ok = open_part(ctx, alphabet_size(&forest->alphabet), &parts[p]);
    }
    team_for(ctx, ok ? count : 0, 1, CHOOSE_TWIN(ctx, write_part), parts);
    RELEASE(ctx, strings->order);
    RELEASE(ctx, strings->level.cells);
    ok = ok && join_forest(ctx, parts, count, forest) &&
         (depths == NULL || join_repeats(task, parts, count));
    for (uint32_t p = 0; p < count; p++)
        close_part(ctx, &parts[p]);
    release(ctx, label_of);
    release(ctx, depths);
    return ok;
}
