#include "llvm/backend/backend.h"

#include <llvm-c/Analysis.h>
#include <llvm-c/Transforms/PassBuilder.h>

#include <string.h>

static imp_status report(imp_reporter *reporter, const char *message)
{
    imp_report_error(reporter, IMP_CODE_LLVM, IMP_NOWHERE, "LLVM: %s", message);
    return IMP_LLVM_ERROR;
}

imp_status imp_report_llvm_message(imp_reporter *reporter, char *message)
{
    const imp_status status = report(reporter, message);
    LLVMDisposeMessage(message);
    return status;
}

imp_status imp_report_llvm_error(imp_reporter *reporter, LLVMErrorRef error)
{
    if (!error)
        return IMP_OK;
    char *message = LLVMGetErrorMessage(error);
    const imp_status status = report(reporter, message);
    LLVMDisposeErrorMessage(message);
    return status;
}

/* With no handler, LLVM prints an error and exits. */
static void hear_diagnostic(LLVMDiagnosticInfoRef info, void *reporter)
{
    if (LLVMGetDiagInfoSeverity(info) == LLVMDSError)
        imp_report_llvm_message(reporter, LLVMGetDiagInfoDescription(info));
}

static LLVMTargetMachineRef create_machine(LLVMTargetRef llvm_target, const imp_target *target,
                                           uint32_t optimization)
{
    const bool is_native = strcmp(target->cpu, "native") == 0;
    char *cpu = is_native ? LLVMGetHostCPUName() : LLVMCreateMessage(target->cpu);
    char *features = is_native ? LLVMGetHostCPUFeatures() : LLVMCreateMessage(target->features);
    LLVMTargetMachineRef machine = LLVMCreateTargetMachine(
        llvm_target, target->triple, cpu, features, (LLVMCodeGenOptLevel)optimization,
        target->relocation, target->code_model);
    LLVMDisposeMessage(cpu);
    LLVMDisposeMessage(features);
    return machine;
}

static imp_vector_unit vector_unit_of(LLVMTargetMachineRef machine, const imp_target *target)
{
    if (target->triple[0] == 'a') /* aarch64 or arm64 */
        return IMP_NEON;
    if (strncmp(target->triple, "x86_64", strlen("x86_64")) != 0)
        return IMP_NO_VECTORS;
    if (strcmp(target->cpu, "native") != 0)
        return IMP_AVX2_IF_PRESENT;
    char *features = LLVMGetTargetMachineFeatureString(machine);
    /* Only the Xeon Phi has AVX-512 without the instructions for bytes. */
    const imp_vector_unit unit = strstr(features, "+avx512bw") ? IMP_AVX512
                                 : strstr(features, "+avx2")   ? IMP_AVX2
                                                               : IMP_NO_VECTORS;
    LLVMDisposeMessage(features);
    return unit;
}

imp_status imp_backend_start(imp_backend *backend, const imp_settings *settings,
                             const imp_target *target, imp_diagnostics *diagnostics)
{
    *backend = (imp_backend){.reporter = imp_reporter_for(diagnostics, NULL),
                             .stopwatch = imp_stopwatch_start(settings),
                             .optimization = settings->optimization};
    LLVMTargetRef llvm_target;
    char *message;
    imp_lock_targets();
    const bool is_unknown = LLVMGetTargetFromTriple(target->triple, &llvm_target, &message);
    imp_unlock_targets();
    if (is_unknown)
        return imp_report_llvm_message(&backend->reporter, message);
    backend->machine = create_machine(llvm_target, target, settings->optimization);
    backend->vectors = vector_unit_of(backend->machine, target);

    backend->context = LLVMContextCreate();
    LLVMContextSetDiagnosticHandler(backend->context, hear_diagnostic, &backend->reporter);
    backend->module = LLVMModuleCreateWithNameInContext("imp", backend->context);
    LLVMSetTarget(backend->module, target->triple);
    LLVMTargetDataRef layout = LLVMCreateTargetDataLayout(backend->machine);
    LLVMSetModuleDataLayout(backend->module, layout);
    LLVMDisposeTargetData(layout);
    return IMP_OK;
}

void imp_backend_free(imp_backend *backend)
{
    if (!backend->machine)
        return;
    LLVMDisposeModule(backend->module);
    LLVMContextDispose(backend->context);
    LLVMDisposeTargetMachine(backend->machine);
}

