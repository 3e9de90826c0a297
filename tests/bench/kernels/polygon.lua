local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_polygon(corners)
  local polygon = {}
  for i = 1, corners do
    local angle = 2 * math.pi * (i - 1) / corners
    local radius = 0.5 + random_below(500) / 1000
    polygon[i] = {x = radius * math.cos(angle), y = radius * math.sin(angle)}
  end
  return polygon
end

local function contains(polygon, x, y)
  local inside, j = false, #polygon
  for i = 1, #polygon do
    local a, b = polygon[i], polygon[j]
    if (a.y > y) ~= (b.y > y) and x < (b.x - a.x) * (y - a.y) / (b.y - a.y) + a.x then
      inside = not inside
    end
    j = i
  end
  return inside
end

local corners, n = io.read("*n", "*n")
local polygon, count = random_polygon(corners), 0
for _ = 1, n do
  local x = random_below(20001) / 10000 - 1
  local y = random_below(20001) / 10000 - 1
  if contains(polygon, x, y) then count = count + 1 end
end
print(count)
