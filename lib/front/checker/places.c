/* Checks indexes and fields, and whether a place may be changed. */
#include "base/support/spelling.h"
#include "front/checker/synthesis.h"
#include "front/checker/typer.h"
#include "front/scanner/borrowed_words.h"

#include <string.h>

enum {
    LONGEST_LIST = 160 /* of fields, in a message */
};

static imp_span name_span_of(const imp_node *field)
{
    const uint32_t length = field->span.end > 0 ? field->name->length : 0;
    return (imp_span){field->span.end - length, field->span.end};
}

static void list_fields(imp_typer *t, const imp_datatype *record)
{
    char list[LONGEST_LIST] = "";
    size_t used = 0;
    for (uint32_t i = 0; i < record->field_count && used < sizeof list; i++)
        used += (size_t)snprintf(list + used, sizeof list - used, "%s%s", i > 0 ? ", " : "",
                                 record->fields[i].name);
    imp_report_help(t->reporter, "it has: %s%s", list, used < sizeof list ? "" : "...");
}

IMP_NOINLINE static void report_unknown_field(imp_typer *t, const imp_node *node,
                                              const imp_datatype *whole)
{
    imp_report_error(t->reporter, IMP_CODE_UNKNOWN_FIELD, name_span_of(node),
                     "%s has no field '%s'",
                     whole == IMP_INT->array ? "an array" : imp_describe_type(whole),
                     imp_quote(node->name).text);
    imp_speller speller = imp_speller_for(node->name->text, node->name->length);
    for (uint32_t i = 0; i < whole->field_count; i++)
        imp_speller_consider(&speller, whole->fields[i].name);
    const imp_node *base = node->first;
    imp_variable *variable =
        base->kind == IMP_NODE_VARIABLE ? &t->function->variables.items[base->variable] : NULL;
    if (whole == IMP_INT && variable && variable->is_parameter) {
        imp_report_help(t->reporter,
                        "a parameter is an integer unless it has a type, as in '%s: Point'",
                        imp_quote(base->name).text);
        imp_typing_of(t->typings, base->variable)->has_error = variable->has_error = true;
    } else if (whole == IMP_INT && base->kind == IMP_NODE_INDEX) {
        imp_report_help(t->reporter, "for an array of records, write its type, as in: Point[]");
    } else if (imp_is_view(whole)) {
        const bool is_length = strcmp(node->name->text, "len") == 0 ||
                               strcmp(node->name->text, "length") == 0 ||
                               strcmp(node->name->text, "size") == 0;
        imp_report_help(t->reporter, "%s",
                        is_length ? "a length is written len(a)"
                        : imp_is_map(whole)
                            ? "a key stands in brackets, as in m[\"name\"]"
                            : "only a record has fields; for an element's, write a[i].name");
    } else if (!imp_suggest(t->checker, NULL, speller.best) && imp_is_record(whole)) {
        list_fields(t, whole);
    }
}

/* The runtime makes a text of it, or copies one into it. */
IMP_NOINLINE static void call_on_c_string(imp_typer *t, imp_node *node, imp_builtin builtin,
                                          const imp_field_info *field)
{
    imp_checker *c = t->checker;
    imp_make_call(c, node, builtin);
    imp_adopt(node, imp_new_number(c, field->offset, node->span));
    imp_adopt(node, imp_new_number(c, field->capacity, node->span));
}

void imp_rewrite_store_to_c_string(imp_typer *t, imp_node *assignment)
{
    imp_node *target = assignment->first;
    imp_node *value = target->next;
    if (target->kind != IMP_NODE_FIELD || !target->type || !imp_field_of(target)->is_c_string)
        return;
    const imp_field_info *field = imp_field_of(target);
    assignment->first = NULL;
    imp_adopt(assignment, target->first);
    call_on_c_string(t, assignment, IMP_BUILTIN_SET_C_STRING, field);
    imp_adopt(assignment, value);
}

