/* Comparing texts, and looking for a value among literals. */
#include "llvm/ir/builder.h"

LLVMValueRef imp_build_text_comparison(imp_builder *b, const imp_node *node);
/* See imp_searches_literals. */
LLVMValueRef imp_build_literal_search(imp_builder *b, const imp_node *search);
