#include "bench/util/words.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>

void words_add(struct words *words, const char *word)
{
    *PUSH(words->items, words->count) = word;
}

void words_add_once(struct words *words, const char *word)
{
    if (!words_have(words, word))
        words_add(words, word);
}

void words_add_all(struct words *words, const char *const *more)
{
    for (; more != NULL && *more != NULL; more++)
        words_add(words, *more);
}

size_t words_index(const struct words *words, const char *word)
{
    size_t index = 0;
    while (index < words->count && !same_text(words->items[index], word))
        index++;
    return index;
}

const char *words_join(const struct words *words, const char *separator)
{
    size_t size = 1;
    for (size_t i = 0; i < words->count; i++)
        size += strlen(words->items[i]) + strlen(separator);
    char *const text = pool_take(size, 1);
    char *end = text;
    for (size_t i = 0; i < words->count; i++)
        end = stpcpy(stpcpy(end, i > 0 ? separator : ""), words->items[i]);
    return text;
}

bool words_require(struct context *ctx, const struct words *known, const char *kind,
                   const char *word)
{
    if (words_have(known, word))
        return true;
    struct suggestion suggestion = suggestion_for(word);
    for (size_t i = 0; i < known->count; i++)
        suggestion_offer(&suggestion, known->items[i]);
    set_unknown_error(ctx, kind, &suggestion);
    return false;
}

const char *escape_text(const char *text, const char *special, const char *const *replacements)
{
    if (strpbrk(text, special) == NULL)
        return text;
    struct words parts = {0};
    while (*text != '\0') {
        const size_t plain = strcspn(text, special);
        words_add(&parts, pool_text("%.*s", (int)plain, text));
        text += plain;
        if (*text != '\0')
            words_add(&parts, replacements[strchr(special, *text++) - special]);
    }
    return words_join(&parts, "");
}

const char *shell_line(const struct words *words)
{
    static const char *const quote[] = {"'\\''"};
    struct words quoted = {0};
    for (size_t i = 0; i < words->count; i++)
        words_add(&quoted, pool_text("'%s'", escape_text(words->items[i], "'", quote)));
    return words_join(&quoted, " ");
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

static const char *with_unit(double value, const char *unit)
{
    return pool_text("%.*f %s", value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2, value, unit);
}

const char *seconds_text(double seconds)
{
    return seconds < 0.9995 ? with_unit(seconds * 1e3, "ms") : with_unit(seconds, "s");
}

const char *bytes_text(double bytes)
{
    const double mebibytes = bytes / (1 << 20);
    return mebibytes < 1000 ? with_unit(mebibytes, "MiB") : with_unit(mebibytes / 1024, "GiB");
}

void say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("glcp: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}
