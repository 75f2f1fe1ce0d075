#! @Chapter Equations and several branches
#! @Section Functions on a curve
#! An element of an algebra is a series in the parameter, or on several branches
#! a list with one series for each. On the germ of an equation in <M>x</M> and
#! <M>y</M>, a rational function is read as follows.
#! <Table Align="ll">
#! <Row><Item>It is in</Item><Item>It means</Item></Row>
#! <HorLine/>
#! <Row><Item><M>y</M>, or <M>x</M> and <M>y</M></Item>
#! <Item>a function on the curve</Item></Row>
#! <Row><Item>a third indeterminate</Item>
#! <Item>a series in the parameter</Item></Row>
#! <Row><Item><M>x</M>, beside one of those in a list</Item>
#! <Item>a function on the curve</Item></Row>
#! <Row><Item><M>x</M>, on several branches</Item>
#! <Item>a function on the curve</Item></Row>
#! <Row><Item><M>x</M> alone, on one branch</Item>
#! <Item>a series in the parameter, with one warning</Item></Row>
#! </Table>
#! The entries of a list with one series for each branch are in the parameters
#! of <Ref Oper="BranchesOfCurve" Label="for IsCurveAlgebra"/>, written as
#! <M>x</M> or as a third indeterminate.
#! @BeginExampleSession
#! gap> f := y^4-2*x^3*y^2-4*x^5*y+x^6-x^7;; A := CurveAlgebra_Local(f);;
#! gap> t := X(Rationals, "t");;
#! gap> [y in A, y^4/x in A, y/x in A, t^4 in A, t in A];
#! [ true, true, false, true, false ]
#! gap> J := ValuesOfModule(A, [Derivative(f, x), Derivative(f, y)]);;
#! gap> Length(Difference(0 + SemigroupOfValues(A), J));
#! 14
#! @EndExampleSession

#! @Description
#! The element that the rational function <A>g</A> of the coordinates gives on
#! the curve <A>A</A>. It serves wherever an element or a series does. The
#! coordinates of an equation are its own. Those of a parametrisation are the
#! list <A>indeterminates</A>. By default they are the ones named <C>x</C>,
#! <C>y</C> and <C>z</C>, or if there is no <C>x</C> or no <C>y</C>, those with
#! the numbers 1, 2, and so on.
#!
#! On a parametrised branch the answer is a rational function or a
#! <Ref Func="TruncatedSeries"/>. On an equation, or on series that functions
#! give, it is an object that is expanded as far as it is needed.
#! @Arguments A, g[, indeterminates]
#! @Returns a series, or a list with one for each branch
DeclareGlobalFunction("FunctionOnCurve");
#! @BeginExampleSession
#! gap> g := FunctionOnCurve(A, x);
#! <function x on a curve>
#! gap> [g in A, MinimalGenerators(ValuesOfModule(A, [g]))];
#! [ true, [ 4 ] ]
#! gap> TruncatedSeries(FunctionOnCurve(A, y^2) - g^3, 15);
#! x^14+2*x^13+O(x^15)
#! gap> FunctionOnCurve(CurveAlgebra_Local([[t^2, t^3], [t^3, t^2]]), x+y^2);
#! [ t^6+t^2, t^4+t^3 ]
#! @EndExampleSession

#! @Description
#! The category of those objects. Two on one branch of one algebra or equation
#! have a sum, a product and a quotient, also with constants, and are equal if
#! their series are.
#! @Arguments obj
DeclareCategory("IsFunctionOnCurve",
                IsRingElementWithInverse and IsCommutativeElement);

_RustSemival.functionType := NewType(NewFamily("FunctionOnCurveFamily"),
  IsFunctionOnCurve and IsComponentObjectRep);

_RustSemival.InstallOnCurve("FunctionOnCurve", "<A>, <g>[, <indeterminates>]",
true, function(A, g, given...)
  local family;
  # Polynomials give the same element in both kinds of algebra.
  if not IsCurveAlgebra(A) then
    A := _RustSemival.LocalAlgebra(A);
  fi;
  _RustSemival.Count(A);
  family := _RustSemival.FamilyOf(A!.input);
  _RustSemival.Require(IsRationalFunction(g) or _RustSemival.IsScalar(g),
                       "<g> must be a polynomial or a rational function");
  if _RustSemival.IsScalar(g) or _RustSemival.IsBelow(FamilyObj(g), family) then
    g := _RustSemival.Lift(g, One(family));
    _RustSemival.Require(g <> fail, "<g> is over another field than <A>");
  fi;
  return _RustSemival.FunctionOn(A, g, _RustSemival.CoordinatesIn(A, g, given));
end);

#! @Description
#! The order or the degree of the element <A>f</A>, which may have a pole and
#! need not be in <A>A</A>. That of zero is <K>infinity</K> locally, and
#! <C>-infinity</C> globally.
#! @Arguments A, f
#! @Returns an integer, or a list with one for each branch
DeclareGlobalFunction("ValueOfElement");
#! @BeginExampleSession
#! gap> List([g, y^2-x^3, x/y, f], h -> ValueOfElement(A, h));
#! [ 4, 13, -2, infinity ]
#! gap> ValueOfElement(x*y*(y^2-x^3), y);
#! [ 3, infinity, 1 ]
#! @EndExampleSession

