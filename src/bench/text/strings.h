/* Lists of strings, which live in the pool. */
#ifndef GLCP_BENCH_TEXT_STRINGS_H
#define GLCP_BENCH_TEXT_STRINGS_H

#include "bench/pool.h"

#include <string.h>

/* All zero is an empty list. A list with items has a NULL after the last. */
struct strings {
    const char **items;
    size_t count;
};

void strings_add(struct strings *list, const char *word);
void strings_add_once(struct strings *list, const char *word);
/* `more` ends with NULL. */
void strings_add_all(struct strings *list, const char *const *more);
#define STRINGS_ADD(list, ...) strings_add_all(list, (const char *const[]){__VA_ARGS__, NULL})

/* The count, if the word is not there. */
size_t strings_index(const struct strings *list, const char *word);
const char *strings_join(const struct strings *list, const char *separator);

/* The stem, or the first of STEM-2, STEM-3 and so on that is not yet among `taken`, where it goes.
 */
const char *numbered_name(struct strings *taken, const char *stem);

/* False, with an error that suggests the right one, unless `word` is among `known`. */
bool strings_require(struct context *ctx, const struct strings *known, const char *kind,
                     const char *word);

static inline bool strings_have(const struct strings *list, const char *word)
{
    return strings_index(list, word) < list->count;
}

static inline bool same_text(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

#endif
