#include "random.h"
#include "twin.h"

enum {
    CYCLES = 32
};

static const uint32_t delta = 0x9e3779b9;

static void encrypt_block(uint32_t block[2], const uint32_t key[4])
{
    uint32_t left = block[0];
    uint32_t right = block[1];
    uint32_t sum = 0;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
        left += (((right << 4) ^ (right >> 5)) + right) ^ (sum + key[sum & 3]);
        sum += delta;
        right += (((left << 4) ^ (left >> 5)) + left) ^ (sum + key[(sum >> 11) & 3]);
    }
    block[0] = left;
    block[1] = right;
}

static void encrypt(uint32_t *words, int count, const uint32_t key[4])
{
    for (int at = 0; at + 1 < count; at += 2) {
        if (at > 0) {
            words[at] ^= words[at - 2];
            words[at + 1] ^= words[at - 1];
        }
        encrypt_block(words + at, key);
    }
}

int main(void)
{
    const int count = 2 * (int)read_integer();
    const int rounds = (int)read_integer();
    uint32_t key[4];
    uint32_t *words = new_elements(count, sizeof(uint32_t));
    for (int i = 0; i < 4; i++)
        key[i] = (uint32_t)random_below(1000000000);
    for (int i = 0; i < count; i++)
        words[i] = (uint32_t)random_below(1000000000);
    for (int round = 1; round <= rounds; round++)
        encrypt(words, count, key);
    int64_t checksum = 0;
    for (int i = 0; i < count; i++)
        checksum = (checksum * 31 + words[i]) % 1000000007;
    print_integer(checksum);
    free(words);
}
