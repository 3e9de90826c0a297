local write = io.write
local n = io.read("*n")
local seed = 1
for _ = 1, n do
  seed = seed * 48271 % 2147483647
  write(seed, "\n")
end
