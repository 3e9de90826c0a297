/* The variables, constants and functions that the host supplies. */
#include "base/options/options.h"

#include "base/semantics/values.h"
#include "base/support/identifier.h"

#include <string.h>

static imp_host_name *entry_for(imp_options *options, const char *text)
{
    if (!IMP_VECTOR_RESERVE(&options->allocator, &options->host_names, 1))
        return NULL;
    const imp_name *name =
        imp_names_intern(&options->allocator, &options->names, text, strlen(text));
    if (!name)
        return NULL;
    if (name->id == options->host_names.count)
        options->host_names.items[options->host_names.count++] = (imp_host_name){.name = name};
    return &options->host_names.items[name->id];
}

static imp_status add_variable(imp_options *options, const char *name, imp_type type,
                               imp_value definition)
{
    imp_host_name *entry = entry_for(options, name);
    if (!entry)
        return IMP_NO_MEMORY;
    entry->declared = true;
    entry->type = imp_datatype_of(type);
    entry->definition = definition;
    return IMP_OK;
}

imp_status imp_options_declare(imp_options *options, const char *name)
{
    if (!options || !name)
        return IMP_MISUSE;
    return add_variable(options, name, IMP_TYPE_NONE, (imp_value){0});
}

imp_status imp_options_declare_type(imp_options *options, const char *name, imp_type type)
{
    if (!options || !name || !imp_datatype_of(type))
        return IMP_MISUSE;
    return add_variable(options, name, type, (imp_value){0});
}

/* Makes a text the options' own. */
static imp_status keep_value(imp_options *options, const char *name, imp_value *value)
{
    if (!options || !name || !imp_type_of_value(value) || imp_is_array(imp_type_of_value(value)) ||
        !imp_value_is_whole(value))
        return IMP_MISUSE;
    if (value->type != IMP_TYPE_TEXT)
        return IMP_OK;
    if (value->length > IMP_MAX_SOURCE_SIZE)
        return IMP_MISUSE;
    value->as.text = imp_arena_copy_text(&options->allocator, &options->names.arena,
                                         value->length > 0 ? value->as.text : "", value->length);
    return value->as.text ? IMP_OK : IMP_NO_MEMORY;
}

/* An int leaves the type open, since it would do for a real too. */
imp_status imp_options_define_value(imp_options *options, const char *name, imp_value value)
{
    const imp_status status = keep_value(options, name, &value);
    if (status != IMP_OK)
        return status;
    return add_variable(options, name, value.type == IMP_TYPE_INT ? IMP_TYPE_NONE : value.type,
                        value);
}

imp_status imp_options_define(imp_options *options, const char *name, int64_t value)
{
    return imp_options_define_value(options, name, imp_value_int(value));
}

imp_status imp_options_set_constant(imp_options *options, const char *name, imp_value value)
{
    const imp_status status =
        name && imp_is_identifier(name) ? keep_value(options, name, &value) : IMP_MISUSE;
    if (status != IMP_OK)
        return status;
    imp_host_name *entry = entry_for(options, name);
    if (entry)
        entry->constant = value;
    return entry ? IMP_OK : IMP_NO_MEMORY;
}

imp_status imp_options_add_function(imp_options *options, const char *name,
                                    imp_host_function function)
{
    imp_host_name *entry = entry_for(options, name);
    if (entry)
        entry->function = function;
    return entry ? IMP_OK : IMP_NO_MEMORY;
}

imp_status imp_options_bind(imp_options *options, const char *name, size_t parameter_count,
                            imp_extern_callback callback, void *data)
{
    if (!options || !name || !callback || parameter_count > IMP_MAX_PARAMETERS)
        return IMP_MISUSE;
    return imp_options_add_function(
        options, name,
        (imp_host_function){callback, NULL, data, parameter_count, NULL, IMP_INT->name});
}

imp_host_parameter *imp_options_new_parameters(imp_options *options, size_t count)
{
    return imp_arena_allocate(&options->allocator, &options->names.arena,
                              (count + 1) * sizeof(imp_host_parameter));
}

imp_status imp_options_bind_values(imp_options *options, const char *name,
                                   const imp_type *parameters, size_t parameter_count,
                                   imp_type result, imp_value_callback callback, void *data)
{
    const imp_datatype *returned = imp_datatype_of(result);
    if (!options || !name || !callback || parameter_count > (parameters ? IMP_MAX_PARAMETERS : 0) ||
        (result != IMP_TYPE_NONE && !returned))
        return IMP_MISUSE;
    imp_host_parameter *copy = imp_options_new_parameters(options, parameter_count);
    if (!copy)
        return IMP_NO_MEMORY;
    for (size_t i = 0; i < parameter_count; i++) {
        if (!imp_datatype_of(parameters[i]))
            return IMP_MISUSE;
        copy[i] = (imp_host_parameter){.spelling = imp_type_name(parameters[i])};
    }
    return imp_options_add_function(options, name,
                                    (imp_host_function){NULL, callback, data, parameter_count, copy,
                                                        returned ? returned->name : NULL});
}

void imp_options_on_import(imp_options *options, imp_import_callback callback, void *data)
{
    if (!options)
        return;
    options->on_import = callback;
    options->import_data = data;
}

const imp_host_name *imp_options_host_name(const imp_options *options, const imp_name *name)
{
    const imp_name *own = imp_names_find(&options->names, name->text, name->length);
    return own ? &options->host_names.items[own->id] : NULL;
}
