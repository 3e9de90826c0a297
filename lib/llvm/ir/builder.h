/* The IR builder's state, and what its files offer each other.
 *
 * LLVM's time grows faster than a function's size, so long code is cut into pieces: LLVM functions
 * that share the frame of one source function. A hot piece keeps its variables in allocas, which
 * the optimiser turns into registers. A cold piece runs once, works straight on the frame and is
 * not optimised. An ordinary function is a single hot piece, and has no frame at all. */
#ifndef IMP_LLVM_IR_BUILDER_H
#define IMP_LLVM_IR_BUILDER_H

#include "base/options/options.h"
#include "front/ast/ast.h"
#include "llvm/backend/compat.h"
#include "runtime/abi.h"
#include "runtime/faults.h"

typedef struct imp_piece {
    const imp_function *function;
    LLVMValueRef llvm;
    LLVMValueRef machine;
    LLVMValueRef frame; /* NULL if there is none */
    LLVMValueRef depth;
    LLVMValueRef recursion; /* what a call to `function` calls instead; may be NULL */
    LLVMValueRef carrier;   /* where a value is passed to and from inner pieces */
    LLVMValueRef extern_arguments;
    bool is_glue; /* it only leads to the function, and has none of its code */
    bool is_hot;
    bool in_loop;
    bool is_whole; /* what is being built is known to fit */
    uint32_t room; /* the nodes that a cold piece will still take */

    /* Where each outcome leads from the current statement. For NULL it leaves the piece. */
    LLVMBasicBlockRef targets[IMP_OUTCOME_COUNT];
    LLVMBasicBlockRef exits[IMP_OUTCOME_COUNT];
    LLVMBasicBlockRef entry; /* holds the allocas, and gets its terminator last */
    LLVMBasicBlockRef start;
    LLVMValueRef shared_sites[IMP_FAULT_COUNT];

    LLVMMetadataRef scope;
    LLVMValueRef frame_holder; /* so that a debugger can find the frame */
    struct imp_piece *outer;
    LLVMBasicBlockRef outer_block;
    LLVMMetadataRef outer_location;
} imp_piece;

typedef struct imp_local {
    LLVMValueRef address; /* NULL until the hot piece uses the slot */
    LLVMTypeRef type;
    bool is_written;
    LLVMValueRef described_in; /* the latest function to tell the debugger of it */
} imp_local;

typedef struct imp_builder {
    const imp_ast *ast;
    const imp_settings *settings;
    bool for_object; /* and not for this process */
    bool keeps_state;
    bool is_metered;
    bool counts_depth;
    uint32_t most_extern_arguments;
    bool divides_narrowly;
    bool out_of_memory;
    uint32_t lightest_optimized; /* of the simple loops in cold code */

    LLVMContextRef context;
    LLVMModuleRef module;
    LLVMBuilderRef ir;
    LLVMBuilderRef entry_ir; /* at the end of the piece's entry block */
    LLVMTypeRef i1;
    LLVMTypeRef i32;
    LLVMTypeRef i64;
    LLVMTypeRef words;   /* i64* */
    LLVMTypeRef bytes;   /* i8* */
    LLVMTypeRef array;   /* {elements, length} */
    LLVMTypeRef result;  /* {value, succeeded} */
    LLVMValueRef rarely; /* branch weights */

    imp_piece *piece;
    bool is_guarded;               /* in the version of a loop whose guard held */
    LLVMBasicBlockRef retry;       /* for an overflow in code that is only being tried out */
    LLVMValueRef *functions;       /* by index; NULL until something calls it */
    IMP_VECTOR(uint32_t) declared; /* the indexes of those that get a body, in order */
    LLVMValueRef *strings;         /* by name id */
    imp_local *locals;             /* by slot */
    IMP_VECTOR(uint32_t) used_slots;
    IMP_VECTOR(LLVMValueRef) arguments; /* of the calls that are being built */

    LLVMDIBuilderRef debug; /* NULL without debug information */
    LLVMMetadataRef debug_file;
    LLVMMetadataRef debug_integer;
    LLVMMetadataRef debug_array;
} imp_builder;

