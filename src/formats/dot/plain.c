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

ALWAYS_INLINE const char *after_space(const char *at, uint64_t *lines)
{
    for (; *at == '\n' || is_blank(*at); at++)
        *lines += *at == '\n';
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

/* Its ends and its length rule out most words. */
ALWAYS_INLINE bool is_keyword(struct span word)
{
    const char last = (char)(word.text[word.length - 1] | 0x20);
    const char first = (char)(word.text[0] | 0x20);
    return word.length >= 4 && word.length <= 8 &&
           (last == 'e'   ? word.length == 4
            : last == 'h' ? first == 'g' || first == 'd' || first == 's'
                          : last == 't' && first == 's') &&
           dot_keyword(word) != DOT_NO_KEYWORD;
}

/* Eight bytes in a step, as for digits. */
ALWAYS_INLINE const char *after_small_letters(const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    const uint64_t others =
        (word | ~(word + (128 - 'a') * EACH_BYTE) | (word + (127 - 'z') * EACH_BYTE)) &
        128 * EACH_BYTE;
    return at + (others != 0 ? lowest_one(others) / 8 : sizeof word);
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
    if (at == start || is_keyword(*id))
        return NULL;
    return after_blanks(at);
}

/* Without a semicolon, only what follows tells that no further attributes do. */
ALWAYS_INLINE const char *match_end(const char *at, uint64_t *lines)
{
    const bool closed = *at == ';';
    at = after_space(at + closed, lines);
    return closed || is_word_byte(*at) || *at == '"' || *at == '}' ? at : NULL;
}

/* A name, and the equals sign after it. */
ALWAYS_INLINE const char *match_name(const char *at)
{
    const char *const start = at;
    for (at = after_small_letters(at); (uint8_t)*at < 128 && is_word_byte(*at);)
        at++;
    return at > start && !is_keyword(span_between(start, at)) ? match_text(after_blanks(at), "=")
                                                              : NULL;
}

/* Any value but a label's may be empty or negative, and hold escapes. */
ALWAYS_INLINE const char *match_value(const char *at)
{
    struct span id;
    if (*at != '"') {
        at += at[0] == '-' && is_digit(at[1]);
        return match_id(at, &id);
    }
    for (at++; *at != '"'; at++) {
        at += *at == '\\';
        if (*at == '\n' || *at == '\0')
            return NULL;
    }
    return after_blanks(at + 1);
}

/* From inside the opening bracket to after the closing one. There must be a label. */
ALWAYS_INLINE const char *match_attributes(const char *at, struct span *label, uint64_t *lines)
{
    label->length = 0;
    do {
        const char *const sign = match_text(at, "label");
        if (sign != NULL && *sign == '=')
            at = match_id(after_blanks(sign + 1), label);
        else if ((at = match_name(at)) != NULL)
            at = match_value(at);
        if (at == NULL)
            return NULL;
        at = after_space(at + (*at == ',' || *at == ';'), lines);
    } while (*at != ']');
    return label->length > 0 ? after_blanks(at + 1) : NULL;
}

bool read_plain_edges(struct text_reader *text, struct builder *builder, struct fst_labels *fst)
{
    for (;;) {
        struct span from;
        struct span to;
        struct span label;
        uint64_t lines = 0;
        const char *at = text->at;
        if ((at = match_id(at, &from)) == NULL || (at = match_text(at, "->")) == NULL ||
            (at = match_id(at, &to)) == NULL || (at = match_text(at, "[")) == NULL ||
            (at = match_attributes(at, &label, &lines)) == NULL ||
            (at = match_end(at, &lines)) == NULL)
            return true;
        builder->reading->error_line = text->lines + 1;
        if ((fst != NULL && !take_fst_symbol(fst, &label)) ||
            !builder_add_edge(builder, from, to, label))
            return false;
        text->at += at - text->at;
        text->lines += lines;
    }
}
