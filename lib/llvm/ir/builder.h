/* The IR builder's state, and the smallest things that it builds. Start reading at statements.c.
 *
 * A piece is the LLVM function that is being built. Ordinarily that is a whole source function,
 * with an alloca for each variable, which LLVM turns into registers. Only long code has further
 * pieces, some of them cold: see outlining.h. */
#ifndef IMP_LLVM_IR_BUILDER_H
#define IMP_LLVM_IR_BUILDER_H

#include "base/options/options.h"
#include "front/ast/ast.h"
#include "llvm/backend/backend.h"
#include "optimizer/plans/loop_plan.h"
#include "runtime/core/abi.h"

typedef enum imp_runtime_function {
#define IMP_RUNTIME_NAME(name, signature) RT_##name,
    IMP_RUNTIME_FUNCTIONS(IMP_RUNTIME_NAME)
#undef IMP_RUNTIME_NAME
    IMP_RUNTIME_FUNCTION_COUNT
} imp_runtime_function;

/* No byte is of two kinds. All numbers in arrays and records are of one, since a host may pass a
 * buffer as two types. */
typedef enum imp_memory_kind {
    IMP_ELEMENT_MEMORY,
    IMP_GLOBAL_MEMORY, /* a `var` that is a number or a bool */
    IMP_VIEW_MEMORY,   /* the slots of a view, wherever they lie */
    IMP_MEMORY_KIND_COUNT,
} imp_memory_kind;

typedef struct imp_piece {
    const imp_function *function;
    LLVMValueRef llvm;
    LLVMValueRef machine;
    LLVMValueRef frame;      /* NULL if there is none */
    LLVMValueRef bulk_frame; /* of a hot piece that has no other, for its large records */
    LLVMValueRef result;     /* where a whole function leaves a composite one; may be NULL */
    LLVMValueRef scratch;    /* of a cold piece: see imp_scratch_view */
    LLVMValueRef depth;
    LLVMValueRef fuel;           /* an alloca that stands in for the machine's word; may be NULL */
    LLVMValueRef state;          /* the address of the `var`s; NULL until one is used */
    LLVMValueRef recursion;      /* what a call to `function` calls instead; may be NULL */
    LLVMValueRef carrier;        /* where a value is passed to and from inner pieces */
    LLVMValueRef argument_slots; /* for an extern, or a built-in function of the runtime */
    bool is_wrapper;             /* it only leads to the function, and has none of its code */
    bool is_hot;
    bool runs_at_once; /* see imp_loop_setting */
    bool in_loop;
    bool is_whole;          /* what is being built is small enough to need no outlining */
    uint32_t room;          /* the nodes that a cold piece will still take */
    uint32_t growth_number; /* among the pieces that have a growth site, from 1; else 0 */

    /* Where each outcome leads from the current statement. For NULL it leaves the piece. */
    LLVMBasicBlockRef targets[IMP_OUTCOME_COUNT];
    LLVMBasicBlockRef exits[IMP_OUTCOME_COUNT];
    LLVMBasicBlockRef entry; /* holds the allocas, and gets its terminator last */
    LLVMBasicBlockRef start;
    LLVMValueRef shared_sites[IMP_RUNTIME_FUNCTION_COUNT]; /* by the function that fails */

    LLVMMetadataRef scope;
    LLVMValueRef frame_holder; /* so that a debugger can find the frame */
    struct imp_piece *outer;
    LLVMBasicBlockRef outer_block;
    LLVMMetadataRef outer_location;
} imp_piece;

typedef struct imp_local {
    LLVMValueRef address; /* NULL until the hot piece uses the slot */
    LLVMTypeRef type;
    uint32_t record_bytes; /* 0 unless it holds a record */
    bool is_written;
    LLVMValueRef described_in; /* the latest function to tell the debugger of it */
} imp_local;

typedef struct imp_vector_loop {
    const imp_node *loop;
    LLVMValueRef function;
} imp_vector_loop;

/* Where LLVM may copy code: see growth_sites.h. */
typedef struct imp_growth_site {
    LLVMValueRef instruction;   /* a call, or the branch that closes a loop */
    const imp_function *callee; /* NULL for a loop */
    uint32_t size;
    uint32_t piece;
    bool deserves_inlining;
} imp_growth_site;

/* A value that is held until its user is done. */
typedef struct imp_held_value {
    const imp_datatype *type;
    LLVMValueRef address;
} imp_held_value;

