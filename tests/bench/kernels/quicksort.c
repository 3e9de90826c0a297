#include "twin.h"

static void sort(int64_t *a, int64_t low, int64_t high)
{
    const int64_t pivot = a[(low + high) / 2];
    int64_t i = low;
    int64_t j = high;
    while (i <= j) {
        while (a[i] < pivot)
            i++;
        while (a[j] > pivot)
            j--;
        if (i <= j) {
            const int64_t held = a[i];
            a[i++] = a[j];
            a[j--] = held;
        }
    }
    if (low < j)
        sort(a, low, j);
    if (i < high)
        sort(a, i, high);
}

int main(void)
{
    const int64_t n = read_integer();
    int64_t *a = new_array(n);
    int64_t seed = 1;
    for (int64_t i = 0; i < n; i++) {
        seed = seed * 48271 % 2147483647;
        a[i] = seed;
    }
    sort(a, 0, n - 1);
    int64_t checksum = 0;
    for (int64_t i = 0; i < n; i++)
        checksum = (checksum * 31 + a[i]) % 1000000007;
    print_integer(checksum);
    free(a);
}
