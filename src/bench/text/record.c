#include "bench/text/record.h"

#include "bench/text/escape.h"

#include <math.h>

enum { DIGITS = 10 };

const char *text_at(const json_t *record, const char *key)
{
    const char *const text = json_string_value(json_object_get(record, key));
    return text != NULL ? text : "";
}

double number_at(const json_t *record, const char *key)
{
    const json_t *const value = json_object_get(record, key);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

uint32_t count_at(const json_t *record, const char *key)
{
    const json_int_t count = json_integer_value(json_object_get(record, key));
    return count >= 0 && count <= INT32_MAX ? (uint32_t)count : 0;
}

void put_text(json_t *record, const char *key, const char *text)
{
    if (text != NULL)
        json_object_set_new(record, key, json_string(printable(text)));
}

void put_number(json_t *record, const char *key, double number)
{
    if (number == floor(number) && fabs(number) < 0x1p62)
        json_object_set_new(record, key, json_integer((json_int_t)number));
    else if (isfinite(number))
        json_object_set_new(record, key, json_real(number));
}

void copy_field(json_t *record, const json_t *source, const char *key)
{
    json_object_set(record, key, json_object_get(source, key));
}

json_t *object_in(json_t *record, const char *key)
{
    if (!json_is_object(json_object_get(record, key)))
        json_object_set_new_nocheck(record, key, json_object());
    return json_object_get(record, key);
}

json_t *array_in(json_t *record, const char *key)
{
    if (!json_is_array(json_object_get(record, key)))
        json_object_set_new_nocheck(record, key, json_array());
    return json_object_get(record, key);
}

struct strings keys_of(const json_t *record)
{
    struct strings keys = {0};
    json_t *const object = (json_t *)record;
    for (void *at = json_object_iter(object); at != NULL; at = json_object_iter_next(object, at))
        strings_add(&keys, json_object_iter_key(at));
    return keys;
}

const char *value_text(const json_t *value)
{
    if (json_is_integer(value))
        return pool_text("%" JSON_INTEGER_FORMAT, json_integer_value(value));
    if (json_is_real(value))
        return pool_text("%.6g", json_real_value(value));
    return json_is_string(value) ? json_string_value(value) : "";
}

const char *record_line(const json_t *record)
{
    return pool_text("%s\n", json_dumps(record, JSON_COMPACT | JSON_REAL_PRECISION(DIGITS)));
}

const char *record_indented(const json_t *record)
{
    return pool_text("%s\n", json_dumps(record, JSON_INDENT(1) | JSON_REAL_PRECISION(DIGITS)));
}

bool next_record(struct record_lines *lines, json_t **record)
{
    while (lines->next < lines->end) {
        const char *const start = lines->next;
        const char *const newline = memchr(start, '\n', (size_t)(lines->end - start));
        const size_t length = (size_t)((newline != NULL ? newline : lines->end) - start);
        lines->ended = newline != NULL;
        lines->next = start + length + lines->ended;
        lines->number++;
        if (length == 0 || (length == 1 && *start == '\r'))
            continue;
        json_t *const value = json_loadb(start, length, 0, NULL);
        *record = json_is_object(value) ? value : NULL;
        return true;
    }
    return false;
}

bool check_version(struct context *ctx, const json_t *record, uint32_t known, const char *place)
{
    if (!(number_at(record, "version") > known))
        return true;
    return fail(ctx, GLCP_ERROR_INPUT,
                "%s: format version %g is from a newer glcp; this one reads up to version %u",
                place, number_at(record, "version"), known);
}
