/* The abstract syntax tree, which all dialects share: build one, or walk one.
 *
 * An AST owns its nodes. Checking and folding change it; after that, threads may share it.
 * A chain such as a + b + c leans left and is as deep as it is long, so walk with
 * imp_node_parent rather than by recursion. */
#ifndef IMP_AST_H
#define IMP_AST_H

#include <imp/parser.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_ast imp_ast;
typedef struct imp_node imp_node;

/* Each kind with its children; [] is optional and ... repeats. */
typedef enum imp_node_kind {
    IMP_NODE_PROGRAM = 0,   /* (function | extern | const | var | record | import)... [block] */
    IMP_NODE_FUNCTION = 1,  /* parameter... [type] block; has a name */
    IMP_NODE_EXTERN = 2,    /* parameter... [type]; has a name */
    IMP_NODE_PARAMETER = 3, /* [type]; has a name */
    IMP_NODE_ARRAY_PARAMETER = 4, /* [type], of the elements; has a name */

    IMP_NODE_BLOCK = 5,     /* statement... */
    IMP_NODE_ASSIGN = 6,    /* (variable | index | field) value */
    IMP_NODE_READ = 7,      /* variable | index | field */
    IMP_NODE_PRINT = 8,     /* value... */
    IMP_NODE_WRITE = 9,     /* value... */
    IMP_NODE_IF = 10,       /* (condition block)... [block] */
    IMP_NODE_WHILE = 11,    /* condition block */
    IMP_NODE_FOR = 12,      /* variable first step last block */
    IMP_NODE_BREAK = 13,    /* no children */
    IMP_NODE_CONTINUE = 14, /* no children */
    IMP_NODE_RETURN = 15,   /* [value] */

    IMP_NODE_CALL = 16,     /* value...; has a name; a statement too; may be built in */
    IMP_NODE_NUMBER = 17,   /* has a value */
    IMP_NODE_BOOLEAN = 18,  /* has a value, 0 or 1 */
    IMP_NODE_STRING = 19,   /* its text is its name */
    IMP_NODE_VARIABLE = 20, /* has a name */
    IMP_NODE_INDEX = 21,    /* value value */
    IMP_NODE_ARRAY = 22,    /* value... */
    IMP_NODE_UNARY = 23,    /* operand; has an operator */
    IMP_NODE_BINARY = 24,   /* left right; has an operator */
    IMP_NODE_REAL = 25,     /* has a real */

    IMP_NODE_CONST = 26,   /* value; has a name */
    IMP_NODE_VAR = 27,     /* [type] [value], with at least one; has a name */
    IMP_NODE_TYPE = 28,    /* has a name, such as "byte" */
    IMP_NODE_VAR_USE = 29, /* has a name; the checker makes it of a variable that names a `var` */
    IMP_NODE_RECORD = 30,  /* parameter..., one for each field; has a name */
    IMP_NODE_IMPORT = 31,  /* its path is its name; the checker adds the file's declarations */
    IMP_NODE_ARRAY_TYPE = 32, /* type; stands wherever a type may */
    IMP_NODE_MAP_TYPE = 33,   /* type type: of the values, then of the keys */
    IMP_NODE_DECLARE = 34,    /* variable [type] [value]; the checker makes it an assignment */
    IMP_NODE_FOR_IN = 35,     /* variable value block; the checker makes it a `for` or a `while` */
    IMP_NODE_FIELD = 36,      /* value; has a name */
    IMP_NODE_CHOICE = 37,     /* condition value value: an `if` that gives a value */
} imp_node_kind;

