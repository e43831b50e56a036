local n, same, last = io.read("n"), 0, ""
local char = string.char
for pass = 1, 100 do
    local pieces = {}
    for i = 1, n do
        pieces[i] = char(97 + (i + pass // 2) % 26)
    end
    local s = table.concat(pieces)
    if s == last then same = same + 1 end
    last = s
end
io.write(same)
