local function sieve(crossed, n)
    local count = 0
    for i = 1, n - 1 do
        crossed[i] = false
    end
    for i = 2, n - 1 do
        if not crossed[i] then
            count = count + 1
            for multiple = i + i, n - 1, i do
                crossed[multiple] = true
            end
        end
    end
    return count
end

local n, crossed, total = io.read("n"), {}, 0
for _ = 1, 20 do
    total = total + sieve(crossed, n)
end
io.write(total)
