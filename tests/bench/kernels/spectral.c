#include "twin.h"

#include <math.h>

static double entry(int64_t i, int64_t j)
{
    const int64_t denominator = (i + j) * (i + j + 1) / 2 + i + 1;
    return 1.0 / (double)denominator;
}

static void times(const double *v, double *product, int64_t n)
{
    for (int64_t i = 0; i < n; i++) {
        double sum = 0;
        for (int64_t j = 0; j < n; j++)
            sum += entry(i, j) * v[j];
        product[i] = sum;
    }
}

static void times_transposed(const double *v, double *product, int64_t n)
{
    for (int64_t i = 0; i < n; i++) {
        double sum = 0;
        for (int64_t j = 0; j < n; j++)
            sum += entry(j, i) * v[j];
        product[i] = sum;
    }
}

int main(void)
{
    const int64_t n = read_integer();
    double *u = new_elements(n, sizeof *u);
    double *v = new_elements(n, sizeof *v);
    double *between = new_elements(n, sizeof *between);
    for (int64_t i = 0; i < n; i++)
        u[i] = 1;
    for (int64_t round = 1; round <= 10; round++) {
        times(u, between, n);
        times_transposed(between, v, n);
        times(v, between, n);
        times_transposed(between, u, n);
    }
    double uv = 0;
    double vv = 0;
    for (int64_t i = 0; i < n; i++) {
        uv += u[i] * v[i];
        vv += v[i] * v[i];
    }
    printf("%.15f\n", sqrt(uv / vv));
    free(u);
    free(v);
    free(between);
}