typedef struct imp_array_value {
    LLVMValueRef elements;
    LLVMValueRef length;
} imp_array_value;

/* imp_has, in the version of the code that is being built. */
static inline bool imp_holds(const imp_builder *b, const imp_node *node, imp_fact fact)
{
    return ((b->is_guarded ? node->guarded_facts : node->facts) & fact) != 0;
}

static inline bool imp_needs_overflow_check(const imp_builder *b, const imp_node *node)
{
    return imp_holds(b, node, IMP_MAY_OVERFLOW) && imp_has(node, IMP_OVERFLOW_FAILS);
}

/* builder.c: the module, and the smallest things in it */

/* The module's target must be set. Finish the builder even if starting fails. */
bool imp_builder_start(imp_builder *b, const imp_ast *ast, const imp_settings *settings,
                       LLVMModuleRef module, bool for_object);

/* Builds the functions that have been called for, and frees the builder. */
imp_status imp_builder_finish(imp_builder *b);

LLVMValueRef imp_i64(const imp_builder *b, int64_t value);
LLVMValueRef imp_i32(const imp_builder *b, int32_t value);
/* As i8*. The name needs a dot, or it could take that of an export, which LLVM would rename. */
LLVMValueRef imp_add_constant(imp_builder *b, const char *name, LLVMValueRef value);
LLVMValueRef imp_text_constant(imp_builder *b, const char *text, size_t length);
LLVMValueRef imp_name_constant(imp_builder *b, const imp_name *name);
LLVMValueRef imp_word_address(imp_builder *b, LLVMValueRef words, uint32_t index);
LLVMValueRef imp_load_word(imp_builder *b, LLVMValueRef words, uint32_t index, const char *name);

/* A block takes its place in the function when it is entered, so the IR reads in source order. */
LLVMBasicBlockRef imp_new_block(imp_builder *b, const char *name);
void imp_enter_block(imp_builder *b, LLVMBasicBlockRef block);
void imp_fall_into(imp_builder *b, LLVMBasicBlockRef block);
LLVMValueRef imp_join(imp_builder *b, LLVMValueRef values[2], LLVMBasicBlockRef from[2]);

/* Branches to `rare` if the condition holds, and goes on in a new block if not. */
void imp_branch_rarely(imp_builder *b, LLVMValueRef condition, LLVMBasicBlockRef rare);

LLVMAttributeRef imp_attribute(const imp_builder *b, const char *name);
void imp_add_attribute(imp_builder *b, LLVMValueRef function, const char *name);
LLVMValueRef imp_add_function(imp_builder *b, const char *prefix, const imp_name *name,
                              LLVMTypeRef type);
LLVMValueRef imp_call(imp_builder *b, LLVMValueRef function, LLVMValueRef *arguments,
                      const char *name);
LLVMValueRef imp_intrinsic(imp_builder *b, const char *name, LLVMTypeRef overload);

/* failures.c: calls to the runtime, and run-time errors */

/* Each with its result and its parameters after the machine: v void, b bool, i int64_t, w int64_t
 * *, t char *, h uint32_t, and s for the site, which imp_call_runtime_at fills in. */
#define IMP_RUNTIME_FUNCTIONS(X)                                                                   \
    X(fail_at, "vhhiii")                                                                           \
    X(print_integer, "bsii")                                                                       \
    X(print_text, "bsti")                                                                          \
    X(print_array, "bswi")                                                                         \
    X(read, "bs")                                                                                  \
    X(new_array, "wsi")                                                                            \
    X(copy_array, "wswi")                                                                          \
    X(release_array, "vw")                                                                         \
    X(release_since, "vi")                                                                         \
    X(new_frame, "wsi")                                                                            \
    X(grow_stack, "ts")                                                                            \
    X(shrink_stack, "v")                                                                           \
    X(refuel, "bs")                                                                                \
    X(poll, "bs")                                                                                  \
    X(flush, "b")                                                                                  \
    X(call_extern, "bsiw")

