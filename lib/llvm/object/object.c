/* Ahead-of-time compilation. Only this file names LLVM's other targets, so a program that only
 * uses the JIT links none of them. */
#include <imp/object.h>

#include "base/support/float_mode.h"
#include "llvm/backend/backend.h"
#include "llvm/object/exports.h"
#include "llvm/object/marking.h"
#include "llvm/object/runtime.h"

#include <string.h>

static void initialize_all_targets(void)
{
    static bool was_used;
    if (!imp_begin_first_use(&was_used))
        return;
    LLVMInitializeAllTargetInfos();
    LLVMInitializeAllTargets();
    LLVMInitializeAllTargetMCs();
    LLVMInitializeAllAsmPrinters();
    LLVMInitializeAllAsmParsers(); /* for the question whether there is AVX2 */
    imp_end_first_use(&was_used);
}

static bool write_in_host_mode(void *data, const char *bytes, size_t length)
{
    const imp_writer *writer = data;
    const bool switched = imp_use_host_float_mode();
    const bool is_written = writer->write(writer->data, bytes, length);
    imp_restore_float_mode(switched);
    return is_written;
}

static imp_status write_artifact(imp_backend *backend, const imp_architecture *kind,
                                 imp_artifact artifact, imp_writer writer)
{
    if (artifact == IMP_ARTIFACT_LLVM_IR)
        return imp_write_ir(backend->module, writer);
    const bool is_object = artifact == IMP_ARTIFACT_OBJECT;
    LLVMMemoryBufferRef buffer;
    const imp_status status =
        imp_backend_emit(backend, is_object ? LLVMObjectFile : LLVMAssemblyFile, &buffer);
    if (status != IMP_OK)
        return status;
    const bool is_written = is_object ? imp_write_marked_object(buffer, kind, writer)
                                      : writer.write(writer.data, LLVMGetBufferStart(buffer),
                                                     LLVMGetBufferSize(buffer));
    LLVMDisposeMemoryBuffer(buffer);
    return is_written ? IMP_OK : IMP_IO_ERROR;
}

static imp_status compile_for(const char *triple, const imp_ast *ast, const imp_options *options,
                              imp_artifact artifact, imp_diagnostics *diagnostics,
                              imp_writer writer)
{
    const char *as_given = options->target ? options->target : triple;
    const imp_architecture *kind = imp_architecture_of(triple);
    if (!kind)
        return imp_refuse_architecture(as_given, diagnostics);
    if (!imp_system_of(triple))
        return imp_refuse_system(as_given, diagnostics);
    if (options->cpu && strcmp(options->cpu, "native") == 0 &&
        kind != imp_architecture_of(LLVM_HOST_TRIPLE))
        return imp_report_misuse(diagnostics, "the CPU 'native' is not one of the target's");

    const imp_target target = {triple, options->cpu ? options->cpu : kind->generic_cpu,
                               kind->features, LLVMRelocPIC, LLVMCodeModelDefault};
    imp_backend backend;
    imp_status status = imp_backend_start(&backend, &options->settings, &target, diagnostics);
    if (status == IMP_OK)
        status = imp_build_object_module(ast, options, backend.module, &backend, diagnostics);
    if (status == IMP_OK) {
        imp_mark_module(backend.module, ast, kind, !options->cpu);
        status = imp_backend_optimize(&backend);
    }
    if (status == IMP_OK)
        status =
            write_artifact(&backend, kind, artifact, (imp_writer){write_in_host_mode, &writer});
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

    imp_llvm_use use;
    status = imp_enter_llvm(&use, diagnostics);
    if (status != IMP_OK)
        return status;
    initialize_all_targets();
    char *triple = LLVMNormalizeTargetTriple(options->target ? options->target : LLVM_HOST_TRIPLE);
    status = compile_for(triple, ast, options, artifact, diagnostics, writer);
    LLVMDisposeMessage(triple);
    imp_leave_llvm(use);
    return status;
}
