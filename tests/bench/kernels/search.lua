local index = {}

local function add(document, line)
  for word in line:lower():gmatch("%S+") do
    local postings = index[word]
    if not postings then
      postings = {}
      index[word] = postings
    end
    local last = postings[#postings]
    if last and last.document == document then
      last.count = last.count + 1
    else
      postings[#postings + 1] = {document = document, count = 1}
    end
  end
end

local function intersect(a, b)
  local both, i, j = {}, 1, 1
  local x, y = a[1], b[1]
  while x and y do
    if x.document < y.document then i = i + 1
    elseif x.document > y.document then j = j + 1
    else
      both[#both + 1] = {document = x.document, count = x.count + y.count}
      i, j = i + 1, j + 1
    end
    x, y = a[i], b[j]
  end
  return both
end

local function search(query)
  local lists = {}
  for word in query:lower():gmatch("%S+") do
    if not index[word] then return {} end
    lists[#lists + 1] = index[word]
  end
  local hits = lists[1]
  for i = 2, #lists do hits = intersect(hits, lists[i]) end
  return hits
end

for document = 1, tonumber(io.read()) do add(document, io.read()) end
for query in io.lines() do
  local hits, best = search(query), {document = 0, count = 0}
  for _, hit in ipairs(hits) do
    if hit.count > best.count then best = hit end
  end
  io.write(query, ": ", #hits, " hits, best ", best.document, "\n")
end
