#include "loops/script.h"

#include "loops/phrases.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 7, /* of rules within rules */
    MOST_EXPANSIONS = 45,
    PADDING = 312, /* in statements; each six leave k and m as they were */
};

static const char word_letters[] = "abcdefghijklmnopqrstuvwxyz_";
static const char scalars[] = "first, last, step, shift, mirror, d, p, k, m, start";

typedef struct writer {
    const shape *shape;
    dice *dice;
    FILE *out;
    uint32_t depth;
    uint32_t expansions;
    const char *inner_index; /* the rule that $at stands for in an inner loop; else NULL */
    imp_type target;         /* of the last element to be assigned */
} writer;

static void expand(writer *w, const char *phrase);

static void put_element(writer *w, size_t view, const char *index)
{
    fprintf(w->out, "%c[", "abct"[view]);
    expand(w, index);
    fputc(']', w->out);
}

/* Skipping along an array that is stored to rules vectors out, so such a loop stores to a alone. */
static bool keeps_stores_apart(const shape *s)
{
    return s->pace > 1 && !s->is_spoiled;
}

static void put_load(writer *w, bool as_real)
{
    size_t view = one_in(w->dice, 12) ? ARRAY_COUNT : roll_below(w->dice, ARRAY_COUNT);
    if (holds_reals(w->shape->types[view]) != as_real)
        view = roll_below(w->dice, ARRAY_COUNT);
    const bool converts = holds_reals(w->shape->types[view]) != as_real;
    if (converts)
        fputs(as_real ? "real(" : "int(", w->out);
    put_element(w, view, view == 0 && keeps_stores_apart(w->shape) ? "$index" : "$source");
    fputs(converts ? ")" : "", w->out);
}

/* A fixed one lets several branches store to the same element. */
static void put_target(writer *w, bool is_fixed)
{
    const size_t view =
        is_fixed || keeps_stores_apart(w->shape) ? 0 : roll_below(w->dice, ARRAY_COUNT);
    put_element(w, view, is_fixed ? "$at" : "$index");
    w->target = w->shape->types[view];
}

static void put_choice(writer *w, const rule *r)
{
    const bool must_end = w->depth >= DEEPEST || w->expansions++ >= MOST_EXPANSIONS;
    const char *choice = must_end ? r->choices[0] : NULL;
    while (!choice || (*choice == '!' && !w->shape->is_spoiled) ||
           (*choice == '+' && !w->shape->has_offsets) ||
           (*choice == '^' && !w->shape->has_distance) || (*choice == '@' && w->shape->pace == 1) ||
           (*choice == '#' && !w->shape->is_boxed))
        choice = ONE_OF(w->dice, r->choices);
    w->depth++;
    expand(w, choice + strspn(choice, "!+^@#"));
    w->depth--;
}

static void put_inner_body(writer *w, const char *index)
{
    const char *outer = w->inner_index;
    w->inner_index = index;
    expand(w, "$term");
    w->inner_index = outer;
}

/* Adds to the round's own element of `a`. */
static void put_accumulation(writer *w)
{
    w->target = w->shape->types[0];
    expand(w, holds_reals(w->target) ? "a[$own] := a[$own] + $real"
                                     : "a[$own] := $fitted(a[$own] + $leaf)");
}

/* Stores to all the elements that an index skips, starting at any of them. */
static void put_interleaving(writer *w, const char *index, uint64_t count)
{
    const char array = one_in(w->dice, 2) ? 'c' : 'b';
    const uint64_t first = roll_below(w->dice, count);
    for (uint64_t i = 0; i < count; i++) {
        fprintf(w->out, "%s%c[", i > 0 ? "; " : "", array);
        expand(w, index);
        fprintf(w->out, " + %" PRIu64 "]", (first + i) % count);
        w->target = w->shape->types[array - 'a'];
        expand(w, holds_reals(w->target) ? " := $real" : " := $fitted($int)");
    }
}

