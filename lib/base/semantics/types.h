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
    IMP_KIND_BYTE, /* these four are narrow: only an element or a field has such a type */
    IMP_KIND_INT16,
    IMP_KIND_INT32,
    IMP_KIND_REAL32,
    IMP_KIND_TEXT, /* these three are views: see imp_view_slot */
    IMP_KIND_ARRAY,
    IMP_KIND_MAP,
    IMP_KIND_RECORD,
    IMP_KIND_UINT16, /* these two are narrow too, and only a field of a host's struct has them */
    IMP_KIND_UINT32,
} imp_type_kind;

/* As `case IMP_NARROW_KINDS:` in a switch over the type of a value, which is never one of these. */
/* clang-format off */
#define IMP_NARROW_KINDS IMP_KIND_BYTE: case IMP_KIND_INT16: case IMP_KIND_INT32: case IMP_KIND_REAL32: \
    case IMP_KIND_UINT16: case IMP_KIND_UINT32
/* Likewise for all but numbers and bools. */
#define IMP_COMPOSITE_KINDS IMP_KIND_TEXT: case IMP_KIND_ARRAY: case IMP_KIND_MAP: case IMP_KIND_RECORD
/* clang-format on */

/* The slots of a view. All zeros are the empty one. */
typedef enum imp_view_slot {
    IMP_ADDRESS,
    IMP_LENGTH,
    IMP_OWNER, /* only of a text: the block that holds its bytes, or one of the two values below */
    IMP_MOST_VIEW_SLOTS,
} imp_view_slot;

enum {
    IMP_STATIC_TEXT = 0, /* its bytes last as long as the program */
    IMP_HOST_TEXT = 1,   /* its bytes last as long as the call, so they are copied to be stored */
};

typedef struct imp_datatype imp_datatype;

typedef struct imp_field_info {
    const char *name;
    const imp_datatype *type;
    uint32_t offset; /* in bytes */
    /* Only in a struct of the host's */
    uint32_t capacity; /* the N of a char[N] or of an inline array, such as real[N]; otherwise 0 */
    bool is_read_only;
    bool is_c_string; /* its type is text, but it is not laid out as one */
} imp_field_info;

struct imp_datatype {
    /* What the runtime reads. An object carries a copy of this part: see llvm/ir/descriptors.c. */
    imp_type_kind kind;
    uint32_t size; /* in bytes, as an element or a field */
    uint32_t field_count;
    bool owns_memory;            /* so a value must be copied, moved and released */
    const char *name;            /* as impx writes it */
    const imp_datatype *element; /* of a view; for a map, the type of its values */
    const imp_datatype *keys;    /* of a map: the type of an array of its keys */
    const imp_field_info *fields;

    imp_type public_type; /* IMP_TYPE_NONE for a narrow one */
    uint32_t id;          /* small, and unique in its program */
    uint32_t alignment;
    uint32_t slot_count;          /* as a variable */
    uint32_t depth;               /* against IMP_MAX_TYPE_DEPTH */
    bool is_hosts;                /* a struct of the host's, or an array of them */
    const char *description;      /* for a message: "an integer" */
    const imp_datatype *promoted; /* what reading it gives: itself, unless it is narrow */
    const imp_datatype *array;    /* whose element this is; NULL unless that is built in */
    int64_t lowest;               /* these two bound its slot, or the length of a view */
    int64_t highest;
};

enum {
    IMP_BUILTIN_TYPE_COUNT = 18 /* they have the first ids */
};

/* For an id below that. */
const imp_datatype *imp_builtin_type(uint32_t id);

extern const imp_datatype imp_int_type, imp_real_type, imp_bool_type, imp_text_type;
extern const imp_datatype imp_byte_type, imp_int16_type, imp_int32_type, imp_real32_type,
    imp_uint16_type, imp_uint32_type, imp_texts_type;

#define IMP_INT (&imp_int_type)
#define IMP_REAL (&imp_real_type)
#define IMP_BOOL (&imp_bool_type)
#define IMP_TEXT (&imp_text_type)
#define IMP_TEXTS (&imp_texts_type) /* text[] */

/* Of a statement, of a function with no result, and of what the checker could not give a type. */
#define IMP_NO_TYPE ((const imp_datatype *)NULL)

/* No view is longer, so its bytes can be counted whatever its elements are. */
#define IMP_LONGEST_VIEW (INT64_MAX / 8)

/* The types that a word names, such as "byte". NULL follows the last. */
extern const imp_datatype *const imp_named_types[];

