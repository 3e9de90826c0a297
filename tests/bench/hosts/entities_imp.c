/* entities SCRIPT.impx: describes its structs to the script, and keeps the default options. */
#include "entities.h"

#include <imp/imp.h>
#include <stddef.h>

#define VEC IMP_TYPE_STRUCT(1)
#define ENTITY IMP_TYPE_STRUCT(2)

static const imp_field vec_fields[] = {
    IMP_FIELD(vec, x, "real"),
    IMP_FIELD(vec, y, "real"),
};

static const imp_field entity_fields[] = {
    IMP_FIELD(entity, position, "Vec"),          IMP_FIELD(entity, velocity, "Vec"),
    IMP_FIELD(entity, health, "int32"),          IMP_READ_ONLY_FIELD(entity, strength, "int32"),
    IMP_READ_ONLY_FIELD(entity, enemy, "int32"), IMP_FIELD(entity, is_alive, "bool"),
};

static imp_diagnostics *diagnostics;
static imp_run *run;
static const imp_function *function;

static void require(imp_status status)
{
    if (status == IMP_OK)
        return;
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    exit(EXIT_FAILURE);
}

static void load(const char *path)
{
    imp_options *options = imp_options_new(NULL);
    require(imp_options_add_struct(options, VEC, "Vec", sizeof(vec), vec_fields,
                                   sizeof vec_fields / sizeof *vec_fields, diagnostics));
    require(imp_options_add_struct(options, ENTITY, "Entity", sizeof(entity), entity_fields,
                                   sizeof entity_fields / sizeof *entity_fields, diagnostics));
    imp_source *source;
    imp_program *program;
    require(imp_source_from_path(NULL, path, diagnostics, &source));
    require(imp_compile_source(source, options, diagnostics, &program));
    run = imp_run_new(program);
    function = imp_program_function(program, "update");
    imp_program_free(program);
    imp_source_free(source);
    imp_options_free(options);
}

static int64_t update(entity *entities, size_t count, double dt)
{
    const imp_value arguments[] = {imp_value_array(IMP_TYPE_ARRAY_OF(ENTITY), entities, count),
                                   imp_value_real(dt)};
    imp_value deaths;
    require(imp_run_call_values(run, function, arguments, 2, diagnostics, &deaths));
    return deaths.as.integer;
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return EXIT_FAILURE;
    diagnostics = imp_diagnostics_new(NULL);
    load(argv[1]);
    return play();
}
