#include "twin.h"

static int64_t insert(int64_t *slots, int64_t size, int64_t key)
{
    int64_t at = (key * 40503 >> 3) & (size - 1);
    while (slots[at] != 0) {
        if (slots[at] == key)
            return 0;
        at = (at + 1) & (size - 1);
    }
    slots[at] = key;
    return 1;
}

int main(void)
{
    const int64_t size = read_integer();
    const int64_t rounds = read_integer();
    int64_t random = 1;
    int64_t different = 0;
    for (int64_t round = 1; round <= rounds; round++) {
        int64_t *slots = new_array(size);
        for (int64_t i = 1; i <= size; i++) {
            random = random * 48271 % 2147483647;
            different += insert(slots, size, 1 + (random & (size * 2 - 1)));
        }
        free(slots);
    }
    print_integer(different);
}
