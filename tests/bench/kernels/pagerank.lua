local new_table = require("table.new")
local DAMPING, MOST_LINKS = 0.85, 16

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- The links of page p are targets[starts[p]] to targets[starts[p + 1] - 1].
local function random_graph(n)
  local starts, targets = {1}, {}
  for page = 1, n do
    for _ = 1, 1 + random_below(MOST_LINKS) do targets[#targets + 1] = 1 + random_below(n) end
    starts[page + 1] = #targets + 1
  end
  return {starts = starts, targets = targets}
end

local function step(graph, ranks, received)
  local starts, targets, n = graph.starts, graph.targets, #ranks
  for page = 1, n do received[page] = 0 end
  for page = 1, n do
    local share = ranks[page] / (starts[page + 1] - starts[page])
    for link = starts[page], starts[page + 1] - 1 do
      local target = targets[link]
      received[target] = received[target] + share
    end
  end
  for page = 1, n do ranks[page] = (1 - DAMPING) / n + DAMPING * received[page] end
end

local n, rounds = io.read("*n", "*n")
local graph, ranks, received = random_graph(n), new_table(n, 0), new_table(n, 0)
for page = 1, n do ranks[page] = 1 / n end
for _ = 1, rounds do step(graph, ranks, received) end
local checksum = 0
for page = 1, n do checksum = checksum + ranks[page] * (page - 1) end
print(string.format("%.9f", checksum))
