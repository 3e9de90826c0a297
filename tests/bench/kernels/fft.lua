local new_table = require("table.new")
local band, bor, xor, rshift = bit.band, bit.bor, bit.bxor, bit.rshift

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function reverse_bits(re, im, n)
  local j = 0
  for i = 1, n - 1 do
    local mask = rshift(n, 1)
    while band(j, mask) ~= 0 do j, mask = xor(j, mask), rshift(mask, 1) end
    j = bor(j, mask)
    if i < j then
      re[i], re[j] = re[j], re[i]
      im[i], im[j] = im[j], im[i]
    end
  end
end

local function transform(re, im, n, cosines, sines)
  reverse_bits(re, im, n)
  local size = 2
  while size <= n do
    local half, stride = size / 2, n / size
    for start = 0, n - 1, size do
      for k = 0, half - 1 do
        local even = start + k
        local odd = even + half
        local c, s = cosines[k * stride], sines[k * stride]
        local turned_re = re[odd] * c - im[odd] * s
        local turned_im = re[odd] * s + im[odd] * c
        re[odd], im[odd] = re[even] - turned_re, im[even] - turned_im
        re[even], im[even] = re[even] + turned_re, im[even] + turned_im
      end
    end
    size = size * 2
  end
end

local n, rounds = io.read("*n", "*n")
local cosines, sines = new_table(n / 2, 0), new_table(n / 2, 0)
for k = 0, n / 2 - 1 do
  cosines[k], sines[k] = math.cos(-2 * math.pi * k / n), math.sin(-2 * math.pi * k / n)
end
local re, im = new_table(n, 0), new_table(n, 0)
local checksum = 0
for round = 1, rounds do
  for i = 0, n - 1 do re[i], im[i] = random_below(2001) / 1000 - 1, 0 end
  transform(re, im, n, cosines, sines)
  checksum = checksum + re[round % n] + im[round % n]
end
print(string.format("%.9f", checksum))
