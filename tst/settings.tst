# Preferences and progress reports.
gap> START_TEST("settings.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> L := SemigroupOfValuesOfCurve_Local;; h := x+x^2;; curve := [h^16, h^24+h^28+h^30+h^31];;
gap> basis := L(curve, "basis");;
gap> ForAll([1, 5, "auto"], function(n) SetUserPreference("rustsemival", "Threads", n); return L(curve, "basis") = basis; end);
true
gap> SetUserPreference("rustsemival", "MemoryLimit", 4);
gap> L([x^2+x^3, x^(10^8+1)], "basis")[1];
x^3+x^2
gap> L([x^3/(1-x), x^(10^8+1)], "basis");
Error, SemigroupOfValuesOfCurve_Local: the computation would pass the memory limit of 4 MiB; raise it with SetUserPreference("rustsemival", "MemoryLimit", <MiB>)
gap> L([h^32, h^48+h^56+h^60+h^62+h^63], "basis");
Error, SemigroupOfValuesOfCurve_Local: the computation would pass the memory limit of 4 MiB; raise it with SetUserPreference("rustsemival", "MemoryLimit", <MiB>)
gap> L(curve, "basis") = basis;
true
gap> SetUserPreference("rustsemival", "MemoryLimit", "auto");
gap> SetInfoLevel(InfoRustSemival, 1); L([x^4, x^6+x^7, x^15], "basis");; SetInfoLevel(InfoRustSemival, 0);
#I  value 13, conductor at most 12
#I  1 primes done
gap> STOP_TEST("settings.tst");
