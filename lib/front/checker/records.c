/* Declares the records. All get their names first, so that a field may name one from further on. */
#include "front/checker/written_types.h"

#include <string.h>

static bool is_free(imp_checker *c, const imp_node *record)
{
    const imp_name *name = record->name;
    const imp_datatype *other = imp_find_type(c->ast->types, name->text, name->length);
    if (!other && !imp_builtins[imp_builtin_named(name->text)].is_reserved)
        return true;
    const char *reason = !imp_is_record(other) ? "is built in"
                         : other->is_hosts     ? "is a struct of the host's"
                                               : "is already defined";
    imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, imp_name_span(record),
                     "'%s' %s, so no record can take its name", imp_quote(name).text, reason);
    IMP_EACH_CHILD (node, c->ast->root) {
        if (!c->reporter.latest)
            break;
        if (node->kind == IMP_NODE_RECORD && other && node->type == other)
            imp_report_note(&c->reporter, imp_name_span(node), "the first one is here");
    }
    return false;
}

static void name_record(imp_checker *c, imp_node *record)
{
    const uint32_t count = imp_child_count(record);
    if (count == 0 || count > IMP_MAX_PARAMETERS)
        imp_report_error(&c->reporter, IMP_CODE_PARAMETER_LIMIT, record->span,
                         "a record has from 1 to %d fields", IMP_MAX_PARAMETERS);
    if (!is_free(c, record) || !imp_types_of(c))
        return;
    record->type = imp_add_record(&c->ast->allocator, c->ast->types, record->name->text,
                                  count > IMP_MAX_PARAMETERS ? IMP_MAX_PARAMETERS : count);
    c->reporter.out_of_memory |= !record->type;
}

static void declare_fields(imp_checker *c, imp_node *record)
{
    imp_field_info *fields = (imp_field_info *)record->type->fields;
    imp_node *field = record->first;
    for (uint32_t i = 0; i < record->type->field_count; i++, field = field->next) {
        field->type = imp_declared_type(c, field, IMP_FOR_FIELD);
        fields[i] = (imp_field_info){.name = field->name->text, .type = field->type};
        if (imp_find_field(record->type, field->name->text, field->name->length) != &fields[i])
            imp_report_error(&c->reporter, IMP_CODE_DUPLICATE_NAME, imp_name_span(field),
                             "duplicate field '%s'", imp_quote(field->name).text);
    }
}

/* The records that are being laid out, each a field of the one before. */
typedef struct nest {
    const imp_datatype *record;
    const struct nest *outer;
    uint32_t depth;
} nest;

static bool is_open(const nest *n, const imp_datatype *record)
{
    while (n && n->record != record)
        n = n->outer;
    return n != NULL;
}

static imp_span span_of_field(const imp_checker *c, const imp_datatype *record, uint32_t index)
{
    IMP_EACH_CHILD (node, c->ast->root) {
        if (node->kind != IMP_NODE_RECORD || node->type != record)
            continue;
        const imp_node *field = node->first;
        while (index-- > 0)
            field = field->next;
        return field->span;
    }
    IMP_UNREACHABLE();
}

/* The field loses its type, so that all that holds it can still be laid out. */
static void refuse_field(imp_checker *c, const imp_datatype *record, uint32_t index, bool is_cycle)
{
    imp_field_info *field = (imp_field_info *)&record->fields[index];
    const imp_phrase name = imp_abbreviate(field->type->name, strlen(field->type->name));
    const imp_span span = c->reporter.error_count < IMP_MAX_ERRORS_KEPT
                              ? span_of_field(c, record, index)
                              : IMP_NOWHERE;
    if (is_cycle)
        imp_report_error(&c->reporter, IMP_CODE_TYPE_MISMATCH, span,
                         "through this field '%s' would hold itself, without end", name.text);
    else
        imp_report_error(&c->reporter, IMP_CODE_NESTING_LIMIT, span,
                         "a record can have at most %d bytes, and %d levels of records within it",
                         IMP_MAX_RECORD_SIZE, IMP_MAX_TYPE_DEPTH);
    imp_report_help(&c->reporter, "keep it in an array, which may be empty: %s[]", name.text);
    field->type = IMP_NO_TYPE;
}

static void lay_out(imp_checker *c, const imp_datatype *record, const nest *outer)
{
    if (record->alignment > 0)
        return;
    const nest here = {record, outer, outer ? outer->depth + 1 : 1};
    uint32_t size = 0; /* at most, with padding */
    for (uint32_t i = 0; i < record->field_count; i++) {
        const imp_datatype *type = record->fields[i].type;
        if (!type)
            continue;
        const bool is_cycle = is_open(&here, type);
        const bool may_descend =
            imp_is_record(type) && !is_cycle && here.depth < IMP_MAX_TYPE_DEPTH;
        if (may_descend)
            lay_out(c, type, &here);
        const uint32_t end = size + (type->size + 7) / 8 * 8;
        if (end > IMP_MAX_RECORD_SIZE ||
            (imp_is_record(type) && (!may_descend || type->depth >= IMP_MAX_TYPE_DEPTH)))
            refuse_field(c, record, i, is_cycle);
        else
            size = end;
    }
    imp_lay_out_record((imp_datatype *)record);
}

static void for_each_record(imp_checker *c, void (*act)(imp_checker *c, imp_node *record))
{
    IMP_EACH_CHILD (node, c->ast->root) {
        if (node->kind == IMP_NODE_RECORD && !c->reporter.out_of_memory &&
            (node->type || act == name_record))
            act(c, node);
    }
}

static void lay_out_record(imp_checker *c, imp_node *record)
{
    lay_out(c, record->type, NULL);
}

void imp_declare_records(imp_checker *c)
{
    const imp_type_table *structs = &c->options->structs;
    for (size_t i = 0; i < structs->types.count && c->ast->is_typed && !c->reporter.out_of_memory;
         i++)
        c->reporter.out_of_memory =
            !imp_types_of(c) ||
            !imp_add_host_struct(&c->ast->allocator, c->ast->types, structs->types.items[i]);
    for_each_record(c, name_record);
    for_each_record(c, declare_fields);
    for_each_record(c, lay_out_record);
}
