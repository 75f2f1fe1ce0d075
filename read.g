Perform(["settings", "series", "internal/kernel", "internal/scalars",
         "internal/fields/prime", "internal/fields/forms",
         "internal/fields/parameters", "internal/fields/foreign",
         "internal/fields/choice", "internal/parameters", "internal/input",
         "internal/run", "internal/output", "algebra", "internal/curves",
         "internal/equations", "internal/rings/object", "replace", "values",
         "steps", "attributes", "comparison", "expression", "invariants",
         "display", "deformation", "modules", "plane", "equations", "delta",
         "branches", "good", "poincare", "parametrizations", "pictures",
         "internal/rings/comparison", "internal/rings/display",
         "internal/families", "families", "internal/table",
         "internal/portable/text", "internal/portable/scalars",
         "internal/portable/polynomials", "internal/portable/objects",
         "workers"],
        function(topic)
          ReadPackage("rustsemival", Concatenation("gap/", topic, ".g"));
        end);

# From GAP 4.13 on, the extension in PackageInfo.g does this.
if not CompareVersionNumbers(GAPInfo.Version, "4.13")
    and IsPackageMarkedForLoading("io", "") then
  ReadPackage("rustsemival", "gap/internal/portable/pickle.g");
fi;

UseRustSemival(true);
