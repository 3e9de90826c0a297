/* The systems that objects are made for, and how their C libraries differ. */
#ifndef IMP_LLVM_OBJECT_SYSTEMS_H
#define IMP_LLVM_OBJECT_SYSTEMS_H

#include <imp/base.h>

typedef struct imp_system {
    const char *name; /* a part of the triple */
    const char *errno_function;
    const char *stdout_variable; /* NULL where it is no variable; all streams are then flushed */
    uint32_t eagain;
    uint32_t pipe_buf;
} imp_system;

const imp_system *imp_system_of(const char *triple);

#endif
