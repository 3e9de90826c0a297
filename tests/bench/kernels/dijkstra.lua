local floor = math.floor
local UNREACHED = 1e12

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- The heap is two arrays side by side, since a table for each visit would keep the collector busy.
local function add_visit(heap, distance, node)
  local distances, nodes, i = heap.distances, heap.nodes, heap.size + 1
  heap.size = i
  while i > 1 do
    local parent = floor(i / 2)
    if distances[parent] <= distance then break end
    distances[i], nodes[i] = distances[parent], nodes[parent]
    i = parent
  end
  distances[i], nodes[i] = distance, node
end

local function take_nearest(heap)
  local distances, nodes, size = heap.distances, heap.nodes, heap.size - 1
  local distance, node, last = distances[1], nodes[1], distances[size + 1]
  heap.size = size
  local i = 1
  while 2 * i <= size do
    local child = 2 * i
    if child < size and distances[child + 1] < distances[child] then child = child + 1 end
    if last <= distances[child] then break end
    distances[i], nodes[i] = distances[child], nodes[child]
    i = child
  end
  distances[i], nodes[i] = last, nodes[size + 1]
  return distance, node
end

local function distances_from(graph, source)
  local distances = {}
  for node = 1, #graph do distances[node] = UNREACHED end
  distances[source] = 0
  local heap = {distances = {0}, nodes = {source}, size = 1}
  while heap.size > 0 do
    local distance, node = take_nearest(heap)
    if distance <= distances[node] then
      for _, edge in ipairs(graph[node]) do
        local through = distance + edge.length
        if through < distances[edge.target] then
          distances[edge.target] = through
          add_visit(heap, through, edge.target)
        end
      end
    end
  end
  return distances
end

local nodes, sources = io.read("*n", "*n")
local graph = {}
for node = 1, nodes do graph[node] = {} end
for _ = 1, 3 * nodes do
  local a = 1 + random_below(nodes)
  local b = 1 + random_below(nodes)
  local length = 1 + random_below(1000)
  table.insert(graph[a], {target = b, length = length})
  table.insert(graph[b], {target = a, length = length})
end
for source = 1, sources do
  local sum = 0
  for _, distance in ipairs(distances_from(graph, source)) do
    if distance < UNREACHED then sum = sum + distance end
  end
  print(string.format("%d", sum))
end
