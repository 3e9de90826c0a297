/* The C header for an object's exports. */
#include "llvm/object/exports.h"

#include "base/support/identifier.h"
#include "base/support/printer.h"
#include "llvm/object/c_names.h"
#include "llvm/object/interface.h"

#include <string.h>

/* For a view, the type of its elements. */
static const char *c_type(const imp_datatype *type)
{
    switch (type->kind) {
    case IMP_KIND_INT:
        return "int64_t";
    case IMP_KIND_REAL:
        return "double";
    case IMP_KIND_BOOL:
        return "bool";
    case IMP_KIND_BYTE:
        return "uint8_t";
    case IMP_KIND_INT16:
        return "int16_t";
    case IMP_KIND_INT32:
        return "int32_t";
    case IMP_KIND_UINT16:
        return "uint16_t";
    case IMP_KIND_UINT32:
        return "uint32_t";
    case IMP_KIND_REAL32:
        return "float";
    case IMP_KIND_TEXT:
        return "const char";
    case IMP_KIND_ARRAY:
        return c_type(type->element);
    case IMP_KIND_RECORD:
    case IMP_KIND_MAP:
        break;
    }
    IMP_UNREACHABLE();
}

typedef struct header {
    imp_printer out;
    const imp_ast *ast;
    const char *entry;
    bool has_handle;
} header;

static void put_type(header *h, const imp_datatype *type)
{
    const imp_datatype *each = imp_is_array(type) ? type->element : type;
    if (imp_is_record(each)) {
        imp_put(&h->out, "struct ");
        imp_put_c_tag(&h->out, h->entry, each->name);
    } else {
        imp_put(&h->out, c_type(type));
    }
}

/* The names are in comments, where no keyword or macro of the host's can meet them. A function of
 * ints alone has no `const`, since hosts may hold its address in a pointer whose type has none. */
static void put_parameter(header *h, const imp_function *function, const imp_variable *parameter)
{
    imp_printer *out = &h->out;
    if (imp_is_aggregate(parameter->type) && !parameter->is_written && !function->has_only_ints)
        imp_put(out, "const ");
    put_type(h, parameter->type);
    imp_put(out, imp_is_composite(parameter->type) ? " * /* " : " /* ");
    imp_put(out, parameter->name->text);
    imp_put(out, imp_is_view(parameter->type) ? " */, size_t /* its length */" : " */");
}

static void put_result_parameters(header *h, const imp_function *function)
{
    const imp_datatype *result = function->result;
    if (!function->body && result == IMP_TEXT) {
        imp_put(&h->out, "size_t * /* the length of the result */");
        return;
    }
    put_type(h, result);
    if (!function->body)
        imp_put(&h->out, " * /* the result */");
    else
        imp_put(&h->out, imp_is_view(result)
                             ? " ** /* the result */, size_t * /* its length; each may be NULL */"
                             : " * /* the result; may be NULL */");
}

/* `is_first` says that nothing stands after the parenthesis yet. */
static void put_parameters(header *h, const imp_function *function, bool is_first)
{
    imp_printer *out = &h->out;
    for (uint32_t i = 0; i < function->parameter_count; i++, is_first = false) {
        imp_put(out, is_first ? "" : ", ");
        put_parameter(h, function, &function->variables.items[i]);
    }
    if (function->body ? function->result != IMP_NO_TYPE : imp_is_composite(function->result)) {
        imp_put(out, is_first ? "" : ", ");
        put_result_parameters(h, function);
    } else if (is_first) {
        imp_put(out, "void");
    }
    imp_put(out, ");\n");
}

/* Each @ stands for the entry's name. */
static void put_with_entry(imp_printer *out, const char *text, const char *entry)
{
    for (const char *at; (at = strchr(text, '@')); text = at + 1) {
        imp_put_bytes(out, text, (size_t)(at - text));
        imp_put(out, entry);
    }
    imp_put(out, text);
}

static void put_export(header *h, const imp_function *function)
{
    imp_printer *out = &h->out;
    const char *obstacle = imp_obstacle_to_c(function);
    if (obstacle) {
        imp_put(out, "/* C cannot call ");
        imp_put(out, function->name->text);
        imp_put_format(out, ", since %s. */\n", obstacle);
        return;
    }
    put_with_entry(out, function->name ? "int @_" : "int @", h->entry);
    imp_put(out, function->name ? function->name->text : "");
    put_with_entry(out, h->has_handle ? "(struct @_state *" : "(", h->entry);
    put_parameters(h, function, !h->has_handle);
}

