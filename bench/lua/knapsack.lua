local capacity, best = io.read("n"), {}
for room = 0, capacity do
    best[room] = 0
end
for item = 1, 2000 do
    local weight, worth = item * 37 % 211 + 1, item * 91 % 307
    for room = capacity, weight, -1 do
        if best[room - weight] + worth > best[room] then
            best[room] = best[room - weight] + worth
        end
    end
end
io.write(best[capacity])
