local function gcd(a, b)
    while b ~= 0 do
        a, b = b, a % b
    end
    return a
end

local n, count = io.read("n"), 0
for a = 1, n do
    for b = 1, n do
        if gcd(a, b) == 1 then count = count + 1 end
    end
end
io.write(count)
