#include "language/description/description.h"

#include <string.h>

void *imp_description_allocate(imp_description *d, size_t count, size_t size)
{
    void *memory =
        imp_arena_allocate(&d->language->allocator, &d->language->arena, (count + 1) * size);
    imp_reader_allocated(&d->reader, memory != NULL);
    return memory;
}

void imp_description_error(imp_description *d, imp_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    imp_report(d->reporter, IMP_SEVERITY_ERROR, IMP_CODE_DESCRIPTION, span, format, arguments);
    va_end(arguments);
}

imp_token_kind imp_kind_of_terminal(const imp_grammar *grammar, imp_grammar_symbol terminal)
{
    const imp_symbol_entry *entry = &grammar->symbols[terminal];
    if (terminal == imp_grammar_end_symbol(grammar))
        return IMP_TOKEN_END_OF_FILE;
    return imp_kind_of_name(entry->spelling, entry->traits);
}

imp_token_kind imp_kind_of_name(const char *spelling, imp_symbol_traits traits)
{
    const imp_token_kind class = imp_class_name(traits.token_class)
                                     ? traits.token_class
                                     : imp_class_named(spelling, strlen(spelling));
    return imp_class_name(class) ? class : IMP_TOKEN_LITERAL;
}

imp_token_kind imp_kind_of_use(const imp_description *d, uint32_t use)
{
    const imp_loose_symbol *symbol = &d->reader.symbols.items[d->reader.uses.items[use].symbol];
    return symbol->kind == IMP_LOOSE_TERMINAL ? imp_kind_of_name(symbol->spelling, symbol->traits)
                                              : IMP_TOKEN_INVALID;
}

imp_span imp_first_use(const imp_description *d, const char *name)
{
    const imp_grammar_symbol symbol =
        imp_reader_find(&d->reader, IMP_LOOSE_TERMINAL, (imp_text){name, (int64_t)strlen(name)});
    for (size_t i = 0; i < d->reader.uses.count; i++) {
        if (d->reader.uses.items[i].symbol == symbol)
            return d->reader.uses.items[i].span;
    }
    return IMP_NOWHERE;
}
