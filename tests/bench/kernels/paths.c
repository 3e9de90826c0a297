#include "twin.h"

#include <string.h>

static void shorten(const int64_t *cost, int64_t *shortest, int64_t n)
{
    for (int64_t i = 0; i < n; i++) {
        for (int64_t k = 0; k < n; k++) {
            for (int64_t j = 0; j < n; j++) {
                const int64_t way = cost[i * n + k] + cost[k * n + j];
                shortest[i * n + j] = way < shortest[i * n + j] ? way : shortest[i * n + j];
            }
        }
    }
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *cost = new_array(n * n);
    int64_t *shortest = new_array(n * n);
    for (int64_t i = 0; i < n * n; i++)
        cost[i] = 1 + i * i % 10007;
    for (int64_t round = 1; round <= rounds; round++) {
        memcpy(shortest, cost, (size_t)(n * n) * sizeof *cost);
        shorten(cost, shortest, n);
        memcpy(cost, shortest, (size_t)(n * n) * sizeof *cost);
    }
    int64_t total = 0;
    for (int64_t i = 0; i < n * n; i++)
        total += cost[i];
    print_integer(total);
    free(cost);
    free(shortest);
}
