/* The structs that a host describes. Each becomes a record whose layout the host has chosen. */
#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/support/identifier.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_STRUCT = 1 << 30
};

/* The N of a spelling such as char[N]; 0 if it is not this element's. */
static uint32_t capacity_of(const char *spelling, const char *element)
{
    const size_t length = strlen(element);
    if (strncmp(spelling, element, length) != 0 || spelling[length] != '[' ||
        !imp_is_digit(spelling[length + 1]))
        return 0;
    char *end;
    const unsigned long long capacity = strtoull(spelling + length + 1, &end, 10);
    return strcmp(end, "]") == 0 && capacity <= LARGEST_STRUCT ? (uint32_t)capacity : 0;
}

/* Besides char[N], arrays and the host's structs. NULL follows the last. */
static const imp_datatype *const field_types[] = {IMP_INT,
                                                  &imp_int32_type,
                                                  &imp_uint32_type,
                                                  &imp_int16_type,
                                                  &imp_uint16_type,
                                                  &imp_byte_type,
                                                  IMP_REAL,
                                                  &imp_real32_type,
                                                  IMP_BOOL,
                                                  IMP_TEXT,
                                                  NULL};

static const imp_datatype *type_named(const imp_options *options, const char *name)
{
    for (const imp_datatype *const *type = field_types; *type; type++) {
        if (strcmp((*type)->name, name) == 0)
            return *type;
    }
    return imp_find_type(&options->structs, name, strlen(name));
}

/* Its type is IMP_NO_TYPE if the spelling names none. */
static imp_field_info info_of(const imp_options *options, const imp_field *field)
{
    uint32_t capacity = capacity_of(field->type, "char");
    const imp_datatype *type = capacity > 0 ? IMP_TEXT : type_named(options, field->type);
    for (const imp_datatype *const *element = field_types; *element && !type; element++) {
        capacity = *element == IMP_TEXT ? 0 : capacity_of(field->type, (*element)->name);
        type = capacity > 0 ? (*element)->array : IMP_NO_TYPE;
    }
    return (imp_field_info){
        field->name,     type, (uint32_t)field->offset, capacity, field->is_read_only,
        type == IMP_TEXT};
}

static size_t size_of(const imp_field_info *info)
{
    if (info->capacity > 0)
        return (size_t)info->capacity * info->type->element->size;
    return info->is_c_string ? sizeof(const char *) : info->type->size;
}

/* A script could then forge a string's address, and compiled code takes fields to be apart. */
static bool overlap(const imp_field_info *a, const imp_field_info *b)
{
    return a->offset < b->offset + size_of(b) && b->offset < a->offset + size_of(a);
}

typedef struct type_list {
    char text[sizeof "int, int32, uint32, int16, uint16, byte, real, real32, bool, text, "];
} type_list;

/* Those of this size, or all for 0. A comma follows each. */
static type_list list_types(size_t size)
{
    type_list list = {""};
    for (const imp_datatype *const *type = field_types; *type; type++) {
        const imp_field_info info = {.type = *type, .is_c_string = *type == IMP_TEXT};
        const size_t used = strlen(list.text);
        if (size == 0 || size == size_of(&info))
            (void)snprintf(list.text + used, sizeof list.text - used, "%s, ", (*type)->name);
    }
    return list;
}

/* NULL if the field lies where it can. */
static const char *fault_of_place(const imp_field *field, const imp_field_info *info,
                                  const imp_datatype *whole)
{
    if (field->offset > whole->size || field->size > whole->size - field->offset)
        return "does not lie within the struct";
    if ((field->offset | whole->size) % imp_host_field_alignment(info) != 0)
        return "is not aligned for its type";
    for (size_t i = 0; i < whole->field_count; i++) {
        if (strcmp(field->name, whole->fields[i].name) == 0)
            return "has the name of an earlier one";
        if (overlap(info, &whole->fields[i]))
            return "overlaps an earlier one";
    }
    return NULL;
}

