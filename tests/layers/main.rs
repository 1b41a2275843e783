//! The rules of docs/architecture.md on who imports whom, and on names.
//!
//! Each rule lists its breaches. It is run on `src/`, and on a small crate that breaks it.

mod source;

use source::Crate;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

const SRC: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src");

const LAYERS: [&str; 12] = [
    "algebra", "basis", "walk", "fan", "ideal", "text", "figure", "answer", "worker", "library",
    "command", "ui",
];

/// What only `answer` and the layers after it may name.
const OUTSIDE_WORLD: [&str; 6] =
    ["std::fs", "std::time", "std::env", "web_sys", "js_sys", "wasm_bindgen"];

/// The files that compute, by how their names start. The rest of `algebra` is plain data.
const ENGINE: [&str; 9] = [
    "algebra/budget",
    "algebra/factor",
    "basis/",
    "walk/",
    "fan/",
    "ideal/",
    "text/read",
    "text/notation/",
    "text/script/",
];

/// Types of the engine that only say which of a few things is meant.
const PLAIN_DATA: [&str; 2] = ["Algorithm", "OutlineKind"];

/// The place of a file's folder in `LAYERS`. lib.rs comes after them all.
fn height(file: &str) -> usize {
    LAYERS.iter().position(|layer| file.split('/').next() == Some(layer)).unwrap_or(LAYERS.len())
}

fn imports_from_later_layers(source: &Crate) -> Vec<String> {
    let mut breaches = Vec::new();
    for (module, file) in &source.0 {
        for (home, item) in source.imports(module) {
            if height(home) > height(&file.name) {
                breaches.push(format!("{} takes {item} from {home}", file.name));
            }
        }
    }
    breaches
}

fn reaches_outside(source: &Crate) -> Vec<String> {
    let mut breaches = Vec::new();
    for file in source.0.values().filter(|file| height(&file.name) < height("answer")) {
        for path in file.paths.iter().map(|path| path.join("::")) {
            if OUTSIDE_WORLD.iter().any(|name| path.starts_with(name)) {
                breaches.push(format!("{} names {path}", file.name));
            }
        }
    }
    breaches
}

fn engine_in_figures(source: &Crate) -> Vec<String> {
    let mut breaches = Vec::new();
    for (module, file) in source.0.iter().filter(|(_, file)| file.name.starts_with("figure/")) {
        for (home, item) in source.imports(module) {
            let computes = ENGINE.iter().any(|start| home.starts_with(start));
            if computes && !PLAIN_DATA.contains(&item.as_str()) {
                breaches.push(format!("{} takes {item} from {home}", file.name));
            }
        }
    }
    breaches
}

/// Each set of files that all lead to one another, with every import among them.
fn circles(source: &Crate) -> Vec<String> {
    let mut imports: BTreeMap<&str, BTreeMap<&str, Vec<String>>> = BTreeMap::new();
    for (module, file) in &source.0 {
        let taken = imports.entry(&file.name).or_default();
        for (home, item) in source.imports(module) {
            taken.entry(home).or_default().push(item);
        }
    }
    let reached_from = |start: &str| {
        let (mut reached, mut pending) = (BTreeSet::new(), Vec::from_iter(imports[start].keys()));
        while let Some(&file) = pending.pop() {
            if reached.insert(file) {
                pending.extend(imports[file].keys());
            }
        }
        reached
    };
    let reached = BTreeMap::from_iter(imports.keys().map(|&file| (file, reached_from(file))));
    let circle_of = |file: &&str| -> Vec<&str> {
        reached[file].iter().copied().filter(|other| reached[other].contains(file)).collect()
    };
    let describe = |circle: Vec<&str>| {
        let mut text = format!("a circle of {} files:", circle.len());
        for file in &circle {
            for (home, items) in imports[file].iter().filter(|(home, _)| circle.contains(home)) {
                text += &format!("\n  {file} takes {} from {home}", items.join(", "));
            }
        }
        text
    };
    let circles = BTreeSet::from_iter(imports.keys().map(circle_of));
    circles.into_iter().filter(|circle| !circle.is_empty()).map(describe).collect()
}

fn types_defined_twice(source: &Crate) -> Vec<String> {
    let mut homes: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for file in source.0.values() {
        // Each component has its own `Props`.
        let is_props = |name: &str| name == "Props" && file.name.starts_with("ui/");
        for name in file.types.iter().filter(|name| !is_props(name)) {
            homes.entry(name).or_default().push(&file.name);
        }
    }
    homes.retain(|_, files| files.len() > 1);
    homes.iter().map(|(name, files)| format!("{name} is in {}", files.join(", "))).collect()
}

