local function is_prime(n)
    local d = 2
    while d * d <= n do
        if n % d == 0 then return false end
        d = d + 1
    end
    return n > 1
end

local primes = 0
for n = 1, io.read("n") do
    if is_prime(n) then primes = primes + 1 end
end
io.write(primes)
