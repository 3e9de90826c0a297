local byte, floor = string.byte, math.floor
local ZERO, NINE, DASH, LETTER_T, COLON = byte("09-T:", 1, -1)
local INVALID = -1
local DAYS_IN_MONTH = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_timestamp()
  local year, month, day = 1970 + random_below(100), 1 + random_below(12), 1 + random_below(31)
  local hour, minute, second = random_below(24), random_below(60), random_below(60)
  return string.format("%d-%02d-%02dT%02d:%02d:%02d", year, month, day, hour, minute, second)
end

local function number(stamp, start, digits)
  local value = 0
  for i = start, start + digits - 1 do
    local c = byte(stamp, i)
    if c < ZERO or c > NINE then return INVALID end
    value = value * 10 + c - ZERO
  end
  return value
end

local function days_in_month(year, month)
  local is_leap = year % 4 == 0 and (year % 100 ~= 0 or year % 400 == 0)
  return month == 2 and is_leap and 29 or DAYS_IN_MONTH[month]
end

local function leap_years_through(year)
  return floor(year / 4) - floor(year / 100) + floor(year / 400)
end

local function parse(stamp)
  if #stamp ~= 19 or byte(stamp, 5) ~= DASH or byte(stamp, 8) ~= DASH or byte(stamp, 11) ~= LETTER_T
      or byte(stamp, 14) ~= COLON or byte(stamp, 17) ~= COLON then
    return INVALID
  end
  local year, month, day = number(stamp, 1, 4), number(stamp, 6, 2), number(stamp, 9, 2)
  local hour, minute, second = number(stamp, 12, 2), number(stamp, 15, 2), number(stamp, 18, 2)
  if year < 1970 or month < 1 or month > 12 or day < 1 or day > days_in_month(year, month) then
    return INVALID
  end
  if hour < 0 or hour > 23 or minute < 0 or minute > 59 or second < 0 or second > 59 then
    return INVALID
  end
  local days = 365 * (year - 1970) + leap_years_through(year - 1) - leap_years_through(1969) + day - 1
  for earlier = 1, month - 1 do days = days + days_in_month(year, earlier) end
  return ((days * 24 + hour) * 60 + minute) * 60 + second
end

local n, rounds = io.read("*n", "*n")
local stamps, checksum, refused = {}, 0, 0
for i = 1, n do stamps[i] = random_timestamp() end
for _ = 1, rounds do
  for i = 1, n do
    local seconds = parse(stamps[i])
    if seconds == INVALID then
      refused = refused + 1
    else
      checksum = (checksum * 31 + seconds) % 1000000007
    end
  end
end
print(checksum)
print(refused)
