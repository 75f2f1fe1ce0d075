# Does at loading what the first call would otherwise pay for: faults on the
# module's pages and on its heap, and GAP's choice of methods. No answer is
# kept, and no indeterminate gets a name.

local family, curve;

_RustSemival.Call("fetch pages", 0, []);

family := _RustSemival.cyclotomicFamily;
curve := [_RustSemival.Power(family, 1, 4),
          LaurentPolynomialByExtRepNC(family, [1, 1], 6, 1)];
SemigroupOfValuesOfCurve_Local(curve, "basis");
SemigroupOfValuesOfCurve_Global(curve);
TjurinaNumber(PolynomialByExtRepNC(family, [[2, 2], 1, [1, 3], 1]));
