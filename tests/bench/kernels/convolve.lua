local ffi = require("ffi") -- whose arrays are unchecked
local floor, min, max = math.floor, math.min, math.max
local GAUSSIAN = {1, 4, 6, 4, 1, 4, 16, 24, 16, 4, 6, 24, 36, 24, 6, 4, 16, 24, 16, 4, 1, 4, 6, 4, 1}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- The weights are in 256ths.
local function convolve(source, target, n, weights)
  for y = 2, n - 3 do
    for x = 2, n - 3 do
      local sum = 0
      for row = 0, 4 do
        for column = 0, 4 do
          sum = sum + weights[row * 5 + column + 1] * source[(y + row - 2) * n + x + column - 2]
        end
      end
      target[y * n + x] = max(0, min(floor((sum + 128) / 256), 255))
    end
  end
end

local n, rounds = io.read("*n", "*n")
local image, scratch = ffi.new("uint8_t[?]", n * n), ffi.new("uint8_t[?]", n * n)
for i = 0, n * n - 1 do image[i] = random_below(256) end
for _ = 1, rounds do
  convolve(image, scratch, n, GAUSSIAN)
  convolve(scratch, image, n, GAUSSIAN)
end
local checksum = 0
for i = 0, n * n - 1 do checksum = (checksum * 31 + image[i]) % 1000000007 end
print(checksum)
