#include "random/preamble.h"

#include "random/evaluator.h"
#include "random/externs.h"
#include "random/host.h"
#include "random/spelling.h"

#include <inttypes.h>
#include <stdlib.h>

static void put_numbered_parameter(FILE *out, uint32_t index, imp_type type)
{
    char name[16];
    snprintf(name, sizeof name, "%sa%" PRIu32, index > 0 ? ", " : "", index);
    put_parameter(out, name, type);
}

void put_externs(FILE *out)
{
    for (const host_function *function = host_functions; function->name; function++) {
        fprintf(out, "extern func %s(", function->name);
        for (uint32_t i = 0; i < function->count; i++)
            put_numbered_parameter(out, i, function->parameters[i]);
        put_result(out, function->result);
        fputc('\n', out);
    }
}

static bool fails(const char *declarations, imp_overflow overflow)
{
    const sample s = {.source = text_of("%sbegin print() end\n", declarations),
                      .dialect = IMP_DIALECT_IMPX,
                      .overflow = overflow};
    model *m = model_new(&s);
    outcome rejection = model_rejection(m);
    const bool has_failed = rejection.code != IMP_CODE_NONE;
    outcome_free(&rejection);
    model_free(m);
    free(s.source.bytes);
    return has_failed;
}

static const char *first_value_shape(dice *d, imp_type type)
{
    if (is_among(type, SCALARS))
        return scalar_shape(type);
    if (type == IMP_TYPE_INT_ARRAY && one_in(d, 2))
        return "[$t, $e, $n]";
    if (type == IMP_TYPE_REAL_ARRAY && one_in(d, 2))
        return "[$t, #e, #n]";
    return one_in(d, 8) ? "array(60 + $s, ^y)" : "array(2 + $s / 2, ^y)";
}

/* What is there already, and one more. */
static text with_declaration(expander *x, const char *before, char name, imp_type type)
{
    text all;
    fprintf(text_open(&all), "%s%s %c := ", before, is_var(name) ? "var" : "const", name);
    x->scope.is_constant = true;
    expand_as(x, all.file, first_value_shape(&x->dice, type), type);
    x->scope.is_constant = false;
    fputs(one_in(&x->dice, 3) ? ";\n" : "\n", all.file);
    text_close(&all);
    return all;
}

void put_declarations(expander *x, FILE *out, imp_overflow overflow)
{
    const bool has_consts = !one_in(&x->dice, 4);
    const bool has_vars = !x->scope.is_formula && !one_in(&x->dice, 3);
    text kept = text_of("%s", "");
    for (const char *name = "VAECJGBFDHLST"; *name != '\0'; name++) {
        const bool is_wanted = *name == POKED_VAR[0] || !one_in(&x->dice, 3);
        if (!is_wanted || !(is_var(*name) ? has_vars : has_consts))
            continue;
        text more = {0};
        do {
            free(more.bytes);
            more = with_declaration(x, kept.bytes, *name, type_of_name(&x->scope, *name));
        } while (fails(more.bytes, overflow));
        free(kept.bytes);
        kept = more;
        add_name(x->scope.globals, *name);
    }
    fputs(kept.bytes, out);
    free(kept.bytes);
}

text with_failing_const(expander *x, const char *source)
{
    x->scope.globals[0] = '\0';
    text declaration = {0};
    do {
        free(declaration.bytes);
        declaration = with_declaration(x, "", 'Z', random_type(&x->dice, SCALARS));
    } while (!fails(declaration.bytes, IMP_OVERFLOW_ERROR));
    const text all = text_of("%s%s", declaration.bytes, source);
    free(declaration.bytes);
    return all;
}

/* Changes every `var`, and cannot fail. */
static void put_bump(const scope *s, FILE *out)
{
    fputs("func bump(n) is ", out);
    for (const char *name = s->globals; *name != '\0'; name++) {
        if (!is_var(*name))
            continue;
        const imp_type type = type_of_name(s, *name);
        if (type == IMP_TYPE_BOOL)
            fprintf(out, "%c := not %c; ", *name, *name);
        else if (is_among(type, ARRAYS))
            fprintf(out, "%c[0] := abs(%c[0] %% 100) + n + 1; ", *name, *name);
        else
            fprintf(out, "%c := %c %% 1000 + n + 1; ", *name, *name);
    }
    fputs("return n endfunc ", out);
}

/* An object has no other way to show its `var`s. It shows the constants too. */
static void put_show(const scope *s, FILE *out)
{
    fputs("func show() is print(\"\"", out);
    for (const char *name = s->globals; *name != '\0'; name++)
        fprintf(out, ", %c, \" \"", *name);
    fputs(") endfunc ", out);
}

static void put_wide(FILE *out)
{
    fputs("func wide(", out);
    for (uint32_t i = 0; i < WIDE_PARAMETERS; i++)
        put_numbered_parameter(out, i, wide_parameter_type(i));
    fputs(") is print(a0, a1, a7, a99, a100, a101, a197, a198, a199); return a196 endfunc ", out);
}

void put_helpers(expander *x, FILE *out, bool is_large)
{
    /* Small enough to become part of a loop's round. */
    fputs("func twice(n) is return 2 * n endfunc "
          "func limit(n, a) is if n > a then return a endthen; return n endfunc ",
          out);
    if (has_name(&x->scope, INTS, AS_VAR))
        put_bump(&x->scope, out);
    if (x->scope.globals[0] != '\0')
        put_show(&x->scope, out);
    else /* no constant's value may call it */
        fputs("func round(e: real): real is return e + 0.25 endfunc ", out);
    if (is_large)
        put_wide(out);
}
