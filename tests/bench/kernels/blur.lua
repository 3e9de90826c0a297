local ffi = require("ffi") -- whose arrays are unchecked
local floor, min, max = math.floor, math.min, math.max

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function blur(source, target, n, radius)
  for y = 0, n - 1 do
    local top, bottom = max(y - radius, 0), min(y + radius, n - 1)
    for x = 0, n - 1 do
      local left, right = max(x - radius, 0), min(x + radius, n - 1)
      local sum = 0
      for row = top, bottom do
        for column = left, right do sum = sum + source[row * n + column] end
      end
      local area = (bottom - top + 1) * (right - left + 1)
      target[y * n + x] = floor((sum + area / 2) / area)
    end
  end
end

local n, radius, rounds = io.read("*n", "*n", "*n")
local image, scratch = ffi.new("uint8_t[?]", n * n), ffi.new("uint8_t[?]", n * n)
for i = 0, n * n - 1 do image[i] = random_below(256) end
for _ = 1, rounds do
  blur(image, scratch, n, radius)
  blur(scratch, image, n, radius)
end
local checksum = 0
for i = 0, n * n - 1 do checksum = (checksum * 31 + image[i]) % 1000000007 end
print(checksum)
