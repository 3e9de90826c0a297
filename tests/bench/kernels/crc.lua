local ffi = require("ffi") -- whose arrays are unchecked
local band, bnot, xor, rshift = bit.band, bit.bnot, bit.bxor, bit.rshift

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function make_table()
  local remainders = ffi.new("int32_t[256]")
  for i = 0, 255 do
    local crc = i
    for _ = 1, 8 do crc = band(crc, 1) == 1 and xor(0xedb88320, rshift(crc, 1)) or rshift(crc, 1) end
    remainders[i] = crc
  end
  return remainders
end

local function crc32(data, length, remainders)
  local crc = bnot(0)
  for i = 0, length - 1 do crc = xor(remainders[band(xor(crc, data[i]), 255)], rshift(crc, 8)) end
  return bnot(crc) % 2 ^ 32
end

local n, rounds = io.read("*n", "*n")
local remainders, data = make_table(), ffi.new("uint8_t[?]", n)
for i = 0, n - 1 do data[i] = random_below(256) end
local checksum = 0
for round = 1, rounds do
  local crc = crc32(data, n, remainders)
  data[round % n] = band(crc, 255)
  checksum = (checksum * 31 + crc) % 1000000007
end
print(checksum)
