#! @Chapter Clusters and files
#! @Section Forks and files
#! With the package <Package>IO</Package>, everything that
#! <Package>rustsemival</Package> returns can be pickled. So it can be the
#! result of <C>ParListByFork</C>, or be saved with <C>IO_Pickle</C> and read
#! with <C>IO_Unpickle</C>, also by later releases. Known attributes are kept.
#! Each fork would use all cores and half of the memory, so share these out
#! first.
#! @BeginLogSession
#! gap> SetUserPreference("rustsemival", "Threads", 1);
#! gap> x := X(Rationals, "x");;
#! gap> results := ParListByFork([7, 9],
#! >      n -> CurveAlgebra_Local([x^4, x^6+x^n]), rec(NumberJobs := 2));;
#! gap> List(results, A -> MinimalGenerators(SemigroupOfValues(A)));
#! [ [ 4, 6, 13 ], [ 4, 6, 15 ] ]
#! gap> file := IO_File("results", "w");;
#! gap> IO_Pickle(file, results);; IO_Close(file);;
#! gap> IO_Unpickle(IO_File("results")) = results;
#! true
#! @EndLogSession
#! <List>
#! <Item>Your indeterminates are matched by number, as <Package>IO</Package>
#! does it. So make them in the same order wherever a file is read. Those that
#! this package makes, such as <C>X0</C>, are matched by name.</Item>
#! <Item>An element of an <C>AlgebraicExtension</C> arrives in an extension by
#! the same polynomial, if one was made since the package was loaded, and else
#! in a new one.</Item>
#! <Item>A series that is given by a function arrives as a
#! <Ref Func="TruncatedSeries"/>, with at least twice the terms that determine
#! the algebra, up to <C>PrecisionLimit</C>.</Item>
#! <Item>Damaged data, or that of a newer format, gives a warning and
#! <C>IO_Error</C>.</Item>
#! <Item>In &GAP; 4.12, if you load with the option <C>OnlyNeeded</C>, load
#! <Package>IO</Package> first.</Item>
#! </List>

#! @Section Several machines
#! This needs the package <Package>SCSCP</Package>. Start each worker in a &GAP;
#! of its own:
#! <Listing>
#! gap -q -c 'LoadPackage("rustsemival"); RunRustSemivalWorker(26133);'
#! gap -q -c 'LoadPackage("rustsemival"); RunRustSemivalWorker(26134);'
#! </Listing>
#! Then name the workers, and sweep:
#! @BeginLogSession
#! gap> LoadPackage("scscp");; x := X(Rationals, "x");;
#! gap> SCSCPservers := [["localhost", 26133], ["localhost", 26134]];;
#! gap> calls := List([7, 9, 11], n -> RustSemivalArguments([x^4, x^6+x^n]));;
#! gap> found := ParListWithSCSCP(calls, "SemigroupOfValuesOfCurve_Local");;
#! gap> List(found, MinimalGenerators);
#! [ [ 4, 6, 13 ], [ 4, 6, 15 ], [ 4, 6, 17 ] ]
#! @EndLogSession
#! An error in a worker ends the sweep with the worker's message. A worker
#! serves one connection at a time, so call <C>SCSCPreset()</C> before the next
#! sweep.

#! @Arguments port[, host]
#! @Description
#! Serves calls until the process is ended. The procedures are the functions and
#! attributes of this manual, by their names, except those that change a
#! setting. The worker evaluates no code that it is sent.
#!
#! It listens on the loopback address, unless <A>host</A> gives another name or
#! address of its machine. <Package>SCSCP</Package> has neither passwords nor
#! encryption, so do that only in a network that you trust, or leave it and use
#! a tunnel.
DeclareGlobalFunction("RunRustSemivalWorker");

#! @Arguments arguments...
#! @Returns a string
#! @Description
#! The arguments of one call to a worker, with the options <C>assume</C> and
#! <C>precisionLimit</C> if they are given. They and the result travel as they
#! do in a pickle, except that a function is refused.
DeclareGlobalFunction("RustSemivalArguments");

# Beside the functions that replace those of numericalsgps.
_RustSemival.procedures := ["CharacteristicSequences_Global",
  "CharacteristicSequences_Local", "CohenMacaulayType", "CurveAlgebra_Global",
  "CurveAlgebra_Local", "DegreeOfSingularity", "DifferentialStrata",
  "DotEggersTree", "DotResolutionGraph", "ElementWithValue",
  "ExpressInGenerators", "GeneralPlaneBranch",
  "GeneratorsKahlerDifferentials_Local", "GeneratorsModule_Local",
  "ImplicitEquationOfCurve", "IntersectionNumbersOfBranches",
  "IsBasisOfCurve_Global", "IsBasisOfCurve_Local",
  "IsCurveWithSinglePlaceAtInfinity", "IsGorensteinCurve", "KernelBinomials",
  "LocalIntersectionNumber", "MilnorNumber", "MinimalReducedBasis",
  "NumberOfBranches", "ParametrizationsOfBranches", "PoincareSeriesOfCurve",
  "PrimitiveParametrization", "SemigroupOfValues",
  "SemigroupOfValuesOfPlaneBranch", "SemigroupStrata_Global",
  "SemigroupStrata_Local", "SemigroupsOfBranches", "Subduction_Global",
  "Subduction_Local", "TjurinaNumber", "ToricDeformation", "TruncatedSeries",
  "ValuesOfModule", "ZariskiInvariant"];

