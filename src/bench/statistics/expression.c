#include "bench/statistics/expression.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

/* Recursive descent, evaluating as it goes. MAX_EXPRESSION bounds the depth. */
struct parser {
    const char *at;
    const json_t *record;
    struct strings *names; /* may be NULL */
    const char *expected;  /* what was missing at the first mistake; NULL if there is none */
    const char *mistake;
};

static double sum(struct parser *parser);

static double expect(struct parser *parser, const char *what)
{
    if (parser->expected == NULL) {
        parser->expected = what;
        parser->mistake = parser->at;
    }
    parser->at = "";
    return NAN;
}

static void skip_blanks(struct parser *parser)
{
    parser->at += strspn(parser->at, " \t\n");
}

static bool take(struct parser *parser, char symbol)
{
    skip_blanks(parser);
    if (*parser->at != symbol)
        return false;
    parser->at++;
    return true;
}

static double closed(struct parser *parser, double value)
{
    return take(parser, ')') ? value : expect(parser, "')'");
}

/* Decimal, with an optional exponent, and underscores between digits. */
static double number(struct parser *parser)
{
    char digits[MAX_EXPRESSION + 1];
    size_t length = 0;
    const char *at = parser->at;
    for (; isdigit((unsigned char)*at) || *at == '.' || *at == '_'; at++)
        if (*at != '_')
            digits[length++] = *at;
    const bool has_exponent = tolower((unsigned char)*at) == 'e';
    if (has_exponent) {
        digits[length++] = *at++;
        if (*at == '+' || *at == '-')
            digits[length++] = *at++;
        while (isdigit((unsigned char)*at))
            digits[length++] = *at++;
    }
    digits[length] = '\0';
    char *end = NULL;
    const double value = strtod(digits, &end);
    if (*end != '\0')
        return expect(parser, "a number");
    parser->at = at;
    return value;
}

static double call(struct parser *parser, const char *name, const char *start)
{
    if (same_text(name, "log2"))
        return log2(closed(parser, sum(parser)));
    if (same_text(name, "sqrt"))
        return sqrt(closed(parser, sum(parser)));
    const bool least = same_text(name, "min");
    if (!least && !same_text(name, "max")) {
        parser->at = start;
        return expect(parser, "log2, sqrt, min or max");
    }
    double best = sum(parser);
    while (take(parser, ',')) {
        const double next = sum(parser);
        if (isnan(next) || (least ? next < best : next > best))
            best = next;
    }
    return closed(parser, best);
}

static double atom(struct parser *parser)
{
    if (take(parser, '('))
        return closed(parser, sum(parser));
    const char *const start = parser->at;
    if (isdigit((unsigned char)*start) || *start == '.')
        return number(parser);
    while (isalnum((unsigned char)*parser->at) || *parser->at == '_')
        parser->at++;
    if (parser->at == start)
        return expect(parser, "a number or a name");
    const char *const name = pool_text("%.*s", (int)(parser->at - start), start);
    if (take(parser, '('))
        return call(parser, name, start);
    if (parser->names != NULL)
        strings_add_once(parser->names, name);
    return number_at(parser->record, name);
}

static double power(struct parser *parser)
{
    if (take(parser, '-'))
        return -power(parser);
    const double base = atom(parser);
    if (!take(parser, '^'))
        return base;
    const double exponent = power(parser);
    return isnan(base) || isnan(exponent) ? NAN : pow(base, exponent);
}

static double product(struct parser *parser)
{
    for (double value = power(parser);;) {
        if (take(parser, '*'))
            value *= power(parser);
        else if (take(parser, '/'))
            value /= power(parser);
        else
            return value;
    }
}

static double sum(struct parser *parser)
{
    for (double value = product(parser);;) {
        if (take(parser, '+'))
            value += product(parser);
        else if (take(parser, '-'))
            value -= product(parser);
        else
            return value;
    }
}

static double whole(struct parser *parser)
{
    if (strlen(parser->at) > MAX_EXPRESSION)
        return expect(parser, "at most 400 characters");
    const double value = sum(parser);
    if (*parser->at != '\0')
        expect(parser, "an operator");
    return parser->expected == NULL ? value : NAN;
}

bool expression_names(struct context *ctx, const char *text, struct strings *names)
{
    struct parser parser = {.at = text, .names = names};
    whole(&parser);
    if (parser.expected == NULL)
        return true;
    if (*parser.mistake != '\0')
        return fail(ctx, GLCP_ERROR_INPUT, "in '%.100s': expected %s at '%.20s'", text,
                    parser.expected, parser.mistake);
    return fail(ctx, GLCP_ERROR_INPUT, "in '%.100s': expected %s at the end", text,
                parser.expected);
}

double expression_value(const char *text, const json_t *record)
{
    return whole(&(struct parser){.at = text, .record = record});
}
