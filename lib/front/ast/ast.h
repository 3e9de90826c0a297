#ifndef IMP_FRONT_AST_AST_H
#define IMP_FRONT_AST_AST_H

#include "base/semantics/type_table.h"
#include "base/source/source_map.h"
#include "front/ast/access_paths.h"
#include "front/ast/state.h"

#include <imp/options.h>

typedef enum imp_ast_stage {
    IMP_AST_UNCHECKED,
    IMP_AST_CHECKED,
    IMP_AST_UNUSABLE, /* it was rejected, or memory ran out halfway */
} imp_ast_stage;

struct imp_ast {
    imp_allocator allocator;
    imp_owners owners;
    imp_source_map sources; /* empty if constructors made it */
    imp_arena nodes;
    imp_names names; /* and strings; its arena also has the data of constants */
    imp_node *root;  /* NULL while the tree is packed, and once it is dropped */
    uint8_t *packed; /* see packing.h */
    bool is_folded;
    bool is_typed; /* it is impx, or may be */
    bool is_formula;
    imp_status failure;         /* the first of any constructor */
    const char *failure_reason; /* for IMP_MISUSE */
    imp_span too_deep; /* where a described language nests past the limit; the checker reports it */

    /* From the checker */
    IMP_VECTOR(imp_function) functions;
    imp_function *main;       /* the last of them; NULL in a library */
    uint32_t *function_named; /* by name id: the index plus one, or 0 */
    uint32_t *main_variable_named;
    imp_state_layout *state;    /* NULL without a `var` */
    imp_type_table *types;      /* NULL if all are built in */
    imp_nesting_rules *nesting; /* NULL if no `var` is ever in use while an extern runs */
    uint32_t known_names;       /* how many ids those tables have */
    imp_ast_stage stage;
    /* A bit for each built-in function of libm or the runtime, in code that runs */
    uint32_t used_builtins[(IMP_BUILTIN_COUNT + 31) / 32];
    bool uses_reals;
    /* It has more than numbers, arrays of them that keep their lengths, and texts that it only
     * borrows. Without that, no text has an owner, and none is counted. */
    bool has_data;
    bool excludes_last; /* of a `for` */
    bool prints_state;
};

/* A new AST that expects so many nodes; NULL if there is no memory. */
imp_ast *imp_ast_with_room(const imp_allocator *allocator, size_t node_count);
imp_ast *imp_ast_share(const imp_ast *ast);

/* Fills a new AST from the derivation of a dialect, and records any failure in it. */
void imp_build_dialect(const imp_derivation *derivation, imp_ast *ast);

/* Adds a further source to an unchecked AST, both in impx. Its declarations go in at `place`, among
 * the children of the root; its main block is left out. IMP_REJECTED, with nothing changed or
 * reported, at the limits of imp_source_map_add. */
imp_status imp_ast_add_source(imp_ast *ast, const imp_derivation *derivation, imp_node **place);

/* A node with no children yet. These two record a failure in the AST, and return NULL. */
static inline imp_node *imp_ast_allocate_node(imp_ast *ast, imp_node_kind kind)
{
    imp_node *node = imp_arena_allocate(&ast->allocator, &ast->nodes, sizeof *node);
    if (node)
        node->kind = (uint8_t)kind;
    else
        ast->failure = IMP_NO_MEMORY;
    return node;
}

const imp_name *imp_ast_intern(imp_ast *ast, const char *text, size_t length);

/* Reports and returns IMP_MISUSE unless the AST has passed the checker, and has a variable for each
 * value that the options define; a formula ignores those. */
imp_status imp_ast_require_checked(const imp_ast *ast, const imp_options *options,
                                   imp_diagnostics *diagnostics);

/* Asserts the invariants of a checked tree, if assertions are on. */
void imp_verify_ast(const imp_ast *ast);

static inline void imp_note_builtin(imp_ast *ast, imp_builtin builtin)
{
    ast->used_builtins[builtin / 32] |= 1U << builtin % 32;
}

static inline bool imp_uses_builtin(const imp_ast *ast, size_t builtin)
{
    return ast->used_builtins[builtin / 32] >> builtin % 32 & 1;
}

/* The names that compiled code may take from libm, by an index up to IMP_LIBM_SYMBOL_COUNT. NULL
 * for one that this program has no use for. */
enum {
    IMP_LIBM_SYMBOL_COUNT = 2 * IMP_BUILTIN_COUNT
};
const char *imp_libm_symbol(const imp_ast *ast, size_t index);

/* NULL if there is none of that name. */
const imp_function *imp_ast_find_function(const imp_ast *ast, const char *name);
const imp_variable *imp_ast_find_variable(const imp_ast *ast, const char *name);
const imp_global *imp_ast_find_global(const imp_ast *ast, const char *name);

/* Writes the state's image, with the values that the options define. A text there is still theirs.
 */
void imp_fill_state_image(const imp_ast *ast, const imp_options *options, int64_t *image);

static inline const imp_global *imp_global_of(const imp_ast *ast, const imp_node *use)
{
    return &ast->state->globals.items[use->variable];
}

/* Whether a value of this type must be released. */
static inline bool imp_needs_release(const imp_ast *ast, const imp_datatype *type)
{
    return type && type->owns_memory && (type != IMP_TEXT || ast->has_data);
}

/* Whether it is all zeros, and owns nothing. Otherwise even `[]` has a block, and so an address. */
static inline bool imp_is_zero_value(const imp_ast *ast, const imp_node *node)
{
    return node->builtin == IMP_BUILTIN_ZERO ||
           (node->kind == IMP_NODE_ARRAY && !node->first && ast->has_data);
}

static inline bool imp_is_fixed_array(const imp_ast *ast, const imp_node *node)
{
    return node->kind == IMP_NODE_VAR_USE && imp_global_of(ast, node)->is_fixed;
}

/* The slots of a `const` list of ints or reals, if the node names one; otherwise NULL. */
static inline const int64_t *imp_constant_elements(const imp_ast *ast, const imp_node *node)
{
    const imp_global *table = imp_is_fixed_array(ast, node) ? imp_global_of(ast, node) : NULL;
    return table && table->is_constant && table->offset < (int64_t)ast->state->image.count
               ? ast->state->image.items + table->offset
               : NULL;
}

/* Whether someone will look at main's variables after the run. */
static inline bool imp_keeps_state(const imp_ast *ast, bool is_standalone)
{
    return ast->prints_state || !is_standalone;
}

/* NULL for an unknown function, which the checker has reported. */
static inline const imp_function *imp_callee(const imp_ast *ast, const imp_node *call)
{
    IMP_ASSERT(imp_calls_function(call));
    const uint32_t number = ast->function_named[call->name->id];
    return number > 0 ? &ast->functions.items[number - 1] : NULL;
}

#endif
