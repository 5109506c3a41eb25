// Every operator on every pair of types, against Scilab's doubles on numbers for which those are exact.
P = [2 0 1; 0 4 0; -1 0 0.5];
Q = [1 -2 0; 0 1 0; 0 0 4];
makers = list(full, sparse, dd, ddsp, qd, qdsp);
for left = 1:6
    for right = 1:6
        if left <= 2 & right <= 2 then continue, end
        [f, g] = (makers(left), makers(right));
        [a, b] = (f(P), g(Q));
        dense = ["dd" "qd"](1 + (max(left, right) > 4));
        is_sparse = modulo([left right], 2) == 0;
        [both, either, first] = (dense + ["" "sp"](1 + and(is_sparse)), dense + ["" "sp"](1 + or(is_sparse)), ..
                                 dense + ["" "sp"](1 + is_sparse(1)));
        for code = ["a + b" "a - b" "a * b"], agrees("c = " + code, a, b, both); end
        for code = ["a .* b" "[a, b]" "[a; b]"], agrees("c = " + code, a, b, either); end
        for code = ["a / b" "b \ a"], agrees("c = " + code, a, b, dense); end
        for code = ["a ./ b" "b .\ a"], agrees("c = " + code, a, g(2 .^ Q), dense); end
        agrees("c = a .^ b", a, g(abs(Q)), dense);
        for code = ["==" "<>" "<" "<=" ">" ">="], agrees("c = a " + code + " b", a, b, "boolean"); end
        for code = ["c(2, :) = b(1, :)" "c(2, 1) = b(1, 2)" "c(1, 1) = b(2, 1)" "c(4, 5) = b(3, 3)"]
            agrees("c = a; " + code, a, b, first);
        end
        agrees("c = a + b", a, g(4), dense);
        for code = ["a / b" "b \ a" "a ./ b" "a ^ b"], agrees("c = " + code, a, g(4), first); end
        for code = ["a * b" "b * a"], agrees("c = " + code, a, g(4), first); end
    end
end

for k = 3:6
    make = makers(k);
    a = make([P; 7 8 9]);
    for code = ["-a" "a''" "a.''" "a(2, 2)" "a(1, 2)" "a(:, 2)" "a($, :)" "a([3 1 1], $:-1:2)" "a(5)" "a($)" "a(:)" ..
                "a([%t %f %t], :)" "a(:, 1)(2:3)" "a(1, :)([3 1])" "diag(a)" "diag(a(:, 1))" "tril(a)" "triu(a, 1)" ..
                "matrix(a, 2, 6)" "abs(a)" "floor(a / 4)" "ceil(a / 4)" "[a(1, :), 5]" "[[], a]" "[a; []]" "a(1:3, :)^0"]
        agrees("c = " + code, a, 0, typeof(a));
    end
    for code = ["c(:, 2) = 5" "c(7) = -1" "c(2:3, 1:2) = [1 2; 3 4]" "c(2, :) = []"]
        agrees("c = a; " + code, a, 0, typeof(a));
    end
    for code = ["sum(a)" "sum(a, 1)" "sum(a, ""c"")" "max(a)" "min(a, ""r"")" "max(a, ""c"")" "min(a, 1)" "zeros(a)" ..
                "eye(a)" "ones(a)" "a(1, :) * [1; 2; 3]" "[1 2 3 4] * a" "a * [1; 2; 3]" "norm(a, 1)" "norm(a, %inf)"]
        agrees("c = " + code, a, 0, part(typeof(a), 1:2));
    end
    agrees("c = [size(a), size(a, 1), size(a, ""c""), size(a, ""*""), length(a), nnz(a), ndims(a)]", a, 0, "constant");
    agrees("[m, n] = size(a); [x, k] = max(-a); c = [m, n, k]", a, 0, "constant");
end
agrees("c = a(a > 0)", dd(P), 0, "dd");
agrees("c = []; c(3) = a; c($ + 1) = 1", qd(2), 0, "qd");
agrees("c = a^-2", qd(Q), 0, "qd");
agrees("c = a([], 1) * b", qd(Q), 1, "qd");
expect("isempty(dd([])) & ~isempty(dd(0)) & isempty(ddspzeros(0, 0)) & size(ddspzeros(5, 7) * qdspeye(7, 2)) == [5 2]");
expect("dd([]) == [] & dd(P) <> [] & isempty(spec(dd([])))");
expect("[spget(ddsp(P) - sparse(P)), spget(0 * qdsp(P)), spget(ddsp(P) .* qdspzeros(3, 3))] == []");

// The gateway keeps its latest sparse matrices, and must notice any difference.
S = qdsp([1 0; 0 0]);
for other = list(qdsp([0 0; 1 0]), qdsp([0 1; 0 0]), S * qd(1, 2^-60), ddsp(S), [S; 0 0])
    expect("[S * [1; 2] == [1; 0]; other * [1; 2] == full(other) * [1; 2]]");
end

// No limb is lost on the way.
small = 2^-100;
x = qd(1, small);
expect("(x * x).limbs(:) == [1; 2 * small; small^2; 0]");
expect("x > 1 & dd(x * x) < x * x & qdsp([x 0; 0 1])(1, 1) == x & [1, x]''(2) == x");
expect("qdsp([x 0; 0 1]) * [x; 1] == [x * x; 1]");
expect("~[dd(%nan) == %nan, dd(%nan) <= 1, dd(%nan) > 1] & isnan(dd(%nan)) & isinf(1 / qd(0))");
