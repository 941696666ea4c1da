#include "formats/text/label_sets.h"

#include "base/text.h"
#include "formats/reading.h"

#include <ctype.h>

struct expansion {
    struct context *ctx;
    struct span label;
    symbol_function *take;
    void *user;
    uint32_t count;
    bool has_words; /* a blank follows each symbol, however long, as foma draws them */
};

static bool refuse(const struct expansion *expansion, const char *fault)
{
    return fail_input(expansion->ctx, "the list of labels '%.*s' %s", SHOWN(expansion->label),
                      fault);
}

static bool emit(struct expansion *expansion, struct span symbol)
{
    return (++expansion->count <= MAX_SET_SIZE ||
            fail(expansion->ctx, GLCP_ERROR_LIMIT,
                 "the label '%.*s' stands for more than the limit of %d symbols",
                 SHOWN(expansion->label), MAX_SET_SIZE)) &&
           expansion->take(expansion->user, symbol);
}

/* A symbol that can be the end of a range. */
struct atom {
    enum { CHARACTER, QUOTED, NUMBER } kind;
    uint64_t value;
};

static bool emit_range(struct expansion *expansion, struct atom first, uint64_t last)
{
    for (uint64_t value = first.value;; value++) {
        char room[DECIMAL_ROOM] = "'";
        const size_t quotes = first.kind == QUOTED;
        if (first.kind != NUMBER && value == 0)
            return refuse(expansion, "has the character 0, which no label can hold");
        const size_t length = first.kind == NUMBER ? format_decimal(room, value)
                                                   : encode_utf8(room + quotes, (uint32_t)value);
        room[quotes + length] = '\'';
        if (length > 0 && !emit(expansion, (struct span){room, length + 2 * quotes}))
            return false;
        if (value == last)
            return true;
    }
}

/* One in UTF-8, or as Java's automata write it: \u0020, with the backslash perhaps doubled. */
static bool take_character(struct span *rest, uint64_t *value)
{
    const size_t escape = span_starts_with(*rest, "\\u")     ? 2
                          : span_starts_with(*rest, "\\\\u") ? 3
                                                             : 0;
    if (escape > 0 && parse_hexadecimal(span_after(*rest, escape), 4, value)) {
        *rest = span_after(*rest, escape + 4);
        return true;
    }
    uint32_t code = 0;
    const size_t length = decode_utf8(*rest, &code);
    *value = code;
    *rest = span_after(*rest, length);
    return length > 0;
}

static bool take_atom(struct span *rest, struct atom *atom)
{
    size_t digits = 0;
    while (digits < rest->length && is_digit(rest->text[digits]))
        digits++;
    if (digits > 0) {
        const struct span number = {rest->text, digits};
        *rest = span_after(*rest, digits);
        atom->kind = NUMBER;
        return (digits == 1 || number.text[0] != '0') &&
               parse_decimal(number.text, digits, &atom->value);
    }
    struct span inner = span_after(*rest, rest->length > 0);
    if (span_starts_with(*rest, "'") && take_character(&inner, &atom->value) &&
        span_starts_with(inner, "'")) {
        *rest = span_after(inner, 1);
        atom->kind = QUOTED;
        return true;
    }
    atom->kind = CHARACTER;
    return take_character(rest, &atom->value);
}

/* Beside a character, a digit is one too. */
static void match_kinds(struct atom *digit, struct atom other)
{
    if (digit->kind == NUMBER && digit->value < 10 && other.kind == CHARACTER)
        *digit = (struct atom){CHARACTER, '0' + digit->value};
}

static bool is_word_atom(struct atom atom)
{
    return atom.kind != CHARACTER || atom.value > 127 || isalnum((int)atom.value);
}

/* An atom, or two that ascend with `-`, `..` or `...` between them. Only words may have blanks
 * there: `+ - /` is three symbols. */
