/* A word is cut into keys of eight cells, the first cell in the highest byte, so that keys compare
 * as the words do. A table of (key, the entry of the word so far) is then a trie of the words. */
#include "reduce/induce/hashed_words.h"

#include "base/threads.h"
#include "succinct/radix_sort.h"

enum { KEY_CELLS = 8, LEAST_SLOT_BITS = 8, MOST_SLOT_BITS = 21 };

struct entry {
    uint64_t key;
    uint32_t prefix; /* an entry's number; 0 at the start of a word */
    uint32_t number; /* from 1 */
};

/* The words of one part of the level. */
struct dictionary {
    _Alignas(CACHE_LINE) const struct level *level;
    position *names;
    position begin, end;
    struct entry *slots;
    uint32_t *slot_of; /* by number; later what the number stands for */
    uint32_t slot_bits, count;
    uint64_t steps;
    bool gave_up;
};

/* 0 once the table is half full. */
ALWAYS_INLINE uint32_t look_up(struct dictionary *words, uint64_t key, uint32_t prefix)
{
    const uint64_t hash = ((key ^ key >> 29) + prefix) * 0x9e3779b97f4a7c15U;
    const uint32_t last = (uint32_t)bits_below(words->slot_bits);
    for (uint32_t slot = (uint32_t)(hash >> (64 - words->slot_bits));; slot = (slot + 1) & last) {
        struct entry *const entry = &words->slots[slot];
        if (entry->key == key && entry->prefix == prefix)
            return entry->number;
        if (entry->number != 0)
            continue;
        if (words->count == last / 2) {
            words->gave_up = true;
            return 0;
        }
        words->slot_of[++words->count] = slot;
        *entry = (struct entry){key, prefix, words->count};
        return words->count;
    }
}

/* Walks back, through other paths if need be. */
ALWAYS_INLINE uint32_t look_up_slowly(struct dictionary *words, position x)
{
    const struct level *const level = words->level;
    const uint8_t *const cells = level->cells;
    uint32_t prefix = 0;
    uint32_t filled = 0;
    uint64_t key = 0;
    for (bool after_l = false;; words->steps++) {
        const uint32_t type = cells[x] & TYPE_MASK;
        key |= (uint64_t)(cells[x] & ~FLAGS) << 8 * (KEY_CELLS - ++filled);
        if (type == TYPE_FLAT || (type == TYPE_S && after_l))
            break;
        if (filled == KEY_CELLS) {
            prefix = look_up(words, key, prefix);
            key = filled = 0;
        }
        after_l = type == TYPE_L;
        x = (cells[x] & STARTS_PATH) == 0 ? x - 1 : level->parent[path_at(level, x)];
    }
    words->gave_up |= words->steps > 2 * (uint64_t)(words->end - words->begin);
    return look_up(words, key, prefix);
}

/* Most words lie within a path and within a key. */
ALWAYS_INLINE void number_words(bool vector, struct dictionary *shared)
{
    (void)vector;
    struct dictionary words = *shared;
    const struct ranked_word *const samples = words.level->samples;
    const uint8_t *const cells = words.level->cells;
    position *name = words.names + samples[words.begin / 64].before;
    for (size_t w = words.begin / 64; 64 * w < words.end; w++) {
        for (uint64_t bits = samples[w].bits; bits != 0 && !words.gave_up; bits &= bits - 1) {
            const position x = (position)(64 * w) + lowest_one(bits);
            uint64_t key = 0;
            if (x >= KEY_CELLS)
                memcpy(&key, cells + x + 1 - KEY_CELLS, sizeof key);
            const uint64_t ends = key >> 1 & ~(key | key >> 1) >> 8 & EACH_BYTE >> 8;
            const uint64_t whole = UINT64_MAX << highest_one(ends | 1);
            if (ends == 0 || (key & whole << 8 & EACH_BYTE * (STARTS_PATH | TYPE_FLAT)) != 0)
                *name++ = look_up_slowly(&words, x);
            else
                *name++ = look_up(&words, key & whole & ~(EACH_BYTE * FLAGS), 0);
        }
    }
    *shared = words;
}
DEFINE_PART_TWINS(number_words, struct dictionary)

