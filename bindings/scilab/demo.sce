// Reruns tables 6 and 10 of the paper on MuPAT (Kikkawa, Saito, Ishiwata and Hasegawa, 2013), and prints the
// ratios beside the published ones. Load the toolbox first. demo_order and demo_seconds may be set before.
if ~isdef("demo_order") then demo_order = 1000, end
if ~isdef("demo_seconds") then demo_seconds = 0.02, end

// The best of three, each of as many runs as fill demo_seconds.
function seconds = demo_time(expression)
    seconds = %inf;
    runs = 1;
    tries = 0;
    while tries < 3
        tic();
        execstr("for demo_run = 1:runs, demo_result = " + expression + "; end");
        elapsed = toc();
        if elapsed < demo_seconds then runs = 4 * runs; continue, end
        seconds = min(seconds, elapsed / runs);
        tries = tries + 1;
    end
endfunction

function demo_table_6(n)
    operations = ["x + y", "x'' * y", "A * x"];
    published = [69 52.5 19.4; 236 223 55.3];
    seconds = zeros(3, 3);
    makers = list(rand, ddrand, qdrand);
    for precision = 1:3
        make = makers(precision);
        [x, y, A] = (make(n, 1), make(n, 1), make(n, n));
        for k = 1:3, seconds(precision, k) = demo_time(operations(k)); end
    end
    mprintf("Table 6: time relative to double, n = %d\n%-8s %10s %9s %9s %9s %9s\n", n, "", "double, us", ..
            "DD", "paper", "QD", "paper");
    ratios = seconds(2:3, :) ./ seconds([1 1], :);
    mprintf("%-8s %10.2f %9.1f %9.1f %9.1f %9.1f\n", operations', 1e6 * seconds(1, :)', ratios(1, :)', ..
            published(1, :)', ratios(2, :)', published(2, :)');
endfunction

function demo_table_10(n)
    operations = ["A * x"; "B * x"; "C * x"; "D * x"; "A + B"; "C + A"; "B + C"; "A * B"; "C * A"; "B * C"];
    published = [52.6 9.4 4.9 1.2 11.3 5.5 4.4 879.4 536.4 201; 2.8 2.5 2.2 1.3 21.9 11.2 7.9 903 444.7 83.8]';
    makers = list(ddsprand, qdsprand);
    for precision = 1:2
        make = makers(precision);
        [A, B, C, D] = (make(n, n, 0.01), make(n, n, 0.05), make(n, n, 0.1), make(n, n, 0.4));
        x = full(make(n, 1, 1));
        for k = 1:10, in_sparse(k) = demo_time(operations(k)); end
        [A, B, C, D] = (full(A), full(B), full(C), full(D));
        for k = 1:10, in_dense(k) = demo_time(operations(k)); end
        mprintf("\nTable 10: how many times faster %s is than %s\n%-8s %10s %10s %9s %9s\n", ..
                ["ddsp" "qdsp"](precision), typeof(x), "", "dense, ms", "sparse, ms", "ratio", "paper");
        mprintf("%-8s %10.3f %10.3f %9.1f %9.1f\n", operations, 1e3 * in_dense, 1e3 * in_sparse, ..
                in_dense ./ in_sparse, published(:, precision));
    end
endfunction

demo_table_6(demo_order);
demo_table_10(demo_order);
clear demo_order demo_seconds demo_time demo_table_6 demo_table_10
