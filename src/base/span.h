/* A stretch of someone else's text. */
#ifndef GLCP_BASE_SPAN_H
#define GLCP_BASE_SPAN_H

#include <stdbool.h>
#include <string.h>
#include <strings.h>

struct span {
    const char *text;
    size_t length;
};

/* The arguments of "%.*s" that show a span in a message, or the start of a long one. */
#define SHOWN(span) (int)((span).length < 80 ? (span).length : 80), (span).text

static inline struct span span_of(const char *text)
{
    return (struct span){text, strlen(text)};
}

static inline struct span span_between(const char *start, const char *end)
{
    return (struct span){start, (size_t)(end - start)};
}

static inline struct span span_after(struct span span, size_t skipped)
{
    return (struct span){span.text + skipped, span.length - skipped};
}

static inline bool spans_equal(struct span a, struct span b)
{
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

static inline bool span_is(struct span span, const char *text)
{
    return spans_equal(span, span_of(text));
}

static inline bool span_is_any_case(struct span span, const char *text)
{
    return span.length == strlen(text) && strncasecmp(span.text, text, span.length) == 0;
}

static inline bool span_starts_with(struct span span, const char *text)
{
    return span.length >= strlen(text) && memcmp(span.text, text, strlen(text)) == 0;
}

static inline bool span_has(struct span span, char c)
{
    return memchr(span.text, c, span.length) != NULL;
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline struct span span_trimmed(struct span span)
{
    while (span.length > 0 && is_blank(span.text[0]))
        span = span_after(span, 1);
    while (span.length > 0 && is_blank(span.text[span.length - 1]))
        span.length--;
    return span;
}

/* Takes what comes before the first `separator` off `rest`, and that too; all, if there is none. */
static inline struct span span_cut(struct span *rest, char separator)
{
    const char *const found = memchr(rest->text, separator, rest->length);
    const struct span part = found == NULL ? *rest : span_between(rest->text, found);
    *rest = span_after(*rest, part.length + (found != NULL));
    return part;
}

/* Takes the next stretch without blanks off `rest`; it is empty if there is none. */
static inline struct span span_next_word(struct span *rest)
{
    const char *at = rest->text;
    const char *const end = at + rest->length;
    while (at < end && is_blank(*at))
        at++;
    const char *const start = at;
    while (at < end && !is_blank(*at))
        at++;
    *rest = span_between(at, end);
    return span_between(start, at);
}

static inline size_t count_words(struct span span)
{
    size_t count = 0;
    while (span_next_word(&span).length > 0)
        count++;
    return count;
}

/* Whether the span is one of `words`, which blanks separate, in any letter case. */
static inline bool span_is_one_of(struct span span, const char *words)
{
    for (struct span rest = span_of(words), word; (word = span_next_word(&rest)).length > 0;)
        if (word.length == span.length && strncasecmp(word.text, span.text, span.length) == 0)
            return true;
    return false;
}

static inline bool is_number(struct span span)
{
    for (size_t i = 0; i < span.length; i++)
        if (!is_digit(span.text[i]))
            return false;
    return span.length > 0;
}

#endif
