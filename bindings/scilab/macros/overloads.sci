// The text of Scilab's overloads: a line that calls one of our macros, for each operator and pair of types.
function source = qdblas_overloads()
    own = ["dd" "qd" "ddsp" "qdsp"];
    binary = ["a" "qdblas_add(a, b, 1)"
              "s" "qdblas_add(a, b, -1)"
              "m" "qdblas_product(a, b)"
              "r" "qdblas_right_divide(a, b)"
              "l" "qdblas_left_divide(a, b)"
              "x" "qdblas_multiply(a, b)"
              "d" "qdblas_divide(a, b)"
              "q" "qdblas_divide(b, a)"
              "p" "qdblas_power(a, b)"
              "j" "qdblas_core(""power"", a, b)"
              "o" "qdblas_core(""order"", a, b) == 0"
              "n" "qdblas_core(""order"", a, b) <> 0"
              "1" "qdblas_core(""order"", a, b) < 0"
              "2" "qdblas_core(""order"", a, b) > 0"
              "3" "qdblas_core(""order"", a, b) <= 0"
              "4" "qdblas_core(""order"", a, b) >= 0"
              "c" "qdblas_join(qdblas_beside, a, b)"
              "f" "qdblas_join(qdblas_above, a, b)"];
    // Two dense operands leave nothing to decide, and go straight to the gateway.
    direct = binary;
    direct([1 2 3 6 7], 2) = "qdblas_core(""" + ["add"; "subtract"; "product"; "multiply"; "divide"] + """, a, b)";
    // Those that keep a zero work on the stored entries of a sparse matrix.
    keeping_zero = ["abs" "floor" "ceil" "round" "int" "sqrt" "sin" "tan" "asin" "sinh" "tanh" "log1p"]';
    filling = ["exp" "log" "log10" "cos" "acos" "cosh" "gamma"]';
    unary = [keeping_zero, "qdblas_on_entries(""" + keeping_zero + """, a)"
             filling, "qdblas_core(""" + filling + """, a)"
             "s" "qdblas_on_entries(""negate"", a)"
             "t" "qdblas_core(""transpose"", a)"
             "0" "qdblas_core(""transpose"", a)"
             "det" "qdblas_core(""determinant"", a)"
             "chol" "triu(qdblas_core(""potrf"", a))"
             "inv" "qdblas_inverse(a)"
             "nnz" "nnz(qdblas_leading(a.limbs))"
             "length" "size(a, ""*"")"
             "isempty" "size(a, ""*"") == 0"
             "isreal" "%t"
             "real" "a"
             "conj" "a"];
    general = ["size" "norm" "lu" "qr" "spec" "svd" "sum" "max" "min" "atan" "string" "diag" "tril" "triu" ..
               "matrix" "zeros" "ones" "eye"]';

    source = [];
    for left = [own "s" "sp"]
        for right = [own "s" "sp"]
            if and(left <> own) & and(right <> own) then continue, end
            // Scilab's sparse matrices reach the gateway as ddsp.
            prepare = "";
            if left == "sp" then prepare = "a = qdblas_as(a, 2, %t); ", end
            if right == "sp" then prepare = "b = qdblas_as(b, 2, %t); ", end
            bodies = binary(:, 2);
            if grep([left right], "sp") == [] then bodies = direct(:, 2), end
            source = [source
                      defined("c = %" + left + "_" + binary(:, 1) + "_" + right + "(a, b)", prepare + "c = " + bodies)
                      defined("c = %" + left + "_i_" + right + "(varargin)", "c = qdblas_insert(varargin)")];
        end
    end
    for kind = own
        source = [source
                  defined("c = %" + kind + "_" + unary(:, 1) + "(a)", "c = " + unary(:, 2))
                  defined("varargout = %" + kind + "_" + general + "(varargin)", ..
                          "varargout = qdblas_" + general + "(max(argn(1), 1), varargin(:))")
                  defined("c = %" + kind + "_e(varargin)", "c = qdblas_extract(varargin)")
                  defined("%" + kind + "_p(a)", "qdblas_display(a)")];
    end
endfunction

function lines = defined(headings, bodies)
    lines = ["function " + headings, bodies, emptystr(headings) + "endfunction"]'(:);
endfunction
