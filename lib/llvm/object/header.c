/* The C header for an object's exports. */
#include "llvm/object/exports.h"

#include "base/support/identifier.h"
#include "base/support/printer.h"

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
    case IMP_KIND_REAL32:
        return "float";
    case IMP_KIND_TEXT:
        return "const char";
    case IMP_KIND_ARRAY:
        return c_type(type->element);
    }
    IMP_UNREACHABLE();
}

/* The names are in comments, where no keyword or macro of the host's can meet them. A function of
 * ints alone has no `const`, since hosts may hold its address in a pointer whose type has none. */
static void put_parameter(imp_printer *out, const imp_function *function,
                          const imp_variable *parameter)
{
    if (imp_is_array(parameter->type) && !parameter->is_written && !function->has_only_ints)
        imp_put(out, "const ");
    imp_put(out, c_type(parameter->type));
    imp_put(out, imp_is_view(parameter->type) ? " * /* " : " /* ");
    imp_put(out, parameter->name->text);
    imp_put(out, imp_is_view(parameter->type) ? " */, size_t /* its length */" : " */");
}

/* `is_first` says that nothing stands after the parenthesis yet. */
static void put_parameters(imp_printer *out, const imp_function *function, bool is_first)
{
    for (uint32_t i = 0; i < function->parameter_count; i++, is_first = false) {
        imp_put(out, is_first ? "" : ", ");
        put_parameter(out, function, &function->variables.items[i]);
    }
    if (function->body && function->result) {
        imp_put(out, is_first ? "" : ", ");
        imp_put(out, c_type(function->result));
        imp_put(out, function->result == IMP_TEXT
                         ? " ** /* the result */, size_t * /* its length; each may be NULL */"
                         : " * /* the result; may be NULL */");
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

static void put_export(imp_printer *out, const imp_ast *ast, const imp_function *function,
                       const char *entry)
{
    put_with_entry(out, function->name ? "int @_" : "int @", entry);
    imp_put(out, function->name ? function->name->text : "");
    put_with_entry(out, ast->state ? "(struct @_state *" : "(", entry);
    put_parameters(out, function, !ast->state);
}

static bool passes_bools(const imp_ast *ast)
{
    bool found = false;
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        found |= function->result == IMP_BOOL;
        for (uint32_t k = 0; k < function->parameter_count; k++)
            found |= function->variables.items[k].type == IMP_BOOL;
    }
    return found;
}

/* With these the C compiler checks the host's definitions, and C++ gives them C linkage. */
static void put_externs(imp_printer *out, const imp_ast *ast)
{
    imp_put(out, "\n/* The linker must supply these. */\n#ifndef IMP_OBJECT_NO_EXTERNS\n");
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->body)
            continue;
        imp_put(out, imp_is_reserved_in_c(function->name->text) ? "// " : "");
        imp_put(out, c_type(function->result));
        imp_put(out, " ");
        imp_put(out, function->name->text);
        imp_put(out, "(");
        put_parameters(out, function, true);
    }
    imp_put(out, "#endif\n");
}

imp_status imp_write_header(const imp_ast *ast, const char *entry, imp_writer writer)
{
    imp_printer out;
    imp_printer_start(&out, writer);
    imp_put(
        &out,
        "/* Written by libimp. Each function returns 0, or 3 after a run-time error, which\n"
        " * it describes on standard error. None exits, and threads may call them at once. */\n");
    put_with_entry(&out, "#ifndef IMP_OBJECT_@_H\n#define IMP_OBJECT_@_H\n\n", entry);
    imp_put(&out, passes_bools(ast) ? "#include <stdbool.h>\n" : "");
    imp_put(&out, "#include <stddef.h>\n#include <stdint.h>\n\n"
                  "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    if (ast->state)
        put_with_entry(
            &out,
            "/* The `var`s of one instance, for one thread at a time. A new one is NULL if there\n"
            " * is no memory. */\n"
            "struct @_state;\n"
            "struct @_state *@_state_new(void);\n"
            "void @_state_free(struct @_state *);\n\n",
            entry);
    bool has_externs = false;
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        has_externs |= !function->body;
        if (function->body)
            put_export(&out, ast, function, entry);
    }
    if (has_externs)
        put_externs(&out, ast);
    imp_put(&out, "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return imp_printer_finish(&out);
}
