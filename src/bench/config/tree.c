#include "bench/config/tree.h"

#include "base/span.h"
#include "bench/text/record.h"

#include <yaml.h>

enum { MAX_KEYS = 1000 };

struct reader {
    struct context *ctx;
    const char *file, *text;
    yaml_parser_t parser;
    yaml_event_t event;
    json_t *anchor_index; /* name to index in `anchored` */
    const struct node **anchored;
    size_t anchor_count;
};

void locate_at(struct context *ctx, const struct node *node)
{
    locate_error(ctx, "%s:%zu:%zu", node->file, node->line, node->column);
}

static const struct node *value_of(const struct node *map, const char *key)
{
    for (size_t i = 0; map != NULL && map->kind == NODE_MAP && i < map->count; i++)
        if (same_text(map->keys[i]->text, key))
            return map->items[i];
    return NULL;
}

const struct node *node_at(const struct node *map, const char *key)
{
    const struct node *const value = value_of(map, key);
    return value != NULL && !value->is_null ? value : NULL;
}

static struct node *node_here(const struct reader *reader, yaml_mark_t mark)
{
    struct node *const node = pool_take(1, sizeof *node);
    *node = (struct node){.file = reader->file,
                          .line = mark.line + 1,
                          .column = mark.column + 1,
                          .text = "",
                          .weight = 1,
                          .height = 1};
    return node;
}

/* For a bad byte libyaml gives only its offset. */
static yaml_mark_t mark_at(const char *text, size_t offset)
{
    yaml_mark_t mark = {0};
    for (size_t i = 0; i < offset; i++) {
        mark.line += text[i] == '\n';
        mark.column = text[i] == '\n' ? 0 : mark.column + 1;
    }
    return mark;
}

/* On the line of an error or the one above, as text from a web page has them. */
static bool find_hard_space(const char *text, yaml_mark_t error, yaml_mark_t *found)
{
    size_t line = 0;
    for (const char *at = text; *at != '\0' && line <= error.line; line += *at++ == '\n') {
        if (line + 1 >= error.line && strncmp(at, "\u00a0", strlen("\u00a0")) == 0) {
            *found = mark_at(text, (size_t)(at - text));
            return true;
        }
    }
    return false;
}

static bool advance(struct reader *reader)
{
    yaml_event_delete(&reader->event);
    if (yaml_parser_parse(&reader->parser, &reader->event))
        return true;
    const yaml_parser_t *const parser = &reader->parser;
    const char *const problem = parser->problem != NULL ? parser->problem : "out of memory";
    if (parser->error == YAML_READER_ERROR)
        return fail_at(reader->ctx,
                       node_here(reader, mark_at(reader->text, parser->problem_offset)),
                       "%s; save the file as UTF-8 text", problem);
    if (parser->buffer.pointer < parser->buffer.last && *parser->buffer.pointer == '\t')
        return fail_at(reader->ctx, node_here(reader, parser->problem_mark),
                       "a tab; YAML is indented with blanks");
    yaml_mark_t space;
    if (find_hard_space(reader->text, parser->problem_mark, &space))
        return fail_at(reader->ctx, node_here(reader, space),
                       "a no-break space; YAML needs a plain blank");
    return fail_at(reader->ctx, node_here(reader, parser->problem_mark), "not valid YAML: %s%s%s",
                   problem, parser->context != NULL ? " " : "",
                   parser->context != NULL ? parser->context : "");
}

static bool weigh(struct context *ctx, struct node *parent, const struct node *child)
{
    parent->weight += child->weight;
    if (child->height >= parent->height)
        parent->height = child->height + 1;
    if (parent->weight > MAX_TREE_NODES)
        return fail_at(ctx, parent, "more than %d values, with aliases expanded", MAX_TREE_NODES);
    return parent->height <= MAX_TREE_DEPTH ||
           fail_at(ctx, parent, "nested more than %d deep", MAX_TREE_DEPTH);
}

static bool add_pair(struct context *ctx, struct node *map, const struct node *key,
                     const struct node *value)
{
    if (key->kind != NODE_TEXT)
        return fail_at(ctx, key, "a key must be plain text; quote a value that begins with '{'");
    if (value_of(map, key->text) != NULL)
        return fail_at(ctx, key, "the key '%s' is given twice", key->text);
    if (map->count == MAX_KEYS)
        return fail_at(ctx, key, "more than %d keys in one mapping", MAX_KEYS);
    size_t count = map->count;
    *PUSH(map->keys, count) = key;
    *PUSH(map->items, map->count) = value;
    return true;
}

/* `<<: *a` or `<<: [*a, *b]`: the map's own keys win, and then the earlier source's. */
static bool merge(struct context *ctx, struct node *map, const struct node *sources)
{
    const bool several = sources->kind == NODE_LIST;
    for (size_t s = 0; s < (several ? sources->count : 1); s++) {
        const struct node *const source = several ? sources->items[s] : sources;
        if (source->kind != NODE_MAP)
            return fail_at(ctx, source, "'<<' merges mappings only");
        for (size_t i = 0; i < source->count; i++)
            if (value_of(map, source->keys[i]->text) == NULL &&
                !add_pair(ctx, map, source->keys[i], source->items[i]))
                return false;
    }
    return true;
}

