local read = io.read
local n = read("*n")
local total = 0
for _ = 1, n do
  total = total + read("*n")
end
print(total)
