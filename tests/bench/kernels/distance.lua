local min = math.min

local function letters(length, seed)
  local result = {}
  for i = 1, length do
    seed = seed * 48271 % 2147483647
    result[i] = seed % 4
  end
  return result
end

local n = io.read("*n")
local a, b, row = letters(n, 1), letters(n, 2), {}
for j = 0, n do row[j] = j end
for i = 1, n do
  local diagonal = row[0]
  row[0] = i
  for j = 1, n do
    local best = diagonal
    if a[i] ~= b[j] then best = best + 1 end
    diagonal = row[j]
    row[j] = min(best, diagonal + 1, row[j - 1] + 1)
  end
end
print(row[n])
