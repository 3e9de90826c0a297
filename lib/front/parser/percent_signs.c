/* A `%` that is written as a per cent sign, though it gives a remainder. */
#include "front/parser/hints.h"

static bool touches_next(const imp_token *token)
{
    return token->span.end == token[1].span.start;
}

/* Whether the token before the current one is a `%` with no space on its left. */
static bool follows_glued_percent(const imp_parser *p)
{
    return p->dialect == IMP_DIALECT_IMPX && p->token - p->tokens->list.items >= 2 &&
           p->token[-1].kind == IMP_TOKEN_REMAINDER && touches_next(p->token - 2);
}

void imp_warn_of_percent_sign(imp_parser *p)
{
    if (p->in_panic_mode || !follows_glued_percent(p))
        return;
    const imp_token *percent = p->token - 1;
    /* Those who write no spaces spell a remainder `a%-b`, but hardly take one of a number. */
    if (touches_next(percent) && touches_next(p->token) && percent[-1].kind != IMP_TOKEN_NUMBER)
        return;
    imp_report_advisory(&p->reporter, IMP_CODE_PERCENT_SIGN, percent->span,
                        "'%%' does not mean per cent: this is the remainder of a division by what "
                        "follows, with its '-'");
    imp_report_help(&p->reporter,
                    "write 10 per cent as 10 / 100.0, or a remainder with spaces, as in a %% -b");
}

bool imp_hint_at_percent_sign(imp_parser *p)
{
    if (!follows_glued_percent(p))
        return false;
    imp_report_help(&p->reporter, "'%%' gives a remainder: write 10 per cent as 10 / 100.0");
    return true;
}