static bool parse_range(struct span rest, struct atom *first, uint64_t *last)
{
    if (!take_atom(&rest, first))
        return false;
    *last = first->value;
    if (rest.length == 0)
        return true;
    const bool is_padded = is_blank(rest.text[0]);
    rest = span_trimmed(rest);
    const size_t sign = span_starts_with(rest, "...") && rest.length > 3 ? 3
                        : span_starts_with(rest, "..")                   ? 2
                                                       : span_starts_with(rest, "-");
    rest = span_trimmed(span_after(rest, sign));
    struct atom second;
    if (sign == 0 || !take_atom(&rest, &second) || rest.length > 0)
        return false;
    match_kinds(first, second);
    match_kinds(&second, *first);
    *last = second.value;
    return first->kind == second.kind && first->value < second.value &&
           (!is_padded || (is_word_atom(*first) && is_word_atom(second)));
}

static bool is_enclosed(struct span text, const char *brackets)
{
    return text.length > 2 && text.text[0] == brackets[0] &&
           text.text[text.length - 1] == brackets[1];
}

static struct span inside(struct span text)
{
    return (struct span){text.text + 1, text.length - 2};
}

static bool take_class_character(struct span *rest, uint64_t *value)
{
    if (!take_character(rest, value))
        return false;
    return *value != '\\' || rest->length == 0 ||
           (!isalnum((unsigned char)rest->text[0]) && take_character(rest, value));
}

/* The inside of a regular expression's brackets. */
static bool expand_class(struct expansion *expansion, struct span rest)
{
    if (rest.text[0] == '^' && rest.length > 1)
        return refuse(expansion, "is a complement, and glcp does not know the whole alphabet");
    while (rest.length > 0) {
        if (span_starts_with(rest, "]["))
            return refuse(expansion, "has several classes in a row; put commas between them");
        struct atom first = {CHARACTER, 0};
        bool ok = take_class_character(&rest, &first.value);
        uint64_t last = first.value;
        if (ok && rest.length > 1 && rest.text[0] == '-') {
            rest = span_after(rest, 1);
            ok = take_class_character(&rest, &last) && last >= first.value;
        }
        if (!ok)
            return refuse(expansion, "has a range that descends, or an escape such as \\d");
        if (!emit_range(expansion, first, last))
            return false;
    }
    return true;
}

/* The length of a leading blank, line break or DOT's escape for one. */
static size_t gap_length(struct span text)
{
    return text.length == 0                                 ? 0
           : is_blank(text.text[0]) || text.text[0] == '\n' ? 1
           : span_starts_with(text, "\\n")                  ? 2
                                                            : 0;
}

/* Up to a gap. It is empty at the end. */
static struct span next_piece(struct span *rest)
{
    for (size_t length = 0;;) {
        const struct span after = span_after(*rest, length);
        const size_t gap = gap_length(after);
        if (after.length > 0 && gap == 0) {
            length++;
            continue;
        }
        const struct span piece = {rest->text, length};
        *rest = span_after(after, gap);
        if (length > 0 || after.length == 0)
            return piece;
    }
}

/* Where exactly one gap follows each symbol, a space in a symbol's place is one itself. Padding
 * seldom fits that: it leaves a gap over, or gives the space twice. */
static bool lists_a_space(struct span rest)
{
    size_t spaces = 0;
    while (rest.length > 0) {
        const bool is_space = rest.text[0] == ' ';
        size_t length = is_space ? 1 : gap_length(rest);
        while (!is_space && length < rest.length && gap_length(span_after(rest, length)) == 0)
            length++;
        rest = span_after(rest, length);
        if (gap_length(rest) == 0)
            return false;
        rest = span_after(rest, gap_length(rest));
        spaces += is_space;
    }
    return spaces == 1;
}

static bool ends_in_gap(struct span label)
{
    return label.length > 2 && (is_blank(label.text[label.length - 1]) ||
                                span_is(span_after(label, label.length - 2), "\\n"));
}

static bool has_only_singles(struct span rest)
{
    struct atom first;
    uint64_t last = 0;
    size_t count = 0;
    for (struct span piece; (piece = next_piece(&rest)).length > 0; count++)
        if (!is_enclosed(piece, "[]") && !parse_range(piece, &first, &last))
            return false;
    return count > 0;
}

