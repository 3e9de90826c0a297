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
    /* The program's own. Read them with imp_value_at and the functions after it. */
    IMP_TYPE_RECORD = 11, /* `length` is private: imp_value_at tells where the fields end */
    IMP_TYPE_ARRAY = 12,  /* of anything but numbers; `length` counts its elements */
    IMP_TYPE_MAP = 13,    /* `length` counts its keys */

    IMP_TYPE_LIST = 14, /* from imp_value_list */

    IMP_TYPE_LAST = INT32_MAX /* is no type: it makes room for those of the macros below */
} imp_type;

/* The types of the host's own memory. A script works on it in place, and never resizes or frees it.
 */

/* A struct that imp_options_add_struct describes. Number yours as you like, from 0 to 65535. */
#define IMP_TYPE_STRUCT(number) ((imp_type)(0x10000000 + (number)))
/* A struct of this size, for a script's record of numbers and bools. Such a record has C's layout.
 */
#define IMP_TYPE_PLAIN(size) ((imp_type)(0x20000000 + (size)))
/* An array of one of those two. */
#define IMP_TYPE_ARRAY_OF(type) ((imp_type)(0x40000000 + (type)))

/* As impx writes it, such as "real" or "byte[]"; "nothing" for IMP_TYPE_NONE. */
IMP_API const char *imp_type_name(imp_type type);

/* A value owns nothing: all but a number or a bool is a view of memory that is someone else's. Each
 * function that gives one says how long it lasts. An int serves wherever a real is wanted. */
typedef struct imp_value {
    imp_type type;
    /* An array or a struct is then refused where the program may write to it. A text has it if it
     * is a part of a program's value: a call might free that, so the function gets a copy. */
    bool is_read_only;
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

/* `type` is from IMP_TYPE_STRUCT or IMP_TYPE_PLAIN. For constant data, then set `is_read_only`. */
IMP_API imp_value imp_value_struct(imp_type type, void *address);
/* Builds whatever the program wants in its place: an array from its elements, a record from its
 * fields in order, or a map from each key and then its value. Items may be lists too. The program
 * gets a copy. */
IMP_API imp_value imp_value_list(const imp_value *items, size_t count);

/* The parts of a record, a map or an array of any type that a program has given. Each lasts as long
 * as the whole does, unless the program replaces it, and is IMP_TYPE_NONE if there is no such part.
 */

/* A field, an element, or the value of a map's key. Going through a map in order takes linear time.
 */
IMP_API imp_value imp_value_at(imp_value whole, size_t index);
/* The name of that field as a text, or that key. */
IMP_API imp_value imp_value_key_at(imp_value whole, size_t index);
/* A record's field, or the value of a text key. */
IMP_API imp_value imp_value_field(imp_value whole, const char *name);
/* The address of a struct, or of the first in an array of them. A record of numbers and bools
 * serves as one if it has this size. NULL for any other value, and perhaps for an empty array. */
IMP_API void *imp_value_as_struct(imp_value value, size_t size);

/* Writes it as `write` would, whatever the locale. IMP_MISUSE for a list or a struct of the host's.
 */
IMP_API imp_status imp_value_render(imp_value value, imp_writer writer);

IMP_END_DECLARATIONS

#endif
