/* What the registries hold. */
#include "generator.h"
#include "index/match_formats.h"
#include "library/opaque_types.h"

struct entry {
    const char *name, *summary;
};

#define ENTRY_AT(list, index)                                                                      \
    (list(index) != NULL ? (struct entry){list(index)->name, list(index)->summary}                 \
                         : (struct entry){0})

static struct entry statistic_named(const char *type, size_t index)
{
    for (size_t i = 0; match_figure_at(i) != NULL; i++) {
        const enum figure_kind kind = match_figure_at(i)->kind;
        const char *const own = kind == FIGURE_SECONDS ? "stat_seconds"
                                : kind == FIGURE_NAME  ? "stat_name"
                                                       : "stat_count";
        if (strcmp(type, own) == 0 && index-- == 0)
            return (struct entry){match_figure_at(i)->name, ""};
    }
    return (struct entry){0};
}

/* Whether `kind` is PREFIX and then NAME. */
static bool names_owner(const char *kind, const char *prefix, const char *name)
{
    return strncmp(kind, prefix, strlen(prefix)) == 0 && strcmp(kind + strlen(prefix), name) == 0;
}

static struct entry parameter_named(const char *kind, size_t index)
{
    struct parameter_list list = {0};
    for (size_t i = 0; algorithm_at(i) != NULL; i++)
        if (names_owner(kind, "algorithm/", algorithm_at(i)->name))
            list = PARAMETERS_OF(algorithm_at(i));
    for (size_t i = 0; generator_at(i) != NULL; i++)
        if (names_owner(kind, "generator/", generator_at(i)->name))
            list = PARAMETERS_OF(generator_at(i));
    return index < list.count ? (struct entry){list.items[index].name, list.items[index].summary}
                              : (struct entry){0};
}

static struct entry entry_of(const char *kind, size_t index)
{
    if (strcmp(kind, "algorithm") == 0)
        return ENTRY_AT(algorithm_at, index);
    if (strcmp(kind, "sorter") == 0)
        return ENTRY_AT(sorter_at, index);
    if (strcmp(kind, "matcher") == 0)
        return ENTRY_AT(matcher_at, index);
    if (strcmp(kind, "generator") == 0)
        return ENTRY_AT(generator_at, index);
    if (strcmp(kind, "format") == 0)
        return ENTRY_AT(format_at, index);
    if (strcmp(kind, "lcp_format") == 0)
        return ENTRY_AT(value_format_at, index);
    if (strcmp(kind, "match_format") == 0)
        return ENTRY_AT(match_format_at, index);
    if (strcmp(kind, "reading_option") == 0 && read_option_at(index) != NULL)
        return (struct entry){read_option_at(index)->key, read_option_at(index)->help};
    return strchr(kind, '/') != NULL ? parameter_named(kind, index) : statistic_named(kind, index);
}

const char *glcp_name_at(const char *kind, size_t index, const char **summary)
{
    const struct entry entry = kind != NULL ? entry_of(kind, index) : (struct entry){0};
    if (summary != NULL)
        *summary = entry.name != NULL ? entry.summary : "";
    return entry.name;
}
