#include "llvm/ir/views.h"

#include "llvm/ir/types.h"

imp_view imp_view_literal(imp_builder *b, const imp_node *string)
{
    return (imp_view){LLVMConstBitCast(imp_name_constant(b, string->name), b->words),
                      imp_i64(b, string->name->length)};
}

LLVMValueRef imp_element_address(imp_builder *b, const imp_datatype *type, imp_view view,
                                 LLVMValueRef index)
{
    LLVMTypeRef stored = imp_llvm_type(b, type->element);
    return LLVMBuildInBoundsGEP2(b->ir, stored, imp_as_pointer_to(b, view.elements, stored), &index,
                                 1, "");
}

LLVMValueRef imp_convert_element(imp_builder *b, LLVMValueRef value, const imp_datatype *view,
                                 LLVMTypeRef to)
{
    if (imp_element_type(view) == IMP_REAL)
        return LLVMBuildFPCast(b->ir, value, to, "");
    return LLVMBuildIntCast2(b->ir, value, to, view->element->lowest < 0, "");
}

LLVMValueRef imp_load_element_at(imp_builder *b, const imp_datatype *view, LLVMValueRef address)
{
    LLVMValueRef element =
        LLVMBuildLoad2(b->ir, imp_llvm_type(b, view->element), address, "element");
    imp_tag_access(b, element, IMP_ELEMENT_MEMORY);
    return imp_convert_element(b, element, view, imp_llvm_type(b, imp_element_type(view)));
}
