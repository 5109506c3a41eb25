// exec("loader.sce", -1) loads the qdblas toolbox. See docs/scilab.md.

// Links the gateway, and gives the text of every macro.
function source = qdblas_prepare(home)
    if ~isdef("qdblas_core") then
        verbosity = ilib_verbose();
        ilib_verbose(0);
        addinter(home + "qdblas_scilab.so", "qdblas_scilab", "qdblas_core");
        ilib_verbose(verbosity);
        newfun("qdblas_scilab_full", "full");
        newfun("qdblas_scilab_spget", "spget");
    end

    exec(home + "macros/overloads.sci", -1);
    source = qdblas_overloads();
    for name = ["arithmetic" "factorisations" "structure" "values"]
        source = [source; mgetl(home + "macros/" + name + ".sci")];
    end
    builders = mgetl(home + "macros/builders.sci");
    source = [source; strsubst(strsubst(builders, "XX", "dd"), "LIMBS", "2")
                      strsubst(strsubst(builders, "XX", "qd"), "LIMBS", "4")];
endfunction

qdblas_protection = funcprot(0);
execstr(qdblas_prepare(get_absolute_file_path("loader.sce")));

// These two primitives look for no overload, so macros stand in front of them and pass other types on.
full = qdblas_full;
spget = qdblas_spget;
funcprot(qdblas_protection);
clear qdblas_prepare qdblas_protection
