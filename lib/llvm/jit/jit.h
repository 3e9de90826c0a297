/* Compiles to memory through ORC's LLJIT. The code lasts as long as the imp_jit does. */
#ifndef IMP_LLVM_JIT_JIT_H
#define IMP_LLVM_JIT_JIT_H

#include "base/options/options.h"
#include "front/ast/ast.h"
#include "runtime/core/abi.h"

/* A zeroed one is empty. One thread at a time may use it. */
typedef struct imp_jit {
    struct LLVMOrcOpaqueLLJIT *orc;
    uint32_t entry_count;
} imp_jit;

/* The main block, a function, or with `loop` the rest of that loop in `function`. */
typedef struct imp_jit_entry {
    const imp_function *function;
    const imp_node *loop;
    imp_native_code code; /* the result */
} imp_jit_entry;

/* Whether this process can compile and run native code. It loads LLVM to find out. */
bool imp_jit_is_available(void);

/* Whether loading LLVM or compiling would still make static objects that it cannot do without, and
 * that an exit from another thread would destroy meanwhile. */
bool imp_jit_is_exposed_to_exit(void);

typedef enum imp_jit_phase {
    IMP_JIT_BUILDING, /* the only one that reads the tree */
    IMP_JIT_OPTIMIZING,
    IMP_JIT_GENERATING, /* and linking */
} imp_jit_phase;

typedef struct imp_jit_request {
    const imp_ast *ast;
    const imp_settings *settings;
    const imp_allocator *allocator; /* for what is needed only meanwhile */
    imp_jit_entry *entries;
    size_t count;
    imp_diagnostics *diagnostics;
    /* May be NULL. False ends the compilation with IMP_LLVM_ERROR. */
    bool (*may_begin)(void *data, imp_jit_phase phase);
    void *data;
} imp_jit_request;

/* Compiles the entries as one module, with all the functions that they call. */
imp_status imp_jit_compile(imp_jit *jit, const imp_jit_request *request);

void imp_jit_free(imp_jit *jit);

#endif
