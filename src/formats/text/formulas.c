#include "formats/text/formulas.h"

#include <ctype.h>
#include <stdint.h>

/* `signs` has a blank after each but the last. */
static bool starts_with_any(struct span text, const char *signs)
{
    for (struct span rest = span_of(signs), sign; (sign = span_next_word(&rest)).length > 0;)
        if (text.length >= sign.length && memcmp(text.text, sign.text, sign.length) == 0)
            return true;
    return false;
}

static bool starts_operand(struct span text)
{
    return text.length > 0 &&
           (isalpha((unsigned char)text.text[0]) || starts_with_any(text, "_ ( \" &quot; \\\""));
}

/* A set's number in braces, or as a bullet from ⓿ to ⓴, perhaps in a colour. */
static bool starts_with_mark(struct span text)
{
    if (span_starts_with(text, "{"))
        return text.length > 1 && (is_digit(text.text[1]) || starts_with_any(text, "{Acc[ {<font"));
    return starts_with_any(text, "<font \xe2\x93 \xe2\x9d");
}

static bool is_operator_at(struct span label, size_t at)
{
    const struct span rest = span_after(label, at);
    const bool starts_word = at == 0 || label.text[at - 1] == ' ' || label.text[at - 1] == '(';
    switch (rest.text[0]) {
    case '!':
        return starts_word && starts_operand(span_after(rest, 1));
    case '&':
    case '|': {
        struct span after = rest;
        return at > 1 && starts_word && span_is_one_of(span_next_word(&after), "& && &amp; | ||") &&
               starts_operand(span_trimmed(after));
    }
    case '\\':
        return span_starts_with(rest, "\\n") && starts_with_mark(span_after(rest, 2)) && at > 0;
    case '<':
        return span_starts_with(rest, "<br/>") && starts_with_mark(span_after(rest, 5));
    default:
        /* U+0305 is the bar over a negated letter. */
        return (uint8_t)rest.text[0] > 127 && label.length > 2 &&
               (span_starts_with(rest, "\xcc\x85") ||
                (rest.length > 3 && starts_with_any(rest, "∧ ∨")) ||
                (span_starts_with(rest, "¬") && starts_operand(span_after(rest, 2))));
    }
}

bool looks_like_formula(struct span label)
{
    /* foma lists symbols with a blank after each, and & may be one. */
    if (is_blank(label.text[label.length - 1]))
        return false;
    for (size_t at = 0; at < label.length; at++)
        if (is_operator_at(label, at))
            return true;
    return false;
}

bool names_acceptance(struct span title)
{
    for (size_t at = 0; at < title.length; at++)
        if (starts_with_any(span_after(title, at), "Inf( Fin( Büchi] t\\n[all] t<br/>[all]"))
            return true;
    return false;
}
