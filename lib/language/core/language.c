#include "language/core/language.h"

#include "base/options/options.h"

imp_language *imp_language_share(const imp_language *language)
{
    imp_owners_add(&language->owners);
    return (imp_language *)language;
}

void imp_language_free(imp_language *language)
{
    if (!language || !imp_owners_remove(&language->owners))
        return;
    const imp_allocator allocator = language->allocator;
    imp_grammar_free(language->stated);
    imp_grammar_free(language->grammar);
    imp_arena_free(&allocator, &language->arena);
    imp_deallocate(&allocator, language);
}

const char *imp_language_name(const imp_language *language)
{
    return language ? language->name : NULL;
}

const imp_source *imp_language_description(const imp_language *language)
{
    return language ? language->stated->source : NULL;
}

const imp_grammar *imp_language_grammar(const imp_language *language)
{
    return language ? language->grammar : NULL;
}

const imp_grammar *imp_language_stated_grammar(const imp_language *language)
{
    return language ? language->stated : NULL;
}

imp_status imp_options_set_language(imp_options *options, const imp_language *language)
{
    if (!options)
        return IMP_MISUSE;
    imp_language *earlier = options->language;
    options->language = language ? imp_language_share(language) : NULL;
    imp_language_free(earlier);
    return IMP_OK;
}

const imp_language *imp_options_language(const imp_options *options)
{
    return options ? options->language : NULL;
}

uint32_t imp_find_terminal(const imp_language *language, const char *name)
{
    const imp_grammar_symbol symbol = imp_grammar_find_terminal(language->grammar, name);
    return symbol != IMP_GRAMMAR_NO_SYMBOL ? symbol - language->grammar->nonterminal_count
                                           : IMP_NO_TERMINAL;
}
