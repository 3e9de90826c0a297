local SIDE = 20000

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- Positive if b lies to the left of the line from `origin` to a.
local function cross(origin, a, b)
  return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x)
end

local function squared_distance(a, b)
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)
end

local function leftmost(points)
  local best = points[1]
  for i = 1, #points do
    local p = points[i]
    if p.x < best.x or p.x == best.x and p.y < best.y then best = p end
  end
  return best
end

local function convex_hull(points)
  local hull, corner = {}, leftmost(points)
  repeat
    hull[#hull + 1] = corner
    local best = corner
    for i = 1, #points do
      local p = points[i]
      local turn = cross(corner, best, p)
      if turn < 0 or turn == 0 and squared_distance(corner, p) > squared_distance(corner, best) then
        best = p
      end
    end
    corner = best
  until corner.x == hull[1].x and corner.y == hull[1].y
  return hull
end

local function twice_the_area(hull)
  local sum = 0
  for i = 3, #hull do sum = sum + cross(hull[1], hull[i - 1], hull[i]) end
  return sum
end

local n, rounds = io.read("*n", "*n")
local points, checksum = {}, 0
for i = 1, n do points[i] = {x = 0, y = 0} end
for _ = 1, rounds do
  for i = 1, n do points[i].x, points[i].y = random_below(SIDE), random_below(SIDE) end
  local hull = convex_hull(points)
  checksum = (checksum * 31 + twice_the_area(hull) + #hull) % 1000000007
end
print(checksum)
