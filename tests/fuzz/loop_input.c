#include "fuzz/loop_input.h"

#include "loops/player.h"
#include "loops/script.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_MEMORY = 1 << 16 /* since a body may make arrays of any length */
};

loop_input loop_input_of(const uint8_t *data, size_t size)
{
    const text all = text_of("%.*s", (int)size, size > 0 ? (const char *)data : "");
    char *code;
    loop_input input = {.seed = strtoull(all.bytes, &code, 10)};
    input.code = text_of("%s", code + (*code == '\n'));
    free(all.bytes);
    return input;
}

shape shape_of_input(const loop_input *input)
{
    shape s = shape_of(input->seed);
    s.max_memory = s.max_memory > 0 ? s.max_memory : MOST_MEMORY;
    return s;
}

text script_of_input(const loop_input *input)
{
    const shape s = shape_of_input(input);
    const char *code = input->code.bytes;
    const char *own_functions = strstr(code, "func ");
    const size_t length = own_functions ? (size_t)(own_functions - code) : input->code.length;
    const text body = text_of("%.*s", (int)length, code);
    const text script = script_around(&s, body.bytes, code + length);
    free(body.bytes);
    return script;
}

bool is_valid_script(const shape *s, const text *script)
{
    imp_options *options = options_of(s);
    imp_source *source;
    REQUIRE(imp_source_from_bytes(NULL, NULL, script->bytes, script->length, NULL, &source) ==
            IMP_OK);
    const imp_status status = imp_analyze(source, options, NULL, NULL);
    REQUIRE(status == IMP_OK || status == IMP_REJECTED);
    imp_source_free(source);
    imp_options_free(options);
    return status == IMP_OK;
}