typedef enum imp_runtime_function {
#define IMP_RUNTIME_NAME(name, signature) RT_##name,
    IMP_RUNTIME_FUNCTIONS(IMP_RUNTIME_NAME)
#undef IMP_RUNTIME_NAME
} imp_runtime_function;

LLVMValueRef imp_site_constant(const imp_builder *b, const imp_node *node);

/* If the function can fail, the code goes on only where it has not. */
LLVMValueRef imp_call_runtime_at(imp_builder *b, const imp_node *node,
                                 imp_runtime_function function, const LLVMValueRef *arguments);

/* For a failure that has been recorded already. */
void imp_leave_unless(imp_builder *b, LLVMValueRef succeeded);

/* The details may be NULL. */
void imp_fail_if(imp_builder *b, LLVMValueRef condition, const imp_node *node, imp_fault fault,
                 LLVMValueRef first, LLVMValueRef second);

void imp_build_step(imp_builder *b, const imp_node *node);
void imp_build_poll(imp_builder *b, const imp_node *call); /* after it has returned */

/* variables.c */

LLVMValueRef imp_load_slot(imp_builder *b, uint32_t slot, const char *name);
void imp_store_slot(imp_builder *b, uint32_t slot, const char *name, LLVMValueRef value);
LLVMValueRef imp_load_integer(imp_builder *b, const imp_variable *variable);
void imp_store_integer(imp_builder *b, const imp_variable *variable, LLVMValueRef value);
imp_array_value imp_load_array(imp_builder *b, const imp_variable *variable);
void imp_store_array(imp_builder *b, const imp_variable *variable, imp_array_value array);

/* Checks that a VARIABLE is assigned, if it may not be. */
const imp_variable *imp_use_variable(imp_builder *b, const imp_node *node);
void imp_note_assignment(imp_builder *b, const imp_node *target);
void imp_build_first_assignment(imp_builder *b, uint32_t variable);

/* At the end of a hot piece. */
void imp_write_back_locals(imp_builder *b);
void imp_forget_locals(imp_builder *b);

/* pieces.c */

/* i32 (machine, frame, depth), with an imp_outcome as its result. */
LLVMTypeRef imp_piece_type(const imp_builder *b);
bool imp_fits_one_piece(const imp_node *node);

/* In cold code the optimiser is spent on loops alone: on every nest, and on the heaviest of the
 * simple loops that may run long. */
void imp_ration_optimizer(imp_builder *b);
bool imp_deserves_optimizing(const imp_builder *b, const imp_node *loop);

/* Once the functions are built: in a large module, keeps LLVM from merging them into a huge one. */
void imp_bound_inlining(imp_builder *b);

typedef enum imp_piece_frame {
    IMP_FRAME_IS_PASSED,
    IMP_FRAME_IS_IGNORED,
    IMP_NO_FRAME_PARAMETER, /* a source function: (machine, depth, arguments...) */
} imp_piece_frame;

/* The caller has set the piece's `function`, `llvm` and `is_hot`. Pieces nest. */
void imp_open_piece(imp_builder *b, imp_piece *piece, imp_piece_frame frame);
void imp_close_piece(imp_builder *b);

/* Ends the current path and each exit by returning its outcome, and closes the piece. */
void imp_close_with_outcomes(imp_builder *b, bool writes_back);

LLVMBasicBlockRef imp_target_of(imp_builder *b, imp_outcome outcome);

/* Builds one item of a sequence. `carried` goes from each to the next, and may be NULL. */
typedef LLVMValueRef imp_item_builder(imp_builder *b, const imp_node *item, LLVMValueRef carried);

typedef enum imp_sequence_kind {
    IMP_SIBLINGS,
    IMP_ARMS,  /* conditions with their blocks, then perhaps a block alone */
    IMP_LINKS, /* of a chain */
} imp_sequence_kind;

typedef struct imp_sequence {
    imp_sequence_kind kind;
    const imp_node *first;
    const imp_node *last; /* NULL to go on while there are siblings */
    imp_item_builder *build;
} imp_sequence;

