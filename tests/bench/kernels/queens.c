#include "twin.h"

static int64_t place(int64_t row, int64_t n, int64_t *columns, int64_t *rising, int64_t *falling)
{
    if (row == n)
        return 1;
    int64_t ways = 0;
    for (int64_t column = 0; column < n; column++) {
        const int64_t up = row + column;
        const int64_t down = row - column + n;
        if (columns[column] == 0 && rising[up] == 0 && falling[down] == 0) {
            columns[column] = rising[up] = falling[down] = 1;
            ways += place(row + 1, n, columns, rising, falling);
            columns[column] = rising[up] = falling[down] = 0;
        }
    }
    return ways;
}

int main(void)
{
    const int64_t n = read_integer();
    int64_t *columns = new_array(n);
    int64_t *rising = new_array(2 * n);
    int64_t *falling = new_array(2 * n);
    print_integer(place(0, n, columns, rising, falling));
    free(columns);
    free(rising);
    free(falling);
}
