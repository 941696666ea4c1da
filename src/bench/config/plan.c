#include "bench/config/plan.h"

#include "algorithm.h"
#include "bench/config/columns.h"
#include "bench/config/command.h"
#include "bench/config/template.h"
#include "bench/files.h"
#include "bench/process/programs.h"
#include "index/match_formats.h"

#include <math.h>

json_t *case_fields(const struct planned_case *planned)
{
    json_t *const fields = json_object();
    put_text(fields, "input", planned->input->label);
    put_text(fields, "algorithm", planned->name);
    put_text(fields, "sorter", planned->sorter);
    if (planned->threads > 0)
        put_number(fields, "threads", planned->threads);
    put_text(fields, "settings", planned->point.settings);
    return fields;
}

const char *case_key(const json_t *record)
{
    return pool_text("%s\t%s\t%s\t%u\t%s", text_at(record, "input"), text_at(record, "algorithm"),
                     text_at(record, "sorter"), count_at(record, "threads"),
                     text_at(record, "settings"));
}

const char *case_contender(const json_t *record)
{
    const char *const sorter = text_at(record, "sorter");
    struct strings parts = {0};
    strings_add(&parts, text_at(record, "algorithm"));
    if (*text_at(record, "settings") != '\0')
        strings_add(&parts, text_at(record, "settings"));
    if (*sorter != '\0' && !same_text(sorter, "none") && !same_text(sorter, "auto"))
        strings_add(&parts, sorter);
    if (count_at(record, "threads") > 1)
        strings_add(&parts, pool_text("%u threads", count_at(record, "threads")));
    return strings_join(&parts, ", ");
}

static const char *or_empty(const char *text)
{
    return text != NULL ? text : "";
}

/* In a digest. */
static uint32_t format_number(const struct value_format *format)
{
    return format == NULL           ? 0
           : format == &mems_values ? UINT32_MAX
                                    : (uint32_t)(format - value_format_at(0)) + 1;
}

/* What the cases of a tool share at one point of its grid, whose values may name files. */
static bool prepare_tool(struct context *ctx, const struct plan *plan, json_t *digests,
                         const struct tool *tool, size_t number, struct planned_case *model)
{
    struct sweep_point point;
    if (!sweep_point(ctx, &tool->grid, number, NULL, NULL, &point))
        return false;
    struct filling filling = {
        .more = point.written,
        .values = {[PLACE_CONFIG] = plan->folder, [PLACE_GLCP] = own_program()}};
    fill_template(or_empty(tool->folder), &filling);
    const char *const result = fill_template(or_empty(tool->result_file), &filling);
    fill_template(strings_join(&tool->settings, "\n"), &filling);
    struct resolved_command command;
    if (!resolve_command(ctx, digests, &tool->words, &filling, tool->folder == NULL, result,
                         &command))
        return blame(ctx, node_at(tool->node, "run"));
    struct resolved_command first = {0};
    if (tool->preparing.count > 0 &&
        !resolve_command(ctx, digests, &tool->preparing, &filling, true, "", &first))
        return blame(ctx, node_at(tool->node, "prepare"));
    *model = (struct planned_case){.name = tool->name, .tool = tool, .preparing = first.templates};
    model->skip = command.skip != NULL ? command.skip : first.skip;
    if (model->skip != NULL)
        return true;
    if (first.identity != NULL) {
        model->preparing.items[0] = first.words.items[0];
        command.identity = pool_text("%s\n%s", first.identity, command.identity);
    }
    model->program = command.words.items[0];
    model->words = command.templates;
    model->identity = pool_text("%s\n%s\n%s\n%u %u %d", command.identity, or_empty(tool->folder),
                                or_empty(tool->result_file), tool->form,
                                format_number(tool->result_format), tool->reduced);
    for (size_t i = 0; i < tool->settings.count; i++) {
        const char *const setting = tool->settings.items[i];
        const char *const given = strchr(setting, '=') + 1;
        const char *const value =
            word_identity(ctx, digests, fill_template(given, &filling), given, &filling, result);
        if (value == NULL)
            return blame(ctx, node_at(tool->node, "env"));
        model->identity =
            pool_text("%s\n%.*s%s", model->identity, (int)(given - setting), setting, value);
    }
    return true;
}

static const char *series_key(const struct plan *plan, const struct planned_case *planned)
{
    json_t *const others = json_copy(planned->input->written);
    json_object_update(others, planned->point.written);
    json_object_del(others, "n");
    json_object_del(others, "seed");
    return pool_text("%td\t%s\t%s\t%u\t%s", planned->input->entry - plan->config.entries,
                     planned->name, or_empty(planned->sorter), planned->threads,
                     record_line(others));
}

