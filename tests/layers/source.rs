//! What each file of a crate names and defines, outside its tests.
//!
//! It reads tokens and no syntax tree, so that paths inside macros such as `html!` count too.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};

/// The segments of `a::b::c`.
pub type Path = Vec<String>;

struct Use {
    /// The name that it brings in.
    name: String,
    path: Path,
}

#[derive(Default)]
pub struct File {
    /// Under `src/`.
    pub name: String,
    pub types: BTreeSet<String>,
    /// Every path in its code, and those that it imports for itself. A re-export alone is none.
    pub paths: BTreeSet<Path>,
    uses: Vec<Use>,
    children: Vec<String>,
}

/// The files, by their modules' paths.
pub struct Crate(pub BTreeMap<Path, File>);

impl Crate {
    /// Follows the `mod` lines from lib.rs. `text_of` takes a name under `src/`.
    pub fn read(text_of: &dyn Fn(&str) -> Option<String>) -> Self {
        let (mut files, mut pending) = (BTreeMap::new(), vec![Path::new()]);
        while let Some(module) = pending.pop() {
            let stem = if module.is_empty() { "lib".into() } else { module.join("/") };
            let (text, name) = [format!("{stem}.rs"), format!("{stem}/mod.rs")]
                .into_iter()
                .find_map(|name| Some((text_of(&name)?, name)))
                .unwrap_or_else(|| panic!("the module {stem} has no file"));
            let mut file = File { name, ..File::default() };
            file.scan(text.parse().unwrap(), 0, true);
            pending.extend(file.children.iter().map(|child| joined(&module, child)));
            files.insert(module, file);
        }
        Self(files)
    }

    /// The items of other files that a module names: the file that defines each, and its name.
    pub fn imports(&self, module: &Path) -> BTreeSet<(&str, String)> {
        let items = self.0[module].paths.iter().filter_map(|path| {
            let (home, item) = self.resolve(module, path)?;
            (home != *module).then_some((self.0[&home].name.as_str(), item?))
        });
        items.collect()
    }

    /// The module that `path` leads to, and the item in it unless the path ends at the module.
    /// A path into another crate stays in the module that it was written in.
    fn resolve(&self, module: &Path, path: &[String]) -> Option<(Path, Option<String>)> {
        let Some((first, rest)) = path.split_first() else { return Some((module.clone(), None)) };
        let child = joined(module, first);
        let is_child = self.0.contains_key(&child);
        // `use name;` and `use name::name;` do not say where `name` itself comes from.
        let is_only_itself = |it: &Use| it.path[0] == *first && !(is_child && it.path.len() > 1);
        let used = self.0[module].uses.iter().find(|it| it.name == *first && !is_only_itself(it));
        match (first.as_str(), used) {
            ("crate", _) => self.resolve(&Path::new(), rest),
            ("super", _) => self.resolve(&module.split_last()?.1.to_vec(), rest),
            ("self", _) => self.resolve(module, rest),
            // A function may share a module's name, but only the module can be followed by more.
            _ if is_child && (!rest.is_empty() || used.is_none()) => self.resolve(&child, rest),
            (_, Some(used)) => self.resolve(module, &[&used.path, rest].concat()),
            (_, None) => Some((module.clone(), Some(first.clone()))),
        }
    }
}

