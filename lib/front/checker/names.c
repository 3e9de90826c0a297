/* Ties each name to its variable, constant or function. */

#include "front/checker/synthesis.h"
#include "front/checker/written_types.h"
#include "front/scanner/borrowed_words.h"

bool imp_suggest(imp_checker *c, const char *advice, const char *nearest)
{
    if (advice)
        imp_report_help(&c->reporter, "%s", advice);
    else if (nearest)
        imp_report_help(&c->reporter, "did you mean '%s'?", nearest);
    return advice || nearest;
}

bool imp_suggest_call(imp_checker *c, const imp_name *name)
{
    const imp_ast *ast = c->ast;
    const imp_builtin builtin = imp_builtin_named(name->text);
    const imp_datatype *type =
        ast->is_typed ? imp_find_type(ast->types, name->text, name->length) : IMP_NO_TYPE;
    if (ast->function_named[name->id] > 0 ||
        (ast->is_typed && builtin != IMP_BUILTIN_NONE && imp_builtins[builtin].arity == 0))
        imp_report_help(&c->reporter, "to call the function, write %s(...)", imp_quote(name).text);
    else if (type)
        imp_report_help(&c->reporter, "a type stands after a colon, as in: var x: %s%s",
                        imp_quote(name).text, imp_is_record(type) ? "" : "[]");
    else
        return false;
    return true;
}

void imp_consider_outer_names(const imp_checker *c, imp_speller *speller)
{
    for (uint32_t id = 0; c->outer_names && id < c->ast->known_names; id++) {
        if (c->outer_names[id].definition)
            imp_speller_consider(speller, c->outer_names[id].definition->name->text);
    }
    for (size_t i = 0; c->ast->is_typed && i < c->options->host_names.count; i++) {
        const imp_host_name *host = &c->options->host_names.items[i];
        if (host->constant.type != IMP_TYPE_NONE)
            imp_speller_consider(speller, host->name->text);
    }
}

static void suggest_function(imp_checker *c, const imp_name *name)
{
    static const char *const statements[] = {"print", "write", "read"};

    const bool is_variable =
        c->variable_named[name->id] > 0 || (c->outer_names && c->outer_names[name->id].definition);
    if (is_variable && !imp_advice_on_function(name->text)) {
        imp_report_help(&c->reporter,
                        "it is no function: an index or a key stands in brackets, as in a[i]");
        return;
    }
    imp_speller speller = imp_speller_for(name->text, name->length);
    for (size_t i = 0; i < c->options->host_names.count; i++) {
        const imp_host_name *host = &c->options->host_names.items[i];
        if (imp_is_bound(&host->function))
            imp_speller_consider(&speller, host->name->text);
    }
    for (size_t i = 0; i < c->ast->functions.count; i++) {
        if (c->ast->functions.items[i].name)
            imp_speller_consider(&speller, c->ast->functions.items[i].name->text);
    }
    for (uint32_t i = 0; i < IMP_BUILTIN_COUNT; i++) {
        if (!imp_builtins[i].is_hidden)
            imp_speller_consider(&speller, imp_spelling_of(&imp_builtins[i]));
    }
    for (size_t i = 0; c->ast->types && i < c->ast->types->types.count; i++) {
        if (imp_is_record(c->ast->types->types.items[i]))
            imp_speller_consider(&speller, c->ast->types->types.items[i]->name);
    }
    for (size_t i = 0; i < IMP_COUNT_OF(statements); i++)
        imp_speller_consider(&speller, statements[i]);
    imp_suggest(c, imp_advice_on_function(name->text), speller.best);
}

static void report_not_constant(imp_checker *c, const imp_node *node)
{
    const imp_node *definition = c->outer_names[node->name->id].definition;
    const bool is_later =
        node->kind == IMP_NODE_VARIABLE && definition && definition->kind == IMP_NODE_CONST;
    imp_report_error(&c->reporter, IMP_CODE_NOT_CONSTANT, imp_name_span(node),
                     is_later ? "the constant '%s' has no value yet" : "'%s' is not a constant",
                     imp_quote(node->name).text);
    if (definition || !imp_suggest(c, imp_advice_on_value(node->name->text), NULL))
        imp_report_help(&c->reporter, "a first value is made of literals, earlier constants, "
                                      "operators and built-in functions");
}

