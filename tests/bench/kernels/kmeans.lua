local new_table = require("table.new")
local DIMENSIONS, CENTRES = 4, 8

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function assign(points, centres, clusters, n)
  for i = 0, n - 1 do
    local nearest, least = 0, 1e300
    for c = 0, CENTRES - 1 do
      local distance = 0
      for d = 0, DIMENSIONS - 1 do
        local difference = points[i * DIMENSIONS + d] - centres[c * DIMENSIONS + d]
        distance = distance + difference * difference
      end
      if distance < least then nearest, least = c, distance end
    end
    clusters[i] = nearest
  end
end

local function update(points, centres, clusters, n)
  local sums, counts = {}, {}
  for i = 0, CENTRES * DIMENSIONS - 1 do sums[i] = 0 end
  for c = 0, CENTRES - 1 do counts[c] = 0 end
  for i = 0, n - 1 do
    local c = clusters[i]
    counts[c] = counts[c] + 1
    for d = 0, DIMENSIONS - 1 do
      sums[c * DIMENSIONS + d] = sums[c * DIMENSIONS + d] + points[i * DIMENSIONS + d]
    end
  end
  for c = 0, CENTRES - 1 do
    if counts[c] > 0 then
      for d = 0, DIMENSIONS - 1 do
        centres[c * DIMENSIONS + d] = sums[c * DIMENSIONS + d] / counts[c]
      end
    end
  end
end

local n, rounds = io.read("*n", "*n")
local points, centres, clusters = new_table(n * DIMENSIONS, 0), {}, new_table(n, 0)
for i = 0, n * DIMENSIONS - 1 do points[i] = random_below(100000) / 1000 end
for i = 0, CENTRES * DIMENSIONS - 1 do centres[i] = points[i] end
for _ = 1, rounds do
  assign(points, centres, clusters, n)
  update(points, centres, clusters, n)
end
local checksum = 0
for i = 0, CENTRES * DIMENSIONS - 1 do checksum = checksum + centres[i] * (i + 1) end
print(string.format("%.9f", checksum))
