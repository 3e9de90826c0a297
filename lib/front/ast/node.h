#ifndef IMP_FRONT_AST_NODE_H
#define IMP_FRONT_AST_NODE_H

#include "base/semantics/builtins.h"
#include "base/semantics/operators.h"
#include "base/semantics/types.h"
#include "base/support/names.h"
#include "front/ast/kinds.h"

#include <string.h>

/* What the later stages know of a node. The checker assumes the worst; the folder proves better. */
typedef enum imp_fact {
    /* These follow from ranges, so the two versions of a loop with a guard may differ in them. */
    IMP_MAY_OVERFLOW = 1 << 0, /* the true result or quotient, or what is stored, may not fit */
    IMP_MAY_DIVIDE_BY_ZERO = 1 << 1,
    IMP_MAY_BE_OUT_OF_BOUNDS = 1 << 2, /* an index, or the count of a shift */
    IMP_OPERANDS_NATURAL = 1 << 3,     /* of a division: neither is negative */
    IMP_OPERANDS_NARROW = 1 << 4,      /* both fit 32 bits too */
    IMP_COUNTS_UP = 1 << 5,            /* a `for` whose step has a known sign */
    IMP_COUNTS_DOWN = 1 << 6,
    IMP_FITS_32_BITS = 1 << 7, /* an int that is read from an element is from 0 to 2^32 - 1 */

    IMP_OVERFLOW_FAILS = 1 << 10,    /* it is an error, not a wrap */
    IMP_MAY_BE_UNASSIGNED = 1 << 11, /* a variable, just before it is read or assigned here */
    IMP_HAS_BREAK = 1 << 12,
    IMP_NEVER_ENDS = 1 << 13, /* a loop whose own test never stops it */
    IMP_IS_BRIEF = 1 << 14,   /* a loop that is known to run only a few times */
    IMP_WAS_WARNED_OF = 1 << 15,
    IMP_HAS_GUARD =
        1 << 16, /* a loop whose nodes have guarded facts, which hold if its guard does */
    IMP_IS_GUARDED = 1 << 17,    /* the guard tests this variable, or this array's length */
    IMP_IS_UNDECLARED = 1 << 18, /* a variable's first use, and then the program too; or an extern
                                    that the checker added */
    IMP_MAY_ADD_KEY = 1 << 19,   /* an index of a map, on the way to a place that is stored to */
    IMP_IS_OF_FOR_IN = 1 << 20,  /* the loop that one became, or the element it stands for */
    IMP_STARTS_SWAP = 1 << 21,   /* an assignment: see checker/swaps.h */
    IMP_LAST_FACT = IMP_STARTS_SWAP,
} imp_fact;

/* A node keeps the facts from ranges twice. Its highest bits have those that hold under the guard.
 */
enum {
    IMP_RANGE_FACTS = IMP_OVERFLOW_FAILS - 1,
    IMP_GUARDED_SHIFT = 22,
};

_Static_assert(IMP_LAST_FACT < 1 << IMP_GUARDED_SHIFT &&
                   (uint64_t)IMP_RANGE_FACTS << IMP_GUARDED_SHIFT <= UINT32_MAX,
               "the facts fit their field");

enum {
    IMP_LARGEST_GUARDED = INT32_MAX /* the sum of two products of such numbers still fits */
};

/* What becomes of a composite value. checker/ownership.c decides, and the back ends obey. */
typedef enum imp_transfer {
    IMP_BORROW, /* nothing: it stays its owner's. Any other node has this too */
    IMP_COPY,   /* of a place: the receiver gets a copy */
    IMP_TAKE, /* of a place that is not used again: the receiver gets its value, and it gets zero */
    IMP_MOVE, /* of a new value: the receiver gets it as it is */
    IMP_REPLACE, /* of a target: what it held is released, once the new value has been made */
} imp_transfer;

