/* The IR builder as a stage of its own, in the caller's context. */
#include <imp/ir.h>

#include "llvm/backend/backend.h"
#include "llvm/object/exports.h"

#include <llvm-c/Linker.h>

/* With no layout LLVM aligns an i64 to 4 bytes, which is slow or wrong on a 64-bit machine. */
static const char any_64_bit_layout[] = "i64:64";

/* LLVM can neither parse the runtime into a context that discards names, nor then free it. */
static imp_status check_context(LLVMModuleRef module, imp_diagnostics *diagnostics)
{
    if (LLVMContextShouldDiscardValueNames(LLVMGetModuleContext(module)))
        return imp_report_misuse(diagnostics, "the LLVM context must keep the names of values");
    return IMP_OK;
}

static imp_status build(const imp_ast *ast, const imp_options *options, LLVMModuleRef *module,
                        imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, NULL);
    imp_status status = imp_check_object_options(ast, options, diagnostics);
    if (status == IMP_OK)
        status = check_context(*module, diagnostics);
    if (status == IMP_OK)
        status = imp_build_object_module(ast, options, *module, NULL, diagnostics);
    if (status == IMP_OK)
        status = imp_verify_module(&reporter, *module);
    if (status != IMP_OK) {
        LLVMDisposeModule(*module);
        *module = NULL;
    }
    return status;
}

imp_status imp_ir_build(const imp_ast *ast, const imp_options *options, LLVMContextRef context,
                        imp_diagnostics *diagnostics, LLVMModuleRef *module)
{
    if (module)
        *module = NULL;
    if (!ast || !context || !module)
        return imp_report_null(diagnostics, __func__);
    imp_llvm_use use;
    imp_status status = imp_enter_llvm(&use, diagnostics);
    if (status != IMP_OK)
        return status;
    options = imp_options_or_default(options);
    *module = LLVMModuleCreateWithNameInContext("imp", context);
    char *triple = LLVMNormalizeTargetTriple(options->target ? options->target : LLVM_HOST_TRIPLE);
    LLVMSetTarget(*module, triple);
    LLVMDisposeMessage(triple);
    LLVMSetDataLayout(*module, any_64_bit_layout);
    status = build(ast, options, module, diagnostics);
    if (status == IMP_OK)
        LLVMSetDataLayout(*module, ""); /* so that the caller's JIT or target machine sets it */
    imp_leave_llvm(use);
    return status;
}

/* LLVM's linker would report these through the caller's context, which by default exits. */
static const char *find_clash(LLVMModuleRef ours, LLVMModuleRef theirs)
{
    for (LLVMValueRef f = LLVMGetFirstFunction(ours); f; f = LLVMGetNextFunction(f)) {
        if (LLVMIsDeclaration(f) || LLVMGetLinkage(f) != LLVMExternalLinkage)
            continue;
        size_t length;
        const char *name = LLVMGetValueName2(f, &length);
        LLVMValueRef other = LLVMGetNamedFunction(theirs, name);
        if ((other && !LLVMIsDeclaration(other)) || LLVMGetNamedGlobal(theirs, name))
            return name;
    }
    return NULL;
}

static imp_status build_into(const imp_ast *ast, const imp_options *options, LLVMModuleRef module,
                             imp_diagnostics *diagnostics)
{
    const char *layout = LLVMGetDataLayoutStr(module);
    LLVMModuleRef ours = LLVMModuleCreateWithNameInContext("imp", LLVMGetModuleContext(module));
    LLVMSetTarget(ours, LLVMGetTarget(module));
    LLVMSetDataLayout(ours, layout[0] != '\0' ? layout : any_64_bit_layout);
    imp_status status = build(ast, imp_options_or_default(options), &ours, diagnostics);
    if (status != IMP_OK)
        return status;

    const char *clash = find_clash(ours, module);
    if (clash) {
        status = imp_report_misuse(diagnostics, "the module already defines '%s'", clash);
        LLVMDisposeModule(ours);
        return status;
    }
    LLVMSetDataLayout(ours, layout);
    return LLVMLinkModules2(module, ours) ? IMP_LLVM_ERROR : IMP_OK;
}

imp_status imp_ir_build_into(const imp_ast *ast, const imp_options *options, LLVMModuleRef module,
                             imp_diagnostics *diagnostics)
{
    if (!ast || !module)
        return imp_report_null(diagnostics, __func__);
    imp_llvm_use use;
    imp_status status = imp_enter_llvm(&use, diagnostics);
    if (status != IMP_OK)
        return status;
    status = build_into(ast, options, module, diagnostics);
    imp_leave_llvm(use);
    return status;
}
