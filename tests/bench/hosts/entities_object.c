/* Links with the object of game.impx. */
#include "entities.h"

/* Repeated from the object's header, which does not exist yet when this file is linted. The
 * benchmark includes that too, so the compiler compares the two. */
struct game_Entity;
int game_update(struct game_Entity *entities, size_t count, double dt, int64_t *deaths);

static int64_t update(entity *entities, size_t count, double dt)
{
    int64_t deaths;
    if (game_update((struct game_Entity *)entities, count, dt, &deaths) != 0)
        exit(EXIT_FAILURE);
    return deaths;
}

int main(void)
{
    return play();
}
