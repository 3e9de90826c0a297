local new_table = require("table.new")

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_matrix(n)
  local matrix = new_table(n * n, 0)
  for i = 0, n * n - 1 do matrix[i] = random_below(2001) / 1000 - 1 end
  return matrix
end

local function multiply(a, b, n)
  local c = new_table(n * n, 0)
  for i = 0, n - 1 do
    for j = 0, n - 1 do
      local sum = 0
      for k = 0, n - 1 do sum = sum + a[i * n + k] * b[k * n + j] end
      c[i * n + j] = sum
    end
  end
  return c
end

local n = io.read("*n")
local a = random_matrix(n)
local b = random_matrix(n)
local c = multiply(a, b, n)
local checksum = 0
for i = 0, n * n - 1 do checksum = checksum + c[i] * (i % 7 + 1) end
print(string.format("%.9f", checksum))