struct imp_node {
    imp_node *parent;
    imp_node *first;
    imp_node *next;
    union {
        int64_t value; /* as a slot */
        const imp_name *name;
        uint32_t operator_offset; /* BINARY */
        uint32_t loop_depth;      /* FOR: how many other `for` loops are around it */
    };
    const imp_datatype *type; /* from the checker */
    imp_span span;
    union {
        uint32_t
            variable;   /* VARIABLE and parameters: which of the function's; VAR_USE: which `var` */
        uint32_t field; /* FIELD: which of the record's */
        uint32_t loop_height; /* see imp_loop_height */
    };
    union {
        uint32_t nesting; /* while the tree is built from below */
        uint32_t weight;  /* once it is checked: the nodes from here down */
        uint32_t number;  /* once it is packed: see packing.h */
    };
    uint32_t facts;        /* of imp_fact */
    uint8_t kind;          /* an imp_node_kind */
    uint8_t operation;     /* an imp_operator */
    uint8_t builtin;       /* an imp_builtin; also of a BINARY that the runtime carries out */
    uint8_t transfer : 3;  /* an imp_transfer */
    bool is_temporary : 1; /* its receiver is the frame, which releases it once it has been used */
    bool is_stored : 1; /* a text that may outlive the call, so its bytes must not be the host's */
};

_Static_assert(IMP_NODE_KIND_COUNT <= UINT8_MAX && IMP_OPERATOR_COUNT <= UINT8_MAX &&
                   IMP_BUILTIN_COUNT <= UINT8_MAX,
               "each fits its byte");
_Static_assert(sizeof(imp_node) <= 64, "a node fits a line of the cache");

#define IMP_EACH_CHILD(child, node)                                                                \
    for (__typeof__ (&*(node))(child) = (node)->first; (child); (child) = (child)->next)

static inline const imp_kind_info *imp_kind_of(const imp_node *node)
{
    return &imp_kinds[node->kind];
}

static inline bool imp_has_role(const imp_node *node, char role)
{
    const char *roles = imp_kind_of(node)->roles;
    return roles[0] == role || roles[1] == role || roles[2] == role;
}

static inline imp_statement_kind imp_statement_kind_of(const imp_node *node)
{
    IMP_ASSERT(imp_has_role(node, 's'));
    return (imp_statement_kind)node->kind;
}

static inline imp_loop_kind imp_loop_kind_of(const imp_node *node)
{
    IMP_ASSERT(imp_kind_of(node)->is_loop);
    return (imp_loop_kind)node->kind;
}

static inline imp_value_kind imp_value_kind_of(const imp_node *node)
{
    IMP_ASSERT(imp_has_role(node, 'v'));
    return (imp_value_kind)node->kind;
}

static inline bool imp_has_name(const imp_node *node)
{
    return imp_kind_of(node)->payload == IMP_HOLDS_NAME ||
           imp_kind_of(node)->payload == IMP_HOLDS_TEXT;
}

/* The deepest nest of loops from here down. */
static inline uint32_t imp_loop_height(const imp_node *node)
{
    return imp_kind_of(node)->has_statements ? node->loop_height : 0;
}

/* Of an operation or a call: whether its first operand is a real. */
static inline bool imp_takes_reals(const imp_node *node)
{
    return node->first->type == IMP_REAL;
}

static inline bool imp_has(const imp_node *node, imp_fact fact)
{
    return (node->facts & fact) != 0;
}

/* The same in one of the two versions of a loop that has a guard. */
static inline bool imp_has_in(const imp_node *node, bool is_guarded, imp_fact fact)
{
    IMP_ASSERT((fact & IMP_RANGE_FACTS) == fact);
    return ((is_guarded ? node->facts >> IMP_GUARDED_SHIFT : node->facts) & fact) != 0;
}

static inline void imp_set_fact(imp_node *node, imp_fact fact, bool holds)
{
    node->facts = holds ? node->facts | fact : node->facts & ~(uint32_t)fact;
}

static inline bool imp_checks_overflow_in(const imp_node *node, bool is_guarded)
{
    return imp_has_in(node, is_guarded, IMP_MAY_OVERFLOW) && imp_has(node, IMP_OVERFLOW_FAILS);
}

static inline bool imp_checks_overflow(const imp_node *node)
{
    return imp_checks_overflow_in(node, false);
}

/* For a node that is no UNARY or BINARY, a row with no properties. */
static inline const imp_operator_info *imp_operator_of(const imp_node *node)
{
    return imp_operator_info_of((imp_operator)node->operation);
}

