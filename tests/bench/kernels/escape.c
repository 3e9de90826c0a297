#include "twin.h"

static int64_t rounds_to_escape(double cx, double cy)
{
    double x = 0;
    double y = 0;
    int64_t rounds = 0;
    while (rounds < 200 && x * x + y * y <= 4) {
        const double next_x = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = next_x;
        rounds++;
    }
    return rounds;
}

int main(void)
{
    const int64_t n = read_integer();
    int64_t total = 0;
    for (int64_t row = 0; row < n; row++) {
        for (int64_t column = 0; column < n; column++)
            total += rounds_to_escape(3.0 * (double)column / (double)n - 2,
                                      3.0 * (double)row / (double)n - 1.5);
    }
    print_integer(total);
}
