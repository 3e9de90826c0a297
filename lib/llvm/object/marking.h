/* What an object says of itself to linkers, loaders and unwinders. */
#ifndef IMP_LLVM_OBJECT_MARKING_H
#define IMP_LLVM_OBJECT_MARKING_H

#include "front/ast/ast.h"
#include "llvm/backend/compat.h"
#include "llvm/object/targets.h"

/* Before the module is optimised. */
void imp_mark_module(LLVMModuleRef module, const imp_ast *ast, const imp_architecture *kind,
                     bool is_generic);

/* For a host's module too, whose target may be any. */
void imp_add_unwind_tables(LLVMModuleRef module);

/* Writes the object, with what LLVM has left out of its header. */
bool imp_write_marked_object(LLVMMemoryBufferRef object, const imp_architecture *kind,
                             imp_writer writer);

#endif