/* `whole` has the fields before this one. */
static imp_status check_field(const imp_options *options, const imp_field *field,
                              const imp_datatype *whole, imp_diagnostics *diagnostics)
{
    const imp_phrase owner = imp_abbreviate(whole->name, strlen(whole->name));
    if (!field->name || !imp_is_identifier(field->name) || !field->type)
        return imp_report_misuse(
            diagnostics, "field %zu of the struct '%s' needs a name such as hit_points, and a type",
            (size_t)whole->field_count + 1, owner.text);
    char subject[3 * IMP_PHRASE_SIZE];
    (void)snprintf(subject, sizeof subject, "the field '%s' of the struct '%s'",
                   imp_abbreviate(field->name, strlen(field->name)).text, owner.text);
    const imp_phrase type = imp_abbreviate(field->type, strlen(field->type));
    const imp_field_info info = info_of(options, field);
    if (strchr(field->type, '*') ||
        (info.type && imp_is_record(info.type) && field->size == sizeof(void *) &&
         field->size != size_of(&info)))
        return imp_report_misuse(diagnostics,
                                 "%s looks like a pointer, which a script cannot follow; pass what "
                                 "it points to as an argument, or describe a C string as 'text'",
                                 subject);
    if (!info.type)
        return imp_report_misuse(diagnostics,
                                 "%s has the unknown type '%s'; the types are %schar[N], an array "
                                 "such as real[3], and the "
                                 "structs that were added earlier",
                                 subject, type.text, list_types(0).text);
    if (field->size == 0)
        return imp_report_misuse(diagnostics, "%s needs a size; IMP_FIELD fills that in", subject);
    if (field->size != size_of(&info))
        return imp_report_misuse(
            diagnostics, "%s has the size %zu, but '%s' has %zu; what fits is %schar[%zu]", subject,
            field->size, type.text, size_of(&info), list_types(field->size).text, field->size);
    const char *fault = fault_of_place(field, &info, whole);
    return fault ? imp_report_misuse(diagnostics, "%s %s", subject, fault) : IMP_OK;
}

static bool is_taken(const imp_options *options, imp_type type, const char *name)
{
    for (size_t i = 0; i < options->structs.types.count; i++) {
        if (options->structs.types.items[i]->public_type == type)
            return true;
    }
    return type_named(options, name) != NULL;
}

imp_status imp_options_add_struct(imp_options *options, imp_type type, const char *name,
                                  size_t size, const imp_field *fields, size_t count,
                                  imp_diagnostics *diagnostics)
{
    if (!options || !name || (!fields && count > 0))
        return imp_report_null(diagnostics, __func__);
    const imp_phrase quoted = imp_abbreviate(name, strlen(name));
    if ((uint32_t)type - IMP_TYPE_STRUCT(0) > UINT16_MAX || !imp_is_identifier(name) ||
        is_taken(options, type, name))
        return imp_report_misuse(diagnostics,
                                 "the struct '%s' needs a name and an IMP_TYPE_STRUCT of its own",
                                 quoted.text);
    if (size == 0 || size > LARGEST_STRUCT || count > IMP_MAX_PARAMETERS)
        return imp_report_misuse(diagnostics, "the struct '%s' needs a size, and at most %d fields",
                                 quoted.text, IMP_MAX_PARAMETERS);
    imp_field_info infos[IMP_MAX_PARAMETERS];
    imp_datatype model = {
        .name = name, .size = (uint32_t)size, .fields = infos, .public_type = type};
    for (size_t i = 0; i < count; i++) {
        if (check_field(options, &fields[i], &model, diagnostics) != IMP_OK)
            return IMP_MISUSE;
        infos[model.field_count++] = info_of(options, &fields[i]);
    }
    return imp_add_host_struct(&options->allocator, &options->structs, &model) ? IMP_OK
                                                                               : IMP_NO_MEMORY;
}
