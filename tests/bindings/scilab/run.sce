// Loads the toolbox from the folder QDBLAS_SCILAB and runs the tests. The exit status counts the failures.
exec(getenv("QDBLAS_SCILAB") + "/loader.sce", -1);
clear
if full(speye(1, 1)) <> 1 then exit(1), end  // Scilab's own is back.
exec(getenv("QDBLAS_SCILAB") + "/loader.sce", -1);
exec(getenv("QDBLAS_SCILAB") + "/loader.sce", -1);

function fail(what)
    global failures
    failures = failures + 1;
    mprintf("FAILED: %s\n", what);
endfunction

function expect(condition)
    holds = %f;
    if execstr("holds = and(" + condition + ")", "errcatch") <> 0 then
        fail(condition + ": " + strcat(lasterror(), " "));
    elseif ~holds then
        fail(condition);
    end
endfunction

function refuses(code, cause)
    if execstr(code + ";", "errcatch") == 0 then
        fail(code + " is accepted");
    else
        message = strcat(lasterror(), " ");
        if grep(message, cause) == [] then fail(code + " says: " + message), end
    end
endfunction

// The code sets c from a and b. It must give the same for ours as for the doubles in them, which are exact.
function agrees(code, a, b, kind)
    if execstr(code + "; ours = c;", "errcatch") <> 0 then
        fail(code + " on " + typeof(a) + ", " + typeof(b) + ": " + strcat(lasterror(), " "));
        return
    end
    what = code + " on " + typeof(a) + ", " + typeof(b) + " gives this " + typeof(ours);
    [a, b] = (full(getHi(a)), full(getHi(b)));
    execstr(code + ";");
    if typeof(ours) <> kind || or(size(ours) <> size(c)) || (~isempty(c) && or(ours <> c)) then fail(what), end
endfunction

global failures
failures = 0;
rand("seed", 1);
for name = ["operators" "functions" "errors"]
    if exec(get_absolute_file_path("run.sce") + name + ".sce", "errcatch", -1) <> 0 then
        fail(name + ".sce: " + strcat(lasterror(), " "));
    end
end
mprintf("There are %d failures.\n", failures);
exit(min(failures, 70));
