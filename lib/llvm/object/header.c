/* The C header for an object's exports. */
#include "llvm/object/exports.h"

#include "base/support/identifier.h"
#include "base/support/printer.h"

/* The names are in comments, where no keyword or macro of the host's can meet them. */
static void put_parameters(imp_printer *out, const imp_function *function, bool has_result)
{
    imp_put(out, function->parameter_count == 0 && !has_result ? "(void" : "(");
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        imp_put(out, i > 0 ? ", " : "");
        imp_put(out, parameter->is_array ? "int64_t * /* " : "int64_t /* ");
        imp_put(out, parameter->name->text);
        imp_put(out, parameter->is_array ? " */, size_t /* its length */" : " */");
    }
    if (has_result) {
        imp_put(out, function->parameter_count > 0 ? ", " : "");
        imp_put(out, "int64_t * /* the result; may be NULL */");
    }
    imp_put(out, ");\n");
}

static void put_export(imp_printer *out, const imp_function *function, const char *entry)
{
    imp_put(out, "int ");
    imp_put(out, entry);
    imp_put(out, function->name ? "_" : "");
    imp_put(out, function->name ? function->name->text : "");
    put_parameters(out, function, function->returns_value);
}

/* With these the C compiler checks the host's definitions, and C++ gives them C linkage. */
static void put_externs(imp_printer *out, const imp_ast *ast)
{
    imp_put(out, "\n/* The linker must supply these. */\n#ifndef IMP_OBJECT_NO_EXTERNS\n");
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->body)
            continue;
        imp_put(out, imp_is_reserved_in_c(function->name->text) ? "// int64_t " : "int64_t ");
        imp_put(out, function->name->text);
        put_parameters(out, function, false);
    }
    imp_put(out, "#endif\n");
}

static void put_guard(imp_printer *out, const char *directive, const char *entry)
{
    imp_put(out, directive);
    imp_put(out, " IMP_OBJECT_");
    imp_put(out, entry);
    imp_put(out, "_H\n");
}

imp_status imp_write_header(const imp_ast *ast, const char *entry, imp_writer writer)
{
    imp_printer out;
    imp_printer_start(&out, writer);
    imp_put(
        &out,
        "/* Written by libimp. Each function returns 0, or 3 after a run-time error, which\n"
        " * it describes on standard error. None exits, and threads may call them at once. */\n");
    put_guard(&out, "#ifndef", entry);
    put_guard(&out, "#define", entry);
    imp_put(&out, "\n#include <stddef.h>\n#include <stdint.h>\n\n"
                  "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    bool has_externs = false;
    for (size_t i = 0; i < ast->functions.count; i++) {
        const imp_function *function = &ast->functions.items[i];
        has_externs |= !function->body;
        if (function->body)
            put_export(&out, function, entry);
    }
    if (has_externs)
        put_externs(&out, ast);
    imp_put(&out, "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return imp_printer_finish(&out);
}
