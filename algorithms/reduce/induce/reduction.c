/* From the sorted strings to G_is, the map and the repeats. Equal strings are one node, with an
 * edge for each symbol among their children. */
#include "reduce/induce/parts.h"

enum { LOOKAHEAD = 48 };

static position strings_with(const struct level *level, size_t symbol)
{
    return level->bounds[TYPES * (symbol + 1)] - level->bounds[TYPES * symbol];
}

/* A label of G with which no string begins is none of G_is. */
static bool find_labels(const struct sort_task *task, const struct level *level,
                        uint64_t *of_symbol)
{
    uint32_t *label_of;
    if (!ALLOCATE(task->ctx, label_of, level->symbols))
        return false;
    for (position symbol = 1; symbol < level->symbols; symbol++)
        label_of[symbol] = strings_with(level, symbol) > 0;
    const bool ok = alphabet_subset(task->ctx, &task->graph->alphabet, label_of + 1,
                                    &task->reduction->forest.alphabet);
    for (position symbol = 1; symbol < level->symbols; symbol++)
        of_symbol[symbol] = ONE_LABEL | label_of[symbol];
    release(task->ctx, label_of);
    return ok;
}

struct measuring {
    const struct level *level;
    position *offsets, *steps;
};

/* It turns each path's parent into that one's path. */
ALWAYS_INLINE void find_steps(bool vector, const struct measuring *measuring, struct piece piece)
{
    (void)vector;
    const struct level level = *measuring->level;
    size_t path = level.starts[piece.begin].before;
    for (size_t w = piece.begin; w < piece.end; w++) {
        for (uint64_t bits = level.starts[w].bits; bits != 0; bits &= bits - 1, path++) {
            const position start = (position)(64 * w) + lowest_one(bits);
            const position parent = level.parent[path];
            measuring->offsets[path] = parent == NO_POSITION ? level.size - start : INHERITED;
            measuring->steps[path] = parent + 1 - start;
            level.parent[path] = parent == NO_POSITION ? 0 : path_at(&level, parent);
        }
    }
}
DEFINE_PIECE_TWINS(find_steps)

