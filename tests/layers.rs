//! Imports go one way, down the list of folders in docs/architecture.md.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 11] = [
    "algebra", "basis", "walk", "fan", "ideal", "text", "figure", "answer", "worker", "command",
    "ui",
];

/// What only `answer` and the layers after it may name.
const OUTSIDE_WORLD: [&str; 6] =
    ["std::fs", "std::time", "std::env", "web_sys", "js_sys", "wasm_bindgen"];

/// Each file's path and its code without its tests, which may read and print problems.
fn sources(folder: &Path) -> Vec<(String, String)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let shipped =
        paths.filter(|path| !path.file_stem().unwrap().to_string_lossy().starts_with("test"));
    let read = |path: std::path::PathBuf| {
        if path.is_dir() {
            return sources(&path);
        }
        let text = fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        vec![(path.display().to_string(), code.to_owned())]
    };
    shipped.flat_map(read).collect()
}

#[test]
fn a_folder_imports_only_from_those_before_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (height, layer) in LAYERS.iter().enumerate() {
        let later = LAYERS[height + 1..].iter().map(|later| format!("crate::{later}"));
        let is_pure = LAYERS[height + 1..].contains(&"answer");
        let outside = OUTSIDE_WORLD.iter().filter(|_| is_pure).map(|name| name.to_string());
        // A braced import from the root could hide any of them.
        let banned: Vec<_> = later.chain(outside).chain(["crate::{".into()]).collect();
        for (path, code) in sources(&src.join(layer)) {
            assert_eq!(banned.iter().find(|name| code.contains(*name)), None, "in {path}");
        }
    }
}

#[test]
fn every_folder_is_a_layer() {
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert!(LAYERS.iter().chain(&["bin", "lib.rs"]).any(|known| *known == name), "src/{name}");
    }
}
