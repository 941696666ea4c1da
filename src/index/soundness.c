#include "index/soundness.h"

static bool is_sound_set(const struct sparse_set *set)
{
    return ascend_to(set->before, set->buckets, set->count);
}

struct line_check {
    const struct steps *steps;
    bool is_sound;
};

ALWAYS_INLINE void check_lines(bool vector, struct line_check *check)
{
    (void)vector;
    const struct steps steps = *check->steps;
    uint32_t next[COMMON_LABELS] = {0};
    uint32_t end[COMMON_LABELS] = {0};
    for (uint32_t c = 0; c < steps.sigma; c++) {
        if (steps.slot[c] < COMMON_LABELS) {
            next[steps.slot[c]] = steps.first_with[c];
            end[steps.slot[c]] = steps.first_with[c + 1];
        }
    }
    uint64_t faults = 0;
    for (uint32_t i = 0; i < line_count(&steps); i++) {
        for (uint32_t slot = 0; slot < COMMON_LABELS; slot++) {
            faults |= steps.lines[i].target[slot] ^ next[slot];
            next[slot] += count_ones(steps.lines[i].has_edge[slot]);
        }
    }
    for (uint32_t slot = 0; slot < COMMON_LABELS; slot++)
        faults |= (next[slot] ^ end[slot]) |
                  steps.lines[steps.strings / 64].has_edge[slot] >> steps.strings % 64;
    check->is_sound = faults == 0;
}
DEFINE_TWINS(check_lines, struct line_check)

static bool has_sound_steps(struct context *ctx, struct steps *steps)
{
    if (!ascend_to(steps->first_with, steps->sigma, steps->strings) ||
        !steps_place_labels(ctx, steps))
        return false;
    struct line_check check = {steps, false};
    CHOOSE_TWIN(ctx, check_lines)(&check);
    bool ok = check.is_sound && is_sound_set(&steps->rare) &&
              steps->rare_before[steps->sigma] == steps->rare.count;
    /* The rare edges are sorted, and each has the label that its place says. */
    for (uint32_t c = 0; ok && c < steps->sigma; c++) {
        for (uint32_t e = steps->rare_before[c]; ok && e < steps->rare_before[c + 1]; e++) {
            const uint32_t origin = steps->rare.lows[e] - c * steps->strings;
            const uint64_t bucket = ((uint64_t)c * steps->strings + origin) >> steps->rare.shift;
            ok = origin < steps->strings && steps->rare.before[bucket] <= e &&
                 e < steps->rare.before[bucket + 1] &&
                 (e == steps->rare_before[c] ||
                  steps->rare.lows[e - 1] - c * steps->strings < origin);
        }
    }
    return ok;
}

static bool has_sound_tally(struct context *ctx, struct tally *tally, uint32_t strings)
{
    return tally->total == 0 || (bit_vector_index(ctx, &tally->bits, true) &&
                                 bit_vector_rank(&tally->bits, tally->bits.size) == strings);
}

static bool has_sound_crossings(const struct match_index *index)
{
    const struct crossing_table *const table = &index->crossings;
    bool ok = is_sound_set(&table->borders) &&
              all_below(table->innermost, 2 * table->count + 1, table->count + 1);
    for (uint32_t i = 0; i < table->count; i++)
        ok &= (table->items[i].string < index->steps.strings) &
              (table->items[i].node < index->paths.nodes) & (table->items[i].outer <= i);
    return ok;
}

static bool has_sound_paths(const struct paths *paths)
{
    if (paths->nodes == 0)
        return true;
    uint8_t largest = 0;
    for (size_t v = 0; v < paths->nodes; v++)
        largest = paths->labels[v] > largest ? paths->labels[v] : largest;
    bool ok = (largest < paths->sigma || paths->heads == paths->nodes) &&
              count_ranks(paths->is_head, paths->nodes) == (uint64_t)paths->heads + 1 &&
              rank_at(paths->is_head, paths->nodes) == paths->heads &&
              ranked_bit_at(paths->is_head, 0) && ranked_bit_at(paths->is_head, paths->nodes) &&
              ascend_to(paths->first_edge, paths->heads, paths->listed) &&
              is_sound_set(&paths->exits) && all_below(paths->targets, paths->listed, paths->nodes);
    for (uint32_t e = 0; e < paths->listed; e++)
        ok &= (paths->edges[e].from < paths->nodes) & (paths->edges[e].label < paths->sigma);
    return ok;
}

/* A strand's stem ends with its sign and a colon. */
static bool are_long_enough(const struct string_list *stems)
{
    for (uint32_t i = 0; i < stems->count; i++)
        if (string_length(stems, i) < 2)
            return false;
    return true;
}

static bool has_sound_names(const struct match_index *index)
{
    const struct node_names *const names = &index->names;
    const uint64_t numbered = (uint64_t)index->paths.nodes + names->detours.strands.count;
    bool ok =
        runs_cover_nodes(names, index->paths.nodes) && numbered < UINT32_MAX &&
        (!index->origin.is_segments || (names->stems.count > 0 && are_long_enough(&names->stems) &&
                                        are_long_enough(&names->detours.strands)));
    for (uint32_t i = 0; i < names->detours.count; i++)
        ok &= (uint32_t)names->detours.links[i] < numbered;
    for (uint32_t c = 0; c < alphabet_size(&index->alphabet); c++)
        ok &= string_length(&index->alphabet.names, c) > 0;
    return ok;
}

bool make_index_ready(struct section_reader *file, struct match_index *index)
{
    struct context *const ctx = file->input->ctx;
    const uint32_t strings = index->steps.strings;
    return section_holds(file, has_sound_steps(ctx, &index->steps), "its steps do not add up") &&
           section_holds(file,
                         has_sound_tally(ctx, &index->places.ties, strings) &&
                             has_sound_tally(ctx, &index->places.repeats, strings),
                         "its places do not add up") &&
           section_holds(file, has_sound_crossings(index), "a crossing is out of range") &&
           section_holds(file, has_sound_paths(&index->paths), "an edge is out of range") &&
           section_holds(file, has_sound_names(index), "its names do not fit its nodes") &&
           symbols_create(ctx, &index->alphabet, &index->origin, &index->symbols) &&
           section_holds(file,
                         index->origin.is_strings ||
                             index->symbols.labels.names.count == index->symbols.sigma,
                         "two labels have one name");
}
