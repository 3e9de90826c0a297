#include "llvm/object/runtime.h"

#include "base/support/printer.h"
#include "llvm/backend/backend.h"
#include "llvm/object/runtime_excerpt.h"
#include "llvm/object/targets.h"

#include <llvm-c/Linker.h>

#include <string.h>

static void rename_value(LLVMValueRef value, const char *name)
{
    LLVMSetValueName2(value, name, strlen(name));
}

static void define_constant(LLVMValueRef global, const char *name, LLVMValueRef value)
{
    LLVMSetInitializer(global, value);
    LLVMSetGlobalConstant(global, true);
    LLVMSetLinkage(global, LLVMPrivateLinkage);
    rename_value(global, name);
}

static void fill_in_number(LLVMValueRef global, const char *name, uint32_t number)
{
    define_constant(global, name, LLVMConstInt(LLVMGlobalGetValueType(global), number, false));
}

static void fill_in_stream(LLVMValueRef global, const char *variable)
{
    if (variable)
        rename_value(global, variable);
    else
        define_constant(global, "rt.no_stream", LLVMConstNull(LLVMGlobalGetValueType(global)));
}

static void fill_in(LLVMModuleRef runtime, const imp_system *system)
{
    rename_value(LLVMGetNamedFunction(runtime, "imp_libc_errno"), system->errno_function);
    fill_in_stream(LLVMGetNamedGlobal(runtime, "imp_libc_stdout"), system->stdout_variable);
    fill_in_number(LLVMGetNamedGlobal(runtime, "imp_libc_eagain"), "rt.eagain", system->eagain);
    fill_in_number(LLVMGetNamedGlobal(runtime, "imp_libc_pipe_buf"), "rt.pipe_buf",
                   system->pipe_buf);
}

imp_status imp_load_object_runtime(const imp_allocator *allocator, LLVMModuleRef module,
                                   imp_reporter *reporter, LLVMModuleRef *runtime)
{
    const char *triple = LLVMGetTarget(module);
    const imp_system *system = imp_system_of(triple[0] != '\0' ? triple : LLVM_HOST_TRIPLE);
    if (!system)
        return imp_refuse_system(triple, reporter->list);
    char *excerpt = imp_excerpt_runtime(allocator, module);
    if (!excerpt)
        return IMP_NO_MEMORY;
    LLVMMemoryBufferRef text =
        LLVMCreateMemoryBufferWithMemoryRange(excerpt, strlen(excerpt), "runtime", true);
    char *message;
    const bool has_failed = imp_parse_ir(LLVMGetModuleContext(module), text, runtime, &message);
    imp_deallocate(allocator, excerpt);
    if (has_failed)
        return imp_report_llvm_message(reporter, message);
    LLVMSetTarget(*runtime, triple);
    LLVMSetDataLayout(*runtime, LLVMGetDataLayoutStr(module));
    fill_in(*runtime, system);
    return IMP_OK;
}

static void put_lines(imp_printer *out, const char *text, bool of_runtime)
{
    static const char runtime_constant[] = "@rt.";
    for (size_t length; *text != '\0'; text += length) {
        length = strcspn(text, "\n");
        length += text[length] == '\n';
        if ((strncmp(text, runtime_constant, sizeof runtime_constant - 1) == 0) == of_runtime)
            imp_put_bytes(out, text, length);
    }
}

/* LLVM prints all constants before any function, but reads them anywhere. */
imp_status imp_write_ir(LLVMModuleRef module, imp_writer writer)
{
    char *text = LLVMPrintModuleToString(module);
    imp_printer out;
    imp_printer_start(&out, writer);
    put_lines(&out, text, false);
    put_lines(&out, text, true);
    LLVMDisposeMessage(text);
    return imp_printer_finish(&out);
}

/* Linking fails only on two definitions of one name, and no export may have a runtime's name. */
imp_status imp_link_object_runtime(const imp_allocator *allocator, LLVMModuleRef module,
                                   imp_reporter *reporter)
{
    LLVMModuleRef runtime = NULL;
    const imp_status status = imp_load_object_runtime(allocator, module, reporter, &runtime);
    if (status != IMP_OK)
        return status;
    (void)LLVMLinkModules2(module, runtime);
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f)) {
        if (LLVMGetLinkage(f) == LLVMLinkOnceODRLinkage)
            LLVMSetLinkage(f, LLVMInternalLinkage);
    }
    return IMP_OK;
}
