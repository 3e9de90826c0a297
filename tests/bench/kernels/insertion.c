#include "random.h"
#include "twin.h"

static void insertion_sort(int *a, int n)
{
    for (int i = 1; i < n; i++) {
        const int value = a[i];
        int j = i - 1;
        while (j >= 0 && a[j] > value) {
            a[j + 1] = a[j];
            j--;
        }
        a[j + 1] = value;
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    int *a = new_elements(n, sizeof(int));
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < n; i++)
            a[i] = (int)random_below(1000000);
        insertion_sort(a, n);
        checksum = (checksum * 31 + a[round % n]) % 1000000007;
    }
    print_integer(checksum);
    free(a);
}
