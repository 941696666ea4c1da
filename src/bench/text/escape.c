#include "bench/text/escape.h"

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

/* The bytes of the well-formed, visible character that begins here; 0 if there is none. */
static size_t character_length(const unsigned char *text)
{
    if (text[0] < 0x80)
        return text[0] >= ' ' && text[0] != 0x7f;
    const size_t length = text[0] >= 0xf0 ? 4 : text[0] >= 0xe0 ? 3 : 2;
    uint32_t code = text[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3fU);
    }
    static const uint32_t least[] = {0, 0, 0xa0, 0x800, 0x10000};
    const bool valid = text[0] >= 0xc2 && text[0] <= 0xf4 && code >= least[length] &&
                       code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return valid ? length : 0;
}

const char *printable(const char *text)
{
    char *const copy = pool_text("%s", text);
    for (char *at = copy; *at != '\0';) {
        const size_t length = character_length((const unsigned char *)at);
        if (length == 0)
            *at = '?';
        at += length > 0 ? length : 1;
    }
    return copy;
}
