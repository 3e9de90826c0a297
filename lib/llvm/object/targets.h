/* The processors and systems that objects are made for. */
#ifndef IMP_LLVM_OBJECT_TARGETS_H
#define IMP_LLVM_OBJECT_TARGETS_H

#include "base/diagnostics/reporter.h"

/* The register that holds the floating-point mode. Each piece of assembly moves its 32 bits to or
 * from the address in $0. */
typedef struct imp_float_register {
    const char *read;
    const char *write;
    const char *constraints;
    uint32_t control_bits; /* the others only record what has happened */
    uint32_t default_mode;
} imp_float_register;

typedef struct imp_architecture {
    const char *prefix; /* of the triple */
    const char *generic_cpu;
    const char *features;
    const char *abi; /* NULL for LLVM's default */
    const imp_float_register *float_register;
} imp_architecture;

/* What runtime/object/libc.h leaves open. */
typedef struct imp_system {
    const char *errno_function;
    const char *stdout_variable; /* NULL where it is no variable; all streams are then flushed */
    uint32_t eagain;
    uint32_t pipe_buf;
} imp_system;

/* Each takes a normalised triple, and is NULL for one that libimp does not know. */
const imp_architecture *imp_architecture_of(const char *triple);
const imp_system *imp_system_of(const char *triple);

/* Each reports why, and returns IMP_MISUSE. */
imp_status imp_refuse_architecture(const char *triple, imp_diagnostics *diagnostics);
imp_status imp_refuse_system(const char *triple, imp_diagnostics *diagnostics);

#endif
