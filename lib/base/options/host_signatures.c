/* Reads the signature of a function of the host's. Its types stay spellings, since they may name
 * the records of a program that is yet to come. */
#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/support/identifier.h"

#include <string.h>

typedef struct reader {
    imp_options *options;
    const char *next;
    const char *expected; /* at `next`, once something else has been found there */
    bool out_of_memory;
} reader;

static const char *past_spaces(const char *text)
{
    return text + strspn(text, " \t\n");
}

static const char *past_word(const char *text)
{
    while (imp_is_word_part(*text))
        text++;
    return text;
}

static bool expect(reader *r, bool is_found, const char *expected)
{
    if (!is_found)
        r->expected = expected;
    return is_found;
}

static bool accept(reader *r, char sign)
{
    if (*r->next != sign)
        return false;
    r->next = past_spaces(r->next + 1);
    return true;
}

/* Copies what comes before `end`. */
static bool take(reader *r, const char *end, const char *expected, const char **copy)
{
    if (!expect(r, end > r->next && !imp_is_digit(*r->next), expected))
        return false;
    *copy = imp_arena_copy_text(&r->options->allocator, &r->options->names.arena, r->next,
                                (size_t)(end - r->next));
    r->next = past_spaces(end);
    r->out_of_memory = !*copy;
    return !r->out_of_memory;
}

/* type = word { "[" [word] "]" } */
static bool read_type(reader *r, const char **spelling)
{
    const char *end = past_word(r->next);
    while (end > r->next && *end == '[' && *past_word(end + 1) == ']')
        end = past_word(end + 1) + 1;
    return take(r, end, "a type", spelling);
}

static bool is_new_name(const reader *r, size_t length, const imp_host_function *function)
{
    for (size_t i = 0; i < function->parameter_count; i++) {
        const char *name = function->parameters[i].name;
        if (name && strlen(name) == length && strncmp(name, r->next, length) == 0)
            return false;
    }
    return true;
}

/* parameter = [word ":"] ["const"] type */
static bool read_parameter(reader *r, const imp_host_function *function,
                           imp_host_parameter *parameter)
{
    static const char marker[] = "const";
    *parameter = (imp_host_parameter){0};
    const char *end = past_word(r->next);
    if (*past_spaces(end) == ':' &&
        !(expect(r, is_new_name(r, (size_t)(end - r->next), function), "another name") &&
          take(r, end, "a name", &parameter->name) && accept(r, ':')))
        return false;
    parameter->is_read_only =
        strncmp(r->next, marker, strlen(marker)) == 0 && !imp_is_word_part(r->next[strlen(marker)]);
    if (parameter->is_read_only)
        r->next = past_spaces(r->next + strlen(marker));
    return read_type(r, &parameter->spelling);
}

/* parameters = "(" [parameter { "," parameter }] ")" */
static bool read_parameters(reader *r, imp_host_parameter *parameters, imp_host_function *function)
{
    if (!expect(r, accept(r, '('), "'('"))
        return false;
    if (accept(r, ')'))
        return true;
    do {
        if (!read_parameter(r, function, &parameters[function->parameter_count]))
            return false;
    } while (++function->parameter_count < IMP_MAX_PARAMETERS && accept(r, ','));
    return expect(r, accept(r, ')'),
                  function->parameter_count < IMP_MAX_PARAMETERS ? "',' or ')'" : "')'");
}

/* signature = word parameters [":" type] */
imp_status imp_options_bind_signature(imp_options *options, const char *signature,
                                      imp_value_callback callback, void *data,
                                      imp_diagnostics *diagnostics)
{
    if (!options || !signature || !callback)
        return imp_report_null(diagnostics, __func__);
    size_t commas = 0;
    for (const char *each = signature; *each != '\0'; each++)
        commas += *each == ',';
    imp_host_parameter *parameters = imp_options_new_parameters(options, commas + 1);
    if (!parameters)
        return IMP_NO_MEMORY;
    imp_host_function function = {.on_values = callback, .data = data, .parameters = parameters};
    reader r = {.options = options, .next = past_spaces(signature)};
    const char *name;
    if (take(&r, past_word(r.next), "a name", &name) &&
        read_parameters(&r, parameters, &function) &&
        (!accept(&r, ':') || read_type(&r, &function.result)) &&
        expect(&r, *r.next == '\0', function.result ? "its end" : "':' or its end"))
        return imp_options_add_function(options, name, function);
    if (r.out_of_memory)
        return IMP_NO_MEMORY;
    return imp_report_misuse(diagnostics, "the signature '%s' needs %s at column %td",
                             imp_abbreviate(signature, strlen(signature)).text, r.expected,
                             r.next - signature + 1);
}
