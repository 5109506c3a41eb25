// What a value is, its conversions and its text. gateway/call.hpp describes the fields.

// 1 for anything that is not ours.
function count = qdblas_limb_count(a)
    count = 1 + (typeof(a) == ["dd" "ddsp" "qd" "qdsp"]) * [1; 1; 3; 3];
endfunction

function yes = qdblas_is_sparse(a)
    yes = or(typeof(a) == ["ddsp" "qdsp" "sparse"]);
endfunction

function qdblas_require(holds, complaint)
    if ~holds then error("qdblas: " + complaint + "."), end
endfunction

// From the planes, side by side.
function a = qdblas_dense(planes, count)
    if size(planes, 1) > 0 then planes = matrix(planes, size(planes, 1), -1, count), end
    a = mlist([["" "dd" "" "qd"](count), "limbs"], planes);
endfunction

function plane = qdblas_plane(limbs, l)
    plane = [];
    if size(limbs, 1) > 0 then plane = limbs(:, :, l), end
endfunction

function plane = qdblas_leading(limbs)
    plane = qdblas_plane(limbs, 1);
endfunction

// The stored entries of a sparse matrix, as a column.
function v = qdblas_entries(a)
    v = mlist([part(typeof(a), 1:2), "limbs"], a.limbs);
endfunction

function a = qdblas_with_entries(a, v)
    a = mlist([typeof(v) + "sp", "limbs", "s", "p", "i"], v.limbs, a.s, a.p, a.i);
    if or(qdblas_leading(a.limbs) == 0) then a = qdblas_core("checked", a), end  // That drops zeros.
endfunction

// The column of each stored entry.
function j = qdblas_columns(a)
    j = [];
    if isempty(a.i) then return, end
    used = find(a.p(2:$) > a.p(1:$ - 1))';
    j = zeros(a.i);
    j(a.p(used)) = used - [0; used(1:$ - 1)];
    j = cumsum(j);
endfunction

// Any real matrix, or text, with this count of limbs and in this form.
function c = qdblas_as(a, count, as_sparse)
    if type(a) == 10 then
        c = matrix(qdblas_core("parse", count, stripblanks(a)), size(a));
    elseif type(a) == 5 then
        [ij, v, mn] = spget(a);
        c = qdblas_core("from_triplets", ij(:, 1), ij(:, 2), qdblas_as(v, count, %f), mn(1), mn(2));
    elseif qdblas_limb_count(a) == 1 then
        c = qdblas_core("from_limbs", count, a);
    elseif qdblas_limb_count(a) == count then
        c = a;
    elseif qdblas_is_sparse(a) then
        c = qdblas_with_entries(a, qdblas_as(qdblas_entries(a), count, %f));
    else
        c = qdblas_dense([qdblas_plane(a.limbs, 1), qdblas_plane(a.limbs, 2), ..
                          zeros(size(a, 1), size(a, 2) * (count - 2))], count);
    end
    if as_sparse <> qdblas_is_sparse(c) then c = qdblas_core(["copy" "to_sparse"](1 + as_sparse), c), end
endfunction

function c = qdblas_change_precision(a, count)
    c = qdblas_as(a, count, qdblas_is_sparse(a));
endfunction

function c = dd2qd(a)
    c = qdblas_change_precision(a, 4);
endfunction

function c = qd2dd(a)
    c = qdblas_change_precision(a, 2);
endfunction

function c = getHi(a)
    if qdblas_limb_count(a) == 1 then
        qdblas_require(or(type(a) == [1 5]), "getHi takes numbers");
        c = a;
    elseif qdblas_is_sparse(a) then
        c = qdblas_scilab_sparse(a, qdblas_leading(a.limbs));
    else
        c = qdblas_leading(a.limbs);
    end
endfunction

// Scilab's sparse matrix with the pattern of a.
function c = qdblas_scilab_sparse(a, values)
    c = spzeros(a.s(1), a.s(2));
    if ~isempty(values) then c = sparse([a.i, qdblas_columns(a)], values, a.s), end
endfunction

function c = qdblas_full(a)
    if qdblas_limb_count(a) == 1 then
        c = qdblas_scilab_full(a);
    else
        c = qdblas_as(a, qdblas_limb_count(a), %f);
    end
endfunction

// Row by row, as for Scilab's own.
function [ij, v, mn] = qdblas_spget(a)
    if qdblas_limb_count(a) == 1 | ~qdblas_is_sparse(a) then
        [ij, v, mn] = qdblas_scilab_spget(a);
    else
        mn = a.s;
        a = a';
        ij = [qdblas_columns(a), a.i];
        v = qdblas_entries(a);
    end
endfunction

function out = qdblas_size(wanted, a, which)
    if qdblas_is_sparse(a) then mn = a.s, else mn = size(a.limbs)(1:2), end
    if argn(2) == 2 then
        qdblas_require(wanted <= 2, "size has at most 2 results");
        out = list(mn);
        if wanted == 2 then out = list(mn(1), mn(2)), end
    elseif isequal(which, "*") then
        out = list(prod(mn));
    else
        out = list(mn(qdblas_direction(which)));
    end
endfunction

function direction = qdblas_direction(which)
    direction = find([isequal(which, 1) | isequal(which, "r"), isequal(which, 2) | isequal(which, "c")]);
    qdblas_require(direction <> [], "a direction is 1, 2, ""r"" or ""c""");
endfunction

function out = qdblas_string(wanted, a)
    out = list(qdblas_core("print", a, ""));
endfunction

function qdblas_display(a, style)
    if argn(2) == 1 then style = "", end
    if qdblas_is_sparse(a) then
        [ij, v, mn] = spget(a);
        mprintf("(%d, %d) %s matrix\n", mn(1), mn(2), typeof(a));
        if isempty(ij) then return, end
        cells = [msprintf("(%d, %d)\n", ij), qdblas_core("print", v, style)];
    else
        cells = qdblas_core("print", a, style);
    end
    if isempty(cells) then
        mprintf("    []\n");
    else
        mprintf("   %s\n", strcat(justify(cells, "r"), "   ", "c"));
    end
endfunction
