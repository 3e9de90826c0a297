#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t best = 1;
    int64_t longest = 0;
    for (int64_t start = 1; start <= n; start++) {
        int64_t x = start;
        int64_t steps = 0;
        while (x != 1) {
            if (x % 2 == 0)
                x /= 2;
            else
                x = 3 * x + 1;
            steps++;
        }
        if (steps > longest) {
            longest = steps;
            best = start;
        }
    }
    print_integer(best);
    print_integer(longest);
}
