/* A registry of plug-ins: descriptors of type `struct KIND`, each with a `name`. */
#ifndef GLCP_BASE_REGISTRY_H
#define GLCP_BASE_REGISTRY_H

#include "base/text.h"

#define REGISTRY_NAME(descriptor) descriptor,
#define REGISTRY_ADDRESS(descriptor) &(descriptor),

/* Defines KIND_at and find_KIND. LIST(ENTRY) applies ENTRY to the name of each descriptor. */
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be put in parentheses
#define DEFINE_REGISTRY(kind, LIST)                                                                \
    extern const struct kind LIST(REGISTRY_NAME) kind##_list_end;                                  \
                                                                                                   \
    const struct kind *kind##_at(size_t index)                                                     \
    {                                                                                              \
        static const struct kind *const all[] = {LIST(REGISTRY_ADDRESS)};                          \
        return index < COUNT_OF(all) ? all[index] : NULL;                                          \
    }                                                                                              \
                                                                                                   \
    const struct kind *find_##kind(struct context *ctx, const char *name)                          \
    {                                                                                              \
        if (name == NULL)                                                                          \
            return kind##_at(0);                                                                   \
        struct suggestion suggestion = suggestion_for(name);                                       \
        for (size_t i = 0; kind##_at(i) != NULL; i++)                                              \
            if (suggestion_offer(&suggestion, kind##_at(i)->name))                                 \
                return kind##_at(i);                                                               \
        set_unknown_error(ctx, #kind, &suggestion);                                                \
        return NULL;                                                                               \
    }
// NOLINTEND(bugprone-macro-parentheses)

#endif
