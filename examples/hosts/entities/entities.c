/* A script moves the entities of a game, in the game's own structs. Each further script replaces it
 * while the game runs. */
#include <imp/imp.h>

typedef struct vec {
    float x, y;
} vec;

typedef struct entity {
    char name[16];
    vec position;
    double speed;
    int32_t health;
    void *sprite; /* no script can reach this */
} entity;

#define VEC IMP_TYPE_STRUCT(0)
#define ENTITY IMP_TYPE_STRUCT(1)

static const imp_field vec_fields[] = {IMP_FIELD(vec, x, "real32"), IMP_FIELD(vec, y, "real32")};
static const imp_field entity_fields[] = {
    IMP_READ_ONLY_FIELD(entity, name, "char[16]"),
    IMP_FIELD(entity, position, "Vec"),
    IMP_FIELD(entity, speed, "real"),
    IMP_READ_ONLY_FIELD(entity, health, "int32"),
};

typedef struct game {
    imp_diagnostics *diagnostics;
    imp_run *run;
    const imp_function *update;
    const imp_function *on_hurt; /* NULL if the script has no such handler */
} game;

static bool hurt(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)result;
    const game *g = data;
    entity *victim = imp_value_as_struct(arguments[0], sizeof *victim);
    const int64_t damage = arguments[1].as.integer;
    if (damage < 0)
        return imp_run_fail(run, "damage cannot be negative");
    victim->health = damage < victim->health ? victim->health - (int32_t)damage : 0;
    if (g->on_hurt) /* after an error in the handler, the frame goes on */
        imp_run_call_values(run, g->on_hurt, arguments, 2, g->diagnostics, NULL);
    return true;
}

static imp_status read_import(void *data, const char *path, imp_diagnostics *diagnostics,
                              imp_source **source)
{
    (void)data;
    return imp_source_from_path(NULL, path, diagnostics, source);
}

static imp_program *compile(game *g, const char *path)
{
    imp_diagnostics *diagnostics = g->diagnostics;
    imp_options *options = imp_options_new(NULL);
    imp_options_set_engine(options, IMP_ENGINE_JIT); /* so that no frame waits for the compiler */
    imp_options_on_import(options, read_import, NULL);
    imp_options_add_struct(options, VEC, "Vec", sizeof(vec), vec_fields, 2, diagnostics);
    imp_options_add_struct(options, ENTITY, "Entity", sizeof(entity), entity_fields, 4,
                           diagnostics);
    imp_options_bind_signature(options, "hurt(victim: Entity, damage: int)", hurt, g, diagnostics);

    imp_source *source;
    imp_program *program = NULL;
    if (imp_source_from_path(NULL, path, diagnostics, &source) == IMP_OK)
        imp_compile_source(source, options, diagnostics, &program);
    imp_source_free(source);
    imp_options_free(options);
    return program;
}

static void load(game *g, const imp_program *program)
{
    imp_run *run = imp_run_new(program);
    for (size_t i = 0; imp_program_var_at(program, i); i++) {
        const char *name = imp_variable_name(imp_program_var_at(program, i));
        const imp_value old = imp_run_get_value(g->run, name);
        if (old.type != IMP_TYPE_NONE) /* one that no longer fits is reported, and starts afresh */
            imp_run_set_value(run, name, old, g->diagnostics);
    }
    imp_run_free(g->run);
    g->run = run;
    g->update = imp_program_function(program, "update");
    g->on_hurt = imp_program_function(program, "on_hurt");
}

static void play_frame(const game *g, entity *world, size_t count)
{
    const imp_value arguments[] = {imp_value_array(IMP_TYPE_ARRAY_OF(ENTITY), world, count),
                                   imp_value_real(1)};
    imp_run_call_values(g->run, g->update, arguments, 2, g->diagnostics, NULL);
    for (const entity *e = world; e < world + count; e++)
        printf("%s is at %g with health %d\n", e->name, e->position.x, (int)e->health);
}

int main(int argc, char **argv)
{
    entity world[] = {{.name = "cat", .speed = 3, .health = 90},
                      {.name = "snail", .speed = 0.5, .health = 20}};
    game g = {.diagnostics = imp_diagnostics_new(NULL)};
    for (int frame = 1; frame < argc; frame++) {
        imp_program *program = compile(&g, argv[frame]);
        if (program) /* after a mistake, the last good script goes on */
            load(&g, program);
        imp_program_free(program); /* the run keeps it, and its functions, alive */
        if (g.run)
            play_frame(&g, world, sizeof world / sizeof *world);
    }
    const bool succeeded = g.run && imp_diagnostics_error_count(g.diagnostics) == 0;
    imp_diagnostics_render(g.diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_run_free(g.run);
    imp_diagnostics_free(g.diagnostics);
    return succeeded ? 0 : 1;
}
