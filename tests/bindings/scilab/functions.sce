// MuPAT's functions, the factorisations, text and files. The long numbers are from mpmath.
expect("abs(qdexp() - qd(""2.718281828459045235360287471352662497757247093699959574966967627724"")) < 1e-63");
expect("abs(nrt(qd(2), 3) - qd(""1.259921049894873164767210607278228350570251464701507980081975112155"")) < 1e-62");
expect("abs(sin(dd(1)) - dd(""0.8414709848078965066525023216302990"")) < 4e-31 & ddexp() == qd2dd(qdexp())");
expect("abs(4 * atan(qd(1)) - qdpi()) < 1e-61 & abs(atan(dd(1), -1) - 0.75 * ddpi()) < 1e-30 & nrt(27, 3) == 3");
for name = ["abs" "sqrt" "ceil" "floor" "round" "int" "sin" "cos" "tan" "exp" "log" "log10" "log1p" "asin" "acos" ..
            "atan" "sinh" "cosh" "tanh" "gamma"]
    expect("abs(" + name + "(dd([0.25 0.75])) - " + name + "([0.25 0.75])) < 1e-15");
    expect("abs(" + name + "(qdsp([0.25 0.75])) - " + name + "(dd([0.25 0.75]))) < 1e-29");
end
expect("dd(1, 1).limbs(:) == [2; 0] & qd([1 2], [3 4] / 2^60)(2) - 2 == 2^-58 & dd(3).d == 3");
expect("[typeof(d2dd(1)), typeof(d2qd(1)), typeof(dd2qd(ddspeye(2, 2)))] == [""dd"", ""qd"", ""qdsp""]");
expect("getHi(qd(1) / 3) == 1 / 3 & typeof(getHi(ddspeye(2, 2))) == ""sparse""");
expect("qdeye(2, 3) == eye(2, 3) & ddzeros(2, 3) == 0 & qdones(2, 3) == 1");
expect("ddip([1 2], dd([3; 4])) == 11 & norm(qd([3 4])) == 5 & norm(dd([3 -4]), 1) == 7 & norm(dd([3 4; 0 0]), ""fro"") == 5");
expect("abs(norm(qd([3; 4; 5]), 3) - 6) < 1e-61 & norm(ddsp([3; -4]), ""inf"") == 4");

// The sparse matrix of the paper's figure 3.
F = [0 4 0 7; 1 0 0 8; 2 0 6 0; 3 5 0 0];
S = qdsp([1 4 6 7 9], [2 3 4 1 4 3 1 2], qd(1:8), 4, 4);
[xadj, adjncy, anz] = qdsp2adj(S);
[ij, v, mn] = spget(S);
[their_ij, their_v] = spget(sparse(F));
expect("full(S) == F & typeof(full(S)) == ""qd"" & adj2ddsp(xadj, adjncy, anz, [4 4]) == F & adj2qdsp(xadj, adjncy, anz) == F");
expect("[xadj == [1 4 6 7 9]''; anz == (1:8)''; S.s'' == 4; S.d == (1:8)'']");
expect("[ij == their_ij, v == their_v] & ddsp(ij, v, mn)(1, 2) == 4 & full(sparse(F))(1, 2) == 4");
expect("isqdsparse(S) & ~isddsparse(S) & ~isqdsparse(F) & qdspones(S) == bool2s(F <> 0) & ddspeye(4, 4) == eye(4, 4)");
expect("nnz(ddsprand(20, 30, 0.1)) == 60 & nnz(qdspzeros(3, 3)) == 0 & qdsprand(5, 5, 1).limbs(:, 1, 4) <> 0");
expect("size(2 * ddspeye(1e5, 1e5)(2:$, :) + ddspzeros(1e5 - 1, 1e5)) == [1e5 - 1, 1e5]");

for precision = list(list(ddrand, ddGauss, 1e-28), list(qdrand, qdGauss, 1e-60))
    [make, gauss, tolerance] = precision(:);
    for shape = [6 6; 7 4; 4 7]'
        A = make(shape(1), shape(2));
        [L, U] = lu(A);
        expect("norm(L * U - A) < tolerance & U == triu(U)");
        [L, U, E] = lu(A);
        expect("norm(L * U - E * A) < tolerance & L == tril(L)");
        [Q, R] = qr(A);
        expect("norm(Q * R - A) + norm(Q * Q'' - eye(Q)) < tolerance & R == triu(R)");
        [Q, R, E] = qr(A, "e");
        expect("norm(Q * R - A * E) < tolerance & size(Q, 2) == min(shape)");
        [U, S, V] = svd(A);
        expect("norm(U * S * V'' - A) + norm(svd(A) - diag(S)) + abs(norm(A) - S(1)) < tolerance");
        [U, S, V] = svd(A, "e");
        expect("norm(U * S * V'' - A) < tolerance & size(S) == min(shape)");
        b = make(shape(1), 2);
        expect("norm(A'' * (A * (A \ b) - b)) < 100 * tolerance");
    end
    A = make(6, 6) + 6 * eye(6, 6);
    H = A + A';
    [V, D] = spec(H);
    expect("norm(A * gauss(A, H) - H) + norm(A * inv(A) - eye(A)) + norm(A * (d2qd(A) \ H) - H) < tolerance");
    expect("norm(A * (ddsp(A) \ H) - H) < 1e-26");
    expect("norm(H * V - V * D) + norm(spec(H) - diag(D)) + norm(chol(H)'' * chol(H) - H) < 10 * tolerance");
    [re, im, V] = spec_parts(A);
    expect("abs(sum(re) - sum(diag(A))) < tolerance & abs(det(A * A) / det(A)^2 - 1) < tolerance");
end
[V, D] = spec(qd([1 2; 0 3]));
[re, im] = spec_parts(dd([0 -2; 2 0]));
expect("norm([1 2; 0 3] * V - V * D) < 1e-61 & abs([re, im] - [0 2; 0 -2]) < 1e-30 & det(dd([1 2; 2 4])) == 0");

expect("string(qd([""0.1"" "" -2""; ""1d3"" ""inf""])) == [""0.1"" ""-2""; ""1000"" ""inf""]");
expect("ddstring(dd(2) / 3, ""%.25f"") == ""0.6666666666666666666666667""");
path = TMPDIR + "/shown.txt";
session = diary(path);
disp(dd([1 20; 300 4]) / 8, qdsp([0 2]));
qdprint(qd(1) / 3, "%.40f");
diary(session, "close");
shown = strcat(stripblanks(mgetl(path)), "|");
for text = ["0.125   2.5|37.5   0.5", "(1, 2) qdsp matrix|(1, 2)   2", "0." + strcat(string(3 * ones(1, 40)))]
    expect("grep(shown, """ + text + """) == 1");
end

path = TMPDIR + "/é.mtx";
A = qdrand(3, 2);
qdmmwrite(path, A);
expect("norm(qdmmread(path) - A) < 1e-63 & typeof(ddmmread(path)) == ""dd""");
ddmmwrite(path, sparse(F));
expect("qdmmread(path) == F & isqdsparse(qdmmread(path))");

[demo_order, demo_seconds] = (12, 0);
session = diary(path);
exec(getenv("QDBLAS_SCILAB") + "/demo.sce", -1);
diary(session, "close");
expect("size(grep(mgetl(path), [""Table 6"" ""Table 10"" ""879.4"" ""55.3""]), ""*"") == 5");
