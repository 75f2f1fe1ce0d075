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

# Level 1 is held to a few lines a second, and level 2 has every step.
gap> Reports := function(level, call)
>      local lines, seconds;
>      lines := []; seconds := NanosecondsSinceEpoch(); _RustSemival.lastReport := 0;
>      SetInfoHandler(InfoRustSemival, function(_, __, parts) Add(lines, parts[1]); end);
>      SetInfoLevel(InfoRustSemival, level); call(); SetInfoLevel(InfoRustSemival, 0);
>      return rec(lines := lines, seconds := (NanosecondsSinceEpoch() - seconds) / 10^9);
>    end;;
gap> t := X(GF(32003), 1);; Long := {} -> L([t^300+t^301, t^420+t^423, t^540+t^542], "basis");;
gap> all := Reports(2, Long).lines;; few := Reports(1, Long);;
gap> [Length(all) > 100, Length(few.lines) >= 1, Length(few.lines) <= 1 + 3 * few.seconds, Reports(0, Long).lines];
[ true, true, true, [ ] ]
gap> Shares := {task, call} -> List(Filtered(Reports(2, call).lines, line -> StartsWith(line, task)),
>      line -> Int(Last(SplitString(SplitString(line, "%")[1], " "))));;
gap> SetUserPreference("rustsemival", "Threads", 1);
gap> List([Shares("division", Long), Shares("division", {} -> L(curve, "basis")), Shares("resultant", {} -> ImplicitEquationOfCurve(curve))],
>      shares -> IsSortedList(shares) and shares[1] < 20 and Last(shares) in [50 .. 100]);
[ true, true, true ]
gap> SetUserPreference("rustsemival", "Threads", "auto"); SetInfoHandler(InfoRustSemival, DefaultInfoHandler);
gap> STOP_TEST("settings.tst");
