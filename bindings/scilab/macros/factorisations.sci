// The factorisations, with the results that Scilab's own have. `wanted` is how many the caller takes.

function out = qdblas_lu(wanted, a)
    [packed, order] = qdblas_core("getrf", a)(:);
    [m, n] = size(a);
    k = min(m, n);
    L = tril(packed(:, 1:k), -1) + eye(m, k);
    E = eye(m, m)(order, :);
    if wanted < 3 then L(order, :) = L, end
    out = list(L, triu(packed(1:k, :)), E);
endfunction

function yes = qdblas_is_economical(options)
    yes = length(options) > 0;
    qdblas_require(~yes || (length(options) == 1 & isequal(options(1), "e")), "the only option is ""e""");
endfunction

function out = qdblas_qr(wanted, a, varargin)
    [Q, packed, order] = qdblas_core("householder", a, bool2s(qdblas_is_economical(varargin)), bool2s(wanted == 3))(:);
    out = list(Q, triu(packed(1:size(Q, 2), :)));
    if wanted == 3 then out(3) = eye(size(a, 2), size(a, 2))(:, order), end
endfunction

function out = qdblas_svd(wanted, a, varargin)
    job = ["A" "S"](1 + qdblas_is_economical(varargin));
    if wanted == 1 then job = "N", end
    [s, U, Vt] = qdblas_core("gesvd", a, job)(:);
    if wanted == 1 then
        out = list(s);
    else
        S = qdblas_as(zeros(size(U, 2), size(Vt, 1)), qdblas_limb_count(a), %f);
        S(1:length(s), 1:length(s)) = diag(s);
        out = list(U, S, Vt');
    end
endfunction

// A conjugate pair has the real and the imaginary part of its first vector in two columns of V.
function [real_parts, imaginary_parts, V] = spec_parts(a)
    [real_parts, imaginary_parts, V] = qdblas_core("geev", a, ["N" "V"](1 + (argn(1) == 3)))(:);
endfunction

function out = qdblas_spec(wanted, a)
    job = ["N" "V"](1 + (wanted > 1));
    if size(a, 1) == size(a, 2) && and(a == a') then
        [w, V] = qdblas_core("syev", a, job)(:);
    else
        [w, imaginary_parts, V] = qdblas_core("geev", a, job)(:);
        qdblas_require(nnz(imaginary_parts) == 0, "some eigenvalues are complex; spec_parts gives their two parts");
    end
    if wanted == 1 then out = list(w), else out = list(V, diag(w)), end
endfunction
