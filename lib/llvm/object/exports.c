#include "llvm/object/exports.h"

#include "base/support/escape.h"
#include "base/support/identifier.h"
#include "llvm/ir/calls.h"
#include "llvm/ir/checks.h"
#include "llvm/ir/debug.h"
#include "llvm/ir/entries.h"
#include "llvm/ir/functions.h"
#include "llvm/ir/module.h"
#include "llvm/ir/pieces.h"
#include "llvm/ir/runtime_calls.h"
#include "llvm/ir/variables.h"
#include "llvm/object/marking.h"
#include "llvm/object/runtime.h"
#include "optimizer/plans/effort.h"

#include <string.h>

enum {
    LONGEST_FILE_NAME = 4096
};

typedef struct exporter {
    imp_builder builder;
    const imp_options *options;
    imp_reporter reporter;
    LLVMModuleRef runtime;
    LLVMValueRef file; /* its name, for errors */
} exporter;

imp_status imp_check_object_options(const imp_ast *ast, const imp_options *options,
                                    imp_diagnostics *diagnostics)
{
    const imp_status status = imp_ast_require_checked(ast, options, diagnostics);
    if (status != IMP_OK)
        return status;
    if (options->settings.limits.seconds > 0)
        return imp_report_misuse(diagnostics, "an object cannot have a time limit");
    if (!ast->main && !options->entry)
        return imp_report_misuse(
            diagnostics,
            "this is a library: with no main block, it can only be an object with an entry name");
    return IMP_OK;
}

static LLVMValueRef as_word(const imp_builder *b, LLVMValueRef address)
{
    return LLVMConstPtrToInt(address, b->i64);
}

/* A table of all that has been pushed. No call is being built here, so nothing else waits. */
static LLVMValueRef take_words(imp_builder *b, const char *name)
{
    LLVMValueRef words = LLVMConstArray(b->i64, b->arguments.items, (unsigned)b->arguments.count);
    b->arguments.count = 0;
    return LLVMConstBitCast(imp_add_constant(b, name, words), b->words);
}

static bool keep_file_name(void *data, const char *bytes, size_t length)
{
    char *name = data;
    strncat(name, bytes, length < LONGEST_FILE_NAME - strlen(name) ? length : 0);
    return true;
}

/* As the library's diagnostics show it. */
static LLVMValueRef file_name(imp_builder *b)
{
    const char *name = b->ast->source ? b->ast->source->name : "<ast>";
    char shown[LONGEST_FILE_NAME] = "";
    imp_printer out;
    imp_printer_start(&out, (imp_writer){keep_file_name, shown});
    imp_put_escaped(&out, name, strlen(name), imp_escape_terminal);
    imp_printer_finish(&out);
    return imp_text_constant(b, shown, strlen(shown));
}

/* With no frame the code is the main block of an executable. Gives the status as an int. */
static LLVMValueRef build_run(exporter *e, LLVMValueRef code, LLVMValueRef frame)
{
    imp_builder *b = &e->builder;
    const imp_limits *limits = &b->settings->limits;
    LLVMValueRef arguments[] = {code,
                                frame ? frame : code,
                                e->file,
                                imp_i64(b, (int64_t)limits->steps),
                                imp_i64(b, (int64_t)limits->memory),
                                imp_i64(b, (int64_t)limits->stack)};
    LLVMValueRef status = frame ? imp_call_runtime(b, NULL, RT_run_export, arguments)
                                : imp_call_runtime(b, NULL, RT_run_main, arguments + 1);
    return LLVMBuildTrunc(b->ir, status, b->i32, "status");
}

/* The table has the words of imp_variable_word. */
static void build_state_print(imp_builder *b)
{
    const imp_function *main = b->ast->main;
    for (size_t i = 0; i < main->variables.count; i++) {
        const imp_variable *variable = &main->variables.items[i];
        imp_push_argument(b, as_word(b, imp_name_constant(b, variable->name)));
        imp_push_argument(b, imp_i64(b, variable->name->length));
        imp_push_argument(b, imp_i64(b, variable->slot));
        imp_push_argument(b, imp_i64(b, variable->is_array));
    }
    LLVMValueRef table = take_words(b, "imp.variables");
    LLVMValueRef order = imp_word_address(b, b->piece->frame, main->frame.order_slot);
    imp_call_runtime_at(b, main->node, RT_print_state,
                        (LLVMValueRef[]){table, b->piece->frame, order});
}