static inline imp_operator_family imp_family_of(const imp_node *node)
{
    return imp_operator_of(node)->family;
}

static inline bool imp_divides(const imp_node *node)
{
    return imp_operator_of(node)->divides;
}

static inline bool imp_shifts(const imp_node *node)
{
    return imp_operator_of(node)->shifts;
}

/* For a node that is no call of a built-in function, a row with no properties. */
static inline const imp_builtin_info *imp_builtin_of(const imp_node *node)
{
    return &imp_builtins[node->builtin];
}

static inline imp_call_form imp_form_of(const imp_node *call)
{
    IMP_ASSERT(call->kind == IMP_NODE_CALL);
    return imp_builtin_of(call)->form;
}

/* A call of libm whose last bit is up to the machine that runs the program. */
static inline bool imp_is_inexact(const imp_node *node)
{
    return imp_builtin_of(node)->form == IMP_FORM_LIBM && !imp_builtin_of(node)->is_exact;
}

static inline bool imp_is_parameter(const imp_node *node)
{
    return node && (node->kind == IMP_NODE_PARAMETER || node->kind == IMP_NODE_ARRAY_PARAMETER);
}

static inline imp_node *imp_second(const imp_node *node)
{
    return node->first->next;
}

static inline bool imp_is_element_base(const imp_node *node)
{
    return node->parent->kind == IMP_NODE_INDEX && node->parent->first == node;
}

static inline bool imp_is_selection(const imp_node *node)
{
    return node->kind == IMP_NODE_INDEX || node->kind == IMP_NODE_FIELD;
}

static inline bool imp_is_variable(const imp_node *node)
{
    return node->kind == IMP_NODE_VARIABLE || node->kind == IMP_NODE_VAR_USE;
}

/* What its indexes and fields are taken from; without any, the node itself. */
static inline imp_node *imp_root_of(const imp_node *node)
{
    while (imp_is_selection(node))
        node = node->first;
    return (imp_node *)node;
}

/* A variable, followed by any indexes and fields. */
static inline bool imp_is_place(const imp_node *node)
{
    return imp_is_variable(imp_root_of(node));
}

static inline const imp_field_info *imp_field_of(const imp_node *field)
{
    return &field->first->type->fields[field->field];
}

static inline bool imp_names_inline_array(const imp_node *node)
{
    return node->kind == IMP_NODE_FIELD && imp_is_inline_array(imp_field_of(node));
}

/* How a value lies in memory, which for an element or a field may be narrower than its type. */
static inline const imp_datatype *imp_stored_type(const imp_node *node)
{
    if (!imp_is_selection(node))
        return node->type;
    return node->kind == IMP_NODE_FIELD ? imp_field_of(node)->type : node->first->type->element;
}

static inline bool imp_calls_runtime(const imp_node *node)
{
    return imp_builtin_of(node)->form == IMP_FORM_RUNTIME;
}

/* The place that an assignment, a `read` or a built-in function changes; NULL for any other node.
 */
static inline imp_node *imp_changed_place(const imp_node *node)
{
    return imp_kind_of(node)->assigns || imp_changes_subject(imp_builtin_of(node)) ? node->first
                                                                                   : NULL;
}

/* For a node that the runtime carries out: whether its first argument is a place that is found
 * after the others are known. */
static inline bool imp_finds_subject_last(const imp_node *node)
{
    return node->kind == IMP_NODE_CALL && node->first && imp_is_container(node->first->type) &&
           node->first->transfer == IMP_BORROW;
}

/* For an argument that the runtime gets. */
static inline bool imp_goes_by_address(const imp_node *argument)
{
    const imp_node *call = argument->parent;
    return imp_is_record(argument->type) ||
           (argument == call->first && imp_builtin_of(call)->effect == IMP_RESIZES);
}

/* For a node that the runtime carries out: the type that the runtime is told of. */
const imp_datatype *imp_subject_type(const imp_node *node);

/* For a statement that starts a swap: the source of the next, which must be found before anything
 * is taken. NULL for any other statement. */
static inline const imp_node *imp_swapped_with(const imp_node *statement)
{
    return imp_has(statement, IMP_STARTS_SWAP) && statement->next ? imp_second(statement->next)
                                                                  : NULL;
}