static uint32_t form_of(const struct planned_case *planned)
{
    return planned->tool != NULL ? planned->tool->form : planned->input->entry->treatment.form;
}

static const char *digest_case(const struct plan *plan, const struct planned_case *planned,
                               const char *identity)
{
    const struct treatment *const treatment = &planned->input->entry->treatment;
    if (treatment->scope == SCOPE_MATCH)
        identity = pool_text("%s %s", planned->input->queries_digest, identity);
    return digest_text(
        pool_text("%s %u %d %u %u %s", planned->input->digest, treatment->scope,
                  plan->config.reduced, form_of(planned),
                  planned->tool != NULL ? 0 : format_number(treatment->result_format), identity));
}

const char *digest_in_version_1(const struct plan *plan, const struct planned_case *planned,
                                const char *glcp_digest)
{
    struct strings lines = {0};
    for (char *rest = pool_text("%s", or_empty(planned->identity)); rest != NULL;) {
        const char *const line = strsep(&rest, "\n");
        strings_add(&lines, same_text(line, "{glcp}") ? glcp_digest : line);
    }
    return digest_case(plan, planned, strings_join(&lines, "\n"));
}

static bool add_case(struct context *ctx, struct plan *plan, json_t *series,
                     struct planned_case planned)
{
    const struct entry *const entry = planned.input->entry;
    if (plan->case_count == MAX_CASES)
        return fail_at(ctx, entry->node, "more than %d cases", MAX_CASES);
    if (form_of(&planned) == FORM_ORIGINAL && entry->generator != NULL)
        return fail_at(ctx, entry->node, "a generated input has no original file to give %s",
                       planned.name);
    const bool matches = entry->treatment.scope == SCOPE_MATCH;
    if (planned.tool != NULL &&
        (matches ? planned.tool->form == FORM_TRIPLE : planned.tool->form == FORM_INDEX))
        return fail_at(ctx, entry->node, "%s takes a%s, which is not of this input's scope",
                       planned.name, matches ? " triple" : "n index");
    if (planned.tool != NULL && planned.tool->result_format != NULL &&
        (planned.tool->result_format == &mems_values) != matches)
        return fail_at(
            ctx, entry->node,
            "the result of %s is not of this input's scope; 'mems' goes with 'scope: match'",
            planned.name);
    if (planned.tool == NULL && entry->treatment.form == FORM_INDEX &&
        planned.point.settings != NULL)
        return fail_at(ctx, entry->node, "'unfold' changes nothing under 'format: index'");
    if (planned.input->skip != NULL)
        planned.skip = planned.input->skip;
    planned.digest = digest_case(plan, &planned, or_empty(planned.identity));
    const char *const key = series_key(plan, &planned);
    if (json_object_get(series, key) == NULL)
        put_number(series, key, (double)plan->series_count++);
    planned.series = count_at(series, key);
    *PUSH(plan->cases, plan->case_count) = planned;
    return true;
}

static bool add_for_threads(struct context *ctx, struct plan *plan, json_t *series,
                            struct planned_case planned)
{
    if (planned.tool != NULL && !planned.tool->takes_threads)
        return add_case(ctx, plan, series, planned);
    const struct treatment *const treatment = &planned.input->entry->treatment;
    for (size_t i = 0; i < treatment->thread_count; i++) {
        planned.threads = treatment->threads[i];
        if (!add_case(ctx, plan, series, planned))
            return false;
    }
    return true;
}

/* Two points may come to the same values on one input, and are then one case. */
static bool is_planned(const struct plan *plan, const struct planned_case *planned)
{
    for (size_t i = planned->input->first_case; i < plan->case_count; i++)
        if (same_text(plan->cases[i].name, planned->name) &&
            same_text(or_empty(plan->cases[i].sorter), or_empty(planned->sorter)) &&
            same_text(or_empty(plan->cases[i].point.settings), or_empty(planned->point.settings)))
            return true;
    return false;
}

/* A tool has a model for each point, and an algorithm one for all. */
static bool add_for_grid(struct context *ctx, struct plan *plan, json_t *series,
                         const struct input *input, const struct sweep_grid *grid,
                         const struct planned_case *models)
{
    const bool is_tool = models->tool != NULL;
    const struct parameter_list declared = is_tool || input->entry->treatment.scope == SCOPE_MATCH
                                               ? matcher_parameters(models->name)
                                               : PARAMETERS_OF(find_algorithm(ctx, models->name));
    for (size_t number = 0; number < (size_t)sweep_size(grid); number++) {
        struct planned_case planned = models[is_tool ? number : 0];
        planned.input = input;
        if (!sweep_point(ctx, grid, number, is_tool ? NULL : &declared, input->parameters,
                         &planned.point) ||
            (!is_planned(plan, &planned) && !add_for_threads(ctx, plan, series, planned)))
            return false;
    }
    return true;
}