_RustSemival.Packed := function(caller, object)
  local text;
  text := _RustSemival.Pack(object);
  if text = fail then
    _RustSemival.Refuse(caller, "only numbers, polynomials, fields, ",
      "semigroups, algebras, and records and dense lists of these can be ",
      "sent; give a series as a TruncatedSeries");
  fi;
  return text;
end;

_RustSemival.Unpacked := function(caller, text)
  local outcome;
  outcome := _RustSemival.Unpack(text);
  if IsBound(outcome.problem) then
    _RustSemival.Refuse(caller, outcome.problem);
  fi;
  return outcome.object;
end;

# The names of SCSCP are looked up late, since it is loaded only when needed.
_RustSemival.LoadSCSCP := function(caller)
  if not IsPackageLoaded("scscp") and LoadPackage("scscp", false) <> true then
    _RustSemival.Refuse(caller, "this needs the GAP package SCSCP ",
                        "(on Debian: apt-get install gap-scscp)");
  fi;
  ValueGlobal("OMsymRecord").rustsemival1 := rec(
    result := texts -> _RustSemival.Unpacked("a worker's result", texts[1]));
end;

InstallGlobalFunction(RustSemivalArguments, function(arguments...)
  local options, name;
  _RustSemival.LoadSCSCP("RustSemivalArguments");
  options := rec();
  for name in ["assume", "precisionLimit"] do
    if ValueOption(name) <> fail then
      options.(name) := ValueOption(name);
    fi;
  od;
  return _RustSemival.Packed("RustSemivalArguments",
                             rec(arguments := arguments, options := options));
end);

_RustSemival.Procedure := name -> function(texts...)
  local call, depth, caught;
  if Length(texts) <> 1 or not IsStringRep(texts[1])
      or not StartsWith(texts[1], "rustsemival ") then
    _RustSemival.Refuse(name,
                        "give the arguments as RustSemivalArguments(...)");
  fi;
  call := _RustSemival.Unpacked(name, texts[1]);
  depth := Length(OptionsStack);
  PushOptions(call.options);
  caught := CALL_WITH_CATCH(ValueGlobal(name), call.arguments);
  while Length(OptionsStack) > depth do
    PopOptions();
  od;
  # In a server an error throws its message, and the kernel does not pass it on.
  if not caught[1] and IsList(caught[2]) then
    JUMP_TO_CATCH(caught[2]);
  elif not caught[1] then
    _RustSemival.Refuse(name, "GAP was interrupted, or ran out of memory, or ",
                        "failed in the arithmetic of the field");
  fi;
  return ValueGlobal("OMPlainString")(Concatenation(
    "<OMA><OMS cd=\"rustsemival1\" name=\"result\"/><OMSTR>",
    _RustSemival.Packed(name, caught[2]), "</OMSTR></OMA>"));
end;

_RustSemival.Rebind := function(name, value)
  if IsReadOnlyGlobal(name) then
    _RustSemival.Release(name);
    BindGlobal(name, value);
  else
    ASS_GVAR(name, value);
  fi;
end;

# A server evaluates every symbol and element of OpenMath that it knows, which
# includes code, and has procedures that write files. It keeps only these.
_RustSemival.RestrictOpenMath := function()
  local Only, symbols;
  Only := function(record, names)
    local part, name;
    part := rec();
    for name in Intersection(names, RecNames(record)) do
      part.(name) := record.(name);
    od;
    return part;
  end;
  symbols := Only(ValueGlobal("OMsymRecord"), ["scscp1", "scscp2", "meta"]);
  symbols.scscp2 := Only(symbols.scscp2, ["get_allowed_heads", "get_signature",
    "is_allowed_head", "get_service_description", "get_transient_cd"]);
  _RustSemival.Rebind("OMsymRecord", symbols);
  _RustSemival.Rebind("OMObjects", Only(ValueGlobal("OMObjects"),
    ["OMI", "OMSTR", "OMS", "OMA", "OMATTR", "OMATP"]));
end;

_RustSemival.Serve := function(host, port)
  local name;
  _RustSemival.RestrictOpenMath();
  for name in Concatenation(_RustSemival.procedures,
      List(_RustSemival.replacements, r -> NameFunction(r.target))) do
    ValueGlobal("InstallSCSCPprocedure")(name, _RustSemival.Procedure(name),
      "See the manual of rustsemival.", 1, 1);
  od;
  ValueGlobal("RunSCSCPserver")(host, port);
end;

InstallGlobalFunction(RunRustSemivalWorker, function(port, host...)
  local caller, changed, before, caught;
  caller := "RunRustSemivalWorker";
  if not (IsPosInt(port) and port < 2 ^ 16) then
    _RustSemival.Refuse(caller, "<port> must be an integer from 1 to 65535");
  elif Length(host) > 1 or not ForAll(host, h -> IsString(h) and h <> "") then
    _RustSemival.Refuse(caller, "<host> must be one name or address");
  fi;
  host := CopyToStringRep(Concatenation(host, ["127.0.0.1"])[1]);
  _RustSemival.LoadSCSCP(caller);
  # A server silences GAP's errors. If it ends, this GAP is as it was before.
  changed := ["ErrorInner", "OMsymRecord", "OMObjects", "SCSCPserverMode"];
  before := List(changed, ValueGlobal);
  caught := CALL_WITH_CATCH(_RustSemival.Serve, [host, port]);
  Perform([1 .. Length(changed)], function(i)
    _RustSemival.Rebind(changed[i], before[i]);
  end);
  if caught[1] then
    _RustSemival.Refuse(caller, "cannot listen on ", host, ":", port);
  fi;
end);
