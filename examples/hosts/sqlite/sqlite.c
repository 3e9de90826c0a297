/* A SQLite extension. SELECT impx_load('FILE') makes each function of a script a function of SQL,
 * and each pair NAME_step and NAME_final an aggregate. It gives the number that it has added. */
#include <imp/imp.h>

#include <sqlite3ext.h>
#include <string.h>

SQLITE_EXTENSION_INIT1

typedef struct sql_function {
    const imp_program *program; /* the run keeps it alive */
    imp_run *run;
    const imp_function *function; /* of an aggregate, its step */
    const imp_function *final;
} sql_function;

static bool append(void *data, const char *bytes, size_t length)
{
    sqlite3_str_append(data, bytes, (int)length);
    return sqlite3_str_errcode(data) == SQLITE_OK;
}

static void report(sqlite3_context *context, imp_status status, const imp_diagnostics *diagnostics)
{
    sqlite3_str *text = sqlite3_str_new(NULL);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, (imp_writer){append, text});
    char *message = sqlite3_str_finish(text);
    sqlite3_result_error(context, message ? message : imp_status_message(status), -1);
    sqlite3_free(message);
}

/* SQLite converts the value to the parameter's type, and keeps a text until the call is over. */
static imp_value from_sql(sqlite3_value *value, imp_type type)
{
    if (type == IMP_TYPE_INT)
        return imp_value_int(sqlite3_value_int64(value));
    if (type == IMP_TYPE_REAL)
        return imp_value_real(sqlite3_value_double(value));
    if (type == IMP_TYPE_BOOL)
        return imp_value_bool(sqlite3_value_double(value) != 0);
    const char *text = (const char *)sqlite3_value_text(value);
    return imp_value_text(text, (size_t)sqlite3_value_bytes(value));
}

/* An array, a map or a record becomes the text that the script would print. */
static void to_sql(sqlite3_context *context, imp_value value)
{
    if (value.type == IMP_TYPE_INT || value.type == IMP_TYPE_BOOL) {
        sqlite3_result_int64(context,
                             value.type == IMP_TYPE_INT ? value.as.integer : value.as.boolean);
    } else if (value.type == IMP_TYPE_REAL) {
        sqlite3_result_double(context, value.as.real);
    } else if (value.type == IMP_TYPE_TEXT) {
        sqlite3_result_text64(context, value.length > 0 ? value.as.text : "", value.length,
                              SQLITE_TRANSIENT, SQLITE_UTF8);
    } else if (value.type != IMP_TYPE_NONE) {
        sqlite3_str *text = sqlite3_str_new(NULL);
        if (imp_value_render(value, (imp_writer){append, text}) == IMP_OK)
            sqlite3_result_text(context, sqlite3_str_value(text), sqlite3_str_length(text),
                                SQLITE_TRANSIENT);
        else
            sqlite3_result_error_nomem(context);
        sqlite3_free(sqlite3_str_finish(text));
    }
}

/* As with SQL's own functions, a NULL gives NULL, and an aggregate skips it. */
static imp_value call(sqlite3_context *context, imp_run *run, const imp_function *function,
                      size_t count, sqlite3_value **values)
{
    imp_value arguments[IMP_MAX_PARAMETERS];
    imp_value result = {0};
    for (size_t i = 0; i < count; i++) {
        if (sqlite3_value_type(values[i]) == SQLITE_NULL)
            return result;
        const imp_variable *parameter = imp_function_parameter_at(function, i);
        arguments[i] = from_sql(values[i], imp_variable_type(parameter));
    }
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    const imp_status status =
        imp_run_call_values(run, function, arguments, count, diagnostics, &result);
    if (status != IMP_OK)
        report(context, status, diagnostics);
    imp_diagnostics_free(diagnostics);
    return result;
}

static void call_scalar(sqlite3_context *context, int count, sqlite3_value **values)
{
    const sql_function *f = sqlite3_user_data(context);
    to_sql(context, call(context, f->run, f->function, (size_t)count, values));
}

static imp_run *run_of_group(sqlite3_context *context, const sql_function *f)
{
    imp_run **run = sqlite3_aggregate_context(context, sizeof(imp_run *));
    if (run && !*run)
        *run = imp_run_new(f->program);
    return run ? *run : NULL;
}

