/* The names that code may use where it will stand. Each is one letter, which decides its type:
 *
 *            int               real    bool   text   array
 *   local    a b c d n p q r   e f g   j l    v w    s h o t, and the parameters k m
 *   const    A B               E F     J      V
 *   var      C D               G H     L             S T
 */
#ifndef TESTS_RANDOM_SCOPE_H
#define TESTS_RANDOM_SCOPE_H

#include "random/dice.h"
#include "random/values.h"

enum {
    MOST_NAMES = 32
};

typedef struct scope {
    char locals[MOST_NAMES];
    char globals[MOST_NAMES];
    imp_type array_types['z' + 1]; /* by letter */
    bool is_constant;              /* in the value of a `const` or a `var` */
    bool is_formula;
} scope;

typedef enum purpose {
    TO_READ,
    TO_ASSIGN,
    AS_VAR,
} purpose;

imp_type random_type(dice *d, type_set types);
imp_type type_of_name(const scope *s, char name);
bool is_var(char name);
void add_name(char names[MOST_NAMES], char name);

bool has_name(const scope *s, type_set types, purpose p);

/* There must be one. */
char random_name(const scope *s, dice *d, type_set types, purpose p);

#endif
