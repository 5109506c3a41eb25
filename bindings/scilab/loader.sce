// exec("loader.sce", -1) loads the qdblas toolbox. See docs/scilab.md.
//
// The macros go into a library, to keep them out of the user's variables. A library wants a file for each
// function, so those are written to Scilab's temporary folder.
function folder = qdblas_prepare(home)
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

    folder = TMPDIR + "/qdblas/";
    mkdir(folder);
    first = find(part(source, 1:9) == "function ");
    last = find(source == "endfunction");
    names = strsubst(strsubst(source(first), "/^function (.*= )?/", "", "r"), "/\(.*/", "", "r");
    for k = 1:size(names, "*")
        mputl(source(first(k):last(k)), folder + names(k) + ".sci");
    end
    genlib("qdblaslib", folder, %t);
endfunction

qdblaslib = lib(qdblas_prepare(get_absolute_file_path("loader.sce")));

// These two primitives look for no overload, so macros stand in front of them and pass other types on.
qdblas_protection = funcprot(0);
full = qdblas_full;
spget = qdblas_spget;
// isempty finds an overload only if it is a variable.
[%dd_isempty, %qd_isempty, %ddsp_isempty, %qdsp_isempty] = (%dd_isempty, %qd_isempty, %ddsp_isempty, %qdsp_isempty);
funcprot(qdblas_protection);
clear qdblas_prepare qdblas_protection
