/* No two rows step to the same row, so the rows form paths, which start at the empty suffixes and
 * end at terminators, and cycles. Walks start at the empty suffixes and at sampled rows, and stop
 * at the next sample. There is no cycle if they cover all rows and join no samples into one. */
#include "formats/indexes/bwt_check.h"

#include "base/memory.h"
#include "base/threads.h"
#include "formats/indexes/bwt_steps.h"
#include "succinct/word_kernels.h"

#include <stdatomic.h>
#include <string.h>

enum {
    STRIDE = 1021, /* a prime, as the rows of one of k equal stretches recur at every k-th */
    WALKS = 128,   /* that one thread takes in turn, so that their cache misses overlap */
    CLAIM = 128,   /* walks that a thread takes on at once */
    SHORT_CYCLE = 6,
    SEARCH_STEPS = 64,
    LONG_ODDS = 100000,
};

#define NO_ROW UINT64_MAX
#define NO_SAMPLE UINT32_MAX

/* The first row that starts with each symbol, under one choice. */
struct sorting {
    uint8_t terminator;
    uint64_t first[256], first_common[COMMON_SYMBOLS];
};

struct check {
    struct context *ctx;
    struct bwt_steps steps;
    struct sorting sorting;
    bool has_rare; /* symbols other than the common ones and the terminator */

    uint32_t *next_sample;
    uint64_t samples, starts;
    _Atomic uint64_t claimed; /* of the starts: the samples, and then the empty suffixes */
    _Atomic uint64_t covered;
};

static void choose(struct check *check, struct bwt_choice choice)
{
    const struct bwt_steps *const steps = &check->steps;
    struct sorting *const sorting = &check->sorting;
    sorting->terminator = choice.terminator;
    uint64_t next = steps->counts[choice.terminator];
    check->starts = check->samples + next;
    uint64_t rare = steps->size - next;
    for (size_t i = 0; i < (choice.order != NULL ? strlen(choice.order) : 256); i++) {
        const uint8_t byte = choice.order != NULL ? (uint8_t)choice.order[i] : (uint8_t)i;
        sorting->first[byte] = next;
        next += byte != choice.terminator ? steps->counts[byte] : 0;
    }
    for (size_t c = 0; c < COMMON_SYMBOLS; c++) {
        sorting->first_common[c] = sorting->first[steps->common[c]];
        rare -= steps->counts[steps->common[c]];
    }
    check->has_rare = rare > 0;
}

/* A backward search for the word, over and over. Rows that it no longer narrows lie on cycles. */
static bool spells_a_cycle(const struct check *check, uint32_t word, uint32_t length)
{
    uint64_t begin = 0;
    uint64_t end = check->steps.size;
    for (uint32_t done = 0; done < SEARCH_STEPS; done += length) {
        const uint64_t rows = end - begin;
        for (uint32_t i = 0; i < length; i++) {
            const uint32_t c = word >> 2 * i & 3;
            begin = check->sorting.first_common[c] + common_rank(check->steps.lines, begin, c);
            end = check->sorting.first_common[c] + common_rank(check->steps.lines, end, c);
            if (begin == end)
                return false;
        }
        if (end - begin == rows)
            return true;
    }
    return false;
}

static bool has_cycle_of(const struct check *check, uint32_t length)
{
    for (uint32_t word = 0; word < 1U << 2 * length; word++)
        if (spells_a_cycle(check, word, length))
            return true;
    return false;
}

/* Under a wrong choice the steps are much like a random permutation, and most of those have a short
 * cycle. Finding it saves that choice its walks. */
static void drop_by_short_cycles(struct check *check, struct bwt_choices *choices)
{
    for (uint32_t length = 1; length <= SHORT_CYCLE; length++) {
        for (size_t i = choices->count; choices->count > 1 && i-- > 0;) {
            choose(check, choices->items[i]);
            if (has_cycle_of(check, length))
                choices->items[i] = choices->items[--choices->count];
        }
    }
}

/* The walks that one thread has in hand, and the starts that it has claimed. */
struct walks {
    uint64_t rows[WALKS];
    uint32_t from[WALKS]; /* a sample, or NO_SAMPLE for an empty suffix */
    size_t count;
    uint64_t next, end;
};

static bool start_walk(struct check *check, struct walks *walks, size_t walk)
{
    for (;;) {
        if (walks->next == walks->end) {
            walks->next =
                is_wanted(check->ctx) ? atomic_fetch_add(&check->claimed, CLAIM) : check->starts;
            walks->end = walks->next + CLAIM;
        }
        const uint64_t start = walks->next++;
        if (start >= check->starts)
            return false;
        const bool is_sample = start < check->samples;
        walks->from[walk] = is_sample ? (uint32_t)start : NO_SAMPLE;
        walks->rows[walk] = is_sample ? start * STRIDE : start - check->samples;
        if (is_sample || walks->rows[walk] % STRIDE != 0)
            return true;
    }
}

/* Gives the row of the walk that takes its place: a new one, or else the last. */
__attribute__((noinline)) static uint64_t end_walk(struct check *check, struct walks *walks,
                                                   size_t walk, uint32_t sample)
{
    if (walks->from[walk] != NO_SAMPLE)
        check->next_sample[walks->from[walk]] = sample;
    if (start_walk(check, walks, walk))
        return walks->rows[walk];
    walks->from[walk] = walks->from[--walks->count];
    return walks->rows[walks->count];
}

