#include "llvm/object/exports.h"

#include "base/support/escape.h"
#include "base/support/identifier.h"
#include "llvm/ir/arguments.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/module.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/types.h"
#include "llvm/object/c_abi.h"
#include "llvm/object/interface.h"
#include "llvm/object/marking.h"
#include "llvm/object/runtime.h"
#include "llvm/object/start.h"

#include <string.h>

enum {
    LONGEST_FILE_NAME = 4096
};

typedef struct exporter {
    imp_builder builder;
    const imp_options *options;
    imp_reporter reporter;
    LLVMModuleRef libc; /* declares what the runtime may take from there */
    LLVMValueRef files; /* their names, for errors */
} exporter;

imp_status imp_check_object_options(const imp_ast *ast, const imp_options *options,
                                    imp_diagnostics *diagnostics)
{
    const imp_status status = imp_ast_require_checked(ast, options, diagnostics);
    if (status != IMP_OK)
        return status;
    if (options->settings.limits.nanoseconds > 0)
        return imp_report_misuse(diagnostics, "an object cannot have a time limit");
    if (!ast->main && !options->entry)
        return imp_report_misuse(
            diagnostics,
            "this is a library: with no main block, it can only be an object with an entry name");
    return IMP_OK;
}

static bool keep_file_name(void *data, const char *bytes, size_t length)
{
    char *name = data;
    strncat(name, bytes, length < LONGEST_FILE_NAME - strlen(name) ? length : 0);
    return true;
}

/* As the library's diagnostics show it. */
static LLVMValueRef file_name(const imp_builder *b, const imp_source *source)
{
    const char *name = source ? source->name : "<ast>";
    char shown[LONGEST_FILE_NAME] = "";
    imp_printer out;
    imp_printer_start(&out, (imp_writer){keep_file_name, shown});
    imp_put_escaped(&out, name, strlen(name), imp_escape_terminal);
    imp_printer_finish(&out);
    return LLVMConstStringInContext(b->context, shown, (unsigned)strlen(shown), false);
}

/* In a row, each with its NUL: the runtime counts those to find the file of a site. */
static LLVMValueRef file_names(imp_builder *b)
{
    LLVMValueRef names[IMP_MAX_SOURCES];
    unsigned count = 0;
    for (const imp_source_map *map = &b->ast->sources; map; map = map->rest)
        names[count++] = file_name(b, map->first);
    LLVMValueRef row =
        count == 1 ? names[0] : LLVMConstStructInContext(b->context, names, count, true);
    return imp_add_constant(b, "imp.text", row);
}

/* With no frame the code is the main block of an executable. Gives the status as an int. */
static LLVMValueRef build_run(exporter *e, LLVMValueRef code, LLVMValueRef frame)
{
    imp_builder *b = &e->builder;
    const imp_limits *limits = &b->settings->limits;
    LLVMValueRef arguments[] = {code,
                                frame ? frame : code,
                                e->files,
                                imp_i64(b, (int64_t)limits->steps),
                                imp_i64(b, (int64_t)limits->memory),
                                imp_i64(b, (int64_t)limits->stack)};
    LLVMValueRef status = frame ? imp_call_runtime(b, NULL, RT_run_export, arguments)
                                : imp_call_runtime(b, NULL, RT_run_main, arguments + 1);
    return LLVMBuildTrunc(b->ir, status, b->i32, "status");
}

static bool is_called_by_llvm(const char *name)
{
    return strcmp(name, "memcpy") == 0 || strcmp(name, "memmove") == 0 ||
           strcmp(name, "memset") == 0;
}

/* The runtime declares all but the last, but only a program that uses them has them. */
static bool serves_data(const char *name)
{
    return strcmp(name, "memcmp") == 0 || strcmp(name, "memmem") == 0 ||
           strcmp(name, "realloc") == 0 || strcmp(name, "bcmp") == 0;
}

static bool is_called_by_program(const imp_ast *ast, const char *name)
{
    for (size_t i = 0; i < IMP_LIBM_SYMBOL_COUNT; i++) {
        const char *symbol = imp_libm_symbol(ast, i);
        if (symbol && strcmp(name, symbol) == 0)
            return true;
    }
    bool calls_runtime = ast->has_data;
    for (uint32_t builtin = 0; builtin < IMP_BUILTIN_COUNT; builtin++)
        calls_runtime |=
            imp_uses_builtin(ast, builtin) && imp_builtins[builtin].form == IMP_FORM_RUNTIME;
    return calls_runtime && serves_data(name) && (ast->has_data || strcmp(name, "realloc") != 0);
}

