local new_table = require("table.new")
local floor = math.floor

local function sort(a, low, high)
  local pivot = a[floor((low + high) / 2)]
  local i, j = low, high
  while i <= j do
    while a[i] < pivot do i = i + 1 end
    while a[j] > pivot do j = j - 1 end
    if i <= j then
      a[i], a[j] = a[j], a[i]
      i, j = i + 1, j - 1
    end
  end
  if low < j then sort(a, low, j) end
  if i < high then sort(a, i, high) end
end

local n = io.read("*n")
local a = new_table(n, 0)
local seed = 1
for i = 1, n do
  seed = seed * 48271 % 2147483647
  a[i] = seed
end
sort(a, 1, n)
local checksum = 0
for i = 1, n do checksum = (checksum * 31 + a[i]) % 1000000007 end
print(checksum)
