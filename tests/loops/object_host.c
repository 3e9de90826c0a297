/* Linked with the object of a script, and given its seed, this prints what transcribe.c does. */
#include "loops/objects.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

/* The elements differ from script to script, and every pointer is passed alike. */
struct p_state *p_state_new(void);
void p_state_free(struct p_state *state);
int p_report(struct p_state *state);
int p_entry(struct p_state *state, void *a, size_t a_length, void *b, size_t b_length, void *c,
            size_t c_length, void *t, size_t t_length, int64_t first, int64_t last, int64_t step,
            int64_t shift, int64_t mirror, int64_t d, int64_t p, int64_t k, int64_t m,
            int64_t start, int64_t depth, double x);

static void play(const call *c)
{
    const view *v = c->views;
    const int64_t *n = c->ints;
    struct p_state *state = p_state_new();
    p_entry(state, v[0].bytes, v[0].length, v[1].bytes, v[1].length, v[2].bytes, v[2].length,
            v[3].bytes, v[3].length, n[FIRST], n[LAST], n[STEP], n[SHIFT], n[MIRROR], n[DISTANCE],
            n[POSITION], n[K], n[M], n[START], n[DEPTH], c->x);
    REQUIRE(p_report(state) == 0);
    p_state_free(state);
    printf("memory %016" PRIx64 "\n", digest_of_memory(c));
}

int main(int count, char **arguments)
{
    REQUIRE(count == 2);
    REQUIRE(dup2(STDOUT_FILENO, STDERR_FILENO) >= 0); /* errors take their place in the output */
    const shape s = shape_of(strtoull(arguments[1], NULL, 10));
    for (uint32_t number = 0; number < OBJECT_CALLS; number++) {
        const call c = call_of(&s, number, NULL);
        if (!is_made_of_object(&c))
            continue;
        printf("call %" PRIu32 "\n", number);
        fflush(stdout);
        play(&c);
    }
    return 0;
}
