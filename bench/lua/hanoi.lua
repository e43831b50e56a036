local total = 0

local function move(n, from, to, spare)
    if n > 0 then
        move(n - 1, from, spare, to)
        total = total + from
        move(n - 1, spare, to, from)
    end
end

move(io.read("n"), 1, 2, 3)
io.write(total)
