#include "twin.h"

int main(void)
{
    const int64_t capacity = read_integer();
    const int64_t items = read_integer();
    int64_t *best = new_array(capacity + 1);
    for (int64_t item = 1; item <= items; item++) {
        const int64_t weight = 10 + item * 37 % 90;
        const int64_t value = item * 101 % 1000;
        for (int64_t room = capacity; room >= weight; room--) {
            const int64_t with = best[room - weight] + value;
            best[room] = with > best[room] ? with : best[room];
        }
    }
    print_integer(best[capacity]);
    free(best);
}