ALWAYS_INLINE uint64_t listed_step(const struct check *check, uint64_t place)
{
    const uint8_t symbol = check->steps.list.items[place].symbol;
    return symbol == check->sorting.terminator
               ? NO_ROW
               : check->sorting.first[symbol] + listed_rank(check->steps.list, place);
}

ALWAYS_INLINE uint64_t line_step(bool vector, const struct check *check,
                                 const struct rank_line *lines, uint64_t row)
{
    const uint32_t found =
        TWIN(vector, masks_meeting, lines[row / 64].has, (uint64_t)1 << row % 64);
    if (__builtin_expect(found == 0, 0))
        return check->has_rare ? listed_step(check, place_in_list(lines, row)) : NO_ROW;
    const size_t c = lowest_one(found);
    const uint64_t next = check->sorting.first_common[c] + common_rank(lines, row, c);
    if (next == NO_ROW)
        __builtin_unreachable();
    return next;
}

ALWAYS_INLINE void take_walks(bool vector, bool has_lines, struct check *check)
{
    const struct rank_line *const lines = check->steps.lines;
    const struct rank_list list = check->steps.list;
    struct walks walks = {0};
    while (walks.count < WALKS && start_walk(check, &walks, walks.count))
        walks.count++;
    uint64_t covered = 0;
    while (walks.count > 0) {
        covered += walks.count;
        for (size_t walk = walks.count; walk-- > 0;) {
            uint64_t row = has_lines ? line_step(vector, check, lines, walks.rows[walk])
                                     : listed_step(check, walks.rows[walk]);
            if (row == NO_ROW)
                row = end_walk(check, &walks, walk, NO_SAMPLE);
            else if (__builtin_expect(row % STRIDE == 0, 0))
                row = end_walk(check, &walks, walk, (uint32_t)(row / STRIDE));
            walks.rows[walk] = row;
            /* A line has a byte for each of its rows. */
            __builtin_prefetch(has_lines ? (const uint8_t *)lines + row : &list.items[row].symbol);
        }
    }
    check->covered += covered;
}

ALWAYS_INLINE void walk(bool vector, struct check *check)
{
    if (check->steps.lines != NULL)
        take_walks(vector, true, check);
    else
        take_walks(vector, false, check);
}
DEFINE_TWINS(walk, struct check)

static void walk_as_member(void *job, uint32_t member, uint32_t size)
{
    (void)member;
    (void)size;
    struct check *const check = job;
    CHOOSE_TWIN(check->ctx, walk)(check);
}

/* Each sample is passed once, and then leads nowhere. */
static bool samples_form_a_cycle(struct check *check)
{
    for (uint32_t first = 0; first < check->samples; first++) {
        for (uint32_t sample = first; sample != NO_SAMPLE;) {
            const uint32_t next = check->next_sample[sample];
            if (next == first)
                return true;
            check->next_sample[sample] = NO_SAMPLE;
            sample = next;
        }
    }
    return false;
}

/* If one choice passes, another does by chance: about as often as it has terminators for each row
 * that it moves. For a genome that is too rare to be worth a second walk. */
static bool is_past_chance(const struct check *check, const struct sorting *passed)
{
    const uint64_t *const counts = check->steps.counts;
    uint64_t moved = 0;
    for (size_t byte = 0; byte < 256; byte++)
        moved += check->sorting.first[byte] != passed->first[byte] ? counts[byte] : 0;
    return check->sorting.terminator == passed->terminator &&
           moved / LONG_ODDS >= counts[passed->terminator];
}

static bool passes(struct check *check)
{
    struct context *const ctx = check->ctx;
    check->claimed = 0;
    check->covered = 0;
    team_run(ctx, check->steps.size >= ctx->threads_from ? team_limit(ctx) : 1, walk_as_member,
             check);
    return check->covered == check->steps.size && !samples_form_a_cycle(check);
}

bool check_bwt_rows(struct context *ctx, const uint8_t *symbols, uint64_t size,
                    struct bwt_choices *choices)
{
    bool may_end[256] = {false};
    for (size_t i = 0; i < choices->count; i++)
        may_end[choices->items[i].terminator] = true;
    struct check check = {.ctx = ctx, .samples = (size + STRIDE - 1) / STRIDE};
    const bool ok = bwt_steps_create(ctx, symbols, size, may_end, &check.steps) &&
                    ALLOCATE(ctx, check.next_sample, check.samples) &&
                    report_progress(ctx, "check", 0, 0);
    if (ok && check.steps.lines != NULL)
        drop_by_short_cycles(&check, choices);
    struct sorting passed = {0};
    size_t kept = 0;
    for (size_t i = 0; ok && i < choices->count; i++) {
        choose(&check, choices->items[i]);
        if ((kept == 0 || !is_past_chance(&check, &passed)) && passes(&check)) {
            passed = check.sorting;
            choices->items[kept++] = choices->items[i];
        }
    }
    choices->count = kept;
    release(ctx, check.next_sample);
    bwt_steps_free(ctx, &check.steps);
    return ok && may_go_on(ctx);
}
