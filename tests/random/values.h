/* The tester's own values. They share nothing with the library but the numbers of the types. */
#ifndef TESTS_RANDOM_VALUES_H
#define TESTS_RANDOM_VALUES_H

#include "random/text.h"

#include <imp/value.h>

typedef struct value {
    imp_type type;
    bool is_owned;   /* of an array in the evaluator */
    int64_t integer; /* or a bool */
    double real;
    void *data; /* a text's bytes, or an array's elements */
    size_t length;
} value;

/* A bit for each type. */
typedef enum type_set {
    UNTYPED = 1 << IMP_TYPE_NONE,
    INTS = 1 << IMP_TYPE_INT,
    REALS = 1 << IMP_TYPE_REAL,
    BOOLS = 1 << IMP_TYPE_BOOL,
    TEXTS = 1 << IMP_TYPE_TEXT,
    NARROW_INT_ARRAYS =
        1 << IMP_TYPE_BYTE_ARRAY | 1 << IMP_TYPE_INT16_ARRAY | 1 << IMP_TYPE_INT32_ARRAY,
    INT_ARRAYS = 1 << IMP_TYPE_INT_ARRAY | NARROW_INT_ARRAYS,
    REAL_ARRAYS = 1 << IMP_TYPE_REAL_ARRAY | 1 << IMP_TYPE_REAL32_ARRAY,
    SCALARS = INTS | REALS | BOOLS | TEXTS,
    ARRAYS = INT_ARRAYS | REAL_ARRAYS,
} type_set;

bool is_among(imp_type type, type_set types);

/* "real"; for an array, the word for its elements. */
const char *type_word(imp_type type);
imp_type type_from_word(const char *word, bool is_array);

value int_value(int64_t integer);
value real_value(double real);
value bool_value(bool truth);
value text_value(const char *bytes, size_t length);

/* Of an array or a text. */
imp_type element_type(imp_type type);
size_t element_size(imp_type type);
value element_at(value array, size_t index);

/* The element is of element_type. An int is cut to fit. */
void set_element(value array, size_t index, value element);

/* As `write` does. */
void print_value(FILE *out, value v);

imp_value to_library(value v);
value from_library(imp_value v);

#endif
