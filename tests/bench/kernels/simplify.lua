local max, min, sqrt = math.max, math.min, math.sqrt

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_track(n)
  local track = {{x = 0, y = 0}}
  for i = 2, n do
    local x = track[i - 1].x + random_below(2001) / 1000 - 0.9
    local y = track[i - 1].y + random_below(2001) / 1000 - 1
    track[i] = {x = x, y = y}
  end
  return track
end

local function distance_to_segment(p, a, b)
  local dx, dy = b.x - a.x, b.y - a.y
  local squared_length, along = dx * dx + dy * dy, 0
  if squared_length > 0 then
    along = max(0, min(1, ((p.x - a.x) * dx + (p.y - a.y) * dy) / squared_length))
  end
  local off_x, off_y = a.x + along * dx - p.x, a.y + along * dy - p.y
  return sqrt(off_x * off_x + off_y * off_y)
end

-- Appends the indexes of the points to keep between `first` and `last`.
local function simplify(track, first, last, tolerance, kept)
  local farthest, greatest = first, 0
  for i = first + 1, last - 1 do
    local distance = distance_to_segment(track[i], track[first], track[last])
    if distance > greatest then farthest, greatest = i, distance end
  end
  if greatest > tolerance then
    simplify(track, first, farthest, tolerance, kept)
    kept[#kept + 1] = farthest
    simplify(track, farthest, last, tolerance, kept)
  end
end

local n, rounds = io.read("*n", "*n")
local track, checksum = random_track(n), 0
for round = 1, rounds do
  local kept = {}
  simplify(track, 1, n, 1 + 4 * round / rounds, kept)
  for i = 1, #kept do checksum = (checksum * 31 + kept[i] - 1) % 1000000007 end
end
print(checksum)
