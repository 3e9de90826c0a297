local ffi = require("ffi") -- whose arrays are unchecked
local band, bor, lshift, rshift, byte = bit.band, bit.bor, bit.lshift, bit.rshift, string.byte
local ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
local PAD = byte("=")

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function encode(data, n, code)
  local at = 0
  for i = 0, n - 1, 3 do
    local group = lshift(data[i], 16)
    if i + 1 < n then group = bor(group, lshift(data[i + 1], 8)) end
    if i + 2 < n then group = bor(group, data[i + 2]) end
    code[at] = byte(ALPHABET, rshift(group, 18) + 1)
    code[at + 1] = byte(ALPHABET, band(rshift(group, 12), 63) + 1)
    code[at + 2] = i + 1 < n and byte(ALPHABET, band(rshift(group, 6), 63) + 1) or PAD
    code[at + 3] = i + 2 < n and byte(ALPHABET, band(group, 63) + 1) or PAD
    at = at + 4
  end
end

-- Returns the number of bytes. `digits` has the value of each character of the alphabet.
local function decode(code, length, data, digits)
  local at = 0
  for i = 0, length - 1, 4 do
    local group = bor(lshift(digits[code[i]], 18), lshift(digits[code[i + 1]], 12),
      lshift(digits[code[i + 2]], 6), digits[code[i + 3]])
    data[at] = rshift(group, 16)
    at = at + 1
    if code[i + 2] ~= PAD then
      data[at] = band(rshift(group, 8), 255)
      at = at + 1
    end
    if code[i + 3] ~= PAD then
      data[at] = band(group, 255)
      at = at + 1
    end
  end
  return at
end

local n, rounds = io.read("*n", "*n")
local digits = ffi.new("uint8_t[256]")
for i = 0, 63 do digits[byte(ALPHABET, i + 1)] = i end
local length = math.ceil(n / 3) * 4
local data, code = ffi.new("uint8_t[?]", n), ffi.new("uint8_t[?]", length)
for i = 0, n - 1 do data[i] = random_below(256) end
local checksum = 0
for round = 1, rounds do
  data[round % n] = round % 256
  encode(data, n, code)
  checksum = checksum + decode(code, length, data, digits)
end
for i = 0, length - 1 do checksum = (checksum * 31 + code[i]) % 1000000007 end
for i = 0, n - 1 do checksum = (checksum * 31 + data[i]) % 1000000007 end
print(checksum)
