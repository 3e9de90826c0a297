local floor, max, sqrt = math.floor, math.max, math.sqrt
local FAR, NEAR = 1e30, 1e-6

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local vec = require("ffi").typeof("struct { double x, y, z; }")
local function add(a, b) return vec(a.x + b.x, a.y + b.y, a.z + b.z) end
local function subtract(a, b) return vec(a.x - b.x, a.y - b.y, a.z - b.z) end
local function scale(a, k) return vec(a.x * k, a.y * k, a.z * k) end
local function dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
local function unit(a) return scale(a, 1 / sqrt(dot(a, a))) end

local function distance_to(sphere, origin, direction)
  local to_center = subtract(sphere.center, origin)
  local along = dot(to_center, direction)
  local square = along * along - dot(to_center, to_center) + sphere.radius * sphere.radius
  if square < 0 then return FAR end
  local distance = along - sqrt(square)
  return distance > NEAR and distance or FAR
end

local function nearest(spheres, origin, direction)
  local hit, least = nil, FAR
  for i = 1, #spheres do
    local distance = distance_to(spheres[i], origin, direction)
    if distance < least then hit, least = spheres[i], distance end
  end
  return hit, least
end

local function trace(spheres, origin, direction, light, bounces)
  local sphere, distance = nearest(spheres, origin, direction)
  if not sphere then return vec(0.4, 0.6, 0.9) end
  local point = add(origin, scale(direction, distance))
  local normal = unit(subtract(point, sphere.center))
  local brightness = 0.1
  if not nearest(spheres, point, light) then
    brightness = brightness + 0.9 * max(0, dot(normal, light))
  end
  local color = scale(sphere.color, brightness)
  if bounces == 0 then return color end
  local mirrored = subtract(direction, scale(normal, 2 * dot(direction, normal)))
  local reflection = trace(spheres, point, mirrored, light, bounces - 1)
  return add(scale(color, 1 - sphere.shine), scale(reflection, sphere.shine))
end

local function between(low, high) return low + (high - low) * random_below(1000) / 1000 end

local size = io.read("*n")
local spheres = {{center = vec(0, -1003, 0), radius = 1000, color = vec(0.8, 0.8, 0.8), shine = 0.2}}
for _ = 1, 30 do
  local center = vec(between(-6, 6), between(-2, 5), between(8, 16))
  local radius = between(0.4, 1.2)
  local color = vec(between(0, 1), between(0, 1), between(0, 1))
  spheres[#spheres + 1] = {center = center, radius = radius, color = color, shine = between(0, 0.8)}
end
local eye, light = vec(0, 0, 0), unit(vec(-1, 2, -1))
local checksum = 0
for row = 0, size - 1 do
  for column = 0, size - 1 do
    local direction = unit(vec(column / size - 0.5, 0.5 - row / size, 1))
    local color = scale(trace(spheres, eye, direction, light, 4), 255)
    local pixel = floor(color.x) * 65536 + floor(color.y) * 256 + floor(color.z)
    checksum = (checksum * 31 + pixel) % 1000000007
  end
end
print(checksum)
