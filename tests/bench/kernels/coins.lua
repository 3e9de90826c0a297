local n = io.read("*n")
local seed, heads = 1, 0
for _ = 1, n do
  seed = seed * 48271 % 2147483647
  if seed < 1073741824 then heads = heads + 1 end
end
print(heads)
