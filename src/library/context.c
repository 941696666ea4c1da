#include "base/text.h"
#include "base/threads.h"
#include "library/opaque_types.h"

#include <stdio.h>

const char *glcp_version(void)
{
    return GLCP_BUILDING_LIBRARY;
}

const char *glcp_status_text(glcp_status status)
{
    static const char *const texts[] = {
        [GLCP_OK] = "no error",
        [GLCP_ERROR_ARGUMENT] = "bad argument",
        [GLCP_ERROR_INPUT] = "bad input",
        [GLCP_ERROR_LIMIT] = "past a limit",
        [GLCP_ERROR_FILE] = "file error",
        [GLCP_ERROR_MEMORY] = "out of memory",
        [GLCP_ERROR_DISK] = "out of disk space",
        [GLCP_ERROR_WRONG] = "wrong result",
        [GLCP_CANCELLED] = "cancelled",
    };
    return (size_t)status < COUNT_OF(texts) ? texts[status] : "unknown status";
}

glcp_context *glcp_context_new(void)
{
    struct context ctx = context_default();
    glcp_context *context;
    if (ALLOCATE(&ctx, context, 1))
        *context = (glcp_context){.algorithm = algorithm_at(0),
                                  .sorter = sorter_at(0),
                                  .matcher = matcher_at(0),
                                  .threads = 1,
                                  .unfold = CHOSEN_DEPTH,
                                  .reading = {.folds = true, .keep_names = true},
                                  .stats = no_match_stats()};
    return context;
}

void glcp_context_free(glcp_context *context)
{
    if (context == NULL)
        return;
    struct context ctx = context_default();
    for (size_t i = 0; read_option_at(i) != NULL; i++)
        RELEASE(&ctx, *option_in(&context->reading, read_option_at(i)));
    release(&ctx, context);
}

const char *glcp_last_error(const glcp_context *context)
{
    return context == NULL ? "the context is NULL" : context->call.message;
}

int glcp_last_errno(const glcp_context *context)
{
    return context == NULL ? 0 : context->call.system_error;
}

const char *glcp_last_warnings(const glcp_context *context)
{
    return context == NULL ? "" : context->warnings;
}

void keep_warning(void *user, const char *text)
{
    glcp_context *const context = user;
    const size_t used = strlen(context->warnings);
    snprintf(context->warnings + used, sizeof context->warnings - used, "%s\n", text);
}

void glcp_set_progress(glcp_context *context, glcp_progress callback, void *user)
{
    if (context == NULL)
        return;
    context->progress.callback = callback;
    context->progress.user = user;
}

static void set_number(struct context *ctx, const char *name, const char *value, uint64_t min,
                       uint64_t max, uint64_t *option)
{
    uint64_t number = min;
    if (parse_in_range(ctx, name, value, min, max, &number))
        *option = number;
}

static void set_text(struct context *ctx, const char *value, const char **option)
{
    ctx->memory_limit = 0;
    const char *const copy = value == NULL ? NULL : copy_text(ctx, value);
    if (value == NULL || copy != NULL) {
        RELEASE(ctx, *option);
        *option = copy;
    }
}

glcp_status glcp_set_option(glcp_context *context, const char *name, const char *value)
{
    if (!begin_call(context, name != NULL))
        return call_status(context);
    struct context *const ctx = &context->call;
    struct suggestion option = suggestion_for(name);
    if (suggestion_offer(&option, "algorithm")) {
        struct parameter_values parameters;
        const struct algorithm *const algorithm = parse_algorithm(ctx, value, &parameters);
        context->algorithm = algorithm != NULL ? algorithm : context->algorithm;
        context->parameters = algorithm != NULL ? parameters : context->parameters;
    } else if (suggestion_offer(&option, "sorter")) {
        const struct sorter *const sorter = find_sorter(ctx, value);
        context->sorter = sorter != NULL ? sorter : context->sorter;
    } else if (suggestion_offer(&option, "matcher")) {
        const struct matcher *const matcher = find_matcher(ctx, value);
        context->matcher = matcher != NULL ? matcher : context->matcher;
    } else if (suggestion_offer(&option, "unfold")) {
        uint64_t depth = CHOSEN_DEPTH;
        if (parse_in_range(ctx, name, value, 0, MOST_DEPTH, &depth))
            context->unfold = depth;
    } else if (suggestion_offer(&option, "threads")) {
        if (option_is(value, "auto"))
            context->threads = default_threads();
        else
            set_number(ctx, name, value, 1, MAX_THREADS, &context->threads);
    } else if (suggestion_offer(&option, "listed")) {
        set_number(ctx, name, value, 0, 1, &context->listed);
    } else if (suggestion_offer(&option, "verify")) {
        set_number(ctx, name, value, 0, 1, &context->verify);
    } else if (suggestion_offer(&option, "memory_limit")) {
        set_number(ctx, name, value, 0, UINT64_MAX, &context->memory_limit);
    } else {
        size_t i = 0;
        while (read_option_at(i) != NULL && !suggestion_offer(&option, read_option_at(i)->key))
            i++;
        if (read_option_at(i) != NULL)
            set_text(ctx, value, option_in(&context->reading, read_option_at(i)));
        else
            set_unknown_error(ctx, "option", &option);
    }
    return ctx->status;
}

/* Copies a figure whose kind is one of the bits of `kinds`. */
static glcp_status get_figure(glcp_context *context, const char *name, uint32_t kinds, void *value,
                              size_t size)
{
    if (!begin_call(context, name != NULL && value != NULL))
        return call_status(context);
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; match_figure_at(i) != NULL; i++) {
        const struct figure *const figure = match_figure_at(i);
        if ((kinds >> figure->kind & 1) != 0 && suggestion_offer(&suggestion, figure->name)) {
            memcpy(value, (const char *)&context->stats + figure->offset, size);
            return GLCP_OK;
        }
    }
    set_unknown_error(&context->call, "statistic of this type", &suggestion);
    return call_status(context);
}

glcp_status glcp_stat_count(glcp_context *context, const char *name, uint64_t *count)
{
    return get_figure(context, name, ~(1U << FIGURE_SECONDS | 1U << FIGURE_NAME), count,
                      sizeof *count);
}

glcp_status glcp_stat_seconds(glcp_context *context, const char *name, double *seconds)
{
    return get_figure(context, name, 1U << FIGURE_SECONDS, seconds, sizeof *seconds);
}

glcp_status glcp_stat_name(glcp_context *context, const char *name, const char **text)
{
    return get_figure(context, name, 1U << FIGURE_NAME, (void *)text, sizeof *text);
}
