use std::fs;
use std::path::Path;

/// From the lowest. `error` is below them all.
const LAYERS: [&str; 15] = [
    "control",
    "arithmetic",
    "semigroup",
    "algebra/data",
    "algebra/methods",
    "algebra/modular",
    "algebra/choice",
    "algebra/questions",
    "plane",
    "topology",
    "equation",
    "branches",
    "ring",
    "family",
    "hosts",
];

fn source(path: &Path) -> String {
    if path.is_dir() {
        fs::read_dir(path).unwrap().map(|entry| source(&entry.unwrap().path())).collect()
    } else {
        fs::read_to_string(path).unwrap()
    }
}

#[test]
fn each_layer_names_only_those_below_it() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let text = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        for above in &LAYERS[index + 1..] {
            let name = above.rsplit('/').next().unwrap();
            let paths = [format!("crate::{}", above.replace('/', "::")), format!("super::{name}")];
            let mut rests = paths.iter().flat_map(|path| text.split(path).skip(1));
            assert!(rests.all(|rest| rest.starts_with(char::is_lowercase)), "{layer} uses {above}");
        }
        if layer.starts_with("algebra/") {
            // The names that `algebra` exports would hide the layer that they come from.
            let mut rests = text.split("crate::algebra::").skip(1);
            assert!(rests.all(|rest| rest.starts_with(char::is_lowercase)), "{layer}");
        }
    }
}
