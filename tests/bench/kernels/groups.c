#include "twin.h"

static int64_t root(int64_t *parent, int64_t x)
{
    while (parent[x] != x) {
        parent[x] = parent[parent[x]];
        x = parent[x];
    }
    return x;
}

int main(void)
{
    const int64_t n = read_integer();
    const int64_t rounds = read_integer();
    int64_t *parent = new_array(n);
    int64_t random = 1;
    int64_t joins = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        for (int64_t i = 0; i < n; i++)
            parent[i] = i;
        for (int64_t i = 0; i < n; i++) {
            random = random * 48271 % 2147483647;
            const int64_t one = root(parent, i);
            const int64_t other = root(parent, random % n);
            if (one != other) {
                parent[one] = other;
                joins++;
            }
        }
    }
    print_integer(joins);
    free(parent);
}