/* Such as `c in ['a', 'e']`, which the back ends carry out as comparisons, with no array. The items
 * are any ints, or literal texts. Folding never changes the answer, and so not the memory in use.
 */
bool imp_searches_short_list(const imp_node *node);

/* Whether a statement gives this place a value. */
static inline bool imp_is_target(const imp_node *place)
{
    return place->parent->first == place && imp_kind_of(place->parent)->assigns;
}

static inline bool imp_is_loop(const imp_node *node)
{
    return imp_kind_of(node)->is_loop;
}

static inline bool imp_is_inner_loop(const imp_node *loop)
{
    const imp_node *outer = loop->parent;
    while (outer && !imp_is_loop(outer))
        outer = outer->parent;
    return outer != NULL;
}

static inline bool imp_is_jump(const imp_node *node)
{
    return imp_kind_of(node)->is_jump;
}

static inline bool imp_is_constant(const imp_node *node, int64_t value)
{
    return imp_kind_of(node)->payload == IMP_HOLDS_INTEGER && node->value == value;
}

typedef struct imp_for_parts {
    imp_node *variable;
    imp_node *first;
    imp_node *step;
    imp_node *last;
    imp_node *body;
} imp_for_parts;

imp_for_parts imp_for_parts_of(const imp_node *loop);
imp_node *imp_loop_body(const imp_node *loop);

/* What each round evaluates: all of a `while`, but only the body of a `for`. */
const imp_node *imp_repeated_part(const imp_node *loop);

uint32_t imp_child_count(const imp_node *node);

/* In an IF: a condition, which its block follows. A block that no condition takes is `else`. */
static inline bool imp_is_arm(const imp_node *child)
{
    return child->kind != IMP_NODE_BLOCK && child->next;
}

/* A chain such as a + b * c - d has no limit on its length, so no stage recurses on a left operand
 * that continues one. It starts at the lowest link, and climbs until it has done the top one. */
bool imp_continues_chain(const imp_node *link);
imp_node *imp_lowest_link(const imp_node *top);

/* For a child that was just added: counts the levels that the same tree would take as text, or a
 * few more. */
void imp_raise_nesting(imp_node *parent, const imp_node *child);

static inline imp_node *imp_next_link(const imp_node *link, const imp_node *top)
{
    return link == top ? NULL : link->parent;
}

/* The next node of `root`'s subtree that is not below `node`; NULL after the last. */
static inline imp_node *imp_walk_past(const imp_node *node, const imp_node *root)
{
    while (node != root && !node->next)
        node = node->parent;
    return node == root ? NULL : node->next;
}

/* The next node of `root`'s subtree, parents first; NULL after the last. */
static inline imp_node *imp_walk(const imp_node *node, const imp_node *root)
{
    return node->first ? node->first : imp_walk_past(node, root);
}

/* The VARIABLE that a statement assigns as a whole; NULL for any other node. */
static inline imp_node *imp_assigned_variable(const imp_node *node)
{
    return imp_kind_of(node)->assigns && node->first->kind == IMP_NODE_VARIABLE ? node->first
                                                                                : NULL;
}

/* What an error at this node points to: for an operation, its operator. */
static inline imp_span imp_fault_span(const imp_node *node)
{
    if (node->kind != IMP_NODE_BINARY && node->kind != IMP_NODE_UNARY)
        return node->span;
    const uint32_t start = node->kind == IMP_NODE_BINARY ? node->operator_offset : node->span.start;
    return (imp_span){start, start + imp_operator_of(node)->width};
}

/* Changes to the tree. A node keeps its address and its place, so a walk can go on from it. */

/* `value` is the slot of an int, a real or a bool. */
void imp_replace_by_constant(imp_node *node, const imp_datatype *type, int64_t value);
void imp_replace_by_descendant(imp_node *node, const imp_node *descendant);
/* Moves what `node` is into `child`, a new node, which becomes its only child. */
void imp_push_down(imp_node *node, imp_node *child, imp_node_kind kind);

/* Sets the weight and the loop height throughout. */
void imp_measure(imp_node *root);

#endif