typedef enum imp_operator {
    IMP_OPERATOR_NONE = 0,
    IMP_OPERATOR_NEGATE = 1,
    IMP_OPERATOR_NOT = 2,
    IMP_OPERATOR_ADD = 3,
    IMP_OPERATOR_SUBTRACT = 4,
    IMP_OPERATOR_MULTIPLY = 5,
    IMP_OPERATOR_DIVIDE = 6,
    IMP_OPERATOR_REMAINDER = 7,
    IMP_OPERATOR_EQUAL = 8,
    IMP_OPERATOR_NOT_EQUAL = 9,
    IMP_OPERATOR_LESS = 10,
    IMP_OPERATOR_LESS_EQUAL = 11,
    IMP_OPERATOR_GREATER = 12,
    IMP_OPERATOR_GREATER_EQUAL = 13,
    IMP_OPERATOR_AND = 14,
    IMP_OPERATOR_OR = 15,
    IMP_OPERATOR_BIT_NOT = 16,
    IMP_OPERATOR_BIT_AND = 17,
    IMP_OPERATOR_BIT_OR = 18,
    IMP_OPERATOR_BIT_XOR = 19,
    IMP_OPERATOR_SHIFT_LEFT = 20,
    IMP_OPERATOR_SHIFT_RIGHT = 21,
    IMP_OPERATOR_SHIFT_RIGHT_UNSIGNED = 22,
    IMP_OPERATOR_IN = 23,
} imp_operator;

/* The AST builder. A `for` without `by` gets the step 1. */
IMP_API imp_status imp_ast_build(const imp_derivation *derivation, imp_ast **ast);

IMP_API void imp_ast_free(imp_ast *ast);

/* Walking */

/* The PROGRAM node. */
IMP_API const imp_node *imp_ast_root(const imp_ast *ast);

/* False for a library, which has only functions. */
IMP_API bool imp_ast_has_main(const imp_ast *ast);

/* NULL for an AST from imp_ast_new. */
IMP_API const imp_source *imp_ast_source(const imp_ast *ast);

IMP_API imp_node_kind imp_node_kind_of(const imp_node *node);
IMP_API imp_span imp_node_span(const imp_node *node);

/* Each is NULL where there is no such node. */
IMP_API const imp_node *imp_node_parent(const imp_node *node);
IMP_API const imp_node *imp_node_first_child(const imp_node *node);
IMP_API const imp_node *imp_node_next_sibling(const imp_node *node);

/* NULL, 0 and IMP_OPERATOR_NONE for a kind that has none. */
IMP_API const char *imp_node_name(const imp_node *node);
IMP_API int64_t imp_node_value(const imp_node *node);
IMP_API double imp_node_real(const imp_node *node);
IMP_API imp_operator imp_node_operator(const imp_node *node);
/* Once the AST is checked: of a value or a parameter, or the result of a function. The checker also
 * puts each constant's value in place of its name, and a call of `real` around each int that
 * becomes one. */
IMP_API imp_type imp_node_type(const imp_node *node);

/* "while", "<=" */
IMP_API const char *imp_node_kind_name(imp_node_kind kind);
IMP_API const char *imp_operator_symbol(imp_operator operation);

/* Building with no source text
 *
 * Each node is used once, in the AST that made it; names are copied. A constructor returns NULL
 * when memory runs out or a child is NULL, used already, another AST's or of the wrong kind. The
 * AST remembers that and imp_check returns it, so the calls can nest with no checks between them.
 */

/* An empty program; NULL if there is no memory. */
IMP_API imp_ast *imp_ast_new(const imp_allocator *allocator);

IMP_API imp_node *imp_ast_number(imp_ast *ast, int64_t value);
IMP_API imp_node *imp_ast_real(imp_ast *ast, double value);
IMP_API imp_node *imp_ast_boolean(imp_ast *ast, bool value);
IMP_API imp_node *imp_ast_string(imp_ast *ast, const char *text, size_t length);
IMP_API imp_node *imp_ast_variable(imp_ast *ast, const char *name);
IMP_API imp_node *imp_ast_unary(imp_ast *ast, imp_operator operation, imp_node *operand);
IMP_API imp_node *imp_ast_binary(imp_ast *ast, imp_operator operation, imp_node *left,
                                 imp_node *right);

/* Any other kind, from the children that imp_node_kind lists. `name` is NULL if it has none. */
IMP_API imp_node *imp_ast_node(imp_ast *ast, imp_node_kind kind, const char *name,
                               imp_node *const *children, size_t count);

/* Makes a PROGRAM node the root. Returns the first failure of any constructor, if there was one,
 * and so IMP_NO_MEMORY for the NULL of a failed imp_ast_new. */
IMP_API imp_status imp_ast_set_root(imp_ast *ast, imp_node *program);

IMP_END_DECLARATIONS

#endif