/* Ragel's characters are signed, so all that it does not name start with `-128..`. */
static bool starts_below_zero(struct span item)
{
    struct atom first;
    struct span rest = span_after(item, item.length > 0);
    return span_starts_with(item, "-") && take_atom(&rest, &first) && first.kind == NUMBER &&
           span_starts_with(rest, "..") && rest.length > 2;
}

/* As in `'r'..127` or `SP..'~'`. */
static bool is_mixed_range(struct span item)
{
    const char *const dots = memmem(item.text, item.length, "..", 2);
    return dots != NULL && dots > item.text && dots + 2 < item.text + item.length &&
           (dots[-1] == '\'' || dots[2] == '\'');
}

/* In brackets, `10-12` is numbers, and a space counts. */
static bool expand_single(struct expansion *expansion, struct span item)
{
    const bool has_brackets = is_enclosed(item, "[]");
    struct atom first;
    uint64_t last = 0;
    if (parse_range(has_brackets ? inside(item) : item, &first, &last) &&
        (!has_brackets || last > first.value))
        return emit_range(expansion, first, last);
    if (starts_below_zero(item))
        return refuse(expansion, "has a range from below zero, and only other numbers are ordered "
                                 "by value; in Ragel, give 'alphtype unsigned char'");
    if (!has_brackets && is_mixed_range(item))
        return refuse(expansion, "has a range whose ends are not alike; write both as numbers");
    return has_brackets ? expand_class(expansion, inside(item)) : emit(expansion, item);
}

static bool expand_item(struct expansion *expansion, struct span item)
{
    struct atom first;
    uint64_t last = 0;
    if (parse_range(item, &first, &last) || !(expansion->has_words || has_only_singles(item)) ||
        (is_enclosed(item, "[]") && !span_has((struct span){item.text, item.length - 1}, ']')))
        return expand_single(expansion, item);
    bool ok = true;
    for (struct span piece; ok && (piece = next_piece(&item)).length > 0;)
        ok = expand_single(expansion, piece);
    return ok;
}

/* A comma in brackets or single quotes ends no item. */
static struct span next_item(struct span *rest)
{
    const struct span text = span_trimmed(*rest);
    const char *const close =
        span_starts_with(text, "[") ? memchr(text.text, ']', text.length) : NULL;
    const size_t kept = span_starts_with(text, "','") ? 3
                        : close != NULL               ? (size_t)(close - text.text)
                                                      : 0;
    *rest = span_after(text, kept);
    const struct span end = span_cut(rest, ',');
    return span_trimmed(span_between(text.text, end.text + end.length));
}

static bool is_list(struct span text)
{
    return span_has(text, ',') && text.text[0] != ',' && text.text[text.length - 1] != ',' &&
           !span_has(text, ']');
}

bool expand_label(struct context *ctx, struct span label, symbol_function *take, void *user)
{
    const bool has_words = ends_in_gap(label) && !span_has(label, ',');
    struct expansion expansion = {ctx, label, take, user, 0, has_words};
    struct span rest = span_trimmed(label);
    if (!span_has(label, ',') && lists_a_space(label))
        return emit(&expansion, span_of(" ")) &&
               (next_piece(&(struct span){rest.text, rest.length}).length == 0 ||
                expand_item(&expansion, rest));
    if (rest.length <= 1)
        return emit(&expansion, rest.length == 0 ? label : rest);
    if (rest.text[rest.length - 1] == ',')
        return refuse(&expansion, "has an empty item");
    if ((is_enclosed(rest, "[]") || is_enclosed(rest, "{}")) && is_list(inside(rest)))
        rest = inside(rest);
    while (rest.length > 0) {
        const struct span item = next_item(&rest);
        if (item.length == 0)
            return refuse(&expansion, "has an empty item");
        if (!expand_item(&expansion, item))
            return false;
    }
    return true;
}

static bool stop_at_second(void *user, struct span symbol)
{
    (void)symbol;
    return ++*(uint32_t *)user < 2;
}

bool could_be_set(struct span label)
{
    if (label.length < 3 || is_number(label))
        return false;
    struct context quiet = {0};
    uint32_t count = 0;
    return !expand_label(&quiet, label, stop_at_second, &count);
}
