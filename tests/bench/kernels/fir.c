#include "random.h"
#include "twin.h"

/* A triangle whose taps sum to 1. */
static double *low_pass(int count)
{
    double *taps = new_elements(count, sizeof(double));
    double total = 0;
    for (int k = 0; k < count; k++) {
        taps[k] = k + 1 < count - k ? k + 1 : count - k;
        total += taps[k];
    }
    for (int k = 0; k < count; k++)
        taps[k] /= total;
    return taps;
}

static void filter(const double *input, double *output, int n, const double *taps, int count)
{
    for (int i = count - 1; i < n; i++) {
        double sum = 0;
        for (int k = 0; k < count; k++)
            sum += taps[k] * input[i - k];
        output[i] = sum;
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int count = (int)read_integer();
    const int rounds = (int)read_integer();
    double *taps = low_pass(count);
    double *signal = new_elements(n, sizeof(double));
    double *scratch = new_elements(n, sizeof(double));
    for (int i = 0; i < n; i++)
        signal[i] = (double)random_below(2001) / 1000 - 1;
    for (int round = 1; round <= rounds; round++) {
        filter(signal, scratch, n, taps, count);
        filter(scratch, signal, n, taps, count);
    }
    double energy = 0;
    for (int i = 0; i < n; i++)
        energy += signal[i] * signal[i];
    printf("%.12f\n", energy);
    free(taps);
    free(signal);
    free(scratch);
}
