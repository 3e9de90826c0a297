local counts = {}
for line in io.lines() do
  for word in line:lower():gmatch("%S+") do counts[word] = (counts[word] or 0) + 1 end
end
local rows = {}
for word, count in pairs(counts) do rows[#rows + 1] = {count = count, word = word} end
table.sort(rows, function(a, b)
  if a.count ~= b.count then return a.count > b.count end
  return a.word < b.word
end)
print(#rows .. " different words")
for i = 1, math.min(100, #rows) do print(rows[i].count .. " " .. rows[i].word) end
