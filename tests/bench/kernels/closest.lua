local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function squared_distance(a, b)
  local dx, dy = a.x - b.x, a.y - b.y
  return dx * dx + dy * dy
end

local function closest_pair(points)
  local first, second, least = 1, 1, 1e300
  for i = 1, #points do
    for j = i + 1, #points do
      local square = squared_distance(points[i], points[j])
      if square < least then first, second, least = i, j, square end
    end
  end
  return first, second, least
end

local points = {}
for i = 1, io.read("*n") do
  local x = random_below(1000000) / 1000
  local y = random_below(1000000) / 1000
  points[i] = {x = x, y = y}
end
local first, second, least = closest_pair(points)
print(string.format("%d %d %.12f", first - 1, second - 1, math.sqrt(least)))
