local ffi = require("ffi") -- whose arrays are unchecked
local DIGITS = 16

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function is_valid(digits, start)
  local sum, doubled = 0, false
  for i = start + DIGITS - 1, start, -1 do
    local digit = digits[i]
    if doubled then
      digit = digit * 2
      if digit > 9 then digit = digit - 9 end
    end
    sum = sum + digit
    doubled = not doubled
  end
  return sum % 10 == 0
end

local function count_valid(digits, cards)
  local count = 0
  for card = 0, cards - 1 do
    if is_valid(digits, card * DIGITS) then count = count + 1 end
  end
  return count
end

local n, rounds = io.read("*n", "*n")
local digits, checksum = ffi.new("uint8_t[?]", n * DIGITS), 0
for i = 0, n * DIGITS - 1 do digits[i] = random_below(10) end
for _ = 1, rounds do
  checksum = (checksum * 31 + count_valid(digits, n)) % 1000000007
  digits[random_below(n * DIGITS)] = checksum % 10
end
print(checksum)