/* Afterwards `slot_of` gives each number of the part the number that it has in `all`. */
static void merge(struct dictionary *all, struct dictionary *part)
{
    for (uint32_t number = 1; number <= part->count; number++) {
        const struct entry entry = part->slots[part->slot_of[number]];
        part->slot_of[number] = look_up(all, entry.key, part->slot_of[entry.prefix]);
    }
}

/* Afterwards `slot_of` gives each word its rank: the leaves of the trie before it. Gives their
 * number, or 0 for an error. */
static uint32_t rank_words(struct context *ctx, struct dictionary *all)
{
    struct node {
        uint32_t prefix, leaves, taken;
    } *nodes = NULL;
    uint64_t *keys = NULL;
    struct keyed *sorted = NULL;
    uint32_t *const rank = all->slot_of;
    if (ALLOCATE(ctx, nodes, all->count + 1) && ALLOCATE(ctx, keys, all->count)) {
        for (uint32_t number = all->count; number > 0; number--) {
            const struct entry entry = all->slots[all->slot_of[number]];
            keys[number - 1] = entry.key;
            nodes[number].prefix = entry.prefix;
            nodes[number].leaves = max_u32(nodes[number].leaves, 1);
            nodes[entry.prefix].leaves += nodes[number].leaves;
        }
        sorted = sort_keys(ctx, keys, all->count);
    }
    for (uint32_t i = 0; sorted != NULL && i < all->count; i++) {
        const struct node *const node = &nodes[sorted[i].index + 1];
        rank[sorted[i].index + 1] = nodes[node->prefix].taken;
        nodes[node->prefix].taken += node->leaves;
    }
    for (uint32_t number = 1; sorted != NULL && number <= all->count; number++)
        rank[number] += rank[nodes[number].prefix];
    const uint32_t words = sorted != NULL ? nodes[0].leaves : 0;
    release(ctx, nodes);
    release(ctx, keys);
    release(ctx, sorted);
    return words;
}

static void write_names(void *parts, struct piece piece)
{
    const struct dictionary *const all = parts;
    const struct dictionary *const part = all + piece.begin;
    for (uint32_t number = 1; part != all && number <= part->count; number++)
        part->slot_of[number] = all->slot_of[part->slot_of[number]];
    const size_t end = rank_at(part->level->samples, part->end);
    for (size_t k = rank_at(part->level->samples, part->begin); k < end; k++)
        part->names[k] = (position)part->slot_of[part->names[k]] << SYMBOL_SHIFT;
}

bool name_by_hashing(const struct sort_task *task, const struct level *level, struct level *reduced)
{
    struct context *const ctx = task->ctx;
    const uint32_t count = parts_for(level->size);
    /* The words that differ grow as about the square root of the length. */
    const uint32_t bits =
        min_u32(max_u32(bit_width(level->size) / 2 + 5, LEAST_SLOT_BITS), MOST_SLOT_BITS);
    struct dictionary parts[MAX_PARTS] = {0};
    bool ok = true;
    for (uint32_t p = 0; ok && p < count; p++) {
        parts[p] = (struct dictionary){level, reduced->cells, part_start(level->size, p),
                                       part_start(level->size, p + 1), .slot_bits = bits};
        ok = ALLOCATE(ctx, parts[p].slots, (size_t)1 << bits) &&
             ALLOCATE(ctx, parts[p].slot_of, (size_t)1 << (bits - 1));
    }
    team_for(ctx, ok ? count : 0, 1, CHOOSE_TWIN(ctx, number_words), parts);
    for (uint32_t p = 0; p < count; p++) {
        task->counters->edge_visits += parts[p].steps;
        if (ok && p > 0 && !parts[p].gave_up)
            merge(parts, &parts[p]);
        ok = ok && !parts[p].gave_up && !parts[0].gave_up;
    }
    ok = ok && (reduced->symbols = rank_words(ctx, parts)) > 0;
    team_for(ctx, ok ? count : 0, 1, write_names, parts);
    for (uint32_t p = 0; p < count; p++) {
        release(ctx, parts[p].slots);
        release(ctx, parts[p].slot_of);
    }
    return ok;
}
