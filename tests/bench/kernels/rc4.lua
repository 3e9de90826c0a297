local ffi = require("ffi") -- whose arrays are unchecked
local band, xor = bit.band, bit.bxor
local KEY_LENGTH = 16

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function schedule(key, key_length)
  local state, j = ffi.new("uint8_t[256]"), 0
  for i = 0, 255 do state[i] = i end
  for i = 0, 255 do
    j = band(j + state[i] + key[i % key_length], 255)
    state[i], state[j] = state[j], state[i]
  end
  return state
end

local function encrypt(data, n, key, key_length)
  local state, i, j = schedule(key, key_length), 0, 0
  for at = 0, n - 1 do
    i = band(i + 1, 255)
    j = band(j + state[i], 255)
    state[i], state[j] = state[j], state[i]
    data[at] = xor(data[at], state[band(state[i] + state[j], 255)])
  end
end

local n, rounds = io.read("*n", "*n")
local key, data = ffi.new("uint8_t[?]", KEY_LENGTH), ffi.new("uint8_t[?]", n)
for i = 0, KEY_LENGTH - 1 do key[i] = random_below(256) end
for i = 0, n - 1 do data[i] = random_below(256) end
for round = 1, rounds do
  encrypt(data, n, key, KEY_LENGTH)
  key[round % KEY_LENGTH] = data[n - 1]
end
local checksum = 0
for i = 0, n - 1 do checksum = (checksum * 31 + data[i]) % 1000000007 end
print(checksum)
