/* A game whose frames are computed by libimp, an object, LuaJIT or C++.
 *
 * It reads the numbers of entities and of frames, and prints a summary of the last frame. */
#ifndef TESTS_BENCH_ENTITIES_H
#define TESTS_BENCH_ENTITIES_H

#include "../kernels/twin.h"

enum {
    FULL_HEALTH = 100
};

typedef struct vec {
    double x, y;
} vec;

typedef struct entity {
    vec position, velocity;
    int32_t health, strength;
    int32_t enemy; /* an index */
    bool is_alive;
} entity;

/* Returns how many died. */
static int64_t update(entity *entities, size_t count, double dt);

static inline int32_t random_below(int64_t limit)
{
    static int64_t seed = 1;
    seed = seed * 48271 % 2147483647;
    return (int32_t)(seed % limit);
}

static inline int play(void)
{
    const int64_t count = read_integer();
    const int64_t frames = read_integer();
    entity *entities = (entity *)new_elements(count, sizeof *entities);
    for (entity *e = entities; e < entities + count; e++) {
        e->position.x = random_below(1000);
        e->position.y = random_below(1000);
        e->velocity.x = random_below(201) - 100;
        e->velocity.y = random_below(201) - 100;
        e->health = FULL_HEALTH;
        e->strength = 1 + random_below(5);
        e->enemy = random_below(count);
        e->is_alive = true;
    }
    int64_t deaths = 0;
    for (int64_t frame = 0; frame < frames; frame++)
        deaths += update(entities, (size_t)count, 1.0 / 60);
    double sum = 0;
    for (const entity *e = entities; e < entities + count; e++)
        sum += e->position.x + e->position.y + e->health;
    printf("%" PRId64 " %.17g\n", deaths, sum);
    free(entities);
    return EXIT_SUCCESS;
}

#endif