#[track_caller]
fn assert_kept(rule: fn(&Crate) -> Vec<String>) {
    let breaches = rule(&Crate::read(&|name| fs::read_to_string(format!("{SRC}/{name}")).ok()));
    assert!(breaches.is_empty(), "\n{}\n", breaches.join("\n"));
}

#[test]
fn every_folder_is_a_layer() {
    for entry in fs::read_dir(SRC).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert!(LAYERS.iter().chain(&["bin", "lib.rs"]).any(|known| *known == name), "src/{name}");
    }
}

#[test]
fn a_folder_imports_only_from_those_before_it() {
    assert_kept(imports_from_later_layers);
}

#[test]
fn nothing_before_answer_touches_a_browser_a_file_or_a_clock() {
    assert_kept(reaches_outside);
}

#[test]
fn figures_run_no_engine() {
    assert_kept(engine_in_figures);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_kept(circles);
}

#[test]
fn no_type_name_means_two_things() {
    assert_kept(types_defined_twice);
}

/// A crate that keeps every rule, and has much that a careless reader would take for a breach.
const SOUND: [(&str, &str); 7] = [
    ("lib.rs", "mod fan; mod figure; mod ui; pub use ui::{Page, fan};"),
    ("fan/mod.rs", "mod cone; mod hull; pub use cone::{Cone, OutlineKind}; pub use hull::hull;"),
    (
        "fan/cone.rs",
        "pub struct Cone; pub enum OutlineKind {} impl Iterator for Cone { type Item = u8; }
        /// Unlike `super::hull`.
        fn name(cone: Cone) { cone.hull(); \"std::fs\" }
        #[cfg(test)] mod tests { use crate::{fan::hull, ui::Page}; struct Page; }",
    ),
    ("fan/hull.rs", "use super::Cone; pub fn hull() {} impl Iterator for u8 { type Item = u8; }"),
    ("figure/mod.rs", "use crate::fan::{self, OutlineKind}; pub struct Scene;"),
    ("ui/mod.rs", "mod tab; pub use tab::Tab; pub struct Page; struct Props; pub fn fan() {}"),
    ("ui/tab.rs", "use super::Page; pub struct Tab; struct Props;"),
];

/// The breaches of all rules, once `line` is added to one file of the sound crate.
fn breaches_with(changed: &str, line: &str) -> Vec<String> {
    let source = Crate::read(&|name| {
        let (_, text) = SOUND.iter().find(|file| file.0 == name)?;
        Some(format!("{text} {}", if name == changed { line } else { "" }))
    });
    let rules = [
        imports_from_later_layers,
        reaches_outside,
        engine_in_figures,
        circles,
        types_defined_twice,
    ];
    rules.iter().flat_map(|rule| rule(&source)).collect()
}

#[test]
fn each_rule_finds_a_planted_breach_and_nothing_else() {
    let through_a_re_export = "a circle of 2 files:
  fan/cone.rs takes hull from fan/hull.rs
  fan/hull.rs takes Cone from fan/cone.rs";
    let with_a_mod_file = "a circle of 2 files:
  ui/mod.rs takes Tab from ui/tab.rs
  ui/tab.rs takes Page from ui/mod.rs";
    let planted = [
        ("fan/hull.rs", "use crate::{Page as P};", "fan/hull.rs takes Page from ui/mod.rs"),
        ("fan/hull.rs", "use std::{fmt, time};", "fan/hull.rs names std::time"),
        ("figure/mod.rs", "fn f() { fan::hull() }", "figure/mod.rs takes hull from fan/hull.rs"),
        ("fan/cone.rs", "use super::hull;", through_a_re_export),
        ("fan/cone.rs", "mod inner { fn f() { super::super::hull::hull() } }", through_a_re_export),
        ("ui/mod.rs", "fn f() { html!(<Tab />) }", with_a_mod_file),
        ("ui/tab.rs", "type Cone = u8;", "Cone is in fan/cone.rs, ui/tab.rs"),
        ("ui/tab.rs", "fn f() { enum Scene {} }", "Scene is in figure/mod.rs, ui/tab.rs"),
    ];
    for (file, line, breach) in planted {
        assert_eq!(breaches_with(file, line), [breach], "{line}");
    }
}
