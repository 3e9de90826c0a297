/* Moves the entities of a game by a script. Each further script replaces it while the game runs. */
#include <imp/imp.h>

typedef struct entity {
    const char *name;
    double speed;
    imp_run *run;
} entity;

static bool move_to(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)result;
    const entity *self = imp_run_user_data(run);
    printf("%s moves to %g\n", self->name, arguments[0].as.real);
    return true;
}

static imp_program *compile(const char *path, imp_diagnostics *diagnostics)
{
    imp_options *options = imp_options_new(NULL);
    imp_options_set_engine(options, IMP_ENGINE_JIT); /* so that no frame waits for the compiler */
    const imp_type parameters[] = {IMP_TYPE_REAL};
    imp_options_bind_values(options, "move_to", parameters, 1, IMP_TYPE_NONE, move_to, NULL);

    imp_source *source;
    imp_program *program = NULL;
    if (imp_source_from_path(NULL, path, diagnostics, &source) == IMP_OK)
        imp_compile_source(source, options, diagnostics, &program);
    imp_source_free(source);
    imp_options_free(options);
    return program;
}

static void load(entity *self, const imp_program *program)
{
    imp_run *run = imp_run_new(program);
    imp_run_set_user_data(run, self);
    imp_run_set_value(run, "speed", imp_value_real(self->speed), NULL);
    for (size_t i = 0; imp_program_var_at(program, i); i++) {
        const char *name = imp_variable_name(imp_program_var_at(program, i));
        imp_run_set_value(run, name, imp_run_get_value(self->run, name), NULL);
    }
    imp_run_free(self->run);
    self->run = run;
}

int main(int argc, char **argv)
{
    entity entities[] = {{"cat", 3, NULL}, {"snail", 0.5, NULL}};
    const size_t count = sizeof entities / sizeof *entities;
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program = NULL;
    for (int frame = 1; frame < argc; frame++) {
        imp_program *next = compile(argv[frame], diagnostics);
        if (next) { /* after a mistake, the last good script goes on */
            for (size_t i = 0; i < count; i++)
                load(&entities[i], next);
            imp_program_free(program);
            program = next;
        }
        const imp_function *update = imp_program_function(program, "update");
        const imp_value seconds = imp_value_real(1);
        for (size_t i = 0; program && i < count; i++)
            imp_run_call_values(entities[i].run, update, &seconds, 1, diagnostics, NULL);
    }
    const bool succeeded = program && imp_diagnostics_error_count(diagnostics) == 0;
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    for (size_t i = 0; i < count; i++)
        imp_run_free(entities[i].run);
    imp_program_free(program);
    imp_diagnostics_free(diagnostics);
    return succeeded ? 0 : 1;
}
