#include "random.h"
#include "twin.h"

#include <string.h>

enum {
    INVALID = -1,
    ROOM_FOR_STAMP = 32
};

static const int month_lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

static char *random_timestamp(void)
{
    const int year = 1970 + (int)random_below(100);
    const int month = 1 + (int)random_below(12);
    const int day = 1 + (int)random_below(31);
    const int hour = (int)random_below(24);
    const int minute = (int)random_below(60);
    const int second = (int)random_below(60);
    char *stamp = new_elements(ROOM_FOR_STAMP, 1);
    snprintf(stamp, ROOM_FOR_STAMP, "%d-%02d-%02dT%02d:%02d:%02d", year, month, day, hour, minute,
             second);
    return stamp;
}

static int number(const char *stamp, int start, int digits)
{
    int value = 0;
    for (int i = start; i < start + digits; i++) {
        if (stamp[i] < '0' || stamp[i] > '9')
            return INVALID;
        value = value * 10 + stamp[i] - '0';
    }
    return value;
}

static int days_in_month(int year, int month)
{
    const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return month == 2 && is_leap ? 29 : month_lengths[month - 1];
}

static int leap_years_through(int year)
{
    return year / 4 - year / 100 + year / 400;
}

static int64_t parse(const char *stamp)
{
    if (strlen(stamp) != 19 || stamp[4] != '-' || stamp[7] != '-' || stamp[10] != 'T' ||
        stamp[13] != ':' || stamp[16] != ':')
        return INVALID;
    const int year = number(stamp, 0, 4);
    const int month = number(stamp, 5, 2);
    const int day = number(stamp, 8, 2);
    const int hour = number(stamp, 11, 2);
    const int minute = number(stamp, 14, 2);
    const int second = number(stamp, 17, 2);
    if (year < 1970 || month < 1 || month > 12 || day < 1 || day > days_in_month(year, month))
        return INVALID;
    if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59)
        return INVALID;
    int days =
        365 * (year - 1970) + leap_years_through(year - 1) - leap_years_through(1969) + day - 1;
    for (int earlier = 1; earlier < month; earlier++)
        days += days_in_month(year, earlier);
    return (((int64_t)days * 24 + hour) * 60 + minute) * 60 + second;
}

int main(void)
{
    const int n = (int)read_integer();
    const int rounds = (int)read_integer();
    char **stamps = new_elements(n, sizeof(char *));
    for (int i = 0; i < n; i++)
        stamps[i] = random_timestamp();
    int64_t checksum = 0;
    int refused = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < n; i++) {
            const int64_t seconds = parse(stamps[i]);
            if (seconds == INVALID)
                refused++;
            else
                checksum = (checksum * 31 + seconds) % 1000000007;
        }
    }
    print_integer(checksum);
    print_integer(refused);
    for (int i = 0; i < n; i++)
        free(stamps[i]);
    free(stamps);
}
