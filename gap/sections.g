# The files of this directory, one for each section of the manual's reference,
# in its order. makedoc.g and read.g read this with ReadAsFunction.
return ["counting", "series", "values", "steps", "algebra", "attributes",
        "comparison", "expression", "invariants", "blowups", "deformation",
        "modules", "plane", "equations", "delta", "ring", "branches",
        "functions", "good", "ideals", "poincare", "parametrizations",
        "resolution", "pictures", "space", "analytic", "families", "projective",
        "places", "codes", "preferences", "progress", "pickles", "workers",
        "replace"];
