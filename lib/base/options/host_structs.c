/* The structs that a host describes. Each becomes a record whose layout the host has chosen. */
#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/support/identifier.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_STRUCT = 1 << 30
};

/* Of a char[N]; 0 if the spelling is not that. */
static uint32_t capacity_of(const char *spelling)
{
    static const char start[] = "char[";
    if (strncmp(spelling, start, strlen(start)) != 0 || !imp_is_digit(spelling[strlen(start)]))
        return 0;
    char *end;
    const unsigned long long capacity = strtoull(spelling + strlen(start), &end, 10);
    return strcmp(end, "]") == 0 && capacity <= LARGEST_STRUCT ? (uint32_t)capacity : 0;
}

/* Its type is IMP_NO_TYPE if the spelling names none. */
static imp_field_info info_of(const imp_options *options, const imp_field *field)
{
    const uint32_t capacity = capacity_of(field->type);
    const imp_datatype *type =
        capacity > 0 ? IMP_TEXT
                     : imp_find_type(&options->structs, field->type, strlen(field->type));
    return (imp_field_info){field->name,
                            type,
                            (uint32_t)field->offset,
                            capacity,
                            field->is_read_only || type == IMP_TEXT,
                            type == IMP_TEXT};
}

static size_t size_of(const imp_field_info *info)
{
    if (!info->is_c_string)
        return info->type->size;
    return info->capacity > 0 ? info->capacity : sizeof(const char *);
}

/* A script could then forge a string's address, and compiled code takes fields to be apart. */
static bool overlap(const imp_field_info *a, const imp_field_info *b)
{
    return a->offset < b->offset + size_of(b) && b->offset < a->offset + size_of(a);
}

/* NULL if the field is sound. */
static const char *fault_of(const imp_options *options, const imp_field *field, size_t struct_size,
                            const imp_field_info *earlier, size_t earlier_count)
{
    if (!field->name || !imp_is_identifier(field->name))
        return "needs a name such as hit_points";
    const imp_field_info info = field->type ? info_of(options, field) : (imp_field_info){0};
    if (!info.type)
        return "has no type that a field can have; add a nested struct first";
    if (field->offset > struct_size || size_of(&info) > struct_size - field->offset)
        return "does not lie within the struct";
    if (!info.is_c_string && (field->offset | struct_size) % info.type->alignment != 0)
        return "is not aligned for its type";
    for (const imp_field_info *other = earlier; other < earlier + earlier_count; other++) {
        if (strcmp(field->name, other->name) == 0)
            return "has the name of an earlier one";
        if (overlap(&info, other))
            return "overlaps an earlier one";
    }
    return NULL;
}

static bool is_taken(const imp_options *options, imp_type type, const char *name)
{
    for (size_t i = 0; i < options->structs.types.count; i++) {
        if (options->structs.types.items[i]->public_type == type)
            return true;
    }
    return imp_find_type(&options->structs, name, strlen(name)) != NULL;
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
    for (size_t i = 0; i < count; i++) {
        const char *fault = fault_of(options, &fields[i], size, infos, i);
        if (fault)
            return imp_report_misuse(diagnostics, "field %zu of the struct '%s' %s", i + 1,
                                     quoted.text, fault);
        infos[i] = info_of(options, &fields[i]);
    }
    const imp_datatype model = {.name = name,
                                .size = (uint32_t)size,
                                .field_count = (uint32_t)count,
                                .fields = infos,
                                .public_type = type};
    return imp_add_host_struct(&options->allocator, &options->structs, &model) ? IMP_OK
                                                                               : IMP_NO_MEMORY;
}
