/* The ordered alphabet. A label is a number from 0 to sigma - 1, and this gives each its name. */
#ifndef GLCP_GRAPH_ALPHABET_H
#define GLCP_GRAPH_ALPHABET_H

#include "base/string_list.h"

/* Names are in the order of their labels: by value if all are non-negative integers, else by
 * their bytes. So an alphabet that is written out and read again keeps its order. */
struct alphabet {
    struct string_list names;
};

static inline uint32_t alphabet_size(const struct alphabet *alphabet)
{
    return alphabet->names.count;
}

static inline const char *label_name(const struct alphabet *alphabet, uint32_t label)
{
    return string_at(&alphabet->names, label);
}

/* Adds a label above all others, named by `value`. */
bool alphabet_add_number(struct context *ctx, struct alphabet *alphabet, uint64_t value);

/* A label for each byte that occurs, and `label_of` for those bytes. They are named by themselves
 * if all are ASCII letters or digits, else by their values. */
bool alphabet_of_bytes(struct context *ctx, const bool occurs[256], struct alphabet *alphabet,
                       uint8_t label_of[256]);

/* The labels c of `whole` with kept[c] != 0, in order. Each such kept[c] becomes the new label. */
bool alphabet_subset(struct context *ctx, const struct alphabet *whole, uint32_t *kept,
                     struct alphabet *subset);

bool alphabet_copy(struct context *ctx, const struct alphabet *alphabet, struct alphabet *copy);

void alphabet_free(struct context *ctx, struct alphabet *alphabet);

#endif
