/* The kinds of node, each as one row of properties.
 *
 * A pass switches over imp_statement_kind, imp_loop_kind or imp_value_kind, with no default, so it
 * does not compile until it handles a new row. */
#ifndef IMP_FRONT_AST_KINDS_H
#define IMP_FRONT_AST_KINDS_H

#include <imp/ast.h>

/* What a node holds besides its children. */
typedef enum imp_payload {
    IMP_HOLDS_NOTHING,
    IMP_HOLDS_NAME,
    IMP_HOLDS_TEXT,
    IMP_HOLDS_INTEGER, /* or a bool */
    IMP_HOLDS_REAL,
    IMP_HOLDS_OPERATOR,
} imp_payload;

typedef struct imp_kind_info {
    const char *name;
    /* The children that a node of this kind takes, and where it may stand. Each letter is a role:
     * d a declaration, p a parameter, t a type, s a statement, b a block, v a value, l a place that
     * can be assigned, n a variable. After a letter, * repeats it and ? makes it optional. An `if`
     * may also repeat its first two. */
    const char *children;
    char roles[sizeof "vln"];
    imp_payload payload;
    bool has_statements; /* somewhere below it */
    bool is_loop;
    bool is_jump;
    bool assigns; /* to its first child */
    bool nests;   /* its children count as a level deeper, against IMP_MAX_NESTING */
} imp_kind_info;

/* X(kind, name, roles, children, payload, further properties) */
/* clang-format off */
#define IMP_DECLARATION_KINDS(X)                                                                   \
    X(PROGRAM,         "program",         "",    "d*b?",  NOTHING,  .has_statements = true)        \
    X(FUNCTION,        "function",        "d",   "p*t?b", NAME,     .has_statements = true)        \
    X(EXTERN,          "extern",          "d",   "p*t?",  NAME,     )                              \
    X(CONST,           "const",           "d",   "v",     NAME,     )                              \
    X(VAR,             "var",             "d",   "t?v?",  NAME,     )                              \
    X(RECORD,          "record",          "d",   "p*",    NAME,     )                              \
    X(IMPORT,          "import",          "d",   "",      TEXT,     )                              \
    X(PARAMETER,       "parameter",       "p",   "t?",    NAME,     )                              \
    X(ARRAY_PARAMETER, "array-parameter", "p",   "t?",    NAME,     )                              \
    X(TYPE,            "type",            "t",   "",      NAME,     )                              \
    X(ARRAY_TYPE,      "array-type",      "t",   "t",     NOTHING,  .nests = true)                 \
    X(MAP_TYPE,        "map-type",        "t",   "tt",    NOTHING,  .nests = true)

/* Statements that the checker rewrites as others, so that no later stage meets them. */
#define IMP_REWRITTEN_KINDS(X)                                                                     \
    X(DECLARE,         "declare",         "s",   "nt?v?", NOTHING,  .assigns = true)               \
    X(FOR_IN,          "for-in",          "s",   "nvb",   NOTHING,  IMP_LOOP, .assigns = true)

#define IMP_LOOP_KINDS(X)                                                                          \
    X(WHILE,           "while",           "s",   "vb",    NOTHING,  IMP_LOOP)                      \
    X(FOR,             "for",             "s",   "nvvvb", NOTHING,  IMP_LOOP, .assigns = true)

#define IMP_STATEMENT_KINDS(X)                                                                     \
    X(BLOCK,           "block",           "sb",  "s*",    NOTHING,  .has_statements = true)        \
    X(ASSIGN,          "assign",          "s",   "lv",    NOTHING,  .assigns = true)               \
    X(READ,            "read",            "s",   "l",     NOTHING,  .assigns = true)               \
    X(PRINT,           "print",           "s",   "v*",    NOTHING,  )                              \
    X(WRITE,           "write",           "s",   "v*",    NOTHING,  )                              \
    X(IF,              "if",              "s",   "vbb?",  NOTHING,  IMP_COMPOUND)                  \
    IMP_LOOP_KINDS(X)                                                                              \
    X(BREAK,           "break",           "s",   "",      NOTHING,  .is_jump = true)               \
    X(CONTINUE,        "continue",        "s",   "",      NOTHING,  .is_jump = true)               \
    X(RETURN,          "return",          "s",   "v?",    NOTHING,  .is_jump = true)

#define IMP_CALL_KINDS(X) /* both a statement and a value */                                       \
    X(CALL,            "call",            "sv",  "v*",    NAME,     .nests = true)

#define IMP_VALUE_KINDS(X)                                                                         \
    X(NUMBER,          "number",          "v",   "",      INTEGER,  )                              \
    X(REAL,            "real",            "v",   "",      REAL,     )                              \
    X(BOOLEAN,         "boolean",         "v",   "",      INTEGER,  )                              \
    X(STRING,          "string",          "v",   "",      TEXT,     )                              \
    X(VARIABLE,        "variable",        "vln", "",      NAME,     )                              \
    X(VAR_USE,         "var-use",         "vln", "",      NAME,     )                              \
    X(INDEX,           "index",           "vl",  "vv",    NOTHING,  .nests = true)                 \
    X(FIELD,           "field",           "vl",  "v",     NAME,     .nests = true)                 \
    X(CHOICE,          "choice",          "v",   "vvv",   NOTHING,  .nests = true)                 \
    X(ARRAY,           "array",           "v",   "v*",    NOTHING,  .nests = true)                 \
    X(UNARY,           "unary",           "v",   "v",     OPERATOR, .nests = true)                 \
    X(BINARY,          "binary",          "v",   "vv",    OPERATOR, )

#define IMP_COMPOUND .has_statements = true, .nests = true
#define IMP_LOOP IMP_COMPOUND, .is_loop = true

#define IMP_NODE_KINDS(X)                                                                          \
    IMP_DECLARATION_KINDS(X) IMP_REWRITTEN_KINDS(X)                                                \
    IMP_STATEMENT_KINDS(X) IMP_CALL_KINDS(X) IMP_VALUE_KINDS(X)

/* The members have the values of imp_node_kind, whose names serve as the labels of a switch. */
#define IMP_MEMBER(kind, ...) IMP_STATEMENT_##kind = IMP_NODE_##kind,
typedef enum imp_statement_kind {
    IMP_STATEMENT_KINDS(IMP_MEMBER) IMP_CALL_KINDS(IMP_MEMBER)
} imp_statement_kind;
#undef IMP_MEMBER

#define IMP_MEMBER(kind, ...) IMP_LOOP_##kind = IMP_NODE_##kind,
typedef enum imp_loop_kind { IMP_LOOP_KINDS(IMP_MEMBER) } imp_loop_kind;
#undef IMP_MEMBER

#define IMP_MEMBER(kind, ...) IMP_VALUE_##kind = IMP_NODE_##kind,
typedef enum imp_value_kind {
    IMP_VALUE_KINDS(IMP_MEMBER) IMP_CALL_KINDS(IMP_MEMBER)
} imp_value_kind;
#undef IMP_MEMBER

/* As `case IMP_SCALAR_NODES:`, for the values that are always a number or a bool. */
#define IMP_SCALAR_NODES                                                                           \
    IMP_NODE_NUMBER: case IMP_NODE_REAL: case IMP_NODE_BOOLEAN: case IMP_NODE_UNARY

#define IMP_ROW(kind, ...) IMP_KIND_ROW_##kind,
enum { IMP_NODE_KINDS(IMP_ROW) IMP_NODE_KIND_COUNT };
#undef IMP_ROW
/* clang-format on */

extern const imp_kind_info imp_kinds[IMP_NODE_KIND_COUNT];

#endif