static const imp_datatype *check_field(imp_typer *t, imp_node *node)
{
    const imp_datatype *whole = imp_check_value(t, node->first);
    if (!whole) {
        imp_report_undeclared(t, node->first, "Point");
        return IMP_NO_TYPE;
    }
    const imp_field_info *field = imp_find_field(whole, node->name->text, node->name->length);
    if (!field) {
        report_unknown_field(t, node, whole);
        return IMP_NO_TYPE;
    }
    node->field = (uint32_t)(field - whole->fields);
    if (field->is_c_string && !imp_is_target(node))
        call_on_c_string(t, node, IMP_BUILTIN_C_STRING, field);
    return field->type ? field->type->promoted : IMP_NO_TYPE;
}

const imp_datatype *imp_check_selection(imp_typer *t, imp_node *node)
{
    if (node->kind == IMP_NODE_FIELD)
        return check_field(t, node);
    const bool is_known = imp_check_value(t, node->first) != IMP_NO_TYPE;
    if (imp_check_value(t, imp_second(node)) == IMP_TEXT && !is_known)
        imp_report_undeclared(t, node->first, "int[text]");
    const imp_datatype *view = imp_require_view(t, node->first);
    if (view || !imp_is_composite(imp_second(node)->type))
        imp_require(t, imp_second(node), imp_is_map(view) ? imp_key_type(view) : IMP_INT);
    imp_set_fact(node, IMP_MAY_BE_OUT_OF_BOUNDS, !imp_is_map(view));
    return imp_element_type(view);
}

static bool refuse(imp_typer *t, imp_code code, const imp_node *node, const char *what,
                   const char *help)
{
    imp_report_error(t->reporter, code, node->span, "%s", what);
    if (help)
        imp_report_help(t->reporter, "%s", help);
    return false;
}

static bool is_key_of_loop(const imp_typer *t, const imp_node *place)
{
    const imp_variable *variable =
        place->kind == IMP_NODE_VARIABLE ? imp_variable_of(t->function, place) : NULL;
    return variable && variable->source && imp_is_map(variable->source->type);
}

bool imp_check_changeable(imp_typer *t, imp_node *place, bool adds_keys)
{
    const bool is_byte_of_text =
        imp_is_selection(place) && place->first->type == IMP_TEXT && place->type;
    if (!imp_is_place(place) && !is_byte_of_text)
        return !place->type || refuse(t, IMP_CODE_TYPE_MISMATCH, place,
                                      "this value has no variable, so a change to it would be lost",
                                      "assign it to a variable, and change that");
    if (is_key_of_loop(t, place))
        return refuse(t, IMP_CODE_TYPE_MISMATCH, place, "the key of a loop cannot be assigned",
                      "to change its value, write m[k] := x");
    for (imp_node *step = place; imp_is_selection(step) && step->type; step = step->first) {
        if (step->first->type == IMP_TEXT)
            return refuse(t, IMP_CODE_TYPE_MISMATCH, step, "a text cannot be changed",
                          "make a new one with slice and '+', or use an array of bytes");
        if (step->kind == IMP_NODE_FIELD && imp_field_of(step)->is_c_string &&
            imp_field_of(step)->capacity == 0)
            return refuse(
                t, IMP_CODE_READ_ONLY, step,
                "a script cannot change a string that the host's field only points to",
                "the host can make the field a char[N], or take the text through a function");
        if (step->kind == IMP_NODE_FIELD && imp_field_of(step)->is_read_only)
            return refuse(t, IMP_CODE_READ_ONLY, step,
                          "the host lets a script only read this field", NULL);
        imp_set_fact(step, IMP_MAY_ADD_KEY, adds_keys && imp_is_map(step->first->type));
    }
    return true;
}

bool imp_check_host_value(imp_typer *t, const imp_node *node)
{
    const imp_node *user = node->parent;
    if (imp_is_selection(user) || imp_calls_function(user) || user->builtin == IMP_BUILTIN_LEN ||
        user->kind == IMP_NODE_FOR_IN)
        return true;
    if (t->refused != user && t->refused != node)
        refuse(t, IMP_CODE_TYPE_MISMATCH, node,
               "a script cannot make, copy, overwrite or show a struct of the host's as a whole",
               "use its fields, or pass it to a function");
    t->refused = user;
    return false;
}
