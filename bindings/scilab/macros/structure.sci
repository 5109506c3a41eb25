// Indexing, joining and reshaping. Scilab does the moving, so its rules hold: it moves each plane of a
// dense matrix, or for a sparse one the numbers of the stored entries.

// move(a, b, extra), for two operands of one type.
function c = qdblas_rearrange(move, a, b, extra)
    count = qdblas_limb_count(a);
    if ~qdblas_is_sparse(a) then
        planes = [];
        for l = 1:count
            plane = move(qdblas_plane(a.limbs, l), qdblas_plane(b.limbs, l), extra);
            qdblas_require(ndims(plane) == 2, "hypermatrices are not supported");
            planes = [planes, plane];
        end
        c = qdblas_dense(planes, count);
        return
    end
    from_a = size(a.i, "*");
    tags = qdblas_scilab_sparse(b, (from_a + 1:from_a + size(b.i, "*"))');
    if isempty(b) then tags = [], end
    [ij, moved, mn] = spget(sparse(move(qdblas_scilab_sparse(a, (1:from_a)'), tags, extra)));
    pool = [qdblas_entries(a)(:); qdblas_entries(b)(:)];
    c = qdblas_core("from_triplets", ij(:, 1), ij(:, 2), pool(moved), mn(1), mn(2));
endfunction

function out = qdblas_reshape(move, a, extra)
    out = list(qdblas_rearrange(move, a, qdblas_as([], qdblas_limb_count(a), qdblas_is_sparse(a)), extra));
endfunction

function c = qdblas_join(move, a, b)
    count = max(qdblas_limb_count(a), qdblas_limb_count(b));
    as_sparse = qdblas_is_sparse(a) | qdblas_is_sparse(b);
    c = qdblas_rearrange(move, qdblas_as(a, count, as_sparse), qdblas_as(b, count, as_sparse), list());
endfunction

function c = qdblas_beside(a, b, extra)
    c = [a, b];
endfunction

function c = qdblas_above(a, b, extra)
    c = [a; b];
endfunction

function c = qdblas_part_of(a, b, indices)
    c = a(indices(:));
endfunction

function a = qdblas_put_into(a, b, indices)
    if isempty(b) then a(indices(:)) = [], else a(indices(:)) = b, end
endfunction

// Where the limbs of a dense matrix's one entry lie, or [] if the indices are anything else. Loops over
// entries take this way, which does not copy the planes.
function places = qdblas_places(a, indices)
    places = [];
    sizes = size(a.limbs);
    if qdblas_is_sparse(a) | sizes(1) == 0 then return, end
    limits = sizes(1:2);
    if length(indices) == 1 then limits = prod(limits), end
    first = 1;
    for k = 1:length(indices)
        i = indices(k);
        if type(i) <> 1 then return, end
        if size(i, "*") <> 1 | size(i, 1) <> 1 || i < 1 || i > limits(k) || i <> int(i) then return, end
        first = first + (i - 1) * sizes(1)^(k - 1);
    end
    places = first + sizes(1) * sizes(2) * (0:sizes(3) - 1);
endfunction

function qdblas_check_indices(indices)
    qdblas_require(or(length(indices) == [1 2]), "a matrix takes one or two indices");
    for i = indices
        qdblas_require(or(type(i) == [1 2 4 6 8 129]), "an index is a number, a boolean or a range");
    end
endfunction

// Scilab would visit every place of the block. Products with ones are exact, and visit only the entries.
function c = qdblas_sparse_block(a, rows, columns)
    if isempty(rows) | isempty(columns) then
        c = qdblas_as([], qdblas_limb_count(a), %t);
        return
    end
    choose_rows = ddsp([(1:length(rows))', rows(:)], ones(rows), [length(rows), a.s(1)]);
    choose_columns = ddsp([columns(:), (1:length(columns))'], ones(columns), [a.s(2), length(columns)]);
    c = qdblas_core("product", choose_rows, qdblas_core("product", a, choose_columns));
endfunction

// The indices, then the matrix. MuPAT calls the leading limbs d.
function c = qdblas_extract(indices)
    a = indices($);
    indices($) = null();
    if length(indices) == 1 && type(indices(1)) == 10 && and(indices(1) == "d") then
        c = qdblas_leading(a.limbs);
        return
    end
    qdblas_check_indices(indices);
    places = qdblas_places(a, indices);
    if places <> [] then
        c = mlist([typeof(a), "limbs"], matrix(a.limbs(places), 1, 1, -1));
    elseif length(indices) == 2 & ~qdblas_is_sparse(a) then
        c = mlist([typeof(a), "limbs"], a.limbs(indices(1), indices(2), :));
    elseif length(indices) == 2 then
        c = qdblas_sparse_block(a, (1:a.s(1))(indices(1)), (1:a.s(2))(indices(2)));
    else
        c = qdblas_reshape(qdblas_part_of, a, indices)(1);
    end
endfunction

// The indices, the new entries, then the matrix, which keeps its form.
function a = qdblas_insert(indices)
    [b, a] = indices($ - 1:$);
    indices($) = null();
    indices($) = null();
    qdblas_check_indices(indices);
    count = max(qdblas_limb_count(a), qdblas_limb_count(b));
    a = qdblas_change_precision(a, count);
    b = qdblas_as(b, count, qdblas_is_sparse(a));
    places = qdblas_places(a, indices);
    if places <> [] & size(b.limbs, "*") == count then
        limbs = a.limbs;
        limbs(places) = b.limbs(:);
        a = mlist([typeof(a), "limbs"], limbs);
    else
        a = qdblas_rearrange(qdblas_put_into, a, b, indices);
    end
endfunction

// extra has one of Scilab's functions, and then its other arguments.
function c = qdblas_apply(a, b, extra)
    f = extra(1);
    extra(1) = a;
    c = f(extra(:));
endfunction

function out = qdblas_diag(wanted, a, varargin)
    out = qdblas_reshape(qdblas_apply, a, list(diag, varargin(:)));
endfunction

function out = qdblas_tril(wanted, a, varargin)
    out = qdblas_reshape(qdblas_apply, a, list(tril, varargin(:)));
endfunction

function out = qdblas_triu(wanted, a, varargin)
    out = qdblas_reshape(qdblas_apply, a, list(triu, varargin(:)));
endfunction

function out = qdblas_matrix(wanted, a, varargin)
    out = qdblas_reshape(qdblas_apply, a, list(matrix, varargin(:)));
endfunction

function out = qdblas_zeros(wanted, a)
    out = list(qdblas_as(zeros(size(a, 1), size(a, 2)), qdblas_limb_count(a), %f));
endfunction

function out = qdblas_ones(wanted, a)
    out = list(zeros(a) + 1);
endfunction

function out = qdblas_eye(wanted, a)
    out = list(zeros(a) + eye(size(a, 1), size(a, 2)));
endfunction