/* False if the name is for no inner loop, nor for a store that skips. */
static bool put_repetition(writer *w, const char *name)
{
    if (strcmp(name, "at") == 0 && w->inner_index) {
        expand(w, w->inner_index);
    } else if (strcmp(name, "by_offset") == 0 || strcmp(name, "by_position") == 0) {
        put_inner_body(w, strcmp(name, "by_offset") == 0 ? "$tap" : "j");
    } else if (strcmp(name, "fill_pace") == 0) {
        put_interleaving(w, one_in(w->dice, 3) ? "pos" : "$pace * ($at)", w->shape->pace);
    } else if (strcmp(name, "fill_step") == 0) {
        put_interleaving(w, "$at", 1 + ((uint64_t)llabs(w->shape->step) + 3) % 4);
    } else if (strcmp(name, "leave") == 0) {
        fputs(w->shape->is_main ? "continue" : "return", w->out);
    } else if (strcmp(name, "accumulate") == 0) {
        put_accumulation(w);
    } else if (strcmp(name, "outcome") == 0) {
        put_target(w, !one_in(w->dice, 3));
        expand(w, holds_reals(w->target) ? " := z + $settled" : " := $fitted($settled)");
    } else {
        return false;
    }
    return true;
}

static void put_named(writer *w, const char *name)
{
    static const char *const indexes[] = {"i", "i - shift", "row * shift + i"};
    if (put_repetition(w, name))
        return;
    if (strcmp(name, "at") == 0 || strcmp(name, "own") == 0) {
        fputs(indexes[w->shape->indexing], w->out);
    } else if (strcmp(name, "load") == 0 || strcmp(name, "real_load") == 0) {
        put_load(w, *name == 'r');
    } else if (strcmp(name, "pace") == 0) {
        fprintf(w->out, "%" PRIu32, w->shape->pace);
    } else if (strcmp(name, "target") == 0) {
        put_target(w, false);
    } else if (strcmp(name, "fitted") == 0) {
        expand(w, w->target == IMP_TYPE_INT_ARRAY ? "" : "$narrowed");
    } else if (strcmp(name, "store") == 0 || strcmp(name, "store_a") == 0) {
        put_target(w, strcmp(name, "store_a") == 0);
        expand(w, holds_reals(w->target) ? " := $real" : " := $fitted($int)");
    } else if (strcmp(name, "type_of_a") == 0 || strcmp(name, "type_of_b") == 0) {
        fputs(imp_type_name(w->shape->types[strcmp(name, "type_of_b") == 0]), w->out);
    } else {
        const rule *r = rules;
        while (r->name && strcmp(r->name, name) != 0)
            r++;
        REQUIRE(r->name);
        put_choice(w, r);
    }
}

static void expand(writer *w, const char *phrase)
{
    while (*phrase != '\0') {
        if (*phrase++ != '$') {
            fputc(phrase[-1], w->out);
            continue;
        }
        char name[16] = "";
        const size_t length = strspn(phrase, word_letters);
        REQUIRE(length < sizeof name);
        put_named(w, memcpy(name, phrase, length));
        phrase += length;
    }
}

static bool has_word(const char *code, const char *word)
{
    for (const char *at = strstr(code, word); at; at = strstr(at + 1, word)) {
        if ((at == code || !isalpha((unsigned char)at[-1])) &&
            !isalpha((unsigned char)at[strlen(word)]))
            return true;
    }
    return false;
}

/* What a name becomes in a boxed loop. Row `which` may be that of `a`, the other, or missing. */
static const char *boxed(const shape *s, char name)
{
    switch (name) {
    case 'a':
        return "box.rows[0].cells";
    case 'b':
        return s->types[1] == s->types[0] ? "box.rows[which].cells" : "box.others[which / 2]";
    case 'k':
        return "box.k";
    case 'm':
        return "box.rows[which].scale";
    case 'p':
        return "flat.scale";
    case 't':
        return "box.t";
    case 'x':
        return "box.x";
    default:
        return NULL;
    }
}

static void put_body(const shape *s, const char *body, FILE *out)
{
    for (size_t length; *body != '\0'; body += length) {
        for (length = 0; isalnum((unsigned char)body[length]) || body[length] == '_';)
            length++;
        const char *part = s->is_boxed && length == 1 ? boxed(s, *body) : NULL;
        length += length == 0;
        if (part)
            fputs(part, out);
        else
            fwrite(body, 1, length, out);
    }
}

static void put_loop(const shape *s, const char *body, FILE *out)
{
    const bool has_bound = has_word(body, "bound"); /* then a second pass shows what it became */
    const bool is_nest = s->indexing == BY_ROW || has_bound;
    if (has_bound)
        fputs("  bound := last;\n", out);
    if (is_nest)
        fputs("  for row from 0 to 2 do\n", out);
    fputs("  for i from first by ", out);
    if (s->step == GIVEN_STEP)
        fputs("step", out);
    else
        fprintf(out, "%" PRId64, s->step);
    if (s->rounds > 0)
        fprintf(out, " to first %c %" PRIu32, s->step > 0 ? '+' : '-',
                s->rounds - !s->excludes_last);
    else
        fputs(has_bound ? " to bound" : " to last", out);
    fputs(" do\n    ", out);
    put_body(s, body, out);
    fprintf(out, "\n  done%s;\n", is_nest ? " done" : "");
}

