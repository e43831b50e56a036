local function sort(v, low, high)
    local pivot, i, j = v[(low + high) // 2], low, high
    while i <= j do
        while v[i] < pivot do i = i + 1 end
        while v[j] > pivot do j = j - 1 end
        if i <= j then
            v[i], v[j] = v[j], v[i]
            i, j = i + 1, j - 1
        end
    end
    if low < j then sort(v, low, j) end
    if i < high then sort(v, i, high) end
end

local n, v, seed = io.read("n"), {}, 0
for i = 1, n do
    seed = (seed * 2011 + 7) % 1000003
    v[i] = seed
end
sort(v, 1, n)
for i = 1, n, n // 10 do
    print(v[i])
end
