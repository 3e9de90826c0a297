local ffi = require("ffi") -- whose arrays are unchecked
local band, xor, lshift, rshift, tobit = bit.band, bit.bxor, bit.lshift, bit.rshift, bit.tobit
local CYCLES, DELTA = 32, tobit(0x9e3779b9)

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function encrypt_block(words, at, key)
  local left, right, sum = words[at], words[at + 1], 0
  for _ = 1, CYCLES do
    left = tobit(left + xor(xor(lshift(right, 4), rshift(right, 5)) + right, sum + key[band(sum, 3)]))
    sum = tobit(sum + DELTA)
    right = tobit(
      right + xor(xor(lshift(left, 4), rshift(left, 5)) + left, sum + key[band(rshift(sum, 11), 3)]))
  end
  words[at], words[at + 1] = left, right
end

local function encrypt(words, count, key)
  for at = 0, count - 2, 2 do
    if at > 0 then
      words[at] = xor(words[at], words[at - 2])
      words[at + 1] = xor(words[at + 1], words[at - 1])
    end
    encrypt_block(words, at, key)
  end
end

local n, rounds = io.read("*n", "*n")
local key, words = ffi.new("int32_t[4]"), ffi.new("int32_t[?]", 2 * n)
for i = 0, 3 do key[i] = random_below(1000000000) end
for i = 0, 2 * n - 1 do words[i] = random_below(1000000000) end
for _ = 1, rounds do encrypt(words, 2 * n, key) end
local checksum = 0
for i = 0, 2 * n - 1 do checksum = (checksum * 31 + words[i] % 2 ^ 32) % 1000000007 end
print(checksum)
