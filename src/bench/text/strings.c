#include "bench/text/strings.h"

#include "base/text.h"

void strings_add(struct strings *list, const char *word)
{
    *PUSH(list->items, list->count) = word;
}

void strings_add_once(struct strings *list, const char *word)
{
    if (!strings_have(list, word))
        strings_add(list, word);
}

void strings_add_all(struct strings *list, const char *const *more)
{
    for (; more != NULL && *more != NULL; more++)
        strings_add(list, *more);
}

size_t strings_index(const struct strings *list, const char *word)
{
    size_t index = 0;
    while (index < list->count && !same_text(list->items[index], word))
        index++;
    return index;
}

const char *strings_join(const struct strings *list, const char *separator)
{
    size_t size = 1;
    for (size_t i = 0; i < list->count; i++)
        size += strlen(list->items[i]) + strlen(separator);
    char *const text = pool_take(size, 1);
    char *end = text;
    for (size_t i = 0; i < list->count; i++)
        end = stpcpy(stpcpy(end, i > 0 ? separator : ""), list->items[i]);
    return text;
}

bool strings_require(struct context *ctx, const struct strings *known, const char *kind,
                     const char *word)
{
    if (strings_have(known, word))
        return true;
    struct suggestion suggestion = suggestion_for(word);
    for (size_t i = 0; i < known->count; i++)
        suggestion_offer(&suggestion, known->items[i]);
    set_unknown_error(ctx, kind, &suggestion);
    return false;
}

const char *numbered_name(struct strings *taken, const char *stem)
{
    const char *name = stem;
    for (uint32_t number = 2; strings_have(taken, name); number++)
        name = pool_text("%s-%u", stem, number);
    strings_add(taken, name);
    return name;
}
