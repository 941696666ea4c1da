/* Lists of strings, and strings made fit for their readers. All live in the pool. */
#ifndef GLCP_BENCH_WORDS_H
#define GLCP_BENCH_WORDS_H

#include "bench/util/pool.h"

#include <string.h>

/* All zero is an empty list. A list with items has a NULL after the last. */
struct words {
    const char **items;
    size_t count;
};

void words_add(struct words *words, const char *word);
void words_add_once(struct words *words, const char *word);
/* `more` ends with NULL. */
void words_add_all(struct words *words, const char *const *more);
#define WORDS_ADD(words, ...) words_add_all(words, (const char *const[]){__VA_ARGS__, NULL})

/* The count, if the word is not there. */
size_t words_index(const struct words *words, const char *word);
const char *words_join(const struct words *words, const char *separator);

/* False, with an error that suggests the right one, unless `word` is among `known`. */
bool words_require(struct context *ctx, const struct words *known, const char *kind,
                   const char *word);

static inline bool words_have(const struct words *words, const char *word)
{
    return words_index(words, word) < words->count;
}

static inline bool same_text(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

/* Each character of `special` becomes the string at its index in `replacements`. */
const char *escape_text(const char *text, const char *special, const char *const *replacements);

/* The words as one command line, each quoted by the shell's rules. */
const char *shell_line(const struct words *words);

/* Valid UTF-8 on one line: a control character or a stray byte becomes '?'. */
const char *printable(const char *text);

/* Three significant digits and a unit. */
const char *seconds_text(double seconds);
const char *bytes_text(double bytes);

/* A line on standard error, after "glcp: ". */
void say(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
