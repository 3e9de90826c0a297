#include "random.h"
#include "twin.h"

enum {
    KEY_LENGTH = 16
};

static void swap(uint8_t *state, int i, int j)
{
    const uint8_t kept = state[i];
    state[i] = state[j];
    state[j] = kept;
}

static void schedule(uint8_t state[256], const uint8_t *key, int key_length)
{
    for (int i = 0; i < 256; i++)
        state[i] = (uint8_t)i;
    int j = 0;
    for (int i = 0; i < 256; i++) {
        j = (j + state[i] + key[i % key_length]) & 255;
        swap(state, i, j);
    }
}

static void encrypt(uint8_t *data, int n, const uint8_t *key, int key_length)
{
    uint8_t state[256];
    schedule(state, key, key_length);
    int i = 0;
    int j = 0;
    for (int at = 0; at < n; at++) {
        i = (i + 1) & 255;
        j = (j + state[i]) & 255;
        swap(state, i, j);
        data[at] ^= state[(state[i] + state[j]) & 255];
    }
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    uint8_t key[KEY_LENGTH];
    uint8_t *data = new_elements(n, 1);
    for (int i = 0; i < KEY_LENGTH; i++)
        key[i] = (uint8_t)random_below(256);
    for (int i = 0; i < n; i++)
        data[i] = (uint8_t)random_below(256);
    for (int round = 1; round <= rounds; round++) {
        encrypt(data, n, key, KEY_LENGTH);
        key[round % KEY_LENGTH] = data[n - 1];
    }
    int64_t checksum = 0;
    for (int i = 0; i < n; i++)
        checksum = (checksum * 31 + data[i]) % 1000000007;
    print_integer(checksum);
    free(data);
}