static void put_statements(const shape *s, const char *body, FILE *out)
{
    if (s->home_of_c == IN_COPY)
        fputs("  c := given;\n", out);
    for (const support *v = variables; v->word; v++) {
        if (v->before && has_word(body, v->word))
            fprintf(out, "  %s;\n", v->before);
    }
    for (size_t i = 0; i < PADDING && s->is_padded; i++)
        fputs(i % 2 == 0 ? "k := k ~ m; " : "m := m ~ k; ", out);
    if (s->is_boxed)
        fprintf(out,
                "  which := if k & 15 = 5 then 2 else k & 1 endif; flat := Flat(1, p);\n"
                "  box := Box(k, x, t, [Row(0, a, m), Row(1, %c, m ~ 1)], [b]);\n",
                s->types[1] == s->types[0] ? 'b' : 'a');
    put_loop(s, body, out);
    fputs(s->home_of_c == IN_COPY ? "  print(i, c);\n" : "  print(i);\n", out);
    for (const support *v = variables; v->word; v++) {
        if (v->after && has_word(body, v->word))
            fprintf(out, "  print(%s);\n", v->after);
    }
}

static void put_heading(const shape *s, const char *name, FILE *out)
{
    fprintf(out, "func %s(a: %s, b: %s, ", name, imp_type_name(s->types[0]),
            imp_type_name(s->types[1]));
    fprintf(out, "%s: %s, t: text, %s, depth, x: real)\n", s->home_of_c == IN_HOST ? "c" : "given",
            imp_type_name(s->types[2]), scalars);
}

static void put_entry(const shape *s, const char *body, FILE *out)
{
    put_heading(s, "entry", out);
    if (s->is_deep)
        fprintf(out, "  if depth > 0 then entry(a, b, %s, t, %s, depth - 1, x); return endif;\n",
                s->home_of_c == IN_HOST ? "c" : "given", scalars);
    put_statements(s, body, out);
    fputs("endfunc\n", out);
}

void put_phrase(const shape *s, const char *phrase, dice *d, FILE *out)
{
    expand(&(writer){s, d, .out = out}, phrase);
}

static void put_functions(const shape *s, const char *body, const char *own_functions, FILE *out)
{
    const text code = text_of("%s %s", body, own_functions);
    fprintf(out, "func report() print(total, \" \", cursor)%s endfunc\n",
            s->is_boxed ? "; print(box)" : "");
    for (const support *f = functions; f->word; f++) {
        const bool serves_twice = strcmp(f->word, "add") == 0 && has_word(code.bytes, "twice");
        if (has_word(code.bytes, f->word) || serves_twice) {
            put_phrase(s, f->before, &(dice){0}, out);
            fputc('\n', out);
        }
    }
    fprintf(out, "%s\n", own_functions);
    free(code.bytes);
}

text script_around(const shape *s, const char *body, const char *own_functions)
{
    text script;
    FILE *out = text_open(&script);
    fputs("var total := 0\nvar cursor := 0\n", out);
    if (s->is_boxed)
        fprintf(out,
                "record Flat(tag: byte, scale)\nrecord Row(tag: byte, cells: %s, scale)\n"
                "record Box(k, x: real, t: text, rows: Row[], others: %s[])\nvar box: Box\n",
                imp_type_name(s->types[0]), imp_type_name(s->types[1]));
    const char *type = imp_type_name(s->types[2]);
    if (s->home_of_c == IN_VAR)
        fprintf(out, "var c := array(%d, %.*s)\n", VAR_LENGTH, (int)strcspn(type, "["), type);
    put_functions(s, body, own_functions, out);
    if (s->is_main) {
        fputs("begin\n", out);
        put_statements(s, body, out);
        fputs("end\n", out);
    } else {
        put_entry(s, body, out);
    }
    text_close(&script);
    return script;
}

text script_of(const shape *s)
{
    text body;
    put_phrase(s, s->body, &(dice){~s->seed}, text_open(&body));
    const text script = script_around(s, text_close(&body), "");
    free(body.bytes);
    return script;
}