static bool find_offsets(struct context *ctx, struct level *level, position **offsets)
{
    position *steps = NULL;
    const bool ok = ALLOCATE(ctx, *offsets, level->paths) && ALLOCATE(ctx, steps, level->paths);
    if (ok) {
        team_for(ctx, level->size / 64 + 1, GRAIN / 4, CHOOSE_TWIN(ctx, find_steps),
                 &(struct measuring){level, *offsets, steps});
        inherit(*offsets, level->parent, level->paths, NO_POSITION, steps);
    }
    release(ctx, steps);
    RELEASE(ctx, level->parent);
    return ok;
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

static bool make_repeats(const struct sort_task *task, struct level *level, struct part *parts,
                         uint32_t count)
{
    struct context *const ctx = task->ctx;
    struct repeats *const repeats = &task->reduction->repeats;
    const uint64_t records = task->graph->records;
    size_t ties = records > 1;
    for (uint32_t p = 0; p < count; p++)
        ties += parts[p].ties;
    position *offsets = NULL;
    uint64_t *room = NULL;
    const bool ok = find_offsets(ctx, level, &offsets) &&
                    ALLOCATE(ctx, room, words_for(2 * (uint64_t)level->size) + 2 * (size_t)count) &&
                    repeats_create(ctx, graph_values(task->graph), ties, repeats);
    if (ok) {
        ties = records > 1;
        for (size_t p = 0; p < count; ties += parts[p++].ties) {
            parts[p].offsets = offsets;
            parts[p].is_repeat.words = room + parts[p].begin / 32 + 2 * p;
            parts[p].lengths = repeats->lengths + ties;
        }
        write_repeats(ctx, parts, count);
        struct bit_writer is_repeat = {repeats->is_repeat, 0};
        for (uint64_t r = 0; r < records; r++)
            write_bits(&is_repeat, r > 0, 1);
        for (uint32_t p = 0; p < count; p++)
            write_all_bits(&is_repeat, parts[p].is_repeat);
        repeats_index(repeats);
    }
    release(ctx, offsets);
    release(ctx, room);
    for (size_t i = 0; ok && IS_WIDE && i < ties; i++)
        if (repeats->lengths[i] == LCP_TOO_LONG)
            return refuse_long_value(ctx);
    return ok;
}

struct mapping {
    const struct chains *chains;
    const struct strings *strings;
    const struct part *parts;
    uint32_t *rank; /* by position: its node of G_is */
    uint32_t *map;
};

static uint64_t nodes_of(const struct part *part)
{
    return part->out.size - part->labels.size / part->label_width;
}

static void rank_part(void *job, struct piece piece)
{
    const struct mapping *const mapping = job;
    const position *const order = mapping->strings->order;
    uint32_t *const rank = mapping->rank;
    uint32_t node = 0;
    for (size_t p = 0; p < piece.begin; p++)
        node += (uint32_t)nodes_of(&mapping->parts[p]);
    for (position i = mapping->parts[piece.begin].begin, end = mapping->parts[piece.begin].end;
         i < end; i++) {
        if (end - i > LOOKAHEAD)
            __builtin_prefetch(&rank[order[i + LOOKAHEAD] & ~LAST_OF_TIE], 1);
        rank[order[i] & ~LAST_OF_TIE] = node;
        node += (order[i] & LAST_OF_TIE) != 0;
    }
}

static void map_chains(void *job, struct piece piece)
{
    const struct mapping *const mapping = job;
    const struct head *const heads = mapping->chains->heads;
    const position *const places = mapping->strings->places;
    for (uint64_t c = piece.begin; c < piece.end; c++) {
        const uint32_t *const infima = mapping->rank + places[c];
        const uint32_t *const suprema = mapping->rank + places[mapping->chains->count + c];
        uint32_t *const map = mapping->map + 2 * heads[c].node;
        for (uint64_t k = 0, length = heads[c + 1].node - heads[c].node; k < length; k++) {
            map[2 * k + INFIMUM] = infima[k];
            map[2 * k + SUPREMUM] = suprema[k];
        }
    }
}

/* The order is freed before the map is made, so that three such arrays are never held at once. */
static bool write_map(const struct sort_task *task, struct strings *strings,
                      const struct part *parts, uint32_t count)
{
    struct context *const ctx = task->ctx;
    struct mapping mapping = {&task->graph->chains, strings, parts, NULL, NULL};
    if (!ALLOCATE(ctx, mapping.rank, parts[count - 1].end))
        return false;
    team_for(ctx, count, 1, rank_part, &mapping);
    RELEASE(ctx, strings->order);
    const bool ok = ALLOCATE(ctx, mapping.map, 2 * mapping.chains->nodes);
    if (ok)
        team_for(ctx, mapping.chains->count, GRAIN / 4, map_chains, &mapping);
    task->reduction->map = mapping.map;
    release(ctx, mapping.rank);
    return ok;
}

static position next_tie(const struct strings *strings, position place)
{
    while (place > 0 && (strings->order[place - 1] & LAST_OF_TIE) == 0)
        place++;
    return place;
}

/* The parts share one block, in which each has room for the most that it can make. */
static bool make_nodes(const struct sort_task *task, const struct strings *strings,
                       struct part *parts, uint32_t count, uint64_t **room)
{
    struct context *const ctx = task->ctx;
    const struct level *const level = &strings->level;
    uint64_t *of_symbol = NULL;
    bool ok = ALLOCATE(ctx, of_symbol, level->symbols) && find_labels(task, level, of_symbol);
    const uint32_t sigma = alphabet_size(&task->reduction->forest.alphabet);
    const uint32_t label_width = forest_label_width(sigma);
    size_t ends[2 * MAX_PARTS + 1] = {0};
    for (size_t p = 0; ok && p < count; p++) {
        parts[p] = (struct part){strings,
                                 next_tie(strings, part_start(level->size, (uint32_t)p)),
                                 next_tie(strings, part_start(level->size, (uint32_t)p + 1)),
                                 of_symbol,
                                 label_width,
                                 .skips_source = task->graph->records > 0};
        const uint64_t size = parts[p].end - parts[p].begin;
        const uint64_t edges = min_u64(size + level->paths, size * sigma);
        ends[2 * p + 1] = ends[2 * p] + words_for(size + edges);
        ends[2 * p + 2] = ends[2 * p + 1] + words_for(edges * label_width);
        ok = ALLOCATE(ctx, parts[p].found, sigma) && ALLOCATE(ctx, parts[p].taken_by, sigma);
    }
    ok = ok && ALLOCATE(ctx, *room, ends[2 * (size_t)count]);
    for (size_t p = 0; ok && p < count; p++) {
        parts[p].out.words = *room + ends[2 * p];
        parts[p].labels.words = *room + ends[2 * p + 1];
    }
    write_nodes(ctx, parts, ok ? count : 0);
    for (uint32_t p = 0; p < count; p++) {
        RELEASE(ctx, parts[p].found);
        RELEASE(ctx, parts[p].taken_by);
    }
    release(ctx, of_symbol);
    return ok;
}

bool write_reduction(const struct sort_task *task, struct strings *strings)
{
    struct context *const ctx = task->ctx;
    struct level *const level = &strings->level;
    const uint32_t count = parts_for(level->size);
    struct part parts[MAX_PARTS] = {0};
    uint64_t *room = NULL;
    RELEASE(ctx, level->samples);
    RELEASE(ctx, level->turns);
    RELEASE(ctx, level->flats);
    bool ok = make_nodes(task, strings, parts, count, &room);
    RELEASE(ctx, level->cells);
    RELEASE(ctx, level->forks);
    RELEASE(ctx, level->children);
    ok = ok && join_forest(ctx, parts, count, &task->reduction->forest);
    release(ctx, room);
    ok = ok && (!task->needs_repeats || make_repeats(task, level, parts, count));
    level_free(ctx, level);
    return ok && (!task->needs_map || write_map(task, strings, parts, count));
}
