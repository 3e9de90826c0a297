/* Ahead-of-time compilation. Only this file names LLVM's other targets, so a program that only
 * uses the JIT links none of them. */
#include <imp/object.h>

#include "llvm/backend/backend.h"
#include "llvm/object/exports.h"
#include "llvm/object/runtime.h"

#include <string.h>

typedef struct architecture {
    const char *prefix; /* of the triple */
    const char *generic_cpu;
    const char *features;
    const char *abi;
} architecture;

/* LLVM ends the process on a target that cannot do what the runtime needs, so these are listed.
 * With "+64bit" it only warns of an x86 CPU that it does not know. */
static const architecture architectures[] = {
    {"x86_64-", "x86-64", "+64bit", NULL},
    {"aarch64-", "generic", "", NULL},
    {"arm64-", "generic", "", NULL},
    {"riscv64-", "generic-rv64", "+64bit,+m,+a,+f,+d,+c", "lp64d"},
    {"powerpc64le-", "ppc64le", "", NULL},
    {"ppc64le-", "ppc64le", "", NULL},
    {"s390x-", "generic", "", NULL},
};

static void initialize_all_targets(void)
{
    static bool was_used;
    if (!imp_begin_first_use(&was_used))
        return;
    LLVMInitializeAllTargetInfos();
    LLVMInitializeAllTargets();
    LLVMInitializeAllTargetMCs();
    LLVMInitializeAllAsmPrinters();
    imp_end_first_use(&was_used);
}

static const architecture *architecture_of(const char *triple)
{
    for (size_t i = 0; i < IMP_COUNT_OF(architectures); i++) {
        if (strncmp(triple, architectures[i].prefix, strlen(architectures[i].prefix)) == 0)
            return &architectures[i];
    }
    return NULL;
}

/* With no version of LLVM can these be set through the target machine's C interface. */
static void describe_target(const imp_backend *backend, const architecture *kind, bool is_generic)
{
    if (kind->abi)
        LLVMAddModuleFlag(backend->module, LLVMModuleFlagBehaviorError, "target-abi",
                          strlen("target-abi"),
                          LLVMMDStringInContext2(backend->context, kind->abi, strlen(kind->abi)));
    if (!is_generic || strcmp(kind->generic_cpu, "x86-64") != 0)
        return;
    for (LLVMValueRef f = LLVMGetFirstFunction(backend->module); f; f = LLVMGetNextFunction(f)) {
        if (!LLVMIsDeclaration(f))
            LLVMAddTargetDependentFunctionAttr(f, "tune-cpu", "generic");
    }
}

static imp_status write_artifact(imp_backend *backend, imp_artifact artifact, imp_writer writer)
{
    if (artifact == IMP_ARTIFACT_LLVM_IR)
        return imp_write_ir(backend->module, writer);
    LLVMMemoryBufferRef buffer;
    imp_status status = imp_backend_emit(
        backend, artifact == IMP_ARTIFACT_OBJECT ? LLVMObjectFile : LLVMAssemblyFile, &buffer);
    if (status != IMP_OK)
        return status;
    if (!writer.write(writer.data, LLVMGetBufferStart(buffer), LLVMGetBufferSize(buffer)))
        status = IMP_IO_ERROR;
    LLVMDisposeMemoryBuffer(buffer);
    return status;
}

static imp_status compile_for(const char *triple, const imp_ast *ast, const imp_options *options,
                              imp_artifact artifact, imp_diagnostics *diagnostics,
                              imp_writer writer)
{
    const architecture *kind = architecture_of(triple);
    if (!kind || strstr(triple, "windows") || strstr(triple, "x32") || strstr(triple, "ilp32"))
        return imp_report_misuse(diagnostics,
                                 "unsupported target '%s': name a 64-bit Unix on x86_64, "
                                 "aarch64, riscv64, powerpc64le or s390x, as in aarch64-linux-gnu",
                                 options->target ? options->target : triple);
    if (options->cpu && strcmp(options->cpu, "native") == 0 &&
        kind != architecture_of(LLVM_HOST_TRIPLE))
        return imp_report_misuse(diagnostics, "the CPU 'native' is not one of the target's");

    const imp_target target = {triple, options->cpu ? options->cpu : kind->generic_cpu,
                               kind->features, LLVMRelocPIC, LLVMCodeModelDefault};
    imp_backend backend;
    imp_status status = imp_backend_start(&backend, &options->settings, &target, diagnostics);
    if (status == IMP_OK)
        status = imp_build_object_module(ast, options, backend.module, diagnostics);
    if (status == IMP_OK) {
        describe_target(&backend, kind, !options->cpu);
        status = imp_backend_optimize(&backend);
    }
    if (status == IMP_OK)
        status = write_artifact(&backend, artifact, writer);
    imp_backend_free(&backend);
    return status;
}

imp_status imp_emit(const imp_ast *ast, const imp_options *options, imp_artifact artifact,
                    imp_diagnostics *diagnostics, imp_writer writer)
{
    if (!ast || !writer.write)
        return imp_report_null(diagnostics, __func__);
    options = imp_options_or_default(options);
    imp_status status = imp_check_object_options(ast, options, diagnostics);
    if (status != IMP_OK)
        return status;
    if ((uint32_t)artifact > IMP_ARTIFACT_C_HEADER)
        return imp_report_misuse(diagnostics, "there is no artifact number %d", (int)artifact);
    if (artifact == IMP_ARTIFACT_OBJECT && options->omits_runtime)
        return imp_report_misuse(diagnostics, "an object without its runtime could not be linked");
    if (artifact == IMP_ARTIFACT_C_HEADER)
        return options->entry ? imp_write_header(ast, options->entry, writer)
                              : imp_report_misuse(diagnostics, "a header needs an entry name");

    initialize_all_targets();
    char *triple = LLVMNormalizeTargetTriple(options->target ? options->target : LLVM_HOST_TRIPLE);
    status = compile_for(triple, ast, options, artifact, diagnostics, writer);
    LLVMDisposeMessage(triple);
    return status;
}
