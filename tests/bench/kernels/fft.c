#include "random.h"
#include "twin.h"

#include <math.h>

static const double pi = 3.141592653589793;

static void swap(double *a, int i, int j)
{
    const double kept = a[i];
    a[i] = a[j];
    a[j] = kept;
}

static void reverse_bits(double *re, double *im, int n)
{
    int j = 0;
    for (int i = 1; i < n; i++) {
        int bit = n >> 1;
        for (; j & bit; bit >>= 1)
            j ^= bit;
        j |= bit;
        if (i < j) {
            swap(re, i, j);
            swap(im, i, j);
        }
    }
}

static void transform(double *re, double *im, int n, const double *cosines, const double *sines)
{
    reverse_bits(re, im, n);
    for (int size = 2; size <= n; size *= 2) {
        const int half = size / 2;
        const int stride = n / size;
        for (int start = 0; start < n; start += size) {
            for (int k = 0; k < half; k++) {
                const int even = start + k;
                const int odd = even + half;
                const int turn = k * stride;
                const double c = cosines[turn];
                const double s = sines[turn];
                const double turned_re = re[odd] * c - im[odd] * s;
                const double turned_im = re[odd] * s + im[odd] * c;
                re[odd] = re[even] - turned_re;
                im[odd] = im[even] - turned_im;
                re[even] += turned_re;
                im[even] += turned_im;
            }
        }
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    double *cosines = new_elements(n / 2, sizeof(double));
    double *sines = new_elements(n / 2, sizeof(double));
    for (int k = 0; k < n / 2; k++) {
        cosines[k] = cos(-2 * pi * k / n);
        sines[k] = sin(-2 * pi * k / n);
    }
    double *re = new_elements(n, sizeof(double));
    double *im = new_elements(n, sizeof(double));
    double checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < n; i++) {
            re[i] = (double)random_below(2001) / 1000 - 1;
            im[i] = 0;
        }
        transform(re, im, n, cosines, sines);
        checksum = checksum + re[round % n] + im[round % n];
    }
    printf("%.9f\n", checksum);
    free(cosines);
    free(sines);
    free(re);
    free(im);
}
