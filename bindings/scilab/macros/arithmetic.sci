// Which operation of the gateway an operator means, and when its result stays sparse.

function yes = qdblas_is_scalar(a)
    if type(a) == 17 && ~qdblas_is_sparse(a) then
        yes = size(a.limbs, 1) == 1 & size(a.limbs, 2) == 1;
    else
        yes = size(a, "*") == 1;
    end
endfunction

function c = qdblas_add(a, b, direction)
    if qdblas_is_sparse(a) && qdblas_is_sparse(b) && and(a.s == b.s) then
        c = qdblas_core("sparse_sum", a, b, direction);
    elseif direction > 0 then
        c = qdblas_core("add", a, b);
    else
        c = qdblas_core("subtract", a, b);
    end
endfunction

// The operation on the stored entries of a sparse a, and the entries of b at their places.
function c = qdblas_on_pattern(operation, a, b)
    qdblas_require(qdblas_is_scalar(b) | and(size(a) == size(b)), ..
                   msprintf("the sizes %d x %d and %d x %d differ", [size(a), size(b)]));
    if isempty(a.i) then
        b = qdblas_as([], max(2, qdblas_limb_count(b)), %f);
    elseif qdblas_is_sparse(b) && isempty(b.i) then
        b = full(b(1, 1));
    elseif ~qdblas_is_scalar(b) then
        places = a.i + (qdblas_columns(a) - 1) * a.s(1);
        if qdblas_is_sparse(b) then
            [found, k] = members(places, b.i + (qdblas_columns(b) - 1) * b.s(1));
            b = [0; qdblas_entries(b)](k + 1);
        else
            b = b(places)(:);
        end
    end
    c = qdblas_with_entries(a, qdblas_core(operation, qdblas_entries(a), b));
endfunction

function c = qdblas_multiply(a, b)
    if qdblas_is_sparse(a) && (qdblas_is_scalar(b) || ~qdblas_is_scalar(a)) then
        c = qdblas_on_pattern("multiply", a, b);
    elseif qdblas_is_sparse(b) && (qdblas_is_scalar(a) || ~qdblas_is_scalar(b)) then
        c = qdblas_on_pattern("multiply", b, a);
    else
        c = qdblas_core("multiply", a, b);
    end
endfunction

function c = qdblas_divide(a, b)
    if qdblas_is_sparse(a) && qdblas_is_scalar(b) then
        c = qdblas_on_pattern("divide", a, b);
    else
        c = qdblas_core("divide", a, b);
    end
endfunction

function c = qdblas_product(a, b)
    if qdblas_is_scalar(a) || qdblas_is_scalar(b) then
        c = qdblas_multiply(a, b);
    else
        c = qdblas_core("product", a, b);
    end
endfunction

function c = qdblas_left_divide(a, b)
    if qdblas_is_scalar(a) then
        c = qdblas_divide(b, a);
    else
        c = qdblas_core("solve", qdblas_change_precision(a, max(qdblas_limb_count(a), qdblas_limb_count(b))), b);
    end
endfunction

function c = qdblas_right_divide(a, b)
    if qdblas_is_scalar(b) then c = qdblas_divide(a, b), else c = qdblas_left_divide(b', a')', end
endfunction

function c = qdblas_inverse(a)
    qdblas_require(size(a, 1) == size(a, 2), "only a square matrix has an inverse");
    c = qdblas_core("solve", a, eye(size(a, 1), size(a, 1)));
endfunction

function c = qdblas_power(a, b)
    qdblas_require(qdblas_is_scalar(b), "^ takes a scalar exponent; .^ works on each entry");
    if min(size(a)) <= 1 then
        c = qdblas_core("power", a, b);
        return
    end
    n = full(getHi(b));
    qdblas_require(size(a, 1) == size(a, 2) && abs(n) < 2^53 && b == int(n), ..
                   "a matrix power needs a square matrix and an integer; .^ works on each entry");
    a = qdblas_change_precision(a, max(qdblas_limb_count(a), qdblas_limb_count(b)));
    c = qdblas_as(ddspeye(size(a, 1), size(a, 1)), qdblas_limb_count(a), qdblas_is_sparse(a));
    if n < 0 then a = inv(a), end
    n = abs(n);
    is_identity = %t;
    while n > 0
        if modulo(n, 2) == 1 then
            if is_identity then c = a, else c = c * a, end
            is_identity = %f;
        end
        n = floor(n / 2);
        if n > 0 then a = a * a, end
    end
endfunction

function c = qdblas_on_entries(operation, a)
    if qdblas_is_sparse(a) then
        c = qdblas_with_entries(a, qdblas_core(operation, qdblas_entries(a)));
    else
        c = qdblas_core(operation, a);
    end
endfunction

function c = nrt(a, n)
    if type(a) == 5 then
        c = getHi(nrt(ddsp(a), n));
    elseif qdblas_is_sparse(a) && n > 0 then
        c = qdblas_with_entries(a, qdblas_core("root", qdblas_entries(a), n));
    else
        c = qdblas_core("root", a, n);
    end
endfunction

function out = qdblas_atan(wanted, y, x)
    if argn(2) == 2 then out = list(qdblas_on_entries("atan", y)), else out = list(qdblas_core("atan2", y, x)), end
endfunction

function out = qdblas_norm(wanted, a, p)
    if argn(2) == 2 then p = 2, end
    qdblas_require(~isequal(p, 0), "there is no norm 0");
    if isequal(p, "inf") | isequal(p, "i") then p = %inf, end
    if isequal(p, "fro") | isequal(p, "f") then p = 0, end
    out = list(qdblas_core("norm", a, p));
endfunction

function out = qdblas_sum(wanted, a, which)
    if argn(2) == 2 || isequal(which, "*") then
        v = qdblas_entries(a)(:);
        if isempty(v) then v = [v; 0], end
        c = qdblas_core("product", ones(1, size(v, 1)), v);
    elseif qdblas_direction(which) == 1 then
        c = qdblas_core("product", ones(1, size(a, 1)), a);
    else
        c = qdblas_core("product", a, ones(size(a, 2), 1));
    end
    out = list(c);
endfunction

// The value and the place, as Scilab gives them: of a whole matrix, in a direction, or of two operands.
function out = qdblas_max(wanted, a, b)
    a = full(a);
    if isempty(a) then
        out = list(a, []);
    elseif argn(2) == 2 then
        k = qdblas_core("largest", a(:));
        out = list(a(k), k);
        if min(size(a)) > 1 then out(2) = ind2sub(size(a), k), end
    elseif type(b) <> 10 then
        shape = zeros(qdblas_core("order", a, b));
        [c, k] = max([(a + shape)(:), (full(b) + shape)(:)], "c");
        out = list(matrix(c, size(shape)), matrix(k, size(shape)));
    elseif qdblas_direction(b) == 1 then
        k = qdblas_core("largest", a)';
        out = list(matrix(a(k + size(a, 1) * (0:size(a, 2) - 1)), 1, -1), k);
    else
        [c, k] = max(a', "r");
        out = list(c', k');
    end
endfunction

function out = qdblas_min(wanted, a, varargin)
    if length(varargin) == 1 && type(varargin(1)) <> 10 then varargin(1) = -varargin(1), end
    out = qdblas_max(wanted, -a, varargin(:));
    out(1) = -out(1);
endfunction