_RustSemival.InstallOnCurve("ValueOfElement", "<A>, <f>", fail, function(A, f)
  local argument, setting;
  A := _RustSemival.AnyAlgebra(A);
  argument := ["<f>", [f]];
  setting := _RustSemival.AsElements(A, argument);
  if _RustSemival.Count(A) = 1 then
    return _RustSemival.ValuesOfSeries(setting, argument[2])[1];
  fi;
  _RustSemival.Require(_RustSemival.IsOnEachBranch(A, argument[2][1]),
                       _RustSemival.eachBranch);
  return _RustSemival.ValuesOfSeries(setting, argument[2][1]);
end);

# And in the same coordinates. An equation decides the parameters of its
# branches.
_RustSemival.AreOnOneBranch := function(f, g)
  local Germ;
  Germ := function(A)
    if IsBound(A!.space) then
      return [A!.space.equations, A!.space.point, A!.space.numbers];
    fi;
    return [A!.equation, A!.input.point, A!.input.plane];
  end;
  return f!.branch = g!.branch and f!.numbers = g!.numbers
    and IsIdenticalObj(FamilyObj(f!.given), FamilyObj(g!.given))
    and (IsIdenticalObj(f!.algebra, g!.algebra)
         or (_RustSemival.GivenEquations(f!.algebra) <> []
             and _RustSemival.GivenEquations(g!.algebra) <> []
             and Germ(f!.algebra) = Germ(g!.algebra)));
end;

# The function that an operation makes of those of f and of some more operands.
_RustSemival.Combined := function(operation, f, others...)
  local Given, g;
  Given := function(h)
    if IsFunctionOnCurve(h) and _RustSemival.AreOnOneBranch(f, h) then
      return h!.given;
    elif _RustSemival.IsScalar(h)
        or _RustSemival.IsBelow(FamilyObj(h), FamilyObj(f!.given)) then
      h := _RustSemival.Lift(h, One(f!.given));
      if h <> fail then
        return h;
      fi;
    fi;
    _RustSemival.Refuse("a function on a curve combines with constants, and ",
      "with others on the same branch of the same algebra; TruncatedSeries(",
      "<f>, <N>) combines with any series");
  end;
  g := CallFuncList(operation, Concatenation([f!.given], List(others, Given)));
  return _RustSemival.SeriesOnBranches(f!.algebra, g, f!.numbers)[f!.branch];
end;

# Both operations commute. The rank puts them ahead of those of truncated
# series.
Perform([SUM, PROD], function(operation)
  _RustSemival.InstallMethod(operation, [IsFunctionOnCurve, IsRingElement], 200,
    {f, g} -> _RustSemival.Combined(operation, f, g));
  _RustSemival.InstallMethod(operation, [IsRingElement, IsFunctionOnCurve], 200,
    {g, f} -> _RustSemival.Combined(operation, f, g));
end);

Perform([AdditiveInverseOp, ZeroOp, OneOp], function(operation)
  _RustSemival.InstallMethod(operation, [IsFunctionOnCurve], 0,
                             f -> _RustSemival.Combined(operation, f));
end);

_RustSemival.InstallMethod(InverseOp, [IsFunctionOnCurve], 0, function(f)
  _RustSemival.Require(f!.precision < infinity or not IsZero(f!.known),
                       "the function is zero");
  return _RustSemival.Combined(InverseOp, f);
end);

_RustSemival.InstallMethod(\=, [IsFunctionOnCurve, IsFunctionOnCurve], 0,
{f, g} -> _RustSemival.AreOnOneBranch(f, g) and (f!.given = g!.given
  or _RustSemival.ValuesOfSeries(rec(isLocal := true), [f - g]) = [infinity]));

InstallMethod(ViewString, [IsFunctionOnCurve], function(f)
  local place;
  place := "";
  if f!.algebra!.count > 1 then
    place := Concatenation("branch ", String(f!.branch), " of ");
  fi;
  return Concatenation("<function ", String(f!.given), " on ", place,
                       "a curve>");
end);

InstallMethod(String, [IsFunctionOnCurve], function(f)
  local arguments, text;
  arguments := [f!.algebra, f!.given];
  if not fail in f!.numbers and f!.numbers <> _RustSemival.Coordinates(
      FamilyObj(f!.given), Length(f!.numbers)) then
    Add(arguments, List(f!.numbers,
                        n -> _RustSemival.Power(FamilyObj(f!.given), n, 1)));
  fi;
  text := _RustSemival.Enclosed("FunctionOnCurve( ", arguments, " )");
  if f!.algebra!.count > 1 then
    Append(text, _RustSemival.Enclosed("[", [f!.branch], "]"));
  fi;
  return text;
end);
