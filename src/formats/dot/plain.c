/* The NULs after the window match nothing here, so no loop needs a bound. A function that matches
 * gives the place after the match and its blanks, and NULL otherwise. */
#include "formats/dot/plain.h"

#include "formats/dot/scanner.h"
#include "succinct/bits.h"

ALWAYS_INLINE const char *after_blanks(const char *at)
{
    while (is_blank(*at))
        at++;
    return at;
}

/* Looks at eight bytes in one step, so that the length of a number costs no branch. */
ALWAYS_INLINE const char *after_digits(const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    const uint64_t others = above_nine(word ^ 0x3030303030303030U);
    return at + (others != 0 ? lowest_one(others) / 8 : sizeof word);
}

ALWAYS_INLINE const char *match_text(const char *at, const char *text)
{
    return memcmp(at, text, strlen(text)) == 0 ? after_blanks(at + strlen(text)) : NULL;
}

/* An ID that is not empty and needs no second look: no escapes, no keyword, ASCII if unquoted. */
ALWAYS_INLINE const char *match_id(const char *at, struct span *id)
{
    const char *const start = at;
    if (*at == '"') {
        do
            at++;
        while (*at != '"' && *at != '\\' && *at != '\n' && *at != '\0');
        *id = span_between(start + 1, at);
        return *at == '"' && id->length > 0 ? after_blanks(at + 1) : NULL;
    }
    while ((uint8_t)*at < 128 && is_word_byte(*at))
        at = after_digits(at + 1);
    *id = span_between(start, at);
    if (at == start || (id->length > 1 && !is_digit(at[-1]) && dot_keyword(*id) != DOT_NO_KEYWORD))
        return NULL;
    return after_blanks(at);
}

/* Without a semicolon, only what follows tells that no further attributes do. */
ALWAYS_INLINE const char *match_end(const char *at, uint64_t *lines)
{
    const bool closed = *at == ';';
    for (at += closed; *at == '\n' || is_blank(*at); at++)
        *lines += *at == '\n';
    return closed || is_word_byte(*at) || *at == '"' || *at == '}' ? at : NULL;
}

bool read_plain_edges(struct text_reader *text, struct builder *builder)
{
    for (;;) {
        struct span from;
        struct span to;
        struct span label;
        uint64_t lines = 0;
        const char *at = text->at;
        if ((at = match_id(at, &from)) == NULL || (at = match_text(at, "->")) == NULL ||
            (at = match_id(at, &to)) == NULL || (at = match_text(at, "[")) == NULL ||
            (at = match_text(at, "label")) == NULL || (at = match_text(at, "=")) == NULL ||
            (at = match_id(at, &label)) == NULL || (at = match_text(at, "]")) == NULL ||
            (at = match_end(at, &lines)) == NULL)
            return true;
        if (!builder_add_edge(builder, from, to, label))
            return false;
        text->at += at - text->at;
        text->lines += lines;
    }
}
