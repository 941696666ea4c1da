/* JSON objects as records. Stored files can be damaged, so a field that is absent or of another
 * type reads as nothing, and so does every field of NULL. */
#ifndef GLCP_BENCH_TEXT_RECORD_H
#define GLCP_BENCH_TEXT_RECORD_H

#include "bench/text/strings.h"

#include <jansson.h>

/* "" and NaN for nothing. */
const char *text_at(const json_t *record, const char *key);
double number_at(const json_t *record, const char *key);
/* 0 for anything but a whole number from 0 to 2^31. */
uint32_t count_at(const json_t *record, const char *key);

/* A text of NULL and a number that is not finite are left out. */
void put_text(json_t *record, const char *key, const char *text);
void put_number(json_t *record, const char *key, double number);
void copy_field(json_t *record, const json_t *source, const char *key);

/* The object or array under `key`, made if it is not there. */
json_t *object_in(json_t *record, const char *key);
json_t *array_in(json_t *record, const char *key);

/* In the order they were put. */
struct strings keys_of(const json_t *record);

/* A string as it is, a number in decimal, anything else as "". */
const char *value_text(const json_t *value);

/* With a final newline. */
const char *record_line(const json_t *record);
const char *record_indented(const json_t *record);

/* The records of a file that has one on each line. */
struct record_lines {
    const char *next, *end;
    size_t number; /* of the line last read, from 1 */
    bool ended;    /* that line had its newline */
};
/* Passes over blank lines. `record` is NULL for a line that is no JSON object. */
bool next_record(struct record_lines *lines, json_t **record);

/* False, with an error, if the record's "version" is above the `known` one. */
bool check_version(struct context *ctx, const json_t *record, uint32_t known, const char *place);

#endif
