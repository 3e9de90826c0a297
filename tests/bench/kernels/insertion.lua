local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function insertion_sort(a)
  for i = 2, #a do
    local value, j = a[i], i - 1
    while j >= 1 and a[j] > value do
      a[j + 1] = a[j]
      j = j - 1
    end
    a[j + 1] = value
  end
end

local n, rounds = io.read("*n", "*n")
local a, checksum = {}, 0
for round = 1, rounds do
  for i = 1, n do a[i] = random_below(1000000) end
  insertion_sort(a)
  checksum = (checksum * 31 + a[round % n + 1]) % 1000000007
end
print(checksum)
