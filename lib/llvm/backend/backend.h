/* One compilation's LLVM objects: from an empty module to machine code. Nothing is shared between
 * compilations, so threads may compile at once. */
#ifndef IMP_LLVM_BACKEND_BACKEND_H
#define IMP_LLVM_BACKEND_BACKEND_H

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "llvm/backend/compat.h"
#include "llvm/backend/gate.h"

typedef struct imp_target {
    const char *triple;
    const char *cpu; /* "native" for the host's, with its features */
    const char *features;
    LLVMRelocMode relocation;
    LLVMCodeModel code_model;
} imp_target;

typedef enum imp_vector_unit {
    IMP_NO_VECTORS, /* or none that pays: SSE2 cannot even compare 64 bits */
    IMP_NEON,
    IMP_AVX2,
    IMP_AVX512,
    IMP_AVX2_IF_PRESENT, /* the code must ask the processor that it finds itself on */
} imp_vector_unit;

typedef struct imp_backend {
    imp_reporter reporter;
    imp_stopwatch stopwatch;
    uint32_t optimization;
    bool is_awaited; /* by a run, which gains from each millisecond that compiling saves */
    imp_vector_unit vectors;
    LLVMContextRef context;
    LLVMTargetMachineRef machine;
    LLVMModuleRef module;
} imp_backend;

/* The target must have been registered. The backend must not move, and is freed even on failure. */
imp_status imp_backend_start(imp_backend *backend, const imp_settings *settings,
                             const imp_target *target, imp_diagnostics *diagnostics);
void imp_backend_free(imp_backend *backend);

/* Verifies the module, then runs LLVM's pipeline for the level. */
imp_status imp_backend_optimize(imp_backend *backend);

/* The pipeline leaves this `noinline` function as it was built, but the code generator does its
 * best. Vector code needs no more, and the pipeline would add shuffles to it, and time. */
void imp_spare_optimizer(LLVMValueRef function);

/* To memory, since LLVM ends the process if it cannot write a file. */
imp_status imp_backend_emit(imp_backend *backend, LLVMCodeGenFileType type,
                            LLVMMemoryBufferRef *buffer);

imp_status imp_verify_module(imp_reporter *reporter, LLVMModuleRef module);

/* Each consumes its message or error, and returns IMP_LLVM_ERROR; the second IMP_OK for NULL. */
imp_status imp_report_llvm_message(imp_reporter *reporter, char *message);
imp_status imp_report_llvm_error(imp_reporter *reporter, LLVMErrorRef error);

#endif
