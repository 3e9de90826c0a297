#include "llvm/jit/jit.h"

#include "base/semantics/libm.h"
#include "llvm/backend/backend.h"
#include "llvm/ir/entries.h"
#include "llvm/ir/module.h"
#include "llvm/jit/executable_memory.h"
#include "llvm/jit/placement.h"

#include <llvm-c/LLJIT.h>

#include <inttypes.h>
#include <string.h>

typedef struct entry_symbol {
    char text[sizeof "imp.entry.4294967295"];
} entry_symbol;

/* What the code may take from libm; NULL for the rest. */
typedef struct libm_names {
    const char *items[IMP_LIBM_SYMBOL_COUNT];
} libm_names;

static atomic_bool has_compiled;

static void initialize_native_target(void)
{
    static bool was_used;
    if (!imp_begin_first_use(&was_used))
        return;
    LLVMInitializeNativeTarget();
    LLVMInitializeNativeAsmPrinter();
    imp_end_first_use(&was_used);
}

static entry_symbol symbol_of(const imp_jit *jit, size_t index)
{
    entry_symbol symbol;
    (void)snprintf(symbol.text, sizeof symbol.text, "imp.entry.%" PRIu32,
                   jit->entry_count + (uint32_t)index);
    return symbol;
}

/* The same error comes back from the lookup; by default ORC would also print it. */
static void drop_error(void *data, LLVMErrorRef error)
{
    (void)data;
    LLVMConsumeError(error);
}

static imp_orc_symbol symbol_at(LLVMOrcLLJITRef orc, const char *name, uintptr_t address)
{
    const LLVMJITSymbolFlags flags = {
        LLVMJITSymbolGenericFlagsExported | LLVMJITSymbolGenericFlagsCallable, 0};
    return (imp_orc_symbol){LLVMOrcLLJITMangleAndIntern(orc, name), {address, flags}};
}

/* All that compiled code can name: the runtime, what the optimiser may turn a loop into, and libm.
 */
static LLVMErrorRef define_runtime(LLVMOrcLLJITRef orc, const libm_names *libm)
{
    typedef void any_function(void);
    static const struct {
        const char *name;
        any_function *address;
    } functions[] = {
    /* clang-format off */
#define FUNCTION_OF(name, signature) {"imp_rt_" #name, (any_function *)imp_rt_##name},
#define BUILTIN_OF(constant, name, ...) FUNCTION_OF(name, )
        IMP_LIBRARY_RUNTIME(FUNCTION_OF)
        IMP_RUNTIME_BUILTINS(BUILTIN_OF)
        {"memset", (any_function *)memset},
        {"memcpy", (any_function *)memcpy},
        {"memmove", (any_function *)memmove},
        /* clang-format on */
    };
    imp_orc_symbol symbols[IMP_COUNT_OF(functions) + IMP_LIBM_SYMBOL_COUNT];
    size_t count = 0;
    for (; count < IMP_COUNT_OF(functions); count++)
        symbols[count] = symbol_at(orc, functions[count].name, (uintptr_t)functions[count].address);
    for (size_t i = 0; i < IMP_LIBM_SYMBOL_COUNT; i++) {
        const char *name = libm->items[i];
        if (name)
            symbols[count++] = symbol_at(orc, name, imp_libm_address(name));
    }
    return LLVMOrcJITDylibDefine(LLVMOrcLLJITGetMainJITDylib(orc),
                                 LLVMOrcAbsoluteSymbols(symbols, count));
}

static void dispose_orc(imp_jit *jit)
{
    LLVMConsumeError(LLVMOrcDisposeLLJIT(jit->orc));
    jit->orc = NULL;
}

static LLVMErrorRef start_orc(imp_jit *jit, const libm_names *libm)
{
    LLVMErrorRef error = LLVMOrcCreateLLJIT(&jit->orc, imp_choose_linker());
    if (error)
        return error;
    LLVMOrcExecutionSessionSetErrorReporter(LLVMOrcLLJITGetExecutionSession(jit->orc), drop_error,
                                            NULL);
    error = define_runtime(jit->orc, libm);
    if (error)
        dispose_orc(jit);
    return error;
}

static LLVMValueRef build_entry(imp_builder *b, const imp_jit_entry *entry)
{
    if (entry->loop)
        return imp_build_loop_entry(b, entry->function, entry->loop);
    return entry->function->name ? imp_build_function_entry(b, entry->function)
                                 : imp_build_main(b, true);
}

