/* Compiles and runs programs for host.py, with an allocator that counts and can fail.
 *
 * A request is a line with its kind, four numbers and a length, and then a text of that length.
 * An answer is a line that ends with two lengths, and then the output and the error's message. */
#include "random/settings.h"

#include <imp/imp.h>

#include <inttypes.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

typedef enum request_kind {
    COMPILE,   /* the engine, a seed for the other settings, and flags; the source */
    NEW_RUN,   /* the input of each call */
    RESET_RUN, /* nothing */
    CALL,      /* an argument, the limits of steps and memory, the allocation to fail; a name,
                  a NUL and another argument */
    FREE_ALL,  /* nothing */
} request_kind;

enum {
    WRAPS = 1,
    MUST_BE_METERED = 2,
    MAY_BE_STANDALONE = 4,
};

typedef struct request {
    uint64_t kind;
    uint64_t numbers[4];
    text given;
} request;

typedef struct ledger {
    uint64_t live_bytes;
    uint64_t peak_bytes;
    uint64_t allocations;
    uint64_t failing; /* counts from 1 */
} ledger;

enum {
    SCRIBBLE = 0xA5, /* over what is freed, since no sanitizer sees native code read it */
};

typedef struct host {
    ledger ledger;
    imp_program *program;
    imp_run *run;
    text input;
    text output;
    imp_diagnostics *diagnostics;
} host;

typedef struct block_header {
    alignas(max_align_t) size_t size;
} block_header;

static void scribble_and_free(void *block, size_t size)
{
    void *(*const volatile fill)(void *, int, size_t) = memset; /* or the compiler drops it */
    free(fill(block, SCRIBBLE, size));
}

/* A block always moves, so that an old address into it is soon noticed. */
static void *counted_resize(void *data, void *block, size_t size)
{
    ledger *l = data;
    block_header *header = block ? (block_header *)block - 1 : NULL;
    if (size > 0 && ++l->allocations == l->failing)
        return NULL;
    l->live_bytes += size - (header ? header->size : 0);
    if (l->live_bytes > l->peak_bytes)
        l->peak_bytes = l->live_bytes;
    block_header *moved = size > 0 ? malloc(sizeof *moved + size) : NULL;
    REQUIRE(moved || size == 0);
    if (moved) {
        moved->size = size;
        memset(moved + 1, SCRIBBLE, size);
    }
    if (moved && header)
        memcpy(moved + 1, block, size < header->size ? size : header->size);
    if (header)
        scribble_and_free(header, sizeof *header + header->size);
    return moved ? moved + 1 : NULL;
}

/* The error of the call that it makes comes first in the diagnostics, and so is the answer. */
static bool relay(void *callee, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)arguments;
    const host *h = imp_run_user_data(run);
    return imp_run_call_values(run, imp_program_function(h->program, callee), NULL, 0,
                               h->diagnostics, result) == IMP_OK;
}

static void bind_relays(imp_options *options)
{
    static char callees[][sizeof "meddle0"] = {"meddle0", "meddle1", "meddle2", "meddle3",
                                               "meddle4"};
    for (size_t i = 0; i < LENGTH_OF(callees); i++) {
        const text signature = text_of("relay%zu(): int", i);
        REQUIRE(imp_options_bind_signature(options, signature.bytes, relay, callees[i], NULL) ==
                IMP_OK);
        free(signature.bytes);
    }
}

static imp_status compile(host *h, const request *r)
{
    dice d = {r->numbers[1]};
    const uint64_t flags = r->numbers[2];
    settings s = random_settings(&d);
    s.engine = (imp_engine)r->numbers[0];
    s.tier_threshold = 1 + s.tier_threshold % 3;
    s.is_standalone &= (flags & MAY_BE_STANDALONE) != 0;
    if ((flags & MUST_BE_METERED) && s.metering == UNMETERED)
        s.metering = METERED_ALONE;
    print_settings(h->output.file, s);

    imp_options *options = imp_options_new(&(imp_allocator){counted_resize, &h->ledger});
    /* A limit that is never reached, since an unlimited one would not make the code metered. */
    apply_settings(options, s, INT64_MAX);
    REQUIRE(imp_options_set_dialect(options, IMP_DIALECT_IMPX) == IMP_OK);
    bind_relays(options);
    if (flags & WRAPS)
        REQUIRE(imp_options_set_overflow(options, IMP_OVERFLOW_WRAP) == IMP_OK);
    const imp_status status =
        imp_compile(r->given.bytes, r->given.length, options, h->diagnostics, &h->program);
    imp_options_free(options);
    return status;
}

