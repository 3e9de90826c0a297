#include "loops/player.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    ARGUMENT_COUNT = VIEW_COUNT + INT_COUNT + 1
};

static const char *name_of_argument(const shape *s, size_t index)
{
    static const char *const names[ARGUMENT_COUNT] = {
        "a",      "b", "c", "t", "first", "last",  "step",  "shift",
        "mirror", "d", "p", "k", "m",     "start", "depth", "x"};
    return index == 2 && s && s->home_of_c != IN_HOST ? "given" : names[index];
}

imp_options *options_of(const shape *s)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_overflow(options, s->wraps ? IMP_OVERFLOW_WRAP : IMP_OVERFLOW_ERROR);
    imp_options_set_for_end(options,
                            s->excludes_last ? IMP_FOR_END_EXCLUSIVE : IMP_FOR_END_INCLUSIVE);
    if (s->max_memory > 0)
        imp_options_set_max_memory(options, s->max_memory);
    for (size_t i = 0; i < ARGUMENT_COUNT && s->is_main; i++) {
        const imp_type scalar = i < VIEW_COUNT + INT_COUNT ? IMP_TYPE_INT : IMP_TYPE_REAL;
        imp_options_declare_type(options, name_of_argument(s, i),
                                 i < VIEW_COUNT ? s->types[i] : scalar);
    }
    return options;
}

void print_meaning(const shape *s, FILE *out)
{
    fprintf(out, "--overflow=%s --for-end=%s", s->wraps ? "wrap" : "error",
            s->excludes_last ? "exclusive" : "inclusive");
    if (s->max_memory > 0)
        fprintf(out, " --max-memory=%" PRIu64, s->max_memory);
}

settings settings_for(const shape *s, dice *d)
{
    settings way = random_settings(d);
    way.is_standalone &= s->is_main;   /* or `entry` could not be called */
    if (s->seed < aimed_shape_count) { /* these are there for their plans */
        way.optimization |= 2;
        way.is_standalone = false;
    }
    return way;
}

player player_new(const shape *s, const text *script, settings way)
{
    player p = {s, way, .options = options_of(s), .diagnostics = imp_diagnostics_new(NULL)};
    apply_settings(p.options, way, 1); /* each call has its own limit */
    imp_source *source;
    imp_diagnostics_set_warnings(p.diagnostics, IMP_WARNINGS_IGNORE);
    REQUIRE(imp_source_from_bytes(NULL, "p.impx", script->bytes, script->length, NULL, &source) ==
            IMP_OK);
    if (imp_analyze(source, p.options, p.diagnostics, &p.ast) == IMP_OK)
        imp_compile_ast(p.ast, p.options, p.diagnostics, &p.program);
    imp_diagnostics_render(p.diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_source_free(source);
    p.run = imp_run_new(p.program);
    REQUIRE(p.run);
    return p;
}

player oracle_new(const shape *s, const text *script)
{
    return player_new(s, script, (settings){IMP_ENGINE_INTERPRETER, .metering = WITH_STEP_LIMIT});
}

void player_free(player *p)
{
    imp_run_free(p->run);
    imp_program_free(p->program);
    imp_ast_free(p->ast);
    imp_options_free(p->options);
    imp_diagnostics_free(p->diagnostics);
}

call player_prepare(player *p, uint32_t number)
{
    REQUIRE(imp_run_reset(p->run) == IMP_OK);
    const bool has_var = p->shape->home_of_c == IN_VAR;
    return call_of(p->shape, number, has_var ? imp_run_get_value(p->run, "c").as.elements : NULL);
}

static imp_value argument_of(const call *c, size_t index)
{
    if (index >= VIEW_COUNT)
        return index < VIEW_COUNT + INT_COUNT ? imp_value_int(c->ints[index - VIEW_COUNT])
                                              : imp_value_real(c->x);
    const view *v = &c->views[index];
    return v->type == IMP_TYPE_TEXT ? imp_value_text((const char *)v->bytes, v->length)
                                    : imp_value_array(v->type, v->bytes, v->length);
}

static void execute(player *p, const call *c)
{
    imp_value arguments[ARGUMENT_COUNT];
    for (size_t i = 0; i < ARGUMENT_COUNT; i++) {
        arguments[i] = argument_of(c, i);
        if (p->shape->is_main) /* refused if the script does not use it */
            imp_run_set_value(p->run, name_of_argument(p->shape, i), arguments[i], NULL);
    }
    const imp_status status =
        p->shape->is_main ? imp_run_main(p->run, p->diagnostics)
                          : imp_run_call_values(p->run, imp_program_function(p->program, "entry"),
                                                arguments, ARGUMENT_COUNT, p->diagnostics, NULL);
    REQUIRE(status == IMP_OK || status == IMP_RUNTIME_ERROR);
}

static void print_variables(player *p, FILE *out)
{
    for (size_t i = 0; i < imp_run_assigned_count(p->run); i++) {
        const char *name = imp_run_assigned_name(p->run, i);
        const imp_value value = imp_run_get_value(p->run, name);
        fprintf(out, "%s = ", name);
        if (value.type < IMP_TYPE_TEXT)
            imp_value_render(value, imp_writer_for_file(out));
        fputc('\n', out);
    }
}

outcome player_play(player *p, const call *c)
{
    outcome o;
    FILE *out = text_open(&o.seen);
    imp_run_set_output(p->run, imp_writer_for_file(out));
    imp_run_set_max_steps(p->run, c->max_steps);
    imp_run_set_input(p->run, "", 0);
    imp_diagnostics_clear(p->diagnostics);
    execute(p, c);
    o.steps = imp_run_steps(p->run);
    o.error = imp_run_error(p->run);
    const imp_diagnostic *error = imp_diagnostics_at(p->diagnostics, 0);
    if (error) /* as an object words it */
        fprintf(out, "p.impx:%" PRIu32 ":%" PRIu32 ": runtime error: %s\n",
                imp_diagnostic_start(error).line, imp_diagnostic_start(error).column,
                imp_diagnostic_message(error));
    fprintf(out, "%" PRId64 " %" PRId64 "\n", /* as `report` prints them */
            imp_run_get_value(p->run, "total").as.integer,
            imp_run_get_value(p->run, "cursor").as.integer);
    if (p->shape->is_boxed) {
        imp_value_render(imp_run_get_value(p->run, "box"), imp_writer_for_file(out));
        fputc('\n', out);
    }
    print_variables(p, text_open(&o.variables));
    text_close(&o.variables);
    o.is_unspecified = c->puns_reals && has_nan(c);
    fprintf(out, "memory %016" PRIx64 "\n", digest_of_memory(c));
    text_close(&o.seen);
    return o;
}

void forget_outcome(outcome *o)
{
    free(o->seen.bytes);
    free(o->variables.bytes);
}

void print_call(const call *c, FILE *out)
{
    for (size_t i = 0; i < INT_COUNT; i++)
        fprintf(out, "%s = %" PRId64 ", ", name_of_argument(NULL, VIEW_COUNT + i), c->ints[i]);
    fprintf(out, "x = %.17g, in at most %" PRIu64 " steps\n", c->x, c->max_steps);
    print_memory(c, out);
}
