local new_table = require("table.new")

local function entry(i, j)
  return 1.0 / ((i + j) * (i + j + 1) * 0.5 + i + 1)
end

local function times(v, product, n)
  for i = 0, n - 1 do
    local sum = 0
    for j = 0, n - 1 do sum = sum + entry(i, j) * v[j] end
    product[i] = sum
  end
end

local function times_transposed(v, product, n)
  for i = 0, n - 1 do
    local sum = 0
    for j = 0, n - 1 do sum = sum + entry(j, i) * v[j] end
    product[i] = sum
  end
end

local n = io.read("*n")
local u, v, between = new_table(n, 0), new_table(n, 0), new_table(n, 0)
for i = 0, n - 1 do u[i] = 1 end
for _ = 1, 10 do
  times(u, between, n)
  times_transposed(between, v, n)
  times(v, between, n)
  times_transposed(between, u, n)
end
local uv, vv = 0, 0
for i = 0, n - 1 do
  uv = uv + u[i] * v[i]
  vv = vv + v[i] * v[i]
end
print(string.format("%.15f", math.sqrt(uv / vv)))