/* Two things of one name would be merged by the linker, and one called in place of the other. */
static void claim_symbol(exporter *e, const char *name, const imp_node *owner, bool is_definition)
{
    const bool in_runtime = LLVMGetNamedFunction(e->libc, name) && !serves_data(name);
    const bool is_taken = strncmp(name, "imp_rt_", strlen("imp_rt_")) == 0 ||
                          LLVMGetNamedFunction(e->builder.module, name) ||
                          LLVMGetNamedGlobal(e->libc, name) ||
                          is_called_by_program(e->builder.ast, name) ||
                          (is_definition && (in_runtime || is_called_by_llvm(name)));
    const imp_span span = owner ? owner->span : IMP_NOWHERE;
    if (is_taken)
        imp_report_error(&e->reporter, IMP_CODE_DUPLICATE_NAME, span,
                         "the object already uses the symbol '%s': choose another name",
                         imp_abbreviate(name, strlen(name)).text);
    else if (is_definition && imp_is_reserved_in_c(name))
        imp_report_error(&e->reporter, IMP_CODE_DUPLICATE_NAME, span,
                         "C cannot have a function named '%s': choose another name",
                         imp_abbreviate(name, strlen(name)).text);
}

/* Its name is the entry's, then `_suffix` if there is one. */
static LLVMValueRef open_export(exporter *e, const char *suffix, const imp_node *owner,
                                LLVMTypeRef type)
{
    imp_builder *b = &e->builder;
    const char *entry = e->options->entry ? e->options->entry : "main";
    const size_t size = strlen(entry) + (suffix ? strlen(suffix) : 0) + sizeof "_";
    char *name = imp_allocate(&b->ast->allocator, size, 1);
    b->out_of_memory |= !name;
    if (name) {
        (void)snprintf(name, size, "%s%s%s", entry, suffix ? "_" : "", suffix ? suffix : "");
        claim_symbol(e, name, owner, true);
    }
    LLVMValueRef function = LLVMAddFunction(b->module, name ? name : "", type);
    imp_deallocate(&b->ast->allocator, name);
    imp_widen_for_c(b, function);
    LLVMPositionBuilderAtEnd(b->ir, LLVMAppendBasicBlockInContext(b->context, function, "entry"));
    return function;
}

static void export_state(exporter *e)
{
    imp_builder *b = &e->builder;
    open_export(e, "state_new", NULL, LLVMFunctionType(b->words, NULL, 0, false));
    LLVMBuildRet(b->ir, imp_build_new_state(b, e->options));

    LLVMTypeRef type = LLVMFunctionType(LLVMVoidTypeInContext(b->context), &b->words, 1, false);
    LLVMValueRef state = LLVMGetParam(open_export(e, "state_free", NULL, type), 0);
    imp_build_free_state(b, state);
    LLVMBuildRetVoid(b->ir);
}

/* Of the result, or for a view of one of its halves. */
static void store_result(imp_builder *b, const imp_datatype *type, LLVMValueRef destination,
                         LLVMValueRef slot, LLVMValueRef status)
{
    LLVMValueRef function = LLVMGetParamParent(destination);
    LLVMBasicBlockRef store = LLVMAppendBasicBlockInContext(b->context, function, "store");
    LLVMBasicBlockRef done = LLVMAppendBasicBlockInContext(b->context, function, "done");
    LLVMValueRef succeeded = LLVMBuildIsNull(b->ir, status, "succeeded");
    LLVMValueRef is_wanted = LLVMBuildIsNotNull(b->ir, destination, "wanted");
    LLVMBuildCondBr(b->ir, LLVMBuildAnd(b->ir, succeeded, is_wanted, ""), store, done);
    imp_enter_block(b, store);
    if (imp_is_record(type)) {
        LLVMBuildMemCpy(b->ir, destination, type->alignment, slot, sizeof(int64_t),
                        imp_i64(b, type->size));
    } else {
        LLVMTypeRef stored = type == IMP_BOOL ? LLVMInt8TypeInContext(b->context) : b->i64;
        LLVMValueRef result = LLVMBuildLoad2(b->ir, b->i64, slot, "result");
        LLVMBuildStore(b->ir, LLVMBuildTruncOrBitCast(b->ir, result, stored, ""),
                       imp_as_pointer_to(b, destination, stored));
    }
    imp_fall_into(b, done);
}

/* The state handle waits in the result's slot. */
static LLVMValueRef build_frame(imp_builder *b, const imp_function *function, LLVMValueRef exported,
                                bool has_handle)
{
    const uint32_t size = function->name ? function->frame.zeroed_start : 1;
    LLVMValueRef frame = LLVMBuildArrayAlloca(b->ir, b->i64, imp_i32(b, (int32_t)size), "frame");
    LLVMBuildStore(b->ir, has_handle ? imp_to_slot(b, LLVMGetParam(exported, 0)) : imp_i64(b, 0),
                   frame);
    unsigned next = has_handle;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        for (uint32_t slot = 0; slot < imp_slots_of(parameter); slot++) {
            LLVMValueRef value = slot == IMP_OWNER
                                     ? imp_i64(b, IMP_HOST_TEXT)
                                     : imp_accept_from_c(b, LLVMGetParam(exported, next++));
            LLVMBuildStore(b->ir, imp_to_slot(b, value),
                           imp_word_address(b, frame, parameter->slot + slot));
        }
    }
    return frame;
}

