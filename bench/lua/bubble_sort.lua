local n, v, swaps = io.read("n"), {}, 0
for i = 1, n do
    v[i] = ((i - 1) * (i - 1) * 31 + 17) % 10007
end
for last = n - 1, 1, -1 do
    for i = 1, last do
        if v[i] > v[i + 1] then
            v[i], v[i + 1] = v[i + 1], v[i]
            swaps = swaps + 1
        end
    end
end
io.write(swaps + v[n // 2 + 1])
