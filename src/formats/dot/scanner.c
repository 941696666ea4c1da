#include "formats/dot/scanner.h"

#include "formats/reading.h"

enum { ID_ROOM = MAX_NAME_LENGTH + 1, LOOKAHEAD = 3 };

enum dot_keyword dot_keyword(struct span word)
{
    static const char *const keywords[] = {"node",    "edge",     "graph",
                                           "digraph", "subgraph", "strict"};
    if (word.length < 4 || word.length > 8 || is_digit(word.text[word.length - 1]))
        return DOT_NO_KEYWORD;
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if ((word.text[0] | 0x20) == keywords[i][0] && span_is_any_case(word, keywords[i]))
            return (enum dot_keyword)(DOT_NODE + i);
    return DOT_NO_KEYWORD;
}

/* The text at hand, with LOOKAHEAD bytes of it in the window unless it ends sooner. */
ALWAYS_INLINE const char *here(struct dot_scanner *scanner)
{
    struct text_reader *const text = scanner->text;
    while (text->end - text->at < LOOKAHEAD && text_refill(text))
        continue;
    return text->at;
}

/* Takes a byte that `here` has shown and that is not the end. */
ALWAYS_INLINE char take(struct dot_scanner *scanner)
{
    const char c = *scanner->text->at++;
    scanner->text->lines += c == '\n';
    return c;
}

ALWAYS_INLINE void keep(struct dot_scanner *scanner, char c)
{
    if (scanner->id.length < ID_ROOM)
        scanner->room[scanner->id.length++] = c;
}

static bool unclosed(struct dot_scanner *scanner, uint64_t line, const char *what)
{
    scanner->failed = true;
    scanner->error_line = line;
    return fail_input(scanner->ctx, "unclosed %s: the file ends inside it", what);
}

static bool skip_block_comment(struct dot_scanner *scanner)
{
    const uint64_t line = dot_line(scanner);
    scanner->text->at += 2;
    for (const char *at; (at = here(scanner))[0] != '*' || at[1] != '/'; take(scanner))
        if (at[0] == '\0')
            return unclosed(scanner, line, "comment");
    scanner->text->at += 2;
    return true;
}

ALWAYS_INLINE bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

void dot_skip_space(struct dot_scanner *scanner)
{
    for (;;) {
        const char *at = here(scanner);
        if (is_space(at[0])) {
            take(scanner);
        } else if (at[0] == '#' || (at[0] == '/' && at[1] == '/')) {
            while (*(at = here(scanner)) != '\n' && *at != '\0')
                take(scanner);
        } else if (at[0] != '/' || at[1] != '*' || !skip_block_comment(scanner)) {
            return;
        }
    }
}

bool dot_scanner_start(struct text_reader *text, struct dot_scanner *scanner)
{
    *scanner = (struct dot_scanner){.ctx = text->ctx, .text = text};
    if (!ALLOCATE(text->ctx, scanner->room, ID_ROOM))
        return false;
    scanner->id.text = scanner->room;
    dot_skip_space(scanner);
    return true;
}

void dot_scanner_free(struct dot_scanner *scanner)
{
    RELEASE(scanner->ctx, scanner->room);
}

bool dot_accept(struct dot_scanner *scanner, char sign)
{
    if (dot_peek(scanner) != sign)
        return false;
    take(scanner);
    dot_skip_space(scanner);
    return true;
}

bool dot_accept_arrow(struct dot_scanner *scanner)
{
    if (dot_peek(scanner) != '-' || scanner->text->at[1] != '>')
        return false;
    take(scanner);
    return dot_accept(scanner, '>');
}

bool dot_unexpected(struct dot_scanner *scanner, const char *what)
{
    struct span found = span_between(scanner->text->at, scanner->text->end);
    if (dot_peek(scanner) == '\0') {
        if (scanner->error_line == 0)
            scanner->error_line = scanner->text->lines;
        return fail_input(scanner->ctx, "expected %s, but the file ends; is it truncated?", what);
    }
    if (span_starts_with(found, "--"))
        return fail_input(scanner->ctx, "'--' is an undirected edge; a directed one is '->'");
    found = span_cut(&found, '\n');
    found = span_next_word(&found);
    return fail_input(scanner->ctx, "expected %s, not '%.*s'", what, SHOWN(found));
}