static bool defines_variables(const imp_options *options)
{
    for (size_t i = 0; i < options->host_names.count; i++) {
        if (options->host_names.items[i].defined)
            return true;
    }
    return false;
}

static void build_presets(imp_builder *b, const imp_options *options)
{
    for (size_t i = 0; i < options->host_names.count; i++) {
        const imp_host_name *host = &options->host_names.items[i];
        if (!host->defined)
            continue;
        const imp_variable *variable = imp_ast_find_variable(b->ast, host->name->text);
        imp_store_integer(b, variable, imp_i64(b, host->value));
        imp_build_first_assignment(b, (uint32_t)(variable - b->ast->main->variables.items));
    }
}

/* Does for the main block what a run does in the library. Most programs need none of it. */
static LLVMValueRef build_start(exporter *e)
{
    imp_builder *b = &e->builder;
    const imp_function *main = b->ast->main;
    if (imp_fits_one_piece(main->body) && !b->keeps_state && !defines_variables(e->options))
        return imp_build_main(b, false);

    LLVMValueRef body = imp_build_main(b, true);
    imp_piece piece = {.function = main,
                       .llvm = imp_add_function(b, "start", NULL, imp_piece_type(b, false)),
                       .is_wrapper = true};
    imp_open_piece(b, &piece, IMP_FRAME_IS_IGNORED);
    imp_debug_locate(b, main->node->span.start);
    imp_allocate_frame(b);
    build_presets(b, e->options);
    LLVMValueRef outcome =
        imp_call(b, body, (LLVMValueRef[]){piece.machine, piece.frame, piece.depth}, "outcome");
    imp_leave_unless(b, LLVMBuildIsNotNull(b->ir, outcome, "succeeded"));
    if (b->ast->prints_state)
        build_state_print(b);
    imp_close_with_outcomes(b, false);
    return piece.llvm;
}

static bool is_called_by_llvm(const char *name)
{
    return strcmp(name, "memcpy") == 0 || strcmp(name, "memmove") == 0 ||
           strcmp(name, "memset") == 0;
}

