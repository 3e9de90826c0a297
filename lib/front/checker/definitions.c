/* Works out each `const` and `var`, in the order of the text, and lays out the state. */
#include "front/checker/checker.h"

enum {
    WORD_SIZE = sizeof(int64_t)
};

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

static imp_constant work_out(imp_checker *c, imp_node *definition)
{
    const size_t errors = c->reporter.error_count;
    imp_node *value = definition->first;
    if (value->next) {
        refuse(c, IMP_CODE_SYNTAX, value->next, "a definition starts with 'const' or 'var'",
               "it has the type of its value, as in: var total := 0.0");
        return (imp_constant){0};
    }
    imp_resolve_names(c, value);
    if (!c->reporter.out_of_memory)
        imp_check_initial_value(c, value);
    if (definition->kind == IMP_NODE_CONST && imp_is_array(value->type))
        refuse(c, IMP_CODE_TYPE_MISMATCH, value, "a constant cannot be an array",
               "define it with 'var'");
    if (definition->kind == IMP_NODE_VAR && value->type == IMP_TEXT)
        refuse(c, IMP_CODE_TYPE_MISMATCH, value, "a 'var' cannot be a text",
               "define it with 'const', or keep an array of bytes");
    const bool is_sound = c->reporter.error_count == errors && !c->reporter.out_of_memory &&
                          c->ast->failure == IMP_OK;
    return is_sound ? imp_evaluate_constant(c, value) : (imp_constant){0};
}

static void add_word(imp_checker *c, int64_t word)
{
    c->reporter.out_of_memory |= !IMP_VECTOR_PUSH(&c->ast->allocator, &c->ast->state->image, word);
}

/* An array of zeros is placed later, and has the offset -1 until then. */
static void add_global(imp_checker *c, const imp_node *definition, imp_constant value)
{
    imp_ast *ast = c->ast;
    if (!ast->state)
        ast->state = imp_allocate(&ast->allocator, 1,
                                  sizeof *ast->state + ast->known_names * sizeof(uint32_t));
    c->reporter.out_of_memory |= !ast->state;
    if (!ast->state)
        return;
    const bool is_array = imp_is_array(value.type);
    const bool is_listed = definition->first->kind == IMP_NODE_ARRAY;
    const imp_global var = {
        {.name = definition->name, .first_use = imp_name_span(definition), .type = value.type},
        is_array && !is_listed ? -1 : (int64_t)ast->state->image.count,
        is_array ? value.slot : 0};
    c->reporter.out_of_memory |= !IMP_VECTOR_PUSH(&ast->allocator, &ast->state->globals, var);
    ast->state->global_named[definition->name->id] = (uint32_t)ast->state->globals.count;
    if (!is_array)
        add_word(c, value.slot);
    for (imp_node *element = is_listed ? definition->first->first : NULL; element;
         element = element->next)
        add_word(c, imp_evaluate_constant(c, element).slot);
}

static void place_arrays(imp_checker *c, imp_state_layout *state)
{
    state->words = (int64_t)state->image.count;
    for (size_t i = 0; i < state->globals.count; i++) {
        imp_global *var = &state->globals.items[i];
        if (!imp_is_array(var->variable.type))
            continue;
        const int64_t size = var->variable.type->element->size;
        if (var->length > (IMP_LONGEST_VIEW - state->array_bytes) / size) {
            imp_report_error(&c->reporter, IMP_CODE_MEMORY_LIMIT, var->variable.first_use,
                             "no machine has the memory for '%s'",
                             imp_quote(var->variable.name).text);
            return;
        }
        state->array_bytes += var->length * size;
        if (var->offset < 0) {
            var->offset = state->words;
            state->words += (var->length * size + WORD_SIZE - 1) / WORD_SIZE;
        }
    }
}

static void define(imp_checker *c, imp_node *definition)
{
    imp_outer_name *outer = &c->outer_names[definition->name->id];
    const imp_constant value = work_out(c, definition);
    definition->type = value.type;
    if (outer->definition != definition)
        return;
    *outer = (imp_outer_name){definition, true, value};
    if (definition->kind == IMP_NODE_VAR && value.type)
        add_global(c, definition, value);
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
    if (ast->state)
        place_arrays(c, ast->state);
}
