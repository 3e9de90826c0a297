#include "twin.h"

static void fill(int64_t *letters, int64_t length, int64_t seed)
{
    for (int64_t i = 0; i < length; i++) {
        seed = seed * 48271 % 2147483647;
        letters[i] = seed % 4;
    }
}

int main(void)
{
    const int64_t n = read_integer();
    int64_t *a = new_array(n);
    int64_t *b = new_array(n);
    int64_t *row = new_array(n + 1);
    fill(a, n, 1);
    fill(b, n, 2);
    for (int64_t j = 0; j <= n; j++)
        row[j] = j;
    for (int64_t i = 1; i <= n; i++) {
        int64_t diagonal = row[0];
        row[0] = i;
        for (int64_t j = 1; j <= n; j++) {
            int64_t best = diagonal;
            if (a[i - 1] != b[j - 1])
                best++;
            diagonal = row[j];
            if (diagonal + 1 < best)
                best = diagonal + 1;
            if (row[j - 1] + 1 < best)
                best = row[j - 1] + 1;
            row[j] = best;
        }
    }
    print_integer(row[n]);
    free(a);
    free(b);
    free(row);
}
