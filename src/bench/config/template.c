#include "bench/config/template.h"

#include "base/text.h"
#include "bench/files.h"

#include <ctype.h>
#include <stdlib.h>

static const char *names[PLACEHOLDERS] = {"input", "output", "work", "config", "glcp", "threads"};
static const struct strings placeholders = {names, PLACEHOLDERS};

/* The name in a leading "{name}"; NULL if there is none. */
static const char *braced_name(const char *text)
{
    size_t length = 0;
    if (*text != '{' || isdigit((unsigned char)text[1]))
        return NULL;
    while (isalnum((unsigned char)text[length + 1]) || text[length + 1] == '_')
        length++;
    return length > 0 && text[length + 1] == '}' ? pool_text("%.*s", (int)length, text + 1) : NULL;
}

bool is_placeholder(const char *name)
{
    return strings_have(&placeholders, name) || same_text(name, "stats");
}

bool is_plain_name(const char *name)
{
    const char *const inner = braced_name(pool_text("{%s}", name));
    return inner != NULL && same_text(inner, name);
}

static const char *variable(const char *name, struct filling *filling)
{
    if (filling->keeps_variables)
        return pool_text("${%s}", name);
    const char *const value = getenv(name);
    if (value != NULL && *value != '\0')
        return filling->for_glob ? glob_literal(value) : value;
    if (filling->unset == NULL)
        filling->unset = name;
    return "";
}

static const char *placeholder(const char *name, struct filling *filling)
{
    if (json_object_get(filling->more, name) != NULL)
        return text_at(filling->more, name);
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < PLACEHOLDERS; i++)
        if (suggestion_offer(&suggestion, names[i]))
            return filling->values[i] != NULL ? filling->values[i] : pool_text("{%s}", name);
    /* Stricter than a suggestion, or awk's {print} would pass for a misspelt {input}. */
    if (suggestion.nearest != NULL && suggestion.distance <= 1 && filling->misspelt == NULL)
        filling->misspelt = name;
    suggestion = suggestion_for(name);
    if (!suggestion_offer(&suggestion, "stats") && suggestion.nearest != NULL &&
        suggestion.distance <= 1 && filling->near_stats == NULL)
        filling->near_stats = name;
    return pool_text("{%s}", name);
}

const char *fill_template(const char *text, struct filling *filling)
{
    struct strings parts = {0};
    while (*text != '\0') {
        const char *const name = braced_name(text);
        const char *const inner = braced_name(text + 1);
        size_t length = 1 + strcspn(text + 1, "${");
        if (strncmp(text, "$${", 3) == 0) {
            strings_add(&parts, "${");
            length = 3;
        } else if (*text == '$' && inner != NULL) {
            strings_add(&parts, variable(inner, filling));
            length = strlen(inner) + 3;
        } else if (*text == '{' && inner != NULL && text[strlen(inner) + 3] == '}') {
            strings_add(&parts, pool_text("{%s}", inner));
            length = strlen(inner) + 4;
        } else if (name != NULL) {
            strings_add(&parts, placeholder(name, filling));
            length = strlen(name) + 2;
        } else {
            strings_add(&parts, pool_text("%.*s", (int)length, text));
        }
        text += length;
    }
    return strings_join(&parts, "");
}

bool check_template(struct context *ctx, const char *text, const json_t *more)
{
    struct filling filling = {.more = more};
    fill_template(text, &filling);
    return filling.misspelt == NULL ||
           strings_require(ctx, &placeholders, "placeholder", filling.misspelt);
}
