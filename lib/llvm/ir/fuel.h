/* The fuel of metered code: the steps that it may take before it must ask the runtime for more. */
#ifndef IMP_LLVM_IR_FUEL_H
#define IMP_LLVM_IR_FUEL_H

#include "llvm/ir/builder.h"

/* A hot piece keeps its fuel in a register. It hands that over to the machine before it calls or
 * returns, and fetches it after a call that may have taken steps. */
void imp_start_metering(imp_builder *b);
void imp_hand_over_fuel(imp_builder *b);
void imp_fetch_fuel(imp_builder *b);

LLVMValueRef imp_load_fuel(imp_builder *b);
LLVMValueRef imp_is_out_of_fuel(imp_builder *b);

/* As many of the rounds as the fuel at hand is enough for, and the steps that they then took. */
LLVMValueRef imp_affordable_rounds(imp_builder *b, LLVMValueRef rounds, uint32_t steps_of_each);
void imp_take_steps(imp_builder *b, LLVMValueRef steps);

#endif
