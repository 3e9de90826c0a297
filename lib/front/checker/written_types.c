#include "front/checker/written_types.h"

#include "base/support/spelling.h"
#include "front/scanner/borrowed_words.h"

#include <string.h>

imp_type_table *imp_types_of(imp_checker *c)
{
    imp_ast *ast = c->ast;
    if (!ast->types)
        ast->types = imp_allocate(&ast->allocator, 1, sizeof *ast->types);
    c->reporter.out_of_memory |= !ast->types;
    return ast->types;
}

const imp_datatype *imp_container_type(imp_checker *c, const imp_datatype *element,
                                       const imp_datatype *key, imp_span span)
{
    if (!element || (element->array && !key))
        return element ? element->array : IMP_NO_TYPE;
    if (imp_is_container(element) && element->depth == IMP_MAX_TYPE_DEPTH) {
        if (span.start != IMP_NOWHERE.start)
            imp_report_error(&c->reporter, IMP_CODE_NESTING_LIMIT, span,
                             "a type cannot have more than %d levels of arrays and maps",
                             IMP_MAX_TYPE_DEPTH);
        return IMP_NO_TYPE;
    }
    const imp_allocator *allocator = &c->ast->allocator;
    imp_type_table *table = imp_types_of(c);
    if (!table)
        return IMP_NO_TYPE;
    const imp_datatype *type =
        key ? imp_map_of(allocator, table, element, key) : imp_array_of(allocator, table, element);
    c->reporter.out_of_memory |= !type;
    return type;
}

/* NULL if it is near none. */
static const char *nearest_type(const imp_ast *ast, const imp_name *name, bool is_part)
{
    const char *meant = imp_type_meant_by(name->text, is_part);
    if (meant)
        return meant;
    imp_speller speller = imp_speller_for(name->text, name->length);
    for (const imp_datatype *const *type = imp_named_types; *type; type++)
        imp_speller_consider(&speller, (*type)->name);
    for (size_t i = 0; ast->types && i < ast->types->types.count; i++) {
        if (imp_is_record(ast->types->types.items[i]))
            imp_speller_consider(&speller, ast->types->types.items[i]->name);
    }
    return speller.best;
}

static void report_unknown_type(imp_checker *c, const imp_node *type, bool is_part)
{
    imp_report_error(&c->reporter, IMP_CODE_UNKNOWN_TYPE, type->span, "unknown type '%s'",
                     imp_quote(type->name).text);
    const char *nearest = c->reporter.latest ? nearest_type(c->ast, type->name, is_part) : NULL;
    if (nearest)
        imp_report_help(&c->reporter, "did you mean '%s'?", nearest);
    else if (strcmp(type->name->text, "void") == 0)
        imp_report_help(&c->reporter, "write no type for a function that returns nothing");
    else
        imp_report_help(
            &c->reporter,
            is_part
                ? "the types are int, real, bool, text, byte, int16, int32, real32 and the records"
                : "the types are int, real, bool, text and the records");
}

static bool is_key(const imp_datatype *type)
{
    return type == IMP_INT || type == IMP_TEXT;
}

static const imp_datatype *resolve(imp_checker *c, const imp_node *node, bool is_part)
{
    if (node->kind == IMP_NODE_TYPE) {
        const imp_datatype *type =
            imp_find_type(c->ast->types, node->name->text, node->name->length);
        if (!type)
            report_unknown_type(c, node, is_part);
        return type;
    }
    const imp_datatype *element = resolve(c, node->first, true);
    const imp_node *written_key = imp_second(node);
    const imp_datatype *key = written_key ? resolve(c, written_key, false) : IMP_NO_TYPE;
    if (key && !is_key(key)) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, written_key->span,
                         "the keys of a map cannot be %s", key->name);
        imp_report_help(
            &c->reporter,
            "they are ints or texts, as in real[text]; text(x) makes a key of any value");
    }
    return written_key && !is_key(key) ? IMP_NO_TYPE
                                       : imp_container_type(c, element, key, node->span);
}

static const imp_datatype *check_use(imp_checker *c, const imp_datatype *type, imp_type_use use,
                                     imp_span span)
{
    if (!type)
        return IMP_NO_TYPE;
    if (type->promoted != type && use != IMP_FOR_FIELD) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, span,
                         "only the elements of an array, and fields, can be %s", type->name);
        imp_report_help(&c->reporter, "write %s for one value, or %s for an array",
                        type->promoted->name, type->array->name);
        return IMP_NO_TYPE;
    }
    if (type->is_hosts && (use != IMP_FOR_PARAMETER || imp_is_map(type) || type->depth > 1)) {
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, span,
                         "a script cannot make or keep a struct of the host's");
        imp_report_help(&c->reporter, "a parameter can be one, or an array of them; to keep some "
                                      "fields, copy them to a record");
        return IMP_NO_TYPE;
    }
    return type;
}

const imp_datatype *imp_resolve_type(imp_checker *c, const imp_node *node, imp_type_use use,
                                     bool is_array)
{
    const imp_datatype *type = resolve(c, node, is_array || use == IMP_FOR_FIELD);
    return check_use(c, is_array ? imp_container_type(c, type, IMP_NO_TYPE, node->span) : type, use,
                     node->span);
}

const imp_datatype *imp_declared_type(imp_checker *c, const imp_node *parameter, imp_type_use use)
{
    const bool is_array = parameter->kind == IMP_NODE_ARRAY_PARAMETER;
    if (parameter->first)
        return imp_resolve_type(c, parameter->first, use, is_array);
    return is_array ? IMP_INT->array : IMP_INT;
}

const imp_datatype *imp_resolve_spelling(imp_checker *c, const char *spelling, imp_type_use use,
                                         const imp_name *function)
{
    const char *rest = spelling + strcspn(spelling, "[");
    const imp_datatype *type = imp_find_type(c->ast->types, spelling, (size_t)(rest - spelling));
    while (type && *rest == '[') {
        const size_t length = strcspn(++rest, "]");
        const imp_datatype *key = length > 0 ? imp_find_type(NULL, rest, length) : IMP_NO_TYPE;
        type = length == 0 || is_key(key) ? imp_container_type(c, type, key, IMP_NOWHERE)
                                          : IMP_NO_TYPE;
        rest += length + 1;
    }
    if (!type)
        imp_report_error(&c->reporter, IMP_CODE_UNKNOWN_TYPE, IMP_NOWHERE,
                         "the host's '%s' has the type '%s', which this program does not know",
                         imp_quote(function).text, imp_abbreviate(spelling, strlen(spelling)).text);
    if (!type || !type->is_hosts || use == IMP_FOR_PARAMETER)
        return check_use(c, type, use, IMP_NOWHERE);
    imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, IMP_NOWHERE,
                     "the host's '%s' returns %s, but a script cannot keep a struct of the host's",
                     imp_quote(function).text, type->name);
    imp_report_help(&c->reporter, "return one field, a record, or an index into an array of them");
    return IMP_NO_TYPE;
}

void imp_report_misplaced_type(imp_checker *c, const imp_node *type)
{
    imp_report_error(&c->reporter, IMP_CODE_SYNTAX, type->span, "a type cannot stand here");
    imp_report_help(&c->reporter,
                    "the type of a result follows the parameters, as in: func half(x: real): real");
}
