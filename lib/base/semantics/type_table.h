/* The types that one program makes: its records, and arrays and maps that are not built in. Each is
 * made once. A zeroed table is empty, and each function gives NULL if there is no memory. */
#ifndef IMP_BASE_SEMANTICS_TYPE_TABLE_H
#define IMP_BASE_SEMANTICS_TYPE_TABLE_H

#include "base/semantics/types.h"
#include "base/support/names.h"

typedef struct imp_type_table {
    imp_names keys; /* a record's name, or the ids of what a container is made of */
    IMP_VECTOR(imp_datatype *) types; /* by the id of the key */
} imp_type_table;

const imp_datatype *imp_array_of(const imp_allocator *allocator, imp_type_table *table,
                                 const imp_datatype *element);
/* `key` is int or text. */
const imp_datatype *imp_map_of(const imp_allocator *allocator, imp_type_table *table,
                               const imp_datatype *element, const imp_datatype *key);

/* For a name that no record has yet. The caller fills in the fields, and then lays them out. */
imp_datatype *imp_add_record(const imp_allocator *allocator, imp_type_table *table,
                             const char *name, uint32_t field_count);
/* As C would. The records among its fields must have been laid out. */
void imp_lay_out_record(imp_datatype *record);

/* Copies the name, size, public type and fields of a struct of the host's. The table must have
 * those that are nested in it, by their names. */
const imp_datatype *imp_add_host_struct(const imp_allocator *allocator, imp_type_table *table,
                                        const imp_datatype *model);

/* A word such as "byte", or a record; NULL if there is none. `table` may be NULL. */
const imp_datatype *imp_find_type(const imp_type_table *table, const char *name, size_t length);
/* NULL if there is none. */
const imp_field_info *imp_find_field(const imp_datatype *record, const char *name, size_t length);

/* Whether impx writes the type so, as in "Item[][text]". */
bool imp_is_spelled(const imp_datatype *type, const char *spelling);

void imp_type_table_free(const imp_allocator *allocator, imp_type_table *table);

/* In a host's struct a string or an array lies as its elements, and not as a view. */
static inline uint32_t imp_host_field_alignment(const imp_field_info *field)
{
    return (imp_is_view(field->type) ? field->type->element : field->type)->alignment;
}

#endif
