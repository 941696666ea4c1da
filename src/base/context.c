#include "base/context.h"

#include "base/cpu.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

struct context context_default(void)
{
    return (struct context){
        .threads = 1, .threads_from = 1 << 19, .vector = cpu_has_vector_kernels()};
}

void set_error(struct context *ctx, glcp_status status, const char *format, ...)
{
    if (ctx->status != GLCP_OK)
        return;
    ctx->status = status;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(ctx->message, sizeof ctx->message, format, arguments);
    va_end(arguments);
}

void set_system_error(struct context *ctx, int number, const char *action, const char *path)
{
    glcp_status status = GLCP_ERROR_FILE;
    if (number == ENOMEM)
        status = GLCP_ERROR_MEMORY;
    else if (number == ENOSPC || number == EDQUOT || number == EFBIG)
        status = GLCP_ERROR_DISK;
    if (ctx->status == GLCP_OK)
        ctx->system_error = number;
    /* GNU's strerror_r returns the text. POSIX's, which musl has, leaves it in the buffer. */
    char buffer[128] = "unknown error";
    const __auto_type result = strerror_r(number, buffer, sizeof buffer);
    set_error(ctx, status, "%s: cannot %s: %s", path, action,
              _Generic(result, char *: result, default: buffer));
}

void clear_error(struct context *ctx)
{
    ctx->status = GLCP_OK;
    ctx->message[0] = '\0';
}

void locate_error(struct context *ctx, const char *format, ...)
{
    char place[MESSAGE_SIZE];
    char cause[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    memcpy(cause, ctx->message, sizeof cause);
    const glcp_status status = ctx->status;
    clear_error(ctx);
    set_error(ctx, status, "%s: %s", place, cause);
}