imp_status imp_verify_module(imp_reporter *reporter, LLVMModuleRef module)
{
    char *message = NULL;
    if (LLVMVerifyModule(module, LLVMReturnStatusAction, &message))
        return imp_report_llvm_message(reporter, message);
    LLVMDisposeMessage(message);
    return IMP_OK;
}

static const char spared_mark[] = "imp-spared";

static unsigned optnone_kind(void)
{
    return LLVMGetEnumAttributeKindForName("optnone", strlen("optnone"));
}

void imp_spare_optimizer(LLVMValueRef function)
{
    LLVMContextRef context = LLVMGetTypeContext(LLVMTypeOf(function));
    LLVMAddAttributeAtIndex(function, (LLVMAttributeIndex)LLVMAttributeFunctionIndex,
                            LLVMCreateEnumAttribute(context, optnone_kind(), 0));
    LLVMAddTargetDependentFunctionAttr(function, spared_mark, "");
}

static void restore_spared(LLVMModuleRef module)
{
    const LLVMAttributeIndex own = (LLVMAttributeIndex)LLVMAttributeFunctionIndex;
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f)) {
        if (LLVMGetStringAttributeAtIndex(f, own, spared_mark, sizeof spared_mark - 1))
            LLVMRemoveEnumAttributeAtIndex(f, own, optnone_kind());
    }
}

/* The part of -O2 that does something for the builder's IR, which has its vector loops already. The
 * code is as fast, and the whole compilation takes a sixth less. */
static const char short_pipeline[] =
    "function(sroa,early-cse,simplifycfg),ipsccp,deadargelim,"
    "cgscc(inline,function-attrs,function("
    "sroa,early-cse<memssa>," IMP_INSTCOMBINE ",jump-threading,correlated-propagation,simplifycfg,"
    "tailcallelim,reassociate,"
    "loop-mssa(licm,loop-rotate,licm,simple-loop-unswitch),"
    "loop(loop-idiom,indvars,loop-deletion,loop-unroll-full),"
    "sroa,gvn," IMP_INSTCOMBINE ",jump-threading,correlated-propagation,dse,simplifycfg)),"
    "globaldce,"
    "function(slp-vectorizer,loop-unroll<O2>," IMP_INSTCOMBINE ",loop-mssa(licm),div-rem-pairs,"
    "simplifycfg)";

static const char *pipeline_of(const imp_backend *backend)
{
    static const char *const pipelines[] = {"default<O0>", "default<O1>", "default<O2>",
                                            "default<O3>"};

    return backend->is_awaited && backend->optimization == 2 ? short_pipeline
                                                             : pipelines[backend->optimization];
}

imp_status imp_backend_optimize(imp_backend *backend)
{
    imp_status status = imp_verify_module(&backend->reporter, backend->module);
    imp_stopwatch_lap(&backend->stopwatch, "ir");
    if (status != IMP_OK)
        return status;
    static bool was_used;
    const bool is_first = imp_begin_first_use(&was_used);
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    status = imp_report_llvm_error(
        &backend->reporter,
        LLVMRunPasses(backend->module, pipeline_of(backend), backend->machine, options));
    LLVMDisposePassBuilderOptions(options);
    restore_spared(backend->module);
    if (is_first)
        imp_end_first_use(&was_used);
    imp_stopwatch_lap(&backend->stopwatch, "optimize");
    return status;
}

imp_status imp_backend_emit(imp_backend *backend, LLVMCodeGenFileType type,
                            LLVMMemoryBufferRef *buffer)
{
    char *message = NULL;
    *buffer = NULL;
    static bool was_used;
    const bool is_first = imp_begin_first_use(&was_used);
    if (LLVMTargetMachineEmitToMemoryBuffer(backend->machine, backend->module, type, &message,
                                            buffer))
        imp_report_llvm_message(&backend->reporter, message);
    if (is_first)
        imp_end_first_use(&was_used);
    imp_stopwatch_lap(&backend->stopwatch, "codegen");
    if (backend->reporter.error_count == 0)
        return IMP_OK;
    LLVMDisposeMemoryBuffer(*buffer);
    return IMP_LLVM_ERROR;
}
