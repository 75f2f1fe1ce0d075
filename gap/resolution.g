#! @Chapter Equations and several branches
#! @Section The resolution
#! These take a curve of embedding dimension at most 2, and depend only on its
#! topological type. In positive characteristic they are those of a complex
#! curve with the same resolution graph.

#! @Description
#! One record for each exceptional divisor of the minimal embedded resolution
#! in which the point itself is blown up. They are in the order in which they
#! appear, and are numbered as in <Ref Func="DotResolutionGraph"/>.
#! <List>
#! <Mark><C>multiplicity</C></Mark><Item>the order <M>N</M> of the curve's
#! equation along it;</Item>
#! <Mark><C>values</C></Mark><Item>that of the equation of each branch;</Item>
#! <Mark><C>discrepancy</C></Mark><Item>the order <M>k</M> of the Jacobian of
#! the resolution, which is 1 for the first divisor;</Item>
#! <Mark><C>selfIntersection</C></Mark><Item>a negative integer;</Item>
#! <Mark><C>neighbours</C></Mark><Item>the numbers of the divisors that it
#! meets;</Item>
#! <Mark><C>branches</C></Mark><Item>the numbers of the branches that it
#! meets.</Item>
#! </List>
#! @Arguments A
#! @Returns a list of records
DeclareAttribute("ResolutionData", IsCurveAlgebra);
#! @BeginExampleSession
#! gap> List(ResolutionData(y^2-x^3), E ->
#! >         [E.multiplicity, E.discrepancy, E.selfIntersection, E.neighbours]);
#! [ [ 2, 1, -3, [ 3 ] ], [ 3, 2, -2, [ 3 ] ], [ 6, 4, -1, [ 1, 2 ] ] ]
#! @EndExampleSession

_RustSemival.InstallQuestion(ResolutionData, "resolution");

#! @BeginGroup JumpingNumbers
#! @Description
#! The log canonical threshold is the least of 1 and the ratios
#! <M>(k + 1) / N</M>. It is the first of the jumping numbers, at which the
#! multiplier ideals of the curve shrink. Those up to 1 are listed, and the
#! others are these plus whole numbers.
#!
#! The spectrum is a list of pairs of a number in <M>(-1, 1)</M> and its
#! multiplicity, in increasing order. The multiplicities add up to
#! <M>2 \delta - r + 1</M>, the Milnor number in characteristic 0.
#! @Arguments A
#! @Returns a rational number, or a list
DeclareAttribute("LogCanonicalThreshold", IsCurveAlgebra);
#! @Arguments A
DeclareAttribute("JumpingNumbers", IsCurveAlgebra);
#! @Arguments A
DeclareAttribute("SpectrumOfCurve", IsCurveAlgebra);
#! @EndGroup
#! @BeginExampleSession
#! gap> [LogCanonicalThreshold(y^2-x^3), JumpingNumbers(y^2-x^3)];
#! [ 5/6, [ 5/6, 1 ] ]
#! gap> List([y^2-x^3, x^3-y^3], SpectrumOfCurve);
#! [ [ [ -1/6, 1 ], [ 1/6, 1 ] ], [ [ -1/3, 1 ], [ 0, 2 ], [ 1/3, 1 ] ] ]
#! @EndExampleSession

_RustSemival.InstallQuestion(LogCanonicalThreshold, "log canonical threshold");

_RustSemival.InstallQuestion(JumpingNumbers, "jumping numbers");

_RustSemival.InstallQuestion(SpectrumOfCurve, "spectrum");