/* int NAME(state, arguments..., results...), each part only if there is such a thing. */
static void export_function(exporter *e, const imp_function *function)
{
    imp_builder *b = &e->builder;
    LLVMValueRef code = imp_build_start(b, e->options, function);
    LLVMTypeRef parameters[1 + 2 * IMP_MAX_PARAMETERS + 2] = {b->words};
    const unsigned first = b->has_state_handle && e->options->entry;
    const unsigned count = first + imp_list_c_parameters(b, function, parameters + first);
    for (unsigned i = first; i < count; i++)
        parameters[i] = imp_type_from_c(b, parameters[i]);
    const unsigned results = imp_is_view(function->result) ? 2 : function->result != IMP_NO_TYPE;
    parameters[count] = parameters[count + 1] = function->result == IMP_BOOL ? b->bytes : b->words;
    LLVMValueRef exported = open_export(
        e, function->name ? function->name->text : NULL, function->name ? function->node : NULL,
        LLVMFunctionType(b->i32, parameters, count + results, false));

    LLVMValueRef frame = e->options->entry ? LLVMConstNull(b->words) : NULL;
    if (function->name || first)
        frame = build_frame(b, function, exported, first);
    LLVMValueRef status = build_run(e, code, frame);
    for (unsigned i = 0; i < results; i++)
        store_result(b, function->result, LLVMGetParam(exported, count + i),
                     imp_word_address(b, frame, IMP_RESULT_SLOT + i), status);
    LLVMBuildRet(b->ir, status);
}

/* A table that is never dropped names them all. Otherwise it would be up to the optimiser whether
 * one that nothing supplies is an error. */
static void declare_externs(exporter *e)
{
    imp_builder *b = &e->builder;
    for (size_t i = 0; i < b->ast->functions.count; i++) {
        const imp_function *function = &b->ast->functions.items[i];
        if (!function->body && imp_obstacle_to_c(function)) {
            imp_report_error(&e->reporter, IMP_CODE_TYPE_MISMATCH, function->node->span,
                             "C cannot supply the extern '%s' to an object, since %s",
                             imp_abbreviate(function->name->text, function->name->length).text,
                             imp_obstacle_to_c(function));
            imp_report_help(&e->reporter, "an extern there takes numbers, bools, texts, records of "
                                          "numbers and bools, and arrays of all but texts");
        } else if (!function->body) {
            claim_symbol(e, function->name->text, function->node, false);
            imp_push_argument(b, LLVMConstPtrToInt(imp_declare_extern(b, function), b->i64));
        }
    }
    if (b->arguments.count == 0)
        return;
    LLVMValueRef table = LLVMConstBitCast(imp_take_words(b, "imp.externs"), b->bytes);
    LLVMValueRef used = LLVMAddGlobal(b->module, LLVMArrayType(b->bytes, 1), "llvm.compiler.used");
    LLVMSetInitializer(used, LLVMConstArray(b->bytes, &table, 1));
    LLVMSetLinkage(used, LLVMAppendingLinkage);
    LLVMSetSection(used, "llvm.metadata");
}

/* The externs come first, so that they get their names exactly. */
static void export_all(exporter *e)
{
    imp_builder *b = &e->builder;
    const imp_ast *ast = b->ast;
    declare_externs(e);
    if (e->reporter.error_count > 0)
        return;
    e->files = file_names(b);
    b->has_state_handle = e->options->entry ? imp_has_state_handle(ast) : ast->state != NULL;
    if (b->has_state_handle && e->options->entry)
        export_state(e);
    if (ast->main)
        export_function(e, ast->main);
    for (size_t i = 0; i < ast->functions.count && e->options->entry; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->name && function->body && !imp_obstacle_to_c(function))
            export_function(e, function);
    }
}

imp_status imp_build_object_module(const imp_ast *ast, const imp_options *options,
                                   LLVMModuleRef module, const imp_backend *backend,
                                   imp_diagnostics *diagnostics)
{
    exporter e = {.options = options, .reporter = imp_reporter_for_map(diagnostics, &ast->sources)};
    imp_status status = imp_load_object_runtime(&ast->allocator, module, &e.reporter, &e.libc);
    if (status != IMP_OK)
        return status;
    if (ast->sources.first)
        LLVMSetSourceFileName(module, ast->sources.first->name, strlen(ast->sources.first->name));
    const imp_vector_unit vectors = backend ? backend->vectors : IMP_NO_VECTORS;
    if (imp_builder_start(&e.builder, ast, &options->settings, &ast->allocator, module, vectors,
                          true)) {
        e.builder.may_use_assembly = backend != NULL;
        imp_debug_start(&e.builder, options->debug_directory);
        export_all(&e);
    }
    LLVMDisposeModule(e.libc);
    status = imp_builder_finish(&e.builder);
    if (status == IMP_OK)
        status = imp_reporter_status(&e.reporter);
    if (status == IMP_OK && !options->omits_runtime)
        status = imp_link_object_runtime(&ast->allocator, module, &e.reporter);
    imp_add_unwind_tables(module);
    return status;
}