static const struct node *read_node(struct reader *reader, size_t depth);

static bool read_list(struct reader *reader, struct node *list, size_t depth)
{
    list->kind = NODE_LIST;
    while (advance(reader) && reader->event.type != YAML_SEQUENCE_END_EVENT) {
        const struct node *const item = read_node(reader, depth + 1);
        if (item == NULL || !weigh(reader->ctx, list, item))
            return false;
        *PUSH(list->items, list->count) = item;
    }
    return reader->ctx->status == GLCP_OK;
}

static bool read_map(struct reader *reader, struct node *map, size_t depth)
{
    map->kind = NODE_MAP;
    const struct node *merged = NULL;
    while (advance(reader) && reader->event.type != YAML_MAPPING_END_EVENT) {
        const struct node *const key = read_node(reader, depth + 1);
        const struct node *const value =
            key != NULL && advance(reader) ? read_node(reader, depth + 1) : NULL;
        if (value == NULL || !weigh(reader->ctx, map, value))
            return false;
        if (!same_text(key->text, "<<")) {
            if (!add_pair(reader->ctx, map, key, value))
                return false;
        } else if (merged != NULL) {
            return fail_at(reader->ctx, key, "'<<' is given twice; merge several as [*a, *b]");
        } else {
            merged = value;
        }
    }
    return reader->ctx->status == GLCP_OK && (merged == NULL || merge(reader->ctx, map, merged));
}

static bool read_text(const struct reader *reader, struct node *node)
{
    node->text = pool_text("%s", (const char *)reader->event.data.scalar.value);
    const char *const tag = (const char *)reader->event.data.scalar.tag;
    node->is_null = tag != NULL ? same_text(tag, YAML_NULL_TAG)
                                : reader->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                                      span_is_one_of(span_of(node->text), "null ~");
    return strlen(node->text) == reader->event.data.scalar.length ||
           fail_at(reader->ctx, node, "a value cannot hold a NUL");
}

static const char *anchor_of(const yaml_event_t *event)
{
    const yaml_char_t *const anchor = event->type == YAML_SCALAR_EVENT ? event->data.scalar.anchor
                                      : event->type == YAML_SEQUENCE_START_EVENT
                                          ? event->data.sequence_start.anchor
                                          : event->data.mapping_start.anchor;
    return anchor != NULL ? pool_text("%s", (const char *)anchor) : NULL;
}

static bool resolve_alias(const struct reader *reader, const struct node **node)
{
    const char *const name = (const char *)reader->event.data.alias.anchor;
    if (json_object_get(reader->anchor_index, name) == NULL)
        return fail_at(reader->ctx, *node, "no complete anchor '&%s' comes before this alias",
                       name);
    *node = reader->anchored[count_at(reader->anchor_index, name)];
    return true;
}

/* An anchor counts once its node is complete, so no alias can close a cycle. */
static const struct node *read_node(struct reader *reader, size_t depth)
{
    struct node *const node = node_here(reader, reader->event.start_mark);
    const yaml_event_type_t type = reader->event.type;
    if (type == YAML_ALIAS_EVENT) {
        const struct node *aliased = node;
        return resolve_alias(reader, &aliased) ? aliased : NULL;
    }
    const char *const anchor = anchor_of(&reader->event);
    const bool ok = depth > MAX_TREE_DEPTH
                        ? fail_at(reader->ctx, node, "nested more than %d deep", MAX_TREE_DEPTH)
                    : type == YAML_SCALAR_EVENT         ? read_text(reader, node)
                    : type == YAML_SEQUENCE_START_EVENT ? read_list(reader, node, depth)
                                                        : read_map(reader, node, depth);
    if (ok && anchor != NULL) {
        put_number(reader->anchor_index, anchor, (double)reader->anchor_count);
        *PUSH(reader->anchored, reader->anchor_count) = node;
    }
    return ok ? node : NULL;
}

static bool advance_twice(struct reader *reader)
{
    for (int i = 0; i < 2; i++)
        if (!advance(reader))
            return false;
    return true;
}

static bool read_document(struct reader *reader, const struct node **root)
{
    if (!advance_twice(reader))
        return false;
    if (reader->event.type != YAML_DOCUMENT_START_EVENT)
        return fail(reader->ctx, GLCP_ERROR_INPUT, "%s:1:1: the config is empty; it needs 'inputs'",
                    reader->file);
    if (!advance(reader) || (*root = read_node(reader, 1)) == NULL || !advance_twice(reader))
        return false;
    return reader->event.type == YAML_STREAM_END_EVENT ||
           fail_at(reader->ctx, node_here(reader, reader->event.start_mark),
                   "a second YAML document begins here; a config is one");
}

const struct node *parse_tree(struct context *ctx, const char *file, const char *text, size_t size)
{
    struct reader reader = {.ctx = ctx, .file = file, .text = text, .anchor_index = json_object()};
    if (!yaml_parser_initialize(&reader.parser)) {
        set_error(ctx, GLCP_ERROR_MEMORY, "out of memory");
        return NULL;
    }
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)text, size);
    const struct node *root = NULL;
    const bool ok = read_document(&reader, &root);
    yaml_event_delete(&reader.event);
    yaml_parser_delete(&reader.parser);
    return ok ? root : NULL;
}
