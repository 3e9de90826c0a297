#include "languages/layout.h"

#include <ctype.h>
#include <string.h>

/* It would be a mistake in any language, and holds `co` only within words. */
static const char remark[] = "disco ) 07 ? count";

static void put_line_end(const style *s, dice *d, FILE *out)
{
    do {
        if (s->line_comment && one_in(d, 4))
            fprintf(out, " %s %s", s->line_comment, remark);
        fputs(one_in(d, 4) ? "\r\n" : "\n", out);
        if (s->column_comments && one_in(d, 4))
            fprintf(out, "%c%s\n", s->column_comments[roll_below(d, strlen(s->column_comments))],
                    remark);
    } while (one_in(d, 4));
    if (s->column_comments)
        fputc(' ', out);
}

static void put_gap(const style *s, dice *d, FILE *out, bool may_be_empty)
{
    if (s->comment && one_in(d, 20)) {
        const int opener = (int)(strstr(s->comment, "@1") - s->comment);
        fprintf(out, " %.*s%s%s%s ", opener, s->comment, remark, one_in(d, 2) ? "\n" : "",
                s->comment + opener + strlen("@1"));
    } else if (!has_line_ends(s) && one_in(d, 10)) {
        put_line_end(s, d, out);
    } else if (!may_be_empty || one_in(d, 2)) {
        fputc(one_in(d, 10) ? '\t' : ' ', out);
    }
}

static bool is_word_part(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

text laid_out(const style *s, dice *d, const char *tokens)
{
    text result;
    FILE *out = text_open(&result);
    if (one_in(d, 2))
        put_line_end(s, d, out);
    for (const char *at = tokens; *at != '\0'; at++) {
        if (*at == '\n') {
            put_line_end(s, d, out);
        } else if (*at == ' ') {
            const bool follows_word = at > tokens && is_word_part(at[-1]);
            at += strspn(at, " ") - 1;
            put_gap(s, d, out, follows_word != is_word_part(at[1]));
        } else {
            fputc(s->ignores_case && one_in(d, 3) ? tolower((unsigned char)*at) : *at, out);
        }
    }
    if (one_in(d, 2))
        put_line_end(s, d, out);
    text_close(&result);
    return result;
}
