/* The variables and functions that the host supplies. */
#include "base/options/options.h"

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

static imp_status add_variable(imp_options *options, const char *name, bool defined, int64_t value)
{
    imp_host_name *entry = entry_for(options, name);
    if (!entry)
        return IMP_NO_MEMORY;
    entry->declared = true;
    entry->defined = defined;
    entry->value = value;
    return IMP_OK;
}

imp_status imp_options_declare(imp_options *options, const char *name)
{
    if (!options || !name)
        return IMP_MISUSE;
    return add_variable(options, name, false, 0);
}

imp_status imp_options_define(imp_options *options, const char *name, int64_t value)
{
    if (!options || !name)
        return IMP_MISUSE;
    return add_variable(options, name, true, value);
}

imp_status imp_options_bind(imp_options *options, const char *name, size_t parameter_count,
                            imp_extern_callback callback, void *data)
{
    if (!options || !name || !callback || parameter_count > IMP_MAX_PARAMETERS)
        return IMP_MISUSE;
    imp_host_name *entry = entry_for(options, name);
    if (!entry)
        return IMP_NO_MEMORY;
    entry->callback = callback;
    entry->data = data;
    entry->parameter_count = parameter_count;
    return IMP_OK;
}

const imp_host_name *imp_options_host_name(const imp_options *options, const imp_name *name)
{
    const imp_name *own = imp_names_find(&options->names, name->text, name->length);
    return own ? &options->host_names.items[own->id] : NULL;
}
