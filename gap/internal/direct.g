# Short ways for the commonest arguments, where the general way would take
# longer than the kernel does. Each leaves all that is unusual to that.

# The input that Parse and the choice of a field give for a plain list of
# polynomials over Q in one indeterminate, none of them constant. Otherwise it
# is fail.
_RustSemival.RationalInput := function(isLocal, list)
  local items, number, f, item;
  if not (IsPlistRep(list) and IsBound(list[1]) and IsDenseList(list)) then
    return fail;
  fi;
  items := [];
  for f in list do
    if not (IsIdenticalObj(FamilyObj(f), _RustSemival.cyclotomicFamily)
            and HasCoefficientsOfLaurentPolynomial(f)) then
      return fail;
    elif not IsBound(number) then
      number := IndeterminateNumberOfUnivariateRationalFunction(f);
    elif number <> IndeterminateNumberOfUnivariateRationalFunction(f) then
      return fail;
    fi;
    item := CoefficientsOfLaurentPolynomial(f);
    if item[2] < 0 or Length(item[1]) = 0
        or Length(item[1]) + item[2] = 1
        or not IsPlistRep(item[1]) or Conductor(item[1]) > 1 then
      return fail;
    fi;
    Add(items, item);
  od;
  items := [items];
  return rec(isLocal := isLocal, family := _RustSemival.cyclotomicFamily,
             number := number, serial := false, groups := items, loose := [],
             readers := [], parameters := [], encoded := items,
             field := _RustSemival.rationals);
end;

# Gives the attribute of a question a method for an equation over Q or a small
# prime field, which the kernel reads as GAP holds it. The question must not
# depend on which indeterminate is x.
_RustSemival.InstallOnPolynomial := function(attribute, question)
  InstallOtherMethod(attribute, "of rustsemival", [IsRationalFunction],
  function(F)
    local external, reply;
    if not IsPolynomial(F) then
      TryNextMethod();
    fi;
    external := ExtRepPolynomialRatFun(F);
    if not IsBound(external[2]) then
      TryNextMethod();
    elif IsRat(external[2]) then
      reply := _RustSemival.Attempt("polynomial", 0, [external, question]);
    elif IsFFE(external[2]) and IsInternalRep(external[2]) then
      reply := _RustSemival.Attempt("polynomial", Characteristic(external[2]),
                                    [external, question]);
    else
      TryNextMethod();
    fi;
    if reply[1] <> true then
      _RustSemival.caller := NameFunction(attribute);
      return _RustSemival.Answer(reply);
    elif IsBool(reply[2]) then
      TryNextMethod();
    fi;
    return _RustSemival.OrInfinity(reply[2][1]);
  end);
end;
