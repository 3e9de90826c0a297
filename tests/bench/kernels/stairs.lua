local function ways(n)
  if n < 0 then return 0 end
  if n == 0 then return 1 end
  return ways(n - 1) + ways(n - 2) + ways(n - 3)
end

print(string.format("%d", ways(io.read("*n"))))