typedef struct imp_builder {
    const imp_ast *ast;
    const imp_settings *settings;
    const imp_allocator *allocator; /* the tree's may be called only on a host's thread */
    bool for_object;                /* and not for this process */
    bool may_use_assembly;          /* a host that takes the IR may have no assembler */
    bool has_state_handle;          /* in an object */
    bool keeps_state;
    bool is_metered;
    bool counts_depth;
    bool tags_memory; /* by its imp_memory_kind */
    bool divides_narrowly;
    uint32_t most_argument_slots;

    imp_vector_unit vectors;

    uint32_t lightest_optimized; /* of the simple loops in cold code */
    uint32_t growing_loops;      /* these two count who shares the budget for growth */
    uint32_t small_recursions;

    LLVMContextRef context;
    LLVMModuleRef module;
    LLVMBuilderRef ir;
    LLVMBuilderRef entry_ir; /* at the end of the piece's entry block */
    LLVMTypeRef i1;
    LLVMTypeRef i32;
    LLVMTypeRef i64;
    LLVMTypeRef f64;
    LLVMTypeRef machine; /* a pointer to what only the runtime knows */
    LLVMTypeRef words;   /* i64* */
    LLVMTypeRef bytes;   /* i8* */
    LLVMTypeRef view;    /* {elements, length} */
    LLVMTypeRef text;    /* {bytes, length, owner} */
    LLVMTypeRef result;  /* {slot, succeeded} */
    LLVMValueRef rarely; /* branch weights */
    LLVMValueRef alias_tags[IMP_MEMORY_KIND_COUNT];

    imp_piece *piece;
    imp_loop_plan *plan; /* of the latest loop; NULL if no loop gets one */
    bool is_guarded;     /* in the version of a loop whose guard held */
    bool is_rare;        /* in the other one */
    bool is_planned;     /* in a loop whose plan is also that of the loops inside */
    struct imp_pretests
        *passed; /* in the version of the planned loop whose pretests held; else NULL */
    bool out_of_memory;
    uint32_t used_temporaries; /* the slots that this statement has taken of the frame's */
    IMP_VECTOR(imp_vector_loop) vector_loops;
    LLVMBasicBlockRef retry;       /* for an overflow in code that is only being tried out */
    LLVMValueRef *functions;       /* by index; NULL until something calls it */
    IMP_VECTOR(uint32_t) declared; /* the indexes of those that get a body, in order */
    LLVMValueRef *strings;         /* by name id */
    imp_local *locals;             /* by slot */
    IMP_VECTOR(uint32_t) used_slots;
    IMP_VECTOR(LLVMValueRef) arguments;     /* of the calls that are being built */
    IMP_VECTOR(imp_held_value) temporaries; /* that are still to be released */
    LLVMValueRef *descriptors; /* in an object, by the id of the type; NULL until one is needed */
    IMP_VECTOR(const imp_datatype *) described; /* the types that have one */
    IMP_VECTOR(imp_growth_site) growth_sites;
    uint32_t growing_pieces;

    LLVMDIBuilderRef debug; /* NULL without debug information */
    LLVMMetadataRef debug_file;
    LLVMMetadataRef *debug_records; /* by the id of the type; NULL until one is needed */
    IMP_VECTOR(const imp_datatype *) undefined_records; /* those that only have a stand-in there */
} imp_builder;

/* A text, an array or a map, in registers. */
typedef struct imp_view {
    LLVMValueRef elements; /* i64*, whatever they are */
    LLVMValueRef length;
    LLVMValueRef owner; /* NULL unless it is a text */
} imp_view;

/* imp_has, in the version of the code that is being built. */
static inline bool imp_holds(const imp_builder *b, const imp_node *node, imp_fact fact)
{
    const imp_fact pretested =
        node->kind == IMP_NODE_INDEX ? IMP_MAY_BE_OUT_OF_BOUNDS : IMP_MAY_OVERFLOW;
    return imp_has_in(node, b->is_guarded, fact) &&
           !(b->passed && fact == pretested && imp_plan_covers(b->plan, node));
}

static inline bool imp_needs_overflow_check(const imp_builder *b, const imp_node *node)
{
    return imp_holds(b, node, IMP_MAY_OVERFLOW) && imp_has(node, IMP_OVERFLOW_FAILS);
}

LLVMValueRef imp_i64(const imp_builder *b, int64_t value);
LLVMValueRef imp_i32(const imp_builder *b, int32_t value);
LLVMValueRef imp_equals(imp_builder *b, LLVMValueRef value, int64_t constant);
/* As i8*. The name needs a dot, or it could take that of an export, which LLVM would rename. */
LLVMValueRef imp_add_constant(imp_builder *b, const char *name, LLVMValueRef value);
/* The address of an empty view, to load from in place of one that is not there. */
LLVMValueRef imp_zero_words(imp_builder *b);
LLVMValueRef imp_text_constant(imp_builder *b, const char *text, size_t length);
LLVMValueRef imp_name_constant(imp_builder *b, const imp_name *name);
LLVMValueRef imp_word_address(imp_builder *b, LLVMValueRef words, uint32_t index);
LLVMValueRef imp_machine_word_address(imp_builder *b, imp_machine_word word);
LLVMValueRef imp_load_machine_word(imp_builder *b, imp_machine_word word, const char *name);

/* A block takes its place in the function when it is entered, so the IR reads in source order. */
LLVMBasicBlockRef imp_new_block(imp_builder *b, const char *name);
void imp_enter_block(imp_builder *b, LLVMBasicBlockRef block);
void imp_fall_into(imp_builder *b, LLVMBasicBlockRef block);
LLVMValueRef imp_join(imp_builder *b, LLVMValueRef values[2], LLVMBasicBlockRef from[2]);

/* Branches to `rare` if the condition holds, and goes on in a new block if not. */
void imp_branch_rarely(imp_builder *b, LLVMValueRef condition, LLVMBasicBlockRef rare);

/* Enters a new block if the condition holds. Gives the block to fall into after it. */
LLVMBasicBlockRef imp_begin_if(imp_builder *b, LLVMValueRef condition, const char *name);
/* The block to which an outcome leads from the current statement. */
LLVMBasicBlockRef imp_target_of(imp_builder *b, imp_outcome outcome);

/* Passes on a failure that a callee has already recorded. */
void imp_leave_unless(imp_builder *b, LLVMValueRef succeeded);

/* Asks LLVM not to unroll, peel or vectorise the loop that this branch closes. */
void imp_keep_loop_plain(imp_builder *b, LLVMValueRef branch);

LLVMAttributeRef imp_attribute(const imp_builder *b, const char *name);
void imp_add_attribute(imp_builder *b, LLVMValueRef function, const char *name);
LLVMValueRef imp_add_function(imp_builder *b, const char *prefix, const imp_name *name,
                              LLVMTypeRef type);
LLVMValueRef imp_call(imp_builder *b, LLVMValueRef function, LLVMValueRef *arguments,
                      const char *name);
LLVMValueRef imp_intrinsic(imp_builder *b, const char *name, LLVMTypeRef overload);

#endif
