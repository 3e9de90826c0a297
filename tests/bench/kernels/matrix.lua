local new_table = require("table.new")

local function multiply(a, b, product, n)
  for i = 0, n - 1 do
    for j = 0, n - 1 do
      local sum = 0
      for k = 0, n - 1 do sum = sum + a[i * n + k] * b[k * n + j] end
      product[i * n + j] = sum
    end
  end
end

local n = io.read("*n")
local a, b, product = new_table(n * n, 0), new_table(n * n, 0), new_table(n * n, 0)
for i = 0, n * n - 1 do
  a[i] = i % 97
  b[i] = i % 89
end
multiply(a, b, product, n)
local checksum = 0
for i = 0, n * n - 1 do checksum = (checksum * 31 + product[i]) % 1000000007 end
print(checksum)
