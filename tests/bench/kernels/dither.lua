local ffi = require("ffi") -- whose arrays are unchecked
local ceil, floor = math.ceil, math.floor

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function truncate(x)
  return x < 0 and ceil(x) or floor(x)
end

-- A noisy gradient.
local function random_image(width, height)
  local image = ffi.new("uint8_t[?]", width * height)
  for y = 0, height - 1 do
    for x = 0, width - 1 do
      image[y * width + x] = floor(224 * (x + y) / (width + height)) + random_below(32)
    end
  end
  return image
end

local function dither(image, output, width, height)
  local errors = ffi.new("int32_t[?]", width * height)
  for y = 0, height - 1 do
    for x = 0, width - 1 do
      local at = y * width + x
      local wanted = image[at] + truncate(errors[at] / 16)
      local shown = wanted < 128 and 0 or 255
      output[at] = shown
      local err = wanted - shown
      if x + 1 < width then errors[at + 1] = errors[at + 1] + 7 * err end
      if y + 1 < height then
        local below = at + width
        if x > 0 then errors[below - 1] = errors[below - 1] + 3 * err end
        errors[below] = errors[below] + 5 * err
        if x + 1 < width then errors[below + 1] = errors[below + 1] + err end
      end
    end
  end
end

local function sum_of_white_places(image, pixels)
  local sum = 0
  for i = 0, pixels - 1 do
    if image[i] == 255 then sum = sum + i end
  end
  return sum
end

local n, rounds = io.read("*n", "*n")
local image, output, checksum = random_image(n, n), ffi.new("uint8_t[?]", n * n), 0
for round = 1, rounds do
  dither(image, output, n, n)
  checksum = (checksum * 31 + sum_of_white_places(output, n * n)) % 1000000007
  image[round % (n * n)] = checksum % 256
end
print(checksum)
