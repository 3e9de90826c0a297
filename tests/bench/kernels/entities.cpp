#include "../hosts/entities.h"

#include <cmath>

constexpr double SIZE = 1000, REACH = 200;

static void bounce(entity &e)
{
    if (e.position.x < 0)
        e.velocity.x = std::abs(e.velocity.x);
    else if (e.position.x > SIZE)
        e.velocity.x = -std::abs(e.velocity.x);
    if (e.position.y < 0)
        e.velocity.y = std::abs(e.velocity.y);
    else if (e.position.y > SIZE)
        e.velocity.y = -std::abs(e.velocity.y);
}

static bool is_near(const entity &a, const entity &b)
{
    const double dx = a.position.x - b.position.x, dy = a.position.y - b.position.y;
    return dx * dx + dy * dy < REACH * REACH;
}

static int64_t update(entity *entities, size_t count, double dt)
{
    int64_t deaths = 0;
    for (size_t i = 0; i < count; i++) {
        entity &e = entities[i];
        if (!e.is_alive) {
            e.health++;
            e.is_alive = e.health >= FULL_HEALTH;
            continue;
        }
        e.position.x += e.velocity.x * dt;
        e.position.y += e.velocity.y * dt;
        bounce(e);
        const entity &enemy = entities[e.enemy];
        if (enemy.is_alive && is_near(e, enemy)) {
            e.health -= enemy.strength;
            if (e.health <= 0) {
                e.is_alive = false;
                deaths++;
            }
        }
    }
    return deaths;
}

int main()
{
    return play();
}
