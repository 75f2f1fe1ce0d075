Perform(["settings", "kernel", "fields", "series", "input", "run", "output",
         "replace", "values", "steps", "algebra", "invariants", "display",
         "deformation", "modules", "plane", "equations", "delta"],
        function(topic)
          ReadPackage("rustsemival", Concatenation("gap/", topic, ".g"));
        end);

UseRustSemival(true);