static imp_status new_run(host *h, request *r)
{
    imp_run_free(h->run);
    h->run = imp_run_new(h->program);
    const text old_input = h->input;
    h->input = r->given;
    r->given = old_input;
    return h->run ? IMP_OK : IMP_NO_MEMORY;
}

static imp_status call(host *h, const request *r)
{
    imp_run_set_input(h->run, h->input.bytes, h->input.length);
    imp_run_set_output(h->run, imp_writer_for_file(h->output.file));
    imp_run_set_max_steps(h->run, r->numbers[1]);
    imp_run_set_max_memory(h->run, r->numbers[2]);
    imp_run_set_user_data(h->run, h);
    h->ledger.failing = r->numbers[3];
    if (strcmp(r->given.bytes, "main") == 0)
        return imp_run_main(h->run, h->diagnostics);
    const imp_function *function = imp_program_function(h->program, r->given.bytes);
    const char *given = strchr(r->given.bytes, '\0') + 1;
    const imp_value argument =
        imp_variable_type(imp_function_parameter_at(function, 0)) == IMP_TYPE_TEXT
            ? imp_value_text(given, strlen(given))
            : imp_value_int((int64_t)r->numbers[0]);
    return imp_run_call_values(h->run, function, &argument, imp_function_parameter_count(function),
                               h->diagnostics, NULL);
}

static imp_status free_all(host *h)
{
    imp_run_free(h->run);
    imp_program_free(h->program);
    h->run = NULL;
    h->program = NULL;
    return IMP_OK;
}

static imp_status perform(host *h, request *r)
{
    switch ((request_kind)r->kind) {
    case COMPILE:
        return compile(h, r);
    case NEW_RUN:
        return new_run(h, r);
    case RESET_RUN:
        return imp_run_reset(h->run);
    case CALL:
        return call(h, r);
    case FREE_ALL:
        return free_all(h);
    }
    return IMP_MISUSE;
}

static bool read_request(request *r)
{
    char line[256];
    if (!fgets(line, sizeof line, stdin))
        return false;
    char *at = line;
    r->kind = strtoull(at, &at, 10);
    for (size_t i = 0; i < LENGTH_OF(r->numbers); i++)
        r->numbers[i] = strtoull(at, &at, 10);
    r->given.length = strtoull(at, &at, 10);
    r->given.bytes = calloc(r->given.length + 1, 1);
    REQUIRE(r->given.bytes);
    REQUIRE(fread(r->given.bytes, 1, r->given.length, stdin) == r->given.length);
    return true;
}

static void answer(const host *h, imp_status status)
{
    const imp_diagnostic *error = imp_diagnostics_at(h->diagnostics, 0);
    const imp_position start = imp_diagnostic_start(error);
    text message = text_of("%" PRIu32 ":%" PRIu32 ": %s", start.line, start.column,
                           error ? imp_diagnostic_message(error) : "");
    printf("%s %d %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %zu %zu\n",
           error ? imp_code_name(imp_diagnostic_code(error)) : "none", (int)status,
           imp_run_steps(h->run), h->ledger.live_bytes, h->ledger.peak_bytes, h->ledger.allocations,
           h->output.length, message.length);
    fwrite(h->output.bytes, 1, h->output.length, stdout);
    fwrite(message.bytes, 1, message.length, stdout);
    fflush(stdout);
    free(message.bytes);
}

int main(void)
{
    host h = {.input = text_of("%s", ""), .diagnostics = imp_diagnostics_new(NULL)};
    imp_diagnostics_set_warnings(h.diagnostics, IMP_WARNINGS_IGNORE);
    for (request r = {0}; read_request(&r); scribble_and_free(r.given.bytes, r.given.length)) {
        h.ledger = (ledger){.live_bytes = h.ledger.live_bytes, .peak_bytes = h.ledger.live_bytes};
        imp_diagnostics_clear(h.diagnostics);
        text_open(&h.output);
        const imp_status status = perform(&h, &r);
        text_close(&h.output);
        answer(&h, status);
        free(h.output.bytes);
    }
    free_all(&h);
    free(h.input.bytes);
    imp_diagnostics_free(h.diagnostics);
    return 0;
}
