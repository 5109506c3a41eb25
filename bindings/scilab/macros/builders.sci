// The functions that have a precision in their names. The loader takes this file twice, with dd and 2 and
// then qd and 4 for the two words in capitals.

function c = XX(varargin)
    if length(varargin) == 1 then
        c = qdblas_as(varargin(1), LIMBS, %f);
    else
        c = qdblas_core("from_limbs", LIMBS, varargin(:));
    end
endfunction

function c = d2XX(a)
    c = qdblas_change_precision(a, LIMBS);
endfunction

function c = XXexp()
    c = qdblas_core("constant", LIMBS, "e");
endfunction

function c = XXpi()
    c = qdblas_core("constant", LIMBS, "pi");
endfunction

function c = XXeye(m, n)
    c = qdblas_as(eye(m, n), LIMBS, %f);
endfunction

function c = XXzeros(m, n)
    c = qdblas_as(zeros(m, n), LIMBS, %f);
endfunction

function c = XXones(m, n)
    c = qdblas_as(ones(m, n), LIMBS, %f);
endfunction

// The seed comes from Scilab's generator, so rand("seed", s) repeats the numbers.
function c = XXrand(m, n)
    c = qdblas_core("uniform", LIMBS, m, n, floor(rand(1, 1, "uniform") * (2^31 - 1)));
endfunction

function c = XXip(x, y)
    qdblas_require(min(size(x)) == 1 & min(size(y)) == 1, "XXip takes two vectors");
    c = qdblas_core("product", qdblas_as(x, LIMBS, %f)(:)', qdblas_as(y, LIMBS, %f)(:));
endfunction

function x = XXGauss(a, b)
    qdblas_require(size(a, 1) == size(a, 2), "XXGauss takes a square matrix");
    x = qdblas_core("solve", d2XX(a), qdblas_as(b, LIMBS, %f));
endfunction

function XXprint(a, varargin)
    qdblas_display(d2XX(a), varargin(:));
endfunction

function text = XXstring(a, style)
    text = qdblas_core("print", d2XX(a), style);
endfunction

function a = XXmmread(path)
    [a, remarks] = qdblas_core("read", LIMBS, pathconvert(path, %f, %t))(:);
    if ~isempty(remarks) then warning(remarks), end
endfunction

function XXmmwrite(path, a)
    nothing = qdblas_core("write", d2XX(a), pathconvert(path, %f, %t));
endfunction

// (A), (ij, v, [m n]) as for sparse, or (Ap, Ai, Ax, m, n) in compressed columns.
function c = XXsp(varargin)
    select length(varargin)
    case 1 then
        c = qdblas_as(varargin(1), LIMBS, %t);
    case 3 then
        [ij, v, mn] = varargin(:);
        qdblas_require(size(mn, "*") == 2 & (size(ij, 2) == 2 | isempty(ij)), "ij and mn need two columns");
        qdblas_require(and(ij >= 1) && and(ij(:, 1) <= mn(1)) && and(ij(:, 2) <= mn(2)) || isempty(ij), ..
                       "an index is outside the matrix");
        c = qdblas_core("from_triplets", ij(:, 1), ij(:, 2), qdblas_as(v, LIMBS, %f), mn(1), mn(2));
    case 5 then
        [p, i, v, m, n] = varargin(:);
        v = qdblas_as(v, LIMBS, %f);
        c = qdblas_core("checked", mlist(["XXsp", "limbs", "s", "p", "i"], v.limbs, [m, n], p, i));
    else
        error("qdblas: XXsp takes 1, 3 or 5 arguments.");
    end
endfunction

function [xadj, adjncy, anz] = XXsp2adj(a)
    a = qdblas_as(a, LIMBS, %t);
    [xadj, adjncy, anz] = (a.p, a.i, qdblas_entries(a));
endfunction

function c = adj2XXsp(xadj, adjncy, anz, mn)
    if argn(2) == 3 then mn = [max([0; adjncy(:)]), size(xadj, "*") - 1], end
    c = XXsp(xadj, adjncy, anz, mn(1), mn(2));
endfunction

function yes = isXXsparse(a)
    yes = typeof(a) == "XXsp";
endfunction

function c = XXspeye(m, n)
    k = 1:min(m, n);
    c = qdblas_core("from_triplets", k, k, qdblas_as(ones(k), LIMBS, %f), m, n);
endfunction

function c = XXspzeros(m, n)
    c = qdblas_core("from_triplets", [], [], qdblas_as([], LIMBS, %f), m, n);
endfunction

function c = XXspones(a)
    c = qdblas_as(a, LIMBS, %t);
    c = qdblas_with_entries(c, qdblas_as(bool2s(qdblas_leading(c.limbs) <> 0), LIMBS, %f));
endfunction

function c = XXsprand(m, n, density)
    [p, i] = qdblas_core("random_pattern", m, n, density, floor(rand(1, 1, "uniform") * (2^31 - 1)))(:);
    c = XXsp(p, i, XXrand(size(i, "*"), 1), m, n);
endfunction
