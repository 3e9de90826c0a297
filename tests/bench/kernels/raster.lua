local ffi = require("ffi") -- whose arrays are unchecked
local max, min = math.max, math.min

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_vertex(n)
  local x, y = random_below(n), random_below(n)
  return {x = x, y = y, z = random_below(1000) / 1000}
end

-- Twice the signed area of the triangle of a, b and (x, y).
local function edge(a, b, x, y)
  return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)
end

-- A triangle that faces away is not drawn.
local function draw(image, depths, width, a, b, c, colour)
  local area = edge(a, b, c.x, c.y)
  if area <= 0 then return end
  local left, right = min(a.x, b.x, c.x), max(a.x, b.x, c.x)
  local top, bottom = min(a.y, b.y, c.y), max(a.y, b.y, c.y)
  for y = top, bottom do
    for x = left, right do
      local weight_a, weight_b, weight_c = edge(b, c, x, y), edge(c, a, x, y), edge(a, b, x, y)
      if weight_a >= 0 and weight_b >= 0 and weight_c >= 0 then
        local depth = (weight_a * a.z + weight_b * b.z + weight_c * c.z) / area
        local at = y * width + x
        if depth < depths[at] then depths[at], image[at] = depth, colour end
      end
    end
  end
end

local n, count = io.read("*n", "*n")
local image, depths = ffi.new("uint8_t[?]", n * n), ffi.new("double[?]", n * n)
for i = 0, n * n - 1 do depths[i] = 1 end
for i = 1, count do
  local a, b, c = random_vertex(n), random_vertex(n), random_vertex(n)
  draw(image, depths, n, a, b, c, i % 256)
end
local checksum = 0
for i = 0, n * n - 1 do checksum = (checksum * 31 + image[i]) % 1000000007 end
print(checksum)