/* IMP_NO_TYPE unless the public type names one type in every program. */
const imp_datatype *imp_datatype_of(imp_type type);

/* These three are for the public types that the macros of <imp/value.h> make. */
static inline bool imp_is_host_type(imp_type type)
{
    const uint32_t struct_type = (uint32_t)type & ~(uint32_t)IMP_TYPE_ARRAY_OF(0);
    return struct_type - IMP_TYPE_STRUCT(0) <= UINT16_MAX ||
           struct_type - IMP_TYPE_PLAIN(0) <= IMP_MAX_RECORD_SIZE;
}

static inline bool imp_is_host_array(imp_type type)
{
    return imp_is_host_type(type) && type >= IMP_TYPE_ARRAY_OF(0);
}

/* The one by which a host passes its own memory for this type; IMP_TYPE_NONE if it cannot. */
imp_type imp_lending_type(const imp_datatype *type);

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

static inline bool imp_is_map(const imp_datatype *type)
{
    return type && type->kind == IMP_KIND_MAP;
}

static inline bool imp_is_record(const imp_datatype *type)
{
    return type && type->kind == IMP_KIND_RECORD;
}

/* What can be resized. */
static inline bool imp_is_container(const imp_datatype *type)
{
    return imp_is_array(type) || imp_is_map(type);
}

/* What a call passes by reference. */
static inline bool imp_is_aggregate(const imp_datatype *type)
{
    return imp_is_container(type) || imp_is_record(type);
}

static inline bool imp_is_composite(const imp_datatype *type)
{
    return imp_is_view(type) || imp_is_record(type);
}

static inline bool imp_is_number_array(const imp_datatype *type)
{
    return imp_is_array(type) && imp_is_number(type->element->promoted);
}

/* A number, a bool, a text or an array of numbers: what needs no descriptor at run time. */
static inline bool imp_is_simple(const imp_datatype *type)
{
    return !imp_is_aggregate(type) || imp_is_number_array(type);
}

/* A record that C could declare. */
static inline bool imp_is_plain_record(const imp_datatype *type)
{
    return imp_is_record(type) && !type->owns_memory && !type->is_hosts;
}

/* The struct holds the elements themselves, and no view of them. */
static inline bool imp_is_inline_array(const imp_field_info *field)
{
    return field->capacity > 0 && !field->is_c_string;
}

static inline const imp_datatype *imp_key_type(const imp_datatype *map)
{
    return map->keys->element;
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

/* Whether it is for ints, and cannot hold them all. */
static inline bool imp_is_narrow_integer(const imp_datatype *type)
{
    return type && type->promoted == IMP_INT && type != IMP_INT;
}

static inline bool imp_has_narrow_integers(const imp_datatype *view)
{
    return imp_is_view(view) && imp_is_narrow_integer(view->element);
}

/* Of a number or a bool, as a slot. The host may have left any byte in a bool. */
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
    case IMP_KIND_UINT16:
        return ((const uint16_t *)elements)[index];
    case IMP_KIND_UINT32:
        return ((const uint32_t *)elements)[index];
    case IMP_KIND_REAL32:
        return imp_real_to_slot(((const float *)elements)[index]);
    case IMP_KIND_BOOL:
        return ((const uint8_t *)elements)[index] != 0;
    case IMP_COMPOSITE_KINDS:
        break;
    }
    IMP_UNREACHABLE();
}

/* The reverse, which keeps the low bits of an int that does not fit. */
static inline void imp_store_scalar_at(imp_type_kind kind, void *address, int64_t slot)
{
    switch (kind) {
    case IMP_KIND_INT:
        *(int64_t *)address = slot;
        return;
    case IMP_KIND_REAL:
        *(double *)address = imp_slot_to_real(slot);
        return;
    case IMP_KIND_BOOL:
    case IMP_KIND_BYTE:
        *(uint8_t *)address = (uint8_t)slot;
        return;
    case IMP_KIND_INT16:
    case IMP_KIND_UINT16:
        *(int16_t *)address = (int16_t)slot;
        return;
    case IMP_KIND_INT32:
    case IMP_KIND_UINT32:
        *(int32_t *)address = (int32_t)slot;
        return;
    case IMP_KIND_REAL32:
        *(float *)address = (float)imp_slot_to_real(slot);
        return;
    case IMP_COMPOSITE_KINDS:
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
    case IMP_KIND_UINT16:
    case IMP_KIND_UINT32:
    case IMP_COMPOSITE_KINDS:
        break;
    }
    return false;
}

#endif
