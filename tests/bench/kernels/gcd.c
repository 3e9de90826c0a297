#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t total = 0;
    for (int64_t i = 1; i <= n; i++) {
        for (int64_t j = 1; j <= n; j++) {
            int64_t a = i;
            int64_t b = j;
            while (b != 0) {
                const int64_t rest = a % b;
                a = b;
                b = rest;
            }
            total += a;
        }
    }
    print_integer(total);
}
