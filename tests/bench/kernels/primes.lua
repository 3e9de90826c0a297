local n = io.read("*n")
local count = 0
for candidate = 2, n do
  local d = 2
  while d * d <= candidate and candidate % d ~= 0 do
    d = d + 1
  end
  if d * d > candidate then count = count + 1 end
end
print(count)
