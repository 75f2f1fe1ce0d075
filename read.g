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
         "internal/families", "families", "internal/table"],
        function(topic)
          ReadPackage("rustsemival", Concatenation("gap/", topic, ".g"));
        end);

UseRustSemival(true);