/* Two things of one name would be merged by the linker, and one called in place of the other. */
static void claim_symbol(exporter *e, const char *name, const imp_node *owner, bool is_definition)
{
    LLVMValueRef in_runtime = LLVMGetNamedFunction(e->runtime, name);
    const bool is_taken = strncmp(name, "imp_rt_", strlen("imp_rt_")) == 0 ||
                          LLVMGetNamedFunction(e->builder.module, name) ||
                          LLVMGetNamedGlobal(e->runtime, name) ||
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

static LLVMValueRef open_export(exporter *e, const char *name, const imp_node *owner,
                                LLVMTypeRef *parameters, unsigned count)
{
    imp_builder *b = &e->builder;
    claim_symbol(e, name, owner, true);
    LLVMValueRef function =
        LLVMAddFunction(b->module, name, LLVMFunctionType(b->i32, parameters, count, false));
    /* Some ABIs widen a narrow result, and the others ignore this. */
    LLVMAddAttributeAtIndex(function, LLVMAttributeReturnIndex, imp_attribute(b, "signext"));
    LLVMPositionBuilderAtEnd(b->ir, LLVMAppendBasicBlockInContext(b->context, function, "entry"));
    return function;
}

static void export_main(exporter *e)
{
    imp_builder *b = &e->builder;
    const char *entry = e->options->entry;
    LLVMValueRef code = build_start(e);
    open_export(e, entry ? entry : "main", NULL, NULL, 0);
    LLVMBuildRet(b->ir, build_run(e, code, entry ? LLVMConstNull(b->words) : NULL));
}

static void store_result(imp_builder *b, LLVMValueRef function, LLVMValueRef frame,
                         LLVMValueRef status)
{
    LLVMValueRef destination = LLVMGetLastParam(function);
    LLVMBasicBlockRef store = LLVMAppendBasicBlockInContext(b->context, function, "store");
    LLVMBasicBlockRef done = LLVMAppendBasicBlockInContext(b->context, function, "done");
    LLVMValueRef succeeded = LLVMBuildIsNull(b->ir, status, "succeeded");
    LLVMValueRef is_wanted = LLVMBuildIsNotNull(b->ir, destination, "wanted");
    LLVMBuildCondBr(b->ir, LLVMBuildAnd(b->ir, succeeded, is_wanted, ""), store, done);
    imp_enter_block(b, store);
    LLVMValueRef slot = imp_word_address(b, frame, IMP_RESULT_SLOT);
    LLVMBuildStore(b->ir, LLVMBuildLoad2(b->ir, b->i64, slot, "result"), destination);
    imp_fall_into(b, done);
}

/* int NAME(arguments..., int64_t *result) */
static void export_function(exporter *e, const imp_function *function, const char *name)
{
    imp_builder *b = &e->builder;
    LLVMValueRef code = imp_build_function_entry(b, function);
    LLVMTypeRef parameters[2 * IMP_MAX_PARAMETERS + 1];
    const unsigned count = imp_list_parameters(b, function, parameters);
    parameters[count] = b->words;
    LLVMValueRef exported =
        open_export(e, name, function->node, parameters, count + function->returns_value);

    LLVMValueRef frame = LLVMBuildArrayAlloca(
        b->ir, b->i64, imp_i32(b, (int32_t)count + IMP_FIRST_PARAMETER_SLOT), "frame");
    LLVMBuildStore(b->ir, imp_i64(b, 0), frame);
    for (unsigned i = 0; i < count; i++) {
        LLVMValueRef slot = imp_word_address(b, frame, IMP_FIRST_PARAMETER_SLOT + i);
        LLVMBuildStore(b->ir, LLVMGetParam(exported, i),
                       LLVMBuildBitCast(b->ir, slot, LLVMPointerType(parameters[i], 0), ""));
    }
    LLVMValueRef status = build_run(e, code, frame);
    if (function->returns_value)
        store_result(b, exported, frame, status);
    LLVMBuildRet(b->ir, status);
}

static void export_prefixed(exporter *e, const imp_function *function)
{
    const imp_allocator *allocator = &e->builder.ast->allocator;
    const size_t size = strlen(e->options->entry) + function->name->length + sizeof "_";
    char *name = imp_allocate(allocator, size, 1);
    e->builder.out_of_memory |= !name;
    if (!name)
        return;
    (void)snprintf(name, size, "%s_%s", e->options->entry, function->name->text);
    export_function(e, function, name);
    imp_deallocate(allocator, name);
}

/* A table that is never dropped names them all. Otherwise it would be up to the optimiser whether
 * one that nothing supplies is an error. */
static void declare_externs(exporter *e)
{
    imp_builder *b = &e->builder;
    for (size_t i = 0; i < b->ast->functions.count; i++) {
        const imp_function *function = &b->ast->functions.items[i];
        if (!function->body) {
            claim_symbol(e, function->name->text, function->node, false);
            imp_push_argument(b, as_word(b, imp_function_value(b, function)));
        }
    }
    if (b->arguments.count == 0)
        return;
    LLVMValueRef table = LLVMConstBitCast(take_words(b, "imp.externs"), b->bytes);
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
    e->file = file_name(b);
    if (ast->main)
        export_main(e);
    for (size_t i = 0; i < ast->functions.count && e->options->entry; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->name && function->body)
            export_prefixed(e, function);
    }
}

imp_status imp_build_object_module(const imp_ast *ast, const imp_options *options,
                                   LLVMModuleRef module, imp_diagnostics *diagnostics)
{
    exporter e = {.options = options, .reporter = imp_reporter_for(diagnostics, ast->source)};
    imp_status status = imp_load_object_runtime(module, &e.reporter, &e.runtime);
    if (status != IMP_OK)
        return status;
    if (ast->source)
        LLVMSetSourceFileName(module, ast->source->name, strlen(ast->source->name));
    if (imp_builder_start(&e.builder, ast, &options->settings, module, true)) {
        imp_debug_start(&e.builder, options->debug_directory);
        export_all(&e);
    }
    status = imp_builder_finish(&e.builder);
    if (status == IMP_OK)
        status = imp_reporter_status(&e.reporter);
    if (status == IMP_OK && !options->omits_runtime)
        imp_link_object_runtime(module, e.runtime);
    else
        LLVMDisposeModule(e.runtime);
    imp_add_unwind_tables(module);
    return status;
}