static void call_step(sqlite3_context *context, int count, sqlite3_value **values)
{
    const sql_function *f = sqlite3_user_data(context);
    call(context, run_of_group(context, f), f->function, (size_t)count, values);
}

static void call_final(sqlite3_context *context)
{
    const sql_function *f = sqlite3_user_data(context);
    imp_run *run = run_of_group(context, f);
    to_sql(context, call(context, run, f->final, 0, NULL));
    imp_run_free(run);
}

static void free_function(void *data)
{
    imp_run_free(((sql_function *)data)->run);
    sqlite3_free(data);
}

/* The length of the name without that ending; 0 if it has another. */
static int stem_of(const char *name, const char *ending)
{
    const char *last = strrchr(name, '_');
    return last && strcmp(last, ending) == 0 ? (int)(last - name) : 0;
}

/* NULL unless the function is the step of an aggregate. */
static const imp_function *final_of(const imp_program *program, const char *name)
{
    const int stem = stem_of(name, "_step");
    char *final_name = stem > 0 ? sqlite3_mprintf("%.*s_final", stem, name) : NULL;
    const imp_function *final = imp_program_function(program, final_name);
    sqlite3_free(final_name);
    return imp_function_parameter_count(final) == 0 ? final : NULL;
}

static int add_function(sqlite3 *database, const imp_program *program, const imp_function *function)
{
    sql_function *f = sqlite3_malloc(sizeof *f);
    if (!f)
        return SQLITE_NOMEM;
    const char *name = imp_function_name(function);
    *f = (sql_function){program, imp_run_new(program), function, final_of(program, name)};
    char *sql_name =
        sqlite3_mprintf("%.*s", f->final ? stem_of(name, "_step") : (int)strlen(name), name);
    int code = SQLITE_NOMEM;
    if (f->run && sql_name)
        code = sqlite3_create_function_v2(
            database, sql_name, (int)imp_function_parameter_count(function), SQLITE_UTF8, f,
            f->final ? NULL : call_scalar, f->final ? call_step : NULL,
            f->final ? call_final : NULL, free_function);
    else
        free_function(f);
    sqlite3_free(sql_name);
    return code;
}

static void add_functions(sqlite3_context *context, const imp_program *program)
{
    int added = 0;
    for (size_t i = 0; imp_program_function_at(program, i); i++) {
        const imp_function *function = imp_program_function_at(program, i);
        if (stem_of(imp_function_name(function), "_final") > 0)
            continue;
        const int code = add_function(sqlite3_context_db_handle(context), program, function);
        if (code != SQLITE_OK) {
            char *message = sqlite3_mprintf("cannot add '%s': %s", imp_function_name(function),
                                            code == SQLITE_BUSY ? "SQL has that function already"
                                                                : sqlite3_errstr(code));
            sqlite3_result_error(context, message, -1);
            sqlite3_free(message);
            return;
        }
        added++;
    }
    sqlite3_result_int(context, added);
}

static void load(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    const char *path = (const char *)sqlite3_value_text(values[0]);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source;
    imp_program *program = NULL;
    imp_status status = imp_source_from_path(NULL, path, diagnostics, &source);
    if (status == IMP_OK)
        status = imp_compile_source(source, NULL, diagnostics, &program);
    if (status == IMP_OK)
        add_functions(context, program);
    else
        report(context, status, diagnostics);
    imp_program_free(program);
    imp_source_free(source);
    imp_diagnostics_free(diagnostics);
}

/* SQLite derives this name from the file's. */
int sqlite3_impx_init(sqlite3 *database, char **error, const sqlite3_api_routines *routines);

int sqlite3_impx_init(sqlite3 *database, char **error, const sqlite3_api_routines *routines)
{
    (void)error;
    SQLITE_EXTENSION_INIT2(routines)
    /* It reads a file, so no view or trigger of a database may call it. */
    return sqlite3_create_function(database, "impx_load", 1, SQLITE_UTF8 | SQLITE_DIRECTONLY, NULL,
                                   load, NULL, NULL);
}
