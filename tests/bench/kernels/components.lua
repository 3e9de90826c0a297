local new_table = require("table.new")

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function root(parent, node)
  while parent[node] ~= node do
    parent[node] = parent[parent[node]]
    node = parent[node]
  end
  return node
end

-- Gives whether the two nodes were apart.
local function unite(parent, size, first, second)
  local a, b = root(parent, first), root(parent, second)
  if a == b then return false end
  if size[a] < size[b] then
    parent[a], size[b] = b, size[b] + size[a]
  else
    parent[b], size[a] = a, size[a] + size[b]
  end
  return true
end

local function count_components(nodes, edges)
  local parent, size, count = new_table(nodes, 0), new_table(nodes, 0), nodes
  for node = 1, nodes do parent[node], size[node] = node, 1 end
  for i = 1, #edges do
    if unite(parent, size, edges[i].from, edges[i].to) then count = count - 1 end
  end
  return count
end

local n, rounds = io.read("*n", "*n")
local edges, checksum = {}, 0
for i = 1, n do
  local from, to = 1 + random_below(n), 1 + random_below(n)
  edges[i] = {from = from, to = to}
end
for round = 1, rounds do
  checksum = (checksum * 31 + count_components(n, edges)) % 1000000007
  edges[1 + round % n].to = 1 + random_below(n)
end
print(checksum)
