#include "formats/options.h"

#include "base/span.h"
#include "base/text.h"

#include <stdio.h>

#define AS_ROW(key, flag, letter, value, formats, help)                                            \
    {#key, flag, value, formats, help, offsetof(struct read_options, key)},

static const struct read_option read_options[] = {READ_OPTIONS(AS_ROW)};

const struct read_option *read_option_at(size_t index)
{
    return index < COUNT_OF(read_options) ? &read_options[index] : NULL;
}

bool option_is(const char *option, const char *value)
{
    return option != NULL && strcmp(option, value) == 0;
}

bool is_on(const char *option)
{
    return option != NULL && !span_is_one_of(span_of(option), "0 false");
}

bool check_choice(struct context *ctx, const struct read_option *option, const char *value)
{
    const char *const listed = option->value != NULL ? option->value : "true|false|1|0";
    if (value == NULL || (option->value == NULL && *value == '\0') || strchr(listed, '|') == NULL)
        return true;
    char choices[64];
    char kind[64];
    snprintf(choices, sizeof choices, "%s", listed);
    struct suggestion suggestion = suggestion_for(value);
    for (char *rest = choices; rest != NULL;)
        if (suggestion_offer(&suggestion, strsep(&rest, "|")))
            return true;
    snprintf(kind, sizeof kind, "value of %s", option->flag);
    set_unknown_error(ctx, kind, &suggestion);
    return false;
}

bool check_read_options(struct context *ctx, struct read_options options, const char *path,
                        const char *format)
{
    for (size_t i = 0; i < COUNT_OF(read_options); i++) {
        const struct read_option *const option = &read_options[i];
        const char *const value = *option_in(&options, option);
        if (!check_choice(ctx, option, value))
            return false;
        if ((option->value != NULL ? value != NULL : is_on(value)) && option->formats != NULL &&
            !span_is_one_of(span_of(format), option->formats))
            return fail(ctx, GLCP_ERROR_ARGUMENT, "%s is for --from %.*s, but %s is read as %s",
                        option->flag, (int)strcspn(option->formats, " "), option->formats, path,
                        format);
    }
    return true;
}