IMP_NOINLINE static void resolve_call(imp_checker *c, imp_node *call)
{
    if (call->builtin == IMP_BUILTIN_ZERO)
        return;
    const uint32_t number = c->ast->function_named[call->name->id];
    const imp_datatype *record =
        c->ast->types && number == 0
            ? imp_find_type(c->ast->types, call->name->text, call->name->length)
            : IMP_NO_TYPE;
    if (imp_is_record(record)) {
        call->builtin = IMP_BUILTIN_CONSTRUCT;
        call->type = record;
        return;
    }
    call->builtin = (uint8_t)(number > 0 ? IMP_BUILTIN_NONE : imp_builtin_named(call->name->text));
    imp_node *second = call->first ? imp_second(call) : NULL;
    if (call->builtin == IMP_BUILTIN_ARRAY && second && second->kind == IMP_NODE_VARIABLE) {
        second->kind = IMP_NODE_TYPE;
        second->type = imp_resolve_type(c, second, IMP_FOR_VALUE, true);
    }
    if (imp_has_effect(call) && (number > 0 || call->builtin != IMP_BUILTIN_NONE) && !c->function)
        report_not_constant(c, call);
    if (number > 0 || call->builtin != IMP_BUILTIN_NONE)
        return;
    imp_report_error(&c->reporter, IMP_CODE_UNKNOWN_FUNCTION, imp_name_span(call),
                     "unknown function '%s'", imp_quote(call->name).text);
    if (c->reporter.latest)
        suggest_function(c, call->name);
}

IMP_NOINLINE static void resolve_parameter(imp_checker *c, const imp_node *parameter)
{
    uint32_t *number = &c->variable_named[parameter->name->id];
    const imp_node *outer = c->outer_names ? c->outer_names[parameter->name->id].definition : NULL;
    if (*number > 0) {
        imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, parameter->span,
                         "duplicate parameter '%s'", imp_quote(parameter->name).text);
        imp_report_note(&c->reporter, c->function->variables.items[*number - 1].first_use,
                        "the first one is here");
        return;
    }
    *number = parameter->variable + 1;
    if (!outer || imp_has(parameter->parent, IMP_IS_UNDECLARED) ||
        !imp_is_imported(c, outer, parameter))
        return;
    imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, imp_name_span(parameter),
                     "a parameter cannot have the name of a '%s': choose another",
                     imp_node_kind_name(imp_node_kind_of(outer)));
    imp_report_note(&c->reporter, imp_name_span(outer), "'%s' is defined here",
                    imp_quote(outer->name).text);
}

/* NULL if the name is neither the program's own `const` or `var`, nor a constant of the host's. */
static const imp_outer_name *find_outer_name(imp_checker *c, const imp_name *name)
{
    imp_outer_name *outer = c->outer_names ? &c->outer_names[name->id] : NULL;
    if (!outer || outer->definition || outer->is_ready)
        return outer;
    const imp_host_name *host = imp_options_host_name(c->options, name);
    if (!host || host->constant.type == IMP_TYPE_NONE)
        return NULL;
    const imp_value *value = &host->constant;
    *outer = (imp_outer_name){.is_ready = true, .value.type = imp_type_of_value(value)};
    if (outer->value.type == IMP_TEXT)
        outer->value.text = imp_ast_intern(c->ast, value->as.text, value->length);
    else
        imp_value_to_slots(value, outer->value.type, &outer->value.slot);
    return outer;
}

/* The type checker passes over such a node. */
static void mark_as_reported(imp_node *node)
{
    node->kind = IMP_NODE_VAR_USE;
}

static void use_constant(imp_checker *c, imp_node *node, const imp_outer_name *outer)
{
    if (imp_is_target(node)) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, node->span,
                         "'%s' is a constant%s, so it cannot be assigned",
                         imp_quote(node->name).text, outer->definition ? "" : " of the host's");
        imp_report_help(&c->reporter, outer->definition
                                          ? "define it with 'var', or choose another name here"
                                          : "choose another name");
        mark_as_reported(node);
    } else if (outer->value.type == IMP_TEXT) {
        node->kind = IMP_NODE_STRING;
        node->name = outer->value.text;
    } else {
        imp_replace_by_constant(node, outer->value.type, outer->value.slot);
    }
}

static void report_unknown_input(imp_checker *c, const imp_node *node)
{
    imp_report_error(&c->reporter, IMP_CODE_UNASSIGNED, node->span, "the formula has no input '%s'",
                     imp_quote(node->name).text);
    if (!c->reporter.latest)
        return;
    imp_speller speller = imp_speller_for(node->name->text, node->name->length);
    for (size_t i = 0; i < c->function->parameter_count; i++)
        imp_speller_consider(&speller, c->function->variables.items[i].name->text);
    imp_consider_outer_names(c, &speller);
    imp_suggest(c, speller.best ? NULL : imp_advice_on_value(node->name->text), speller.best);
}

/* A library that knows nothing of its importer's `var` means a variable of its own. */
static void warn_unless_imported(imp_checker *c, const imp_node *target)
{
    imp_outer_name *outer = &c->outer_names[target->name->id];
    if (outer->warned_in == c->function || imp_is_imported(c, outer->definition, target))
        return;
    outer->warned_in = c->function;
    const imp_phrase name = imp_quote(target->name);
    imp_report_warning(&c->reporter, IMP_CODE_UNDECLARED, target->span,
                       "this assigns the 'var' '%s' of a file that this one does not import",
                       name.text);
    imp_report_note(&c->reporter, imp_name_span(outer->definition), "'%s' is defined here",
                    name.text);
    imp_report_help(&c->reporter,
                    "for a variable of this function, write 'var %s := ...'; or "
                    "import that file",
                    name.text);
}

