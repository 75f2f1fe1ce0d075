# These are declared beside their entries in the manual, and used before that.
Perform(["DegreeOfSingularity", "InfoRustSemival", "IsCurveAlgebra",
         "IsFunctionOnCurve", "IsPlaceOfCurve", "IsProjectivePlaneCurve",
         "IsTruncatedSeries", "MinimalReducedBasis", "SemigroupOfValues",
         "SemigroupsOfBranches", "SetCohenMacaulayType",
         "SetDegreeOfSingularity", "SetIsGorensteinCurve", "SetMilnorNumber",
         "SetNumberOfBranches", "SetSemigroupOfValues",
         "SetSemigroupsOfBranches", "TruncatedSeries", "UseRustSemival"],
        DeclareGlobalName);

# A file of gap/internal is the body of a function. So its helpers are local to
# it, and _RustSemival holds only what files share. The sections of the manual
# stand between the plumbing that they use and the plumbing that uses them.
CallFuncList(function(directory)
  local File, name;
  File := name -> Filename(directory, Concatenation(name, ".g"));
  for name in ["calls", "replace", "kernel", "scalars", "polynomials",
               "fields/prime", "fields/forms", "fields/parameters",
               "fields/foreign", "fields/choice", "fields/domains",
               "parameters", "coordinates", "input", "direct", "run", "output",
               "equations", "curve", "arguments", "usage", "classes",
               "space/arguments", "space/branches", "space/algebra",
               "functions", "elements", "intersections", "families",
               "projective/curve", "projective/points", "projective/places"] do
    ReadAsFunction(File(Concatenation("internal/", name)))();
  od;
  for name in ReadAsFunction(File("sections"))() do
    Read(File(name));
  od;
  for name in ["order", "equivalence", "layout", "display", "table",
               "signposts", "conductor", "numerical", "projective/display",
               "portable/catch", "portable/limits", "portable/text",
               "portable/lists", "portable/scalars", "portable/polynomials",
               "portable/attributes", "portable/space", "portable/objects",
               "portable/elements", "portable/projective",
               "portable/xml", "portable/scscp", "portable/sockets",
               "portable/server"] do
    ReadAsFunction(File(Concatenation("internal/", name)))();
  od;
end, DirectoriesPackageLibrary("rustsemival", "gap"));

# From GAP 4.13 on, the extension in PackageInfo.g does this.
if not CompareVersionNumbers(GAPInfo.Version, "4.13")
    and IsPackageMarkedForLoading("io", "") then
  ReadPackage("rustsemival", "gap/internal/portable/pickle.g");
fi;

UseRustSemival(true);

ReadAsFunction(Filename(DirectoriesPackageLibrary("rustsemival", "gap"),
                        "internal/warm.g"))();