static bool add_cases(struct context *ctx, struct plan *plan, json_t *series, struct input *input,
                      struct planned_case *const *tools)
{
    const struct entry *const entry = input->entry;
    const struct contenders *const contenders = contenders_of(&entry->treatment);
    input->first_case = plan->case_count;
    for (size_t a = 0; a < contenders->names.count; a++)
        for (size_t s = 0; s < entry->treatment.sorters.count; s++)
            if (!add_for_grid(ctx, plan, series, input,
                              contenders->grids != NULL ? &contenders->grids[a]
                                                        : &(struct sweep_grid){0},
                              &(struct planned_case){.name = contenders->names.items[a],
                                                     .sorter = entry->treatment.sorters.items[s]}))
                return false;
    for (size_t t = 0; t < entry->tools.count; t++) {
        const struct planned_case *const models =
            tools[strings_index(&plan->config.tool_names, entry->tools.items[t])];
        if (!add_for_grid(ctx, plan, series, input, &models->tool->grid, models))
            return false;
    }
    input->case_count = plan->case_count - input->first_case;
    return true;
}

static void add_parameter_columns(struct vocabulary *known, const json_t *values)
{
    const struct strings names = keys_of(values);
    for (size_t i = 0; i < names.count; i++)
        strings_add_once(isnan(number_at(values, names.items[i])) ? &known->text_columns
                                                                  : &known->columns,
                         names.items[i]);
}

static struct vocabulary vocabulary_of(const struct plan *plan)
{
    struct vocabulary known = common_vocabulary();
    for (size_t e = 0; e < plan->config.entry_count; e++) {
        const struct entry *const entry = &plan->config.entries[e];
        for (size_t i = 0; entry->generator != NULL && i < entry->generator->parameter_count; i++)
            strings_add_once(entry->generator->parameters[i].is_path ? &known.text_columns
                                                                     : &known.columns,
                             entry->generator->parameters[i].name);
    }
    for (size_t i = 0; i < plan->case_count; i++) {
        strings_add_once(&known.algorithms, plan->cases[i].name);
        add_parameter_columns(&known, plan->cases[i].point.values);
        add_parameter_columns(&known, plan->cases[i].input->parameters);
        known.is_open |= plan->cases[i].tool != NULL && plan->cases[i].tool->writes_stats;
        if (plan->cases[i].sorter != NULL)
            strings_add_once(&known.sorters, plan->cases[i].sorter);
    }
    for (size_t i = 0; i < plan->inputs.count; i++)
        if (i == 0 || !same_text(plan->inputs.items[i].family, plan->inputs.items[i - 1].family))
            strings_add(&known.inputs, plan->inputs.items[i].family);
    for (size_t i = 0; i < plan->inputs.count; i++)
        if (!same_text(plan->inputs.items[i].label, plan->inputs.items[i].family))
            strings_add(&known.inputs, plan->inputs.items[i].label);
    return known;
}

bool plan_cases(struct context *ctx, struct plan *plan)
{
    const struct config *const config = &plan->config;
    plan->folder = absolute_path(folder_of(config->path));
    struct planned_case **const tools =
        pool_take(config->tool_count, sizeof(struct planned_case *));
    json_t *const digests = json_object();
    for (size_t i = 0; i < config->tool_count; i++) {
        const size_t points = (size_t)sweep_size(&config->tools[i].grid);
        TAKE(tools[i], points);
        for (size_t number = 0; number < points; number++)
            if (!prepare_tool(ctx, plan, digests, &config->tools[i], number, &tools[i][number]))
                return false;
    }
    if (!expand_inputs(ctx, config, &plan->inputs))
        return false;
    json_t *const series = json_object();
    for (size_t i = 0; i < plan->inputs.count; i++)
        if (!add_cases(ctx, plan, series, &plan->inputs.items[i], tools))
            return false;
    const struct vocabulary known = vocabulary_of(plan);
    return check_queries(ctx, &config->queries, &known);
}

bool plan_load(struct context *ctx, const char *config_path, struct plan *plan)
{
    *plan = (struct plan){0};
    return config_load(ctx, config_path, &plan->config) && plan_cases(ctx, plan);
}