static imp_status build_module(const imp_jit *jit, const imp_jit_request *request,
                               const imp_backend *backend, libm_names *libm)
{
    for (size_t i = 0; i < IMP_LIBM_SYMBOL_COUNT; i++)
        libm->items[i] = imp_libm_symbol(request->ast, i);
    LLVMContextSetDiscardValueNames(backend->context, true);
    imp_builder b;
    const bool started = imp_builder_start(&b, request->ast, request->settings, request->allocator,
                                           backend->module, backend->vectors, false);
    for (size_t i = 0; i < request->count && started; i++) {
        LLVMValueRef function = build_entry(&b, &request->entries[i]);
        const entry_symbol symbol = symbol_of(jit, i);
        LLVMSetValueName2(function, symbol.text, strlen(symbol.text));
        LLVMSetLinkage(function, LLVMExternalLinkage);
    }
    return imp_builder_finish(&b);
}

/* Takes over the object. The first lookup links it. */
static LLVMErrorRef link_object(imp_jit *jit, const libm_names *libm, LLVMMemoryBufferRef object,
                                imp_jit_entry *entries, size_t count)
{
    LLVMErrorRef error = jit->orc ? NULL : start_orc(jit, libm);
    if (error) {
        LLVMDisposeMemoryBuffer(object);
        return error;
    }
    error = LLVMOrcLLJITAddObjectFile(jit->orc, LLVMOrcLLJITGetMainJITDylib(jit->orc), object);
    for (size_t i = 0; i < count && !error; i++) {
        LLVMOrcExecutorAddress address = 0;
        error = LLVMOrcLLJITLookup(jit->orc, &address, symbol_of(jit, i).text);
        entries[i].code =
            (imp_native_code)(uintptr_t)address; /* NOLINT(performance-no-int-to-ptr) */
    }
    jit->entry_count += (uint32_t)count;
    return error;
}

static bool begins(const imp_jit_request *request, imp_jit_phase phase, imp_status *status)
{
    if (*status == IMP_OK && request->may_begin && !request->may_begin(request->data, phase))
        *status = IMP_LLVM_ERROR;
    return *status == IMP_OK;
}

/* The JIT gets an object rather than IR, so one target machine both optimises and generates. */
static imp_status compile(imp_jit *jit, const imp_jit_request *request)
{
    initialize_native_target();
    const imp_target host = {LLVM_HOST_TRIPLE, "native", "", IMP_JIT_RELOCATION,
                             IMP_JIT_CODE_MODEL};
    imp_backend backend;
    imp_status status = imp_backend_start(&backend, request->settings, &host, request->diagnostics);
    backend.is_awaited = true;
    libm_names libm;
    if (begins(request, IMP_JIT_BUILDING, &status))
        status = build_module(jit, request, &backend, &libm);
    if (begins(request, IMP_JIT_OPTIMIZING, &status))
        status = imp_backend_optimize(&backend);
    LLVMMemoryBufferRef object = NULL;
    if (begins(request, IMP_JIT_GENERATING, &status))
        status = imp_backend_emit(&backend, LLVMObjectFile, &object);
    if (status == IMP_OK)
        status = imp_keep_together(request->allocator, &object);
    if (status == IMP_OK) {
        static bool was_used;
        const bool is_first = imp_begin_first_use(&was_used);
        status = imp_report_llvm_error(
            &backend.reporter, link_object(jit, &libm, object, request->entries, request->count));
        if (is_first)
            imp_end_first_use(&was_used);
    }
    imp_backend_free(&backend);
    imp_stopwatch_lap(&backend.stopwatch, "link");
    return status;
}

/* ORC would find this out only after all the work, and not say why. */
static imp_status enter(imp_llvm_use *use, imp_diagnostics *diagnostics)
{
    const int error = imp_try_executable_memory();
    if (error == 0)
        return imp_enter_llvm(use, diagnostics);
    imp_reporter reporter = imp_reporter_for(diagnostics, NULL);
    imp_report_error(&reporter, IMP_CODE_LLVM, IMP_NOWHERE,
                     "the JIT cannot run, since this process may not make memory executable: %s",
                     imp_describe_errno(error).text);
    imp_report_help(&reporter, "a setting such as systemd's MemoryDenyWriteExecute forbids that; "
                               "the interpreter needs no such memory");
    return IMP_LLVM_ERROR;
}

bool imp_jit_is_available(void)
{
    imp_llvm_use use;
    if (enter(&use, NULL) != IMP_OK)
        return false;
    imp_leave_llvm(use);
    return true;
}

bool imp_jit_is_exposed_to_exit(void)
{
    return IMP_LLVM_DESTROYS_TABLES_AT_EXIT && !atomic_load(&has_compiled);
}

imp_status imp_jit_compile(imp_jit *jit, const imp_jit_request *request)
{
    imp_llvm_use use;
    imp_status status = enter(&use, request->diagnostics);
    if (status != IMP_OK)
        return status;
    status = compile(jit, request);
    if (status == IMP_OK)
        atomic_store(&has_compiled, true);
    imp_leave_llvm(use);
    return status;
}

void imp_jit_free(imp_jit *jit)
{
    imp_llvm_use use;
    if (!jit->orc || !imp_enter_llvm_to_free(&use))
        return;
    dispose_orc(jit);
    imp_leave_llvm(use);
}
