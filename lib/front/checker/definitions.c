/* Works out each `const` and `var`, in the order of the text. */
#include "front/checker/synthesis.h"
#include "front/checker/written_types.h"

static bool is_definition(const imp_node *node)
{
    return node->kind == IMP_NODE_CONST || node->kind == IMP_NODE_VAR;
}

static void claim_name(imp_checker *c, const imp_node *definition)
{
    const imp_node **first = &c->outer_names[definition->name->id].definition;
    if (!*first) {
        *first = definition;
        return;
    }
    imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, imp_name_span(definition),
                     "'%s' is already defined", imp_quote(definition->name).text);
    imp_report_note(&c->reporter, imp_name_span(*first), "the first one is here");
}

static void refuse(imp_checker *c, imp_code code, const imp_node *node, const char *message,
                   const char *help)
{
    imp_report_error(&c->reporter, code, node->span, "%s", message);
    imp_report_help(&c->reporter, "%s", help);
}

static imp_constant work_out(imp_checker *c, imp_node *definition, uint32_t *depth)
{
    const size_t errors = c->reporter.error_count;
    const bool has_type = imp_has_role(definition->first, 't');
    const imp_datatype *type =
        has_type ? imp_resolve_type(c, definition->first, IMP_FOR_VALUE, false) : IMP_NO_TYPE;
    if (has_type && (!type || (!imp_second(definition) &&
                               !imp_adopt(definition, imp_new_zero(c, type, definition->span)))))
        return (imp_constant){0};
    imp_node *value = has_type ? imp_second(definition) : definition->first;
    if (value->next) {
        refuse(c, IMP_CODE_SYNTAX, value->next, "a definition starts with 'const' or 'var'",
               "it has the type of its value, as in: var total := 0.0");
        return (imp_constant){0};
    }
    imp_resolve_names(c, value);
    if (!c->reporter.out_of_memory)
        imp_check_initial_value(c, value, type);
    if (imp_is_aggregate(value->type))
        *depth = imp_check_depth_of_data(c, definition);
    const bool is_sound = c->reporter.error_count == errors && (errors == 0 || !c->ast->types) &&
                          !c->is_too_deep && value->type && !c->reporter.out_of_memory &&
                          c->ast->failure == IMP_OK;
    return is_sound ? imp_evaluate_constant(c, value) : (imp_constant){0};
}

static void add_global(imp_checker *c, const imp_node *definition, const imp_datatype *type)
{
    imp_ast *ast = c->ast;
    if (!ast->state)
        ast->state = imp_allocate(&ast->allocator, 1,
                                  sizeof *ast->state + ast->known_names * sizeof(uint32_t));
    c->reporter.out_of_memory |= !ast->state;
    if (!ast->state)
        return;
    const imp_global var = {.variable = {.name = definition->name,
                                         .first_use = imp_name_span(definition),
                                         .type = type},
                            .is_constant = definition->kind == IMP_NODE_CONST};
    ast->state->constant_count += var.is_constant;
    c->reporter.out_of_memory |= !IMP_VECTOR_PUSH(&ast->allocator, &ast->state->globals, var);
    ast->state->global_named[definition->name->id] = (uint32_t)ast->state->globals.count;
}

static void define(imp_checker *c, imp_node *definition)
{
    imp_outer_name *outer = &c->outer_names[definition->name->id];
    const int64_t work_before = c->text_work;
    uint32_t depth = 0;
    const imp_constant value = work_out(c, definition, &depth);
    definition->type = value.type;
    if (outer->definition != definition)
        return;
    *outer = (imp_outer_name){definition, true, value, c->text_work - work_before, depth, NULL};
    if (definition->kind == IMP_NODE_VAR ? value.type != IMP_NO_TYPE : imp_is_aggregate(value.type))
        add_global(c, definition, value.type);
}

void imp_evaluate_definitions(imp_checker *c)
{
    imp_ast *ast = c->ast;
    bool may_have_any = ast->is_typed && c->options->host_names.count > 0;
    IMP_EACH_CHILD (node, ast->root)
        may_have_any |= is_definition(node);
    if (!may_have_any)
        return;
    c->outer_names = imp_allocate(&ast->allocator, ast->known_names, sizeof *c->outer_names);
    c->reporter.out_of_memory |= !c->outer_names;
    IMP_EACH_CHILD (node, ast->root) {
        if (is_definition(node) && c->outer_names)
            claim_name(c, node);
    }
    IMP_EACH_CHILD (node, ast->root) {
        if (is_definition(node) && c->outer_names && !c->reporter.out_of_memory)
            define(c, node);
    }
}
