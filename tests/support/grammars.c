#include "support/grammars.h"

imp_grammar *grammar_of(const char *text)
{
    imp_source *source = source_named("g", text);
    imp_grammar *grammar;
    ck_assert_msg(imp_grammar_read(source, NULL, &grammar) == IMP_OK, "rejected:\n%.2000s", text);
    imp_source_free(source);
    return grammar;
}

imp_analysis *analysis_of(const char *text)
{
    imp_grammar *grammar = grammar_of(text);
    imp_analysis *analysis;
    ck_assert_int_eq(imp_grammar_analyze(grammar, &analysis), IMP_OK);
    imp_grammar_free(grammar);
    return analysis;
}

char *written(const imp_grammar *grammar)
{
    text_buffer buffer = {0};
    ck_assert_int_eq(imp_grammar_write(grammar, text_writer(&buffer)), IMP_OK);
    return buffer.text;
}

char *numbered_lines(const char *before, const char *line, int count, const char *after)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    fputs(before, out);
    for (int number = 0; number < count; number++) {
        for (const char *at = line; *at != '\0'; at++) {
            if (*at == '#' || *at == '@')
                fprintf(out, "%d", number + (*at == '@'));
            else
                fputc(*at, out);
        }
    }
    fputs(after, out);
    fclose(out);
    return text;
}

uint32_t random_below(uint64_t *seed, uint32_t limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33) % limit;
}
