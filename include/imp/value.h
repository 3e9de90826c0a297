/* The values that pass between a host and a program: arguments, results and variables. */
#ifndef IMP_VALUE_H
#define IMP_VALUE_H

#include <imp/base.h>

IMP_BEGIN_DECLARATIONS

/* Each with the member of imp_value that holds it. */
typedef enum imp_type {
    IMP_TYPE_NONE = 0,
    IMP_TYPE_INT = 1,           /* as.integer */
    IMP_TYPE_REAL = 2,          /* as.real */
    IMP_TYPE_BOOL = 3,          /* as.boolean */
    IMP_TYPE_TEXT = 4,          /* as.text and length, with no NUL after it */
    IMP_TYPE_INT_ARRAY = 5,     /* as.elements and length: of int64_t */
    IMP_TYPE_REAL_ARRAY = 6,    /* of double */
    IMP_TYPE_BYTE_ARRAY = 7,    /* of uint8_t */
    IMP_TYPE_INT16_ARRAY = 8,   /* of int16_t */
    IMP_TYPE_INT32_ARRAY = 9,   /* of int32_t */
    IMP_TYPE_REAL32_ARRAY = 10, /* of float */
} imp_type;

/* As impx writes it, such as "real" or "byte[]"; "nothing" for IMP_TYPE_NONE. */
IMP_API const char *imp_type_name(imp_type type);

/* A value owns nothing: a text or an array is a view of memory that is someone else's. An int
 * serves wherever a real is wanted. */
typedef struct imp_value {
    imp_type type;
    bool is_read_only; /* of an array: it is refused where the program may write to it */
    union {
        int64_t integer;
        double real;
        bool boolean;
        const char *text;
        void *elements;
    } as;
    size_t length;
} imp_value;

IMP_API imp_value imp_value_int(int64_t integer);
IMP_API imp_value imp_value_real(double real);
IMP_API imp_value imp_value_bool(bool boolean);
IMP_API imp_value imp_value_text(const char *text, size_t length);
/* `type` is one of the array types, and `length` counts elements. */
IMP_API imp_value imp_value_array(imp_type type, void *elements, size_t length);
IMP_API imp_value imp_value_const_array(imp_type type, const void *elements, size_t length);

/* Writes it as `write` would, whatever the locale. */
IMP_API imp_status imp_value_render(imp_value value, imp_writer writer);

IMP_END_DECLARATIONS

#endif