IMP_NOINLINE static void resolve_variable(imp_checker *c, imp_node *node)
{
    uint32_t *number = &c->variable_named[node->name->id];
    if (*number > 0) {
        node->variable = *number - 1;
        return;
    }
    const imp_outer_name *outer = find_outer_name(c, node->name);
    const bool is_var = outer && outer->definition && outer->definition->kind == IMP_NODE_VAR;
    if (!c->function && (!outer || is_var || !outer->is_ready)) {
        report_not_constant(c, node);
        mark_as_reported(node);
    } else if (outer && !outer->value.type) {
        mark_as_reported(node);
    } else if (is_var || (outer && imp_is_aggregate(outer->value.type))) {
        if (is_var && imp_is_target(node))
            warn_unless_imported(c, node);
        node->kind = IMP_NODE_VAR_USE;
        node->variable = c->ast->state->global_named[node->name->id] - 1;
        node->type = outer->value.type;
    } else if (outer) {
        use_constant(c, node, outer);
    } else if (c->ast->is_formula) {
        report_unknown_input(c, node);
        mark_as_reported(node);
    } else if (imp_add_variable(c, c->function, node)) {
        *number = node->variable + 1;
    }
}

static void declare_again(imp_checker *c, imp_node *target, const imp_datatype *type)
{
    imp_variable *variable = &c->function->variables.items[target->variable];
    if (variable->is_scoped || (type && variable->type && variable->type != type)) {
        imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, target->span,
                         "'%s' is declared already, as %s", imp_quote(target->name).text,
                         variable->is_scoped ? "the name of a loop"
                                             : imp_describe_type(variable->type));
        imp_report_note(&c->reporter, variable->first_use, "the first one is here");
        imp_report_help(&c->reporter,
                        "a variable has one type in all of its function: choose another name");
        mark_as_reported(target);
    } else if (type) {
        variable->type = type;
    }
}

/* Makes a local `var` an assignment. It hides an outer name from here on, but not in its own value.
 */
IMP_NOINLINE static void resolve_declaration(imp_checker *c, imp_node *statement)
{
    imp_node *target = statement->first;
    const imp_node *written = imp_has_role(target->next, 't') ? target->next : NULL;
    const imp_datatype *type =
        written ? imp_resolve_type(c, written, IMP_FOR_VALUE, false) : IMP_NO_TYPE;
    imp_node *value = written ? written->next : target->next;
    value = value ? value : imp_new_zero(c, type, statement->span);
    statement->kind = IMP_NODE_ASSIGN;
    target->next = NULL;
    c->has_added_nodes = true;
    if (!imp_adopt(statement, value))
        return;
    imp_resolve_names(c, value);

    uint32_t *number = &c->variable_named[target->name->id];
    if (*number == 0 && !imp_add_variable(c, c->function, target))
        return;
    *number = *number > 0 ? *number : target->variable + 1;
    target->variable = *number - 1;
    c->function->variables.items[target->variable].has_error |= written && !type;
    c->function->variables.items[target->variable].is_declared = true;
    declare_again(c, target, type);
}

static void resolve_for_in(imp_checker *c, imp_node *loop)
{
    imp_node *name = loop->first;
    imp_resolve_names(c, name->next);
    if (!imp_add_variable(c, c->function, name))
        return;
    c->function->variables.items[name->variable].is_scoped = true;
    c->has_for_in = true;
    const uint32_t hidden = c->variable_named[name->name->id];
    c->variable_named[name->name->id] = name->variable + 1;
    imp_resolve_names(c, name->next->next);
    c->variable_named[name->name->id] = hidden;
}

void imp_resolve_names(imp_checker *c, imp_node *root)
{
    for (imp_node *node = root; node && !c->reporter.out_of_memory;) {
        const bool resolves_children =
            node->kind == IMP_NODE_DECLARE || node->kind == IMP_NODE_FOR_IN;
        if (node->kind == IMP_NODE_VARIABLE)
            resolve_variable(c, node);
        else if (node->kind == IMP_NODE_CALL)
            resolve_call(c, node);
        else if (imp_is_parameter(node))
            resolve_parameter(c, node);
        else if (resolves_children)
            (node->kind == IMP_NODE_DECLARE ? resolve_declaration : resolve_for_in)(c, node);
        c->reporter.out_of_memory |= c->ast->failure != IMP_OK;
        node = resolves_children ? imp_walk_past(node, root) : imp_walk(node, root);
    }
}
