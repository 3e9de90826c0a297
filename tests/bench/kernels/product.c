#include "random.h"
#include "twin.h"

static double *random_matrix(int n)
{
    double *matrix = new_elements((int64_t)n * n, sizeof(double));
    for (int i = 0; i < n * n; i++)
        matrix[i] = (double)random_below(2001) / 1000 - 1;
    return matrix;
}

static double *multiply(const double *a, const double *b, int n)
{
    double *c = new_elements((int64_t)n * n, sizeof(double));
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            double sum = 0;
            for (int k = 0; k < n; k++)
                sum += a[i * n + k] * b[k * n + j];
            c[i * n + j] = sum;
        }
    }
    return c;
}

int main(void)
{
    const int n = (int)read_integer();
    double *a = random_matrix(n);
    double *b = random_matrix(n);
    double *c = multiply(a, b, n);
    double checksum = 0;
    for (int i = 0; i < n * n; i++)
        checksum += c[i] * (i % 7 + 1);
    printf("%.9f\n", checksum);
    free(a);
    free(b);
    free(c);
}