static bool is_of_bools(const imp_datatype *type)
{
    return type == IMP_BOOL || type == IMP_BOOL->array;
}

static bool passes_bools(const imp_ast *ast)
{
    bool found = ast->types != NULL; /* a record may have one */
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        found |= is_of_bools(function->result);
        for (uint32_t k = 0; k < function->parameter_count; k++)
            found |= is_of_bools(function->variables.items[k].type);
    }
    return found;
}

static void put_record(header *h, const imp_datatype *record)
{
    imp_printer *out = &h->out;
    put_type(h, record);
    imp_put(out, " {\n");
    for (const imp_field_info *field = record->fields; field < record->fields + record->field_count;
         field++) {
        imp_put(out, "    ");
        put_type(h, field->type);
        imp_put(out, " ");
        imp_put_c_field(out, field->name);
        imp_put(out, ";\n");
    }
    imp_put(out, "};\n\n");
}

/* By their depth, so that each comes after those that it holds. */
static void put_records(header *h)
{
    const imp_type_table *table = h->ast->types;
    for (uint32_t depth = 1; table && depth <= IMP_MAX_TYPE_DEPTH; depth++) {
        for (size_t i = 0; i < table->types.count; i++) {
            if (imp_is_plain_record(table->types.items[i]) && table->types.items[i]->depth == depth)
                put_record(h, table->types.items[i]);
        }
    }
}

/* With these the C compiler checks the host's definitions, and C++ gives them C linkage. */
static void put_externs(header *h)
{
    imp_printer *out = &h->out;
    imp_put(out, "\n/* The linker must supply these. */\n#ifndef IMP_OBJECT_NO_EXTERNS\n");
    for (size_t i = 0; i < h->ast->functions.count; i++) {
        const imp_function *function = &h->ast->functions.items[i];
        if (function->body || imp_obstacle_to_c(function))
            continue;
        imp_put(out, imp_is_reserved_in_c(function->name->text) ? "// " : "");
        imp_put(out, imp_is_record(function->result) ? "void" : c_type(function->result));
        imp_put(out, function->result == IMP_TEXT ? " *" : " ");
        imp_put(out, function->name->text);
        imp_put(out, "(");
        put_parameters(h, function, true);
    }
    imp_put(out, "#endif\n");
}

static void put_handle(header *h)
{
    put_with_entry(
        &h->out,
        "/* The `var`s of one instance, for one thread at a time. A new one is NULL if there\n"
        " * is no memory.",
        h->entry);
    if (imp_keeps_results(h->ast))
        imp_put(&h->out, " It also owns a text or an array that a function returns, which lasts\n"
                         " * until a later call returns another.");
    imp_put(&h->out, " */\n");
    put_with_entry(&h->out,
                   "struct @_state;\n"
                   "struct @_state *@_state_new(void);\n"
                   "void @_state_free(struct @_state *);\n\n",
                   h->entry);
}

imp_status imp_write_header(const imp_ast *ast, const char *entry, imp_writer writer)
{
    header h = {.ast = ast, .entry = entry, .has_handle = imp_has_state_handle(ast)};
    imp_printer *out = &h.out;
    imp_printer_start(out, writer);
    imp_put(
        out,
        "/* Written by libimp. Each function returns 0, or 3 after a run-time error, which\n"
        " * it describes on standard error. None exits, and threads may call them at once. */\n");
    put_with_entry(out, "#ifndef IMP_OBJECT_@_H\n#define IMP_OBJECT_@_H\n\n", entry);
    imp_put(out, passes_bools(ast) ? "#include <stdbool.h>\n" : "");
    imp_put(out, "#include <stddef.h>\n#include <stdint.h>\n\n"
                 "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    put_records(&h);
    if (h.has_handle)
        put_handle(&h);
    bool has_externs = false;
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        has_externs |= !function->body;
        if (function->body)
            put_export(&h, function);
    }
    if (has_externs)
        put_externs(&h);
    imp_put(out, "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return imp_printer_finish(out);
}
