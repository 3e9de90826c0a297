local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- A leaf has no table of children.
local function grow(depth)
  local value, children = random_below(100), nil
  if depth > 0 then
    children = {}
    for i = 1, 2 + random_below(2) do children[i] = grow(depth - 1) end
  end
  return {value = value, children = children}
end

local function total(tree)
  local sum, children = tree.value, tree.children
  if children then
    for i = 1, #children do sum = sum + total(children[i]) end
  end
  return sum
end

local function heaviest_path(tree)
  local below, children = 0, tree.children
  if children then
    for i = 1, #children do below = math.max(below, heaviest_path(children[i])) end
  end
  return tree.value + below
end

local depth, rounds = io.read("*n", "*n")
local large = grow(depth)
local sum = 0
for round = 1, rounds do
  local small = grow(4 + round % 6)
  sum = sum + total(small) + heaviest_path(small)
end
print(string.format("%d %d %d", sum, total(large), heaviest_path(large)))
