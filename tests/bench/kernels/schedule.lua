local new_table = require("table.new")
local max = math.max
local MOST_SUCCESSORS = 6

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function zeros(n)
  local array = new_table(n, 0)
  for i = 1, n do array[i] = 0 end
  return array
end

-- Each edge leads forward in a shuffled order, so there is no cycle.
local function random_tasks(n)
  local order, tasks = zeros(n), {}
  for i = 1, n do
    local j = 1 + random_below(i)
    order[i] = order[j]
    order[j] = i
  end
  for i = 1, n do tasks[i] = {duration = 1 + random_below(100), successors = {}} end
  for i = 1, n - 1 do
    local successors = tasks[order[i]].successors
    for k = 1, random_below(MOST_SUCCESSORS + 1) do
      successors[k] = order[i + 1 + random_below(n - i)]
    end
  end
  return tasks
end

local function topological_order(tasks)
  local waiting, order, count = zeros(#tasks), {}, 0
  for i = 1, #tasks do
    for _, later in ipairs(tasks[i].successors) do waiting[later] = waiting[later] + 1 end
  end
  for i = 1, #tasks do
    if waiting[i] == 0 then
      count = count + 1
      order[count] = i
    end
  end
  local head = 1
  while head <= count do
    for _, later in ipairs(tasks[order[head]].successors) do
      waiting[later] = waiting[later] - 1
      if waiting[later] == 0 then
        count = count + 1
        order[count] = later
      end
    end
    head = head + 1
  end
  return order
end

local function last_finish(tasks)
  local order, start, last = topological_order(tasks), zeros(#tasks), 0
  for _, i in ipairs(order) do
    local finish = start[i] + tasks[i].duration
    for _, later in ipairs(tasks[i].successors) do start[later] = max(start[later], finish) end
    last = max(last, finish)
  end
  return last
end

local n, rounds = io.read("*n", "*n")
local tasks, checksum = random_tasks(n), 0
for round = 1, rounds do
  checksum = (checksum * 31 + last_finish(tasks)) % 1000000007
  tasks[1 + round % n].duration = 1 + random_below(1000)
end
print(checksum)
