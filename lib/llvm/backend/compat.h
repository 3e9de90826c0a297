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

/* The value of the attribute `uwtable` that asks for tables that hold at every instruction. */
#define IMP_ASYNCHRONOUS_UNWIND_TABLES (LLVM_VERSION_MAJOR >= 15 ? 2 : 0)

/* Before 15, the floating-point ABI reaches a RISC-V object's code, but not its ELF header. */
#define IMP_LLVM_FORGETS_RISCV_ABI (LLVM_VERSION_MAJOR < 15)

/* From 19 on, ORC links with JITLink on these; before that, and elsewhere, with RuntimeDyld. */
#if LLVM_VERSION_MAJOR >= 19 && (defined(__x86_64__) || defined(__aarch64__))
#define IMP_HAS_JITLINK 1
#else
#define IMP_HAS_JITLINK 0
#endif

/* From 15 on, loading and a first compilation make tables that exit() destroys, such as the
 * registry of passes. Before that, such tables are left to llvm_shutdown. */
#define IMP_LLVM_DESTROYS_TABLES_AT_EXIT (LLVM_VERSION_MAJOR >= 15)

/* From 18 on, this pass ends the process if one sweep was not enough, unless it is told otherwise.
 */
#if LLVM_VERSION_MAJOR >= 18
#define IMP_INSTCOMBINE "instcombine<no-verify-fixpoint>"
#else
#define IMP_INSTCOMBINE "instcombine"
#endif

/* Parses textual IR, and disposes of the buffer. True on failure, with a message. */
bool imp_parse_ir(LLVMContextRef context, LLVMMemoryBufferRef text, LLVMModuleRef *module,
                  char **message);

#endif
