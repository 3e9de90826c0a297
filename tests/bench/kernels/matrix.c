#include "twin.h"

static void multiply(const int64_t *a, const int64_t *b, int64_t *product, int64_t n)
{
    for (int64_t i = 0; i < n; i++) {
        for (int64_t j = 0; j < n; j++) {
            int64_t sum = 0;
            for (int64_t k = 0; k < n; k++)
                sum += a[i * n + k] * b[k * n + j];
            product[i * n + j] = sum;
        }
    }
}

int main(void)
{
    const int64_t n = read_integer();
    int64_t *a = new_array(n * n);
    int64_t *b = new_array(n * n);
    int64_t *product = new_array(n * n);
    for (int64_t i = 0; i < n * n; i++) {
        a[i] = i % 97;
        b[i] = i % 89;
    }
    multiply(a, b, product, n);
    int64_t checksum = 0;
    for (int64_t i = 0; i < n * n; i++)
        checksum = (checksum * 31 + product[i]) % 1000000007;
    print_integer(checksum);
    free(a);
    free(b);
    free(product);
}
