#include "random.h"
#include "twin.h"

enum {
    DIGITS = 16
};

static bool is_valid(const uint8_t *digits, int start)
{
    int sum = 0;
    bool doubled = false;
    for (int i = start + DIGITS - 1; i >= start; i--) {
        int digit = digits[i];
        if (doubled) {
            digit *= 2;
            if (digit > 9)
                digit -= 9;
        }
        sum += digit;
        doubled = !doubled;
    }
    return sum % 10 == 0;
}

static int count_valid(const uint8_t *digits, int cards)
{
    int count = 0;
    for (int card = 0; card < cards; card++)
        if (is_valid(digits, card * DIGITS))
            count++;
    return count;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    const int length = n * DIGITS;
    uint8_t *digits = new_elements(length, 1);
    for (int i = 0; i < length; i++)
        digits[i] = (uint8_t)random_below(10);
    int64_t checksum = 0;
    for (int round = 1; round <= rounds; round++) {
        checksum = (checksum * 31 + count_valid(digits, n)) % 1000000007;
        digits[random_below(length)] = (uint8_t)(checksum % 10);
    }
    print_integer(checksum);
    free(digits);
}