impl File {
    /// `inline` counts the `mod name { … }` around these tokens.
    fn scan(&mut self, stream: TokenStream, inline: usize, is_module: bool) {
        let tokens = without_tests(stream);
        let words = Vec::from_iter(tokens.iter().map(word));
        let at = |index: usize| words.get(index).map_or("", String::as_str);
        let mut i = 0;
        while i < tokens.len() {
            let before = |distance: usize| i.checked_sub(distance).map_or("", at);
            match (&tokens[i], at(i)) {
                (TokenTree::Group(group), _) => {
                    let opens_module = before(2) == "mod";
                    self.scan(group.stream(), inline + usize::from(opens_module), opens_module);
                }
                (_, "use") if at(i + 1) != "<" => {
                    let is_public = before(1) == "pub" || before(2) == "pub";
                    let end = (i..tokens.len()).find(|&end| at(end) == ";").unwrap();
                    for (name, path) in use_tree(&tokens[i + 1..end], &Path::new()) {
                        let path = from_file(path, inline);
                        if !is_public {
                            self.paths.insert(path.clone());
                        }
                        self.uses.push(Use { name, path });
                    }
                    i = end;
                }
                (_, "mod") => {
                    i += 1;
                    if at(i + 1) == ";" {
                        self.children.push(at(i).into());
                    }
                }
                (_, "struct" | "enum" | "trait") => _ = self.types.insert(at(i + 1).into()),
                // Anywhere else it is an associated type.
                (_, "type") if is_module => _ = self.types.insert(at(i + 1).into()),
                (TokenTree::Ident(_), _) if before(1) != "." || before(2) == "." => {
                    let mut path = vec![at(i).to_owned()];
                    while at(i + 1) == ":" && at(i + 2) == ":" && is_name(at(i + 3)) {
                        i += 3;
                        path.push(at(i).into());
                    }
                    self.paths.insert(from_file(path, inline));
                }
                _ => {}
            }
            i += 1;
        }
    }
}

fn joined(path: &Path, last: &str) -> Path {
    path.iter().cloned().chain([last.to_owned()]).collect()
}

fn is_name(word: &str) -> bool {
    word.starts_with(|letter: char| letter.is_alphabetic() || letter == '_')
}

/// A token as text. A group is only its brackets.
fn word(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{}".into(),
        TokenTree::Group(_) => "()".into(),
        _ => token.to_string(),
    }
}

/// A path written inside inline modules, as the file itself would write it.
fn from_file(path: Path, inline: usize) -> Path {
    let supers = path.iter().take(inline).take_while(|segment| *segment == "super").count();
    if supers == path.len() { vec!["self".into()] } else { path[supers..].to_vec() }
}

/// Drops each item that is marked `#[cfg(test)]`.
fn without_tests(stream: TokenStream) -> Vec<TokenTree> {
    const ITEMS: [&str; 8] = ["mod", "use", "fn", "impl", "struct", "enum", "const", "static"];
    let is_mark = |group: &Group| group.to_string().replace(' ', "") == "[cfg(test)]";
    let (mut tokens, mut kept) = (stream.into_iter(), Vec::new());
    while let Some(token) = tokens.next() {
        if matches!(&token, TokenTree::Group(group) if is_mark(group)) {
            let mut names = tokens.clone().map(|token| word(&token)).filter(|word| is_name(word));
            if names.find(|name| name != "pub").is_some_and(|name| ITEMS.contains(&name.as_str())) {
                tokens.find(|token| [";", "{}"].contains(&word(token).as_str()));
            }
        } else {
            kept.push(token);
        }
    }
    kept
}

/// Each name that `a::{self, b::c as d}` brings in, with its whole path.
fn use_tree(tokens: &[TokenTree], prefix: &Path) -> Vec<(String, Path)> {
    let mut path = prefix.clone();
    for (i, token) in tokens.iter().enumerate() {
        match (token, word(token).as_str()) {
            (TokenTree::Group(group), _) => {
                let inner = Vec::from_iter(group.stream());
                let branches = inner.split(|token| word(token) == ",").filter(|it| !it.is_empty());
                return branches.flat_map(|branch| use_tree(branch, &path)).collect();
            }
            (_, "as") => return vec![(word(&tokens[i + 1]), path)],
            (_, ":") => {}
            (_, segment) => path.push(segment.into()),
        }
    }
    // A last `self` stays in the path, where it tells a module from a function of the same name.
    let name = path.iter().rfind(|segment| *segment != "self").unwrap();
    vec![(name.clone(), path)]
}
