local ffi = require("ffi") -- whose arrays are unchecked
local abs, floor, max, min = math.abs, math.floor, math.max, math.min
local RADIUS, SIGMA_SPACE, SIGMA_RANGE = 2, 1.5, 20

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- A noisy chessboard.
local function random_image(width, height)
  local image = ffi.new("uint8_t[?]", width * height)
  for y = 0, height - 1 do
    for x = 0, width - 1 do
      image[y * width + x] = (floor(x / 8) + floor(y / 8)) % 2 * 150 + random_below(64)
    end
  end
  return image
end

local function gaussian(count, sigma)
  local weights = ffi.new("double[?]", count)
  for i = 0, count - 1 do weights[i] = math.exp(-(i * i) / (2 * sigma * sigma)) end
  return weights
end

local function filter(input, output, width, height)
  local near, alike = gaussian(RADIUS + 1, SIGMA_SPACE), gaussian(256, SIGMA_RANGE)
  for y = 0, height - 1 do
    for x = 0, width - 1 do
      local centre, sum, total = input[y * width + x], 0, 0
      for row = max(y - RADIUS, 0), min(y + RADIUS, height - 1) do
        for column = max(x - RADIUS, 0), min(x + RADIUS, width - 1) do
          local pixel = input[row * width + column]
          local weight = near[abs(row - y)] * near[abs(column - x)] * alike[abs(pixel - centre)]
          sum = sum + weight * pixel
          total = total + weight
        end
      end
      output[y * width + x] = floor(sum / total + 0.5)
    end
  end
end

local n, rounds = io.read("*n", "*n")
local image, scratch = random_image(n, n), ffi.new("uint8_t[?]", n * n)
for _ = 1, rounds do
  filter(image, scratch, n, n)
  filter(scratch, image, n, n)
end
local checksum = 0
for i = 0, n * n - 1 do checksum = (checksum * 31 + image[i]) % 1000000007 end
print(checksum)