bool dot_expect(struct dot_scanner *scanner, char sign, const char *what)
{
    return dot_accept(scanner, sign) || dot_unexpected(scanner, what);
}

/* As in Graphviz, a backslash escapes a quote or a line end, and two of them stay two. */
static bool scan_quoted(struct dot_scanner *scanner)
{
    const uint64_t line = dot_line(scanner);
    take(scanner);
    for (const char *at; (at = here(scanner))[0] != '"';) {
        if (at[0] == '\0')
            return unclosed(scanner, line, "string");
        const char c = take(scanner);
        if (c != '\\' || (at[1] != '"' && at[1] != '\n'))
            keep(scanner, c);
        if (c == '\\' && at[1] == '\n')
            take(scanner);
        else if (c == '\\' && (at[1] == '"' || at[1] == '\\'))
            keep(scanner, take(scanner));
    }
    take(scanner);
    return true;
}

static bool scan_html(struct dot_scanner *scanner)
{
    const uint64_t line = dot_line(scanner);
    take(scanner);
    for (uint64_t depth = 1; *here(scanner) != '\0';) {
        const char c = take(scanner);
        depth += c == '<';
        depth -= c == '>';
        if (depth == 0)
            return true;
        keep(scanner, c);
    }
    return unclosed(scanner, line, "HTML string");
}

static bool scan_strings(struct dot_scanner *scanner)
{
    do {
        const char opening = dot_peek(scanner);
        if (opening != '"' && opening != '<')
            return dot_unexpected(scanner, "a quoted string after '+'");
        if (!(opening == '"' ? scan_quoted(scanner) : scan_html(scanner)))
            return false;
        dot_skip_space(scanner);
    } while (dot_accept(scanner, '+'));
    return true;
}

/* What a word processor or a web page puts for blanks and quotes would become part of a word. */
static bool check_typography(struct dot_scanner *scanner)
{
    static const char *const strays[] = {"\xc2\xa0", "“", "”", "‘", "’", BYTE_ORDER_MARK};
    for (size_t i = 0; i < COUNT_OF(strays); i++)
        if (memmem(scanner->id.text, scanner->id.length, strays[i], strlen(strays[i])) != NULL)
            return fail_input(scanner->ctx,
                              "'%.*s' holds a no-break space or a curly quote; use plain ones, or "
                              "put the word in straight quotes",
                              SHOWN(scanner->id));
    return true;
}

static bool scan_word(struct dot_scanner *scanner)
{
    const char *at;
    uint8_t all = 0;
    do {
        const char c = take(scanner);
        all |= (uint8_t)c;
        keep(scanner, c);
    } while (is_word_byte(*(at = here(scanner))));
    if (at[0] == '-' && is_word_byte(at[1]))
        return fail_input(scanner->ctx, "a hyphen follows '%.*s'; a word with one needs quotes",
                          SHOWN(scanner->id));
    if (all >= 128 && !check_typography(scanner))
        return false;
    scanner->keyword = dot_keyword(scanner->id);
    dot_skip_space(scanner);
    return true;
}

static bool starts_word(const char *at)
{
    return is_word_byte(at[0]) || (at[0] == '-' && (is_digit(at[1]) || at[1] == '.'));
}

bool dot_expect_id(struct dot_scanner *scanner, const char *what)
{
    scanner->id.length = 0;
    scanner->keyword = DOT_NO_KEYWORD;
    const char first = dot_peek(scanner);
    if (first == '"' || first == '<')
        return scan_strings(scanner);
    return first != '\0' && starts_word(scanner->text->at) ? scan_word(scanner)
                                                           : dot_unexpected(scanner, what);
}

static bool ends_value(char c)
{
    return is_space(c) || strchr("[]{};,=\"<", c) != NULL;
}

bool dot_expect_value(struct dot_scanner *scanner)
{
    if (dot_peek(scanner) != '=')
        return dot_unexpected(scanner, "'='");
    do
        take(scanner);
    while (is_blank(*here(scanner)));
    if (*scanner->text->at != '#')
        dot_skip_space(scanner);
    if (ends_value(dot_peek(scanner)) || starts_word(scanner->text->at))
        return dot_expect_id(scanner, "a value");
    scanner->id.length = 0;
    while (!ends_value(*here(scanner)))
        keep(scanner, take(scanner));
    dot_skip_space(scanner);
    return true;
}