/* Everything that has no limit on its length is built through here, and split if it is long. */
LLVMValueRef imp_build_sequence(imp_builder *b, imp_sequence sequence, LLVMValueRef carried);

typedef enum imp_part_kind {
    IMP_HOT_PART,
    IMP_COLD_PART,
    IMP_PART_TO_SPLIT, /* cold, and too large to be built whole */
} imp_part_kind;

/* Builds the sequence as a piece of its own, and calls that. */
LLVMValueRef imp_build_apart(imp_builder *b, const imp_sequence *sequence, LLVMValueRef carried,
                             imp_part_kind kind);

/* arithmetic.c */

LLVMValueRef imp_build_arithmetic(imp_builder *b, const imp_node *node, LLVMValueRef left,
                                  LLVMValueRef right);

/* The result, wrapped, and in `overflowed` whether it was. */
LLVMValueRef imp_build_with_overflow(imp_builder *b, imp_operator operation, LLVMValueRef left,
                                     LLVMValueRef right, LLVMValueRef *overflowed);

/* expressions.c */

/* An integer is an i64, and a condition an i1. */
LLVMValueRef imp_build_value(imp_builder *b, const imp_node *node);
imp_array_value imp_build_array(imp_builder *b, const imp_node *node);
LLVMValueRef imp_checked_element(imp_builder *b, const imp_node *node, imp_array_value array,
                                 LLVMValueRef index);

/* Around a node whose children may make arrays that nothing keeps; the mark is NULL if none do. */
LLVMValueRef imp_mark_temporaries(imp_builder *b, const imp_node *node);
void imp_release_since_mark(imp_builder *b, LLVMValueRef mark);

/* statements.c, loops.c and selects.c */

void imp_build_statement(imp_builder *b, const imp_node *node);
void imp_build_loop(imp_builder *b, const imp_node *loop);

/* Goes on with a loop that the interpreter has begun, from the top of a round. */
void imp_resume_loop(imp_builder *b, const imp_node *loop);

/* Builds a short `if` with no branch. False, having built nothing, if it is not fit for that. */
bool imp_build_as_selects(imp_builder *b, const imp_node *statement);

/* calls.c and functions.c */

LLVMValueRef imp_build_call(imp_builder *b, const imp_node *call);

/* Calls with the arguments that were pushed from `first_argument` on, and pops them. */
void imp_push_argument(imp_builder *b, LLVMValueRef value);
LLVMValueRef imp_call_function(imp_builder *b, LLVMValueRef function, size_t first_argument);
LLVMValueRef imp_unwrap_result(imp_builder *b, LLVMValueRef result);

/* Gives the piece a frame from the runtime. */
void imp_allocate_frame(imp_builder *b);

/* Writes a type for each of the parameters' slots, and returns how many. */
unsigned imp_list_parameters(const imp_builder *b, const imp_function *function,
                             LLVMTypeRef *types);

/* Declares it, and has its body built later. */
LLVMValueRef imp_function_value(imp_builder *b, const imp_function *function);
void imp_build_function(imp_builder *b, const imp_function *function);

/* Each of these is of the piece type, and takes its arguments and variables from the frame. */
LLVMValueRef imp_build_main(imp_builder *b, bool has_frame);
LLVMValueRef imp_build_function_entry(imp_builder *b, const imp_function *function);
LLVMValueRef imp_build_loop_entry(imp_builder *b, const imp_function *function,
                                  const imp_node *loop);

/* stack.c */

/* The first thing in a piece that was opened with this kind of frame. */
void imp_build_stack_check(imp_builder *b, imp_piece_frame frame);

/* debug.c: all do nothing unless the first has been called */

void imp_debug_start(imp_builder *b, const char *directory);
void imp_debug_finish(imp_builder *b);
void imp_debug_open_piece(imp_builder *b);
void imp_debug_show_frame(imp_builder *b);
void imp_debug_locate(imp_builder *b, uint32_t offset);

/* `address` is NULL for a variable that lives in the frame. */
void imp_debug_declare(imp_builder *b, const imp_variable *variable, LLVMValueRef address);

#endif
