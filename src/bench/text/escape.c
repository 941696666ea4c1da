#include "bench/text/escape.h"

#include "base/text.h"

const char *escape_text(const char *text, const char *special, const char *const *replacements)
{
    if (strpbrk(text, special) == NULL)
        return text;
    struct strings parts = {0};
    while (*text != '\0') {
        const size_t plain = strcspn(text, special);
        strings_add(&parts, pool_text("%.*s", (int)plain, text));
        text += plain;
        if (*text != '\0')
            strings_add(&parts, replacements[strchr(special, *text++) - special]);
    }
    return strings_join(&parts, "");
}

const char *shell_line(const struct strings *words)
{
    static const char *const quote[] = {"'\\''"};
    struct strings quoted = {0};
    for (size_t i = 0; i < words->count; i++)
        strings_add(&quoted, pool_text("'%s'", escape_text(words->items[i], "'", quote)));
    return strings_join(&quoted, " ");
}

static bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7f && code < 0xa0);
}

const char *printable(const char *text)
{
    char *const copy = pool_text("%s", text);
    const char *const end = strchr(copy, '\0');
    for (char *at = copy; at < end;) {
        uint32_t code = 0;
        const size_t length = decode_utf8(span_between(at, end), &code);
        if (length > 0 && !is_control(code))
            at += length;
        else
            *at++ = '?';
    }
    return copy;
}
