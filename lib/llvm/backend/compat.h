/* Every difference between the LLVM versions that libimp builds against, 14 to 22. */
#ifndef IMP_LLVM_BACKEND_COMPAT_H
#define IMP_LLVM_BACKEND_COMPAT_H

#include <llvm-c/Core.h>
#include <llvm-c/DebugInfo.h>
#include <llvm-c/Orc.h>
#include <llvm-c/TargetMachine.h>
#include <llvm/Config/llvm-config.h>

#include <stdbool.h>

#if LLVM_VERSION_MAJOR >= 15
typedef LLVMOrcCSymbolMapPair imp_orc_symbol;
#else
typedef LLVMJITCSymbolMapPair imp_orc_symbol;
#endif

/* From 19 on, a variable's declaration is a record and not an instruction. */
#if LLVM_VERSION_MAJOR >= 19
#define imp_declare_at_end LLVMDIBuilderInsertDeclareRecordAtEnd
#else
#define imp_declare_at_end LLVMDIBuilderInsertDeclareAtEnd
#endif

/* The JIT's older linker may place data beyond the 32-bit reach of the code. On x86-64 the medium
 * model allows for that, and still calls directly. The newer linker keeps them together. */
#if LLVM_VERSION_MAJOR >= 19 && (defined(__x86_64__) || defined(__aarch64__))
#define IMP_JIT_RELOCATION LLVMRelocPIC
#define IMP_JIT_CODE_MODEL LLVMCodeModelSmall
#elif LLVM_VERSION_MAJOR < 18 && defined(__x86_64__)
#define IMP_JIT_RELOCATION LLVMRelocStatic
#define IMP_JIT_CODE_MODEL LLVMCodeModelMedium
#else
#define IMP_JIT_RELOCATION LLVMRelocDefault
#define IMP_JIT_CODE_MODEL LLVMCodeModelJITDefault
#endif

/* Parses textual IR, and disposes of the buffer. True on failure, with a message. */
bool imp_parse_ir(LLVMContextRef context, LLVMMemoryBufferRef text, LLVMModuleRef *module,
                  char **message);

#endif
