local ffi = require("ffi") -- whose arrays are unchecked
local min, max = math.min, math.max

local function sharpen(image, sharp, n)
  for y = 1, n - 2 do
    for x = 1, n - 2 do
      local at = y * n + x
      local value = 5 * image[at] - image[at - 1] - image[at + 1] - image[at - n] - image[at + n]
      sharp[at] = max(0, min(value, 255))
    end
  end
end

local function dim(image, dimmed, length, gain)
  for i = 0, length - 1 do dimmed[i] = image[i] * gain end
end

local n, rounds = io.read("*n", "*n")
local image, sharp = ffi.new("uint8_t[?]", n * n), ffi.new("uint8_t[?]", n * n)
for i = 0, n * n - 1 do image[i] = i * 7 % 251 end
for _ = 1, rounds do
  sharpen(image, sharp, n)
  dim(sharp, image, n * n, 0.9)
end
local checksum = 0
for i = 0, n * n - 1 do checksum = (checksum * 31 + image[i]) % 1000000007 end
print(checksum)
