#include "twin.h"

int main(void)
{
    const int64_t n = read_integer();
    int64_t total = 0;
    for (int64_t row = 0; row < n; row++) {
        for (int64_t column = 0; column < n; column++) {
            const int64_t cx = column * 196608 / n - 131072;
            const int64_t cy = row * 196608 / n - 98304;
            int64_t x = 0;
            int64_t y = 0;
            int64_t xx = 0;
            int64_t yy = 0;
            int64_t turns = 0;
            while (turns < 200 && xx + yy <= 262144) {
                y = (x + y) * (x + y) / 65536 - xx - yy + cy;
                x = xx - yy + cx;
                xx = x * x / 65536;
                yy = y * y / 65536;
                turns++;
            }
            total += turns;
        }
    }
    print_integer(total);
}
