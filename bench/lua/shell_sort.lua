local function sort(v)
    local gap = #v // 2
    while gap > 0 do
        for i = gap + 1, #v do
            local item, j = v[i], i
            while j > gap and v[j - gap] > item do
                v[j] = v[j - gap]
                j = j - gap
            end
            v[j] = item
        end
        gap = gap // 2
    end
end

local n, v, seed = io.read("n"), {}, 0
for i = 1, n do
    seed = (seed * 2011 + 7) % 1000003
    v[i] = seed
end
sort(v)
for i = 1, n, n // 10 do
    print(v[i])
end
