/* Types, as descriptors. Each type has exactly one, so two types are the same if their addresses
 * are. The public imp_type is only a name for some of them, and serves at the edge of the library.
 */
#ifndef IMP_BASE_SEMANTICS_TYPES_H
#define IMP_BASE_SEMANTICS_TYPES_H

#include "base/support/assertions.h"
#include "base/support/slots.h"

#include <imp/value.h>

/* The runtime of objects has these numbers built in: after a change, generate it again. */
typedef enum imp_type_kind {
    IMP_KIND_INT,
    IMP_KIND_REAL,
    IMP_KIND_BOOL,
    IMP_KIND_BYTE, /* these four are narrow: only an element has such a type */
    IMP_KIND_INT16,
    IMP_KIND_INT32,
    IMP_KIND_REAL32,
    IMP_KIND_TEXT, /* these two are views: an address, then a length */
    IMP_KIND_ARRAY,
} imp_type_kind;

/* As `case IMP_NARROW_KINDS:` in a switch over the type of a value, which is never one of these. */
/* clang-format off */
#define IMP_NARROW_KINDS IMP_KIND_BYTE: case IMP_KIND_INT16: case IMP_KIND_INT32: case IMP_KIND_REAL32
/* clang-format on */

typedef struct imp_datatype imp_datatype;

struct imp_datatype {
    imp_type_kind kind;
    imp_type public_type;    /* IMP_TYPE_NONE for a narrow one */
    const char *name;        /* as impx writes it */
    const char *description; /* for a message: "an integer" */
    uint32_t size;           /* these two in bytes, as an element */
    uint32_t alignment;
    uint32_t slot_count;          /* as a variable or an argument */
    bool owns_memory;             /* so a value must be copied, moved and released */
    const imp_datatype *promoted; /* what reading it gives: itself, unless it is narrow */
    const imp_datatype *element;  /* of a view */
    const imp_datatype *array;    /* whose element this is; NULL if there is no such type */
    int64_t lowest;               /* these two bound its slot, or the length of a view */
    int64_t highest;
};

extern const imp_datatype imp_int_type, imp_real_type, imp_bool_type, imp_text_type;
extern const imp_datatype imp_byte_type, imp_int16_type, imp_int32_type, imp_real32_type;

#define IMP_INT (&imp_int_type)
#define IMP_REAL (&imp_real_type)
#define IMP_BOOL (&imp_bool_type)
#define IMP_TEXT (&imp_text_type)

/* Of a statement, of a function with no result, and of what the checker could not give a type. */
#define IMP_NO_TYPE ((const imp_datatype *)NULL)

/* No view is longer, so its bytes can be counted whatever its elements are. */
#define IMP_LONGEST_VIEW (INT64_MAX / 8)

/* The types that a word names, such as "byte". NULL follows the last. */
extern const imp_datatype *const imp_named_types[];

/* IMP_NO_TYPE for IMP_TYPE_NONE, and for a number that is no imp_type. */
const imp_datatype *imp_datatype_of(imp_type type);

/* The functions from here on take IMP_NO_TYPE too. */

static inline imp_type imp_public_type(const imp_datatype *type)
{
    return type ? type->public_type : IMP_TYPE_NONE;
}

static inline const char *imp_describe_type(const imp_datatype *type)
{
    return type ? type->description : "nothing";
}

static inline bool imp_is_number(const imp_datatype *type)
{
    return type == IMP_INT || type == IMP_REAL;
}

static inline bool imp_is_view(const imp_datatype *type)
{
    return type && type->element;
}

static inline bool imp_is_array(const imp_datatype *type)
{
    return type && type->kind == IMP_KIND_ARRAY;
}

static inline bool imp_converts_to(const imp_datatype *found, const imp_datatype *wanted)
{
    return found == wanted || (found == IMP_INT && wanted == IMP_REAL);
}

/* What reading an element gives; IMP_NO_TYPE unless this is a view. */
static inline const imp_datatype *imp_element_type(const imp_datatype *view)
{
    return imp_is_view(view) ? view->element->promoted : IMP_NO_TYPE;
}

/* Whether this is a view whose elements cannot hold every int. */
static inline bool imp_has_narrow_integers(const imp_datatype *view)
{
    return imp_element_type(view) == IMP_INT && view->element != IMP_INT;
}

/* As a slot. It takes a kind, since the runtime of an object has no descriptors. */
static inline int64_t imp_load_element(imp_type_kind kind, const void *elements, int64_t index)
{
    switch (kind) {
    case IMP_KIND_INT:
        return ((const int64_t *)elements)[index];
    case IMP_KIND_REAL:
        return imp_real_to_slot(((const double *)elements)[index]);
    case IMP_KIND_BYTE:
        return ((const uint8_t *)elements)[index];
    case IMP_KIND_INT16:
        return ((const int16_t *)elements)[index];
    case IMP_KIND_INT32:
        return ((const int32_t *)elements)[index];
    case IMP_KIND_REAL32:
        return imp_real_to_slot(((const float *)elements)[index]);
    case IMP_KIND_BOOL:
    case IMP_KIND_TEXT:
    case IMP_KIND_ARRAY:
        break;
    }
    IMP_UNREACHABLE();
}

static inline bool imp_is_real_kind(imp_type_kind kind)
{
    switch (kind) {
    case IMP_KIND_REAL:
    case IMP_KIND_REAL32:
        return true;
    case IMP_KIND_INT:
    case IMP_KIND_BOOL:
    case IMP_KIND_BYTE:
    case IMP_KIND_INT16:
    case IMP_KIND_INT32:
    case IMP_KIND_TEXT:
    case IMP_KIND_ARRAY:
        break;
    }
    return false;
}

#endif
