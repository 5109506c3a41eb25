// Runs the manual's Scilab sample, and checks its result.
exec("samples/scilab-1.sce", -1);
if norm(x - 1) < 1e-40 then mprintf("The sample is right.\n"), end
