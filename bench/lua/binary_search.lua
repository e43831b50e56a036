local function find(v, wanted)
    local low, high = 1, #v
    while low <= high do
        local middle = (low + high) // 2
        if v[middle] == wanted then return middle end
        if v[middle] < wanted then low = middle + 1 else high = middle - 1 end
    end
    return -1
end

local v, found = {}, 0
for i = 0, 4999 do
    v[i + 1] = 3 * i + i // 7
end
for i = 0, io.read("n") - 1 do
    if find(v, i % 16001) >= 0 then found = found + 1 end
end
io.write(found)
