#include "random.h"
#include "twin.h"

#include <math.h>

typedef struct {
    double b0, b1, b2, a1, a2, z1, z2;
} Biquad;

static const double pi = 3.141592653589793;
static const int sample_rate = 48000;

/* A filter that multiplies the amplitude near `frequency` by `gain`. */
static Biquad peak(double frequency, double gain)
{
    const double angle = 2 * pi * frequency / sample_rate;
    const double alpha = sin(angle) / 2;
    const double root = sqrt(gain);
    const double a0 = 1 + alpha / root;
    const double middle = -2 * cos(angle) / a0;
    return (Biquad){
        .b0 = (1 + alpha * root) / a0,
        .b1 = middle,
        .b2 = (1 - alpha * root) / a0,
        .a1 = middle,
        .a2 = (1 - alpha / root) / a0,
    };
}

static double step(Biquad *f, double x)
{
    const double y = f->b0 * x + f->z1;
    f->z1 = f->b1 * x - f->a1 * y + f->z2;
    f->z2 = f->b2 * x - f->a2 * y;
    return y;
}

static void equalise(Biquad *filters, int bands, const double *input, double *output, int n)
{
    for (int i = 0; i < n; i++) {
        double sample = input[i];
        for (int band = 0; band < bands; band++)
            sample = step(&filters[band], sample);
        output[i] = sample;
    }
}

static double energy(const double *signal, int n)
{
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += signal[i] * signal[i];
    return sum;
}

int main(void)
{
    const int n = (int)read_integer();
    const int bands = (int)read_integer();
    const int rounds = (int)read_integer();
    Biquad *filters = new_elements(bands, sizeof(Biquad));
    for (int i = 0; i < bands; i++)
        filters[i] = peak(16000.0 * (i + 1) / bands, 0.5 + (double)random_below(100) / 100);
    double *input = new_elements(n, sizeof(double));
    double *output = new_elements(n, sizeof(double));
    for (int i = 0; i < n; i++)
        input[i] = (double)random_below(2001) / 1000 - 1;
    double total = 0;
    for (int round = 1; round <= rounds; round++) {
        equalise(filters, bands, input, output, n);
        total += energy(output, n);
    }
    printf("%.6f\n", total);
    free(filters);
    free(input);
    free(output);
}
