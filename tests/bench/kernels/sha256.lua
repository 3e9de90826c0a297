local ffi = require("ffi") -- whose arrays are unchecked
local new_table = require("table.new")
local band, bnot, bor, xor = bit.band, bit.bnot, bit.bor, bit.bxor
local lshift, rshift, rotate, tobit = bit.lshift, bit.rshift, bit.ror, bit.tobit
local INITIAL = {
  0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19
}
local K = {
  0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
  0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
  0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
  0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
  0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
  0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
  0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
  0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2
}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function compress(state, data, start)
  local w = new_table(64, 0)
  for i = 1, 16 do
    local at = start + 4 * (i - 1)
    w[i] = bor(lshift(data[at], 24), lshift(data[at + 1], 16), lshift(data[at + 2], 8), data[at + 3])
  end
  for i = 17, 64 do
    local s0 = xor(rotate(w[i - 15], 7), rotate(w[i - 15], 18), rshift(w[i - 15], 3))
    local s1 = xor(rotate(w[i - 2], 17), rotate(w[i - 2], 19), rshift(w[i - 2], 10))
    w[i] = tobit(w[i - 16] + s0 + w[i - 7] + s1)
  end
  local a, b, c, d = state[1], state[2], state[3], state[4]
  local e, f, g, h = state[5], state[6], state[7], state[8]
  for i = 1, 64 do
    local s1 = xor(rotate(e, 6), rotate(e, 11), rotate(e, 25))
    local choice = xor(band(e, f), band(bnot(e), g))
    local t1 = h + s1 + choice + K[i] + w[i]
    local s0 = xor(rotate(a, 2), rotate(a, 13), rotate(a, 22))
    local majority = xor(band(a, b), band(a, c), band(b, c))
    h, g, f, e = g, f, e, tobit(d + t1)
    d, c, b, a = c, b, a, tobit(t1 + s0 + majority)
  end
  local worked = {a, b, c, d, e, f, g, h}
  for i = 1, 8 do state[i] = tobit(state[i] + worked[i]) end
end

local function sha256(message, length)
  local state = {unpack(INITIAL)}
  local rest = length % 64
  local whole = length - rest
  for start = 0, whole - 1, 64 do compress(state, message, start) end
  local padded = rest < 56 and 64 or 128
  local tail = ffi.new("uint8_t[128]")
  for i = 0, rest - 1 do tail[i] = message[whole + i] end
  tail[rest] = 0x80
  for i = 0, 7 do tail[padded - 1 - i] = math.floor(length * 8 / 256 ^ i) % 256 end
  for start = 0, padded - 1, 64 do compress(state, tail, start) end
  return state
end

local n, rounds = io.read("*n", "*n")
local message = ffi.new("uint8_t[?]", n)
for i = 0, n - 1 do message[i] = random_below(256) end
local checksum = 0
for round = 1, rounds do
  local digest = sha256(message, n)
  message[round % n] = band(digest[1], 255)
  for _, word in ipairs(digest) do checksum = (checksum * 31 + word % 2 ^ 32) % 1000000007 end
end
print(checksum)
