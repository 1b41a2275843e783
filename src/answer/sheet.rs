//! An answer as blocks for people and fields for programs.

use super::Context;
use crate::algebra::{Budget, Exact, System};
use crate::figure::PlanePlot;
use crate::text::{Problem, Source, print};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::{Map, Value};
use std::fmt;

/// In every string but a polynomial, `$…$` is mathematics.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Heading(String),
    Text(String),
    Facts(Vec<(String, String)>),
    Polynomials {
        items: Vec<String>,
        marked: bool,
    },
    /// Cells hold plain numbers.
    Table {
        head: Vec<String>,
        rows: Vec<Vec<String>>,
    },
    /// Formulas, each after its words and followed by a polynomial.
    Equations(Vec<(String, String)>),
    /// f as the sum of these products, and perhaps of a remainder.
    Products {
        pairs: Vec<[String; 2]>,
        rest: Option<String>,
    },
    /// Marked bases side by side, each under its title.
    Systems(Vec<(String, Vec<String>)>),
    /// One line of a tree.
    Branch {
        depth: usize,
        words: String,
        items: Vec<String>,
    },
    Plot(PlanePlot),
    /// The problem that a question built, and the variables that its walk eliminated.
    Walk {
        source: Source,
        eliminate: String,
    },
    /// The page keeps these closed at first.
    Fold(String, Vec<Block>),
}

pub struct Sheet<'a> {
    pub budget: &'a Budget<'a>,
    pub context: &'a Context<'a>,
    pub fields: Map<String, Value>,
    /// Set when the answer is an ideal.
    pub ideal: Option<Source>,
    show: &'a dyn Fn(Block),
}

pub fn printed(polynomials: &[Exact], names: &[String]) -> Vec<String> {
    polynomials.iter().map(|f| print::polynomial(f, names)).collect()
}

pub fn named(indices: &[usize], names: &[String]) -> Vec<String> {
    indices.iter().map(|&i| names[i].clone()).collect()
}

/// "1 solution", "3 solutions".
pub fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The first of the `wishes` that is not taken, or else the first with a number.
pub fn fresh_name(wishes: &[&str], names: &[String]) -> String {
    let numbered = (0..).map(|i| format!("{}{i}", wishes[0]));
    wishes
        .iter()
        .map(|&wish| wish.to_owned())
        .chain(numbered)
        .find(|name| !names.contains(name))
        .unwrap_or_default()
}

impl<'a> Sheet<'a> {
    pub fn new(context: &'a Context<'a>, show: &'a dyn Fn(Block)) -> Self {
        Self { budget: context.budget, context, fields: Map::new(), ideal: None, show }
    }

    pub fn set(&mut self, field: &str, value: impl Into<Value>) {
        self.fields.insert(field.to_owned(), value.into());
    }

    pub fn doing(&self, words: &str) {
        (self.context.progress)(format_args!("{words}"));
    }

    pub fn show(&self, block: Block) {
        (self.show)(block);
    }

    pub fn heading(&self, words: impl Into<String>) {
        self.show(Block::Heading(words.into()));
    }

    pub fn text(&self, words: impl Into<String>) {
        self.show(Block::Text(words.into()));
    }

    pub fn notes(&mut self, notes: &[String]) {
        notes.iter().for_each(|note| self.text(format!("Note: {note}")));
        self.set("notes", notes);
    }

    /// The block for the conversion that did the work, which is also the field `problem`.
    pub fn walk(&mut self, system: &System, names: &[String], eliminate: &[usize]) -> Block {
        self.walk_of(problem_of(system, names, &[]).source(), named(eliminate, names))
    }

    pub fn walk_of(&mut self, source: Source, eliminate: Vec<String>) -> Block {
        self.set("problem", source.to_text());
        Block::Walk { source, eliminate: eliminate.join(", ") }
    }
}

/// A conversion that a question built, as a problem.
pub fn problem_of(system: &System, names: &[String], parameters: &[String]) -> Problem {
    let (from, to) = (print::order(&system.from, names), print::order(&system.to, names));
    let generators = system.generators.iter().map(|g| g.sorted(&system.from)).collect();
    Problem {
        names: names.to_vec(),
        parameters: parameters.to_vec(),
        system: System { generators, ..system.clone() },
        from,
        to,
        symmetry: Vec::new(),
        notes: Vec::new(),
        script: None,
        typed: Default::default(),
        unevaluated: None,
    }
}

/// Serialises to its fields, and displays as its blocks. One that is an ideal displays as a problem
/// file, with the rest in comments.
pub struct Answer {
    pub(super) fields: Map<String, Value>,
    pub(super) blocks: Vec<Block>,
    pub(super) ideal: Option<Source>,
}

#[cfg(not(target_arch = "wasm32"))]
impl Answer {
    pub fn plot(&self) -> Option<&PlanePlot> {
        self.blocks
            .iter()
            .find_map(|block| if let Block::Plot(plane) = block { Some(plane) } else { None })
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.fields.serialize(serializer)
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = |blocks: &mut dyn Iterator<Item = &Block>| {
            String::from_iter(blocks.map(plain)).trim_start().replace('$', "")
        };
        let Some(ideal) = &self.ideal else { return f.write_str(&text(&mut self.blocks.iter())) };
        let mut remarks =
            self.blocks.iter().filter(|block| !matches!(block, Block::Polynomials { .. }));
        text(&mut remarks)
            .lines()
            .try_for_each(|line| writeln!(f, "{}", format!("# {line}").trim_end()))?;
        f.write_str(&ideal.to_text())
    }
}

impl fmt::Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&plain(self).replace('$', ""))
    }
}

fn columns(rows: Vec<Vec<String>>) -> String {
    let width = |cell: &String| cell.chars().filter(|&c| c != '$').count();
    let widths = Vec::from_iter(
        (0..rows.first().map_or(0, Vec::len))
            .map(|i| rows.iter().map(|row| width(&row[i])).max().unwrap_or(0)),
    );
    let line = |row: &Vec<String>| {
        let cells = row
            .iter()
            .zip(&widths)
            .map(|(cell, most)| format!("  {cell}{}", " ".repeat(most - width(cell))));
        String::from_iter(cells).trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

fn plain(block: &Block) -> String {
    let indented = |lines: &mut dyn Iterator<Item = &str>| {
        lines.map(|line| format!("  {line}\n")).collect::<String>()
    };
    match block {
        Block::Heading(words) => format!("\n{words}\n"),
        Block::Text(words) => format!("{words}\n"),
        Block::Facts(facts) => {
            columns(facts.iter().map(|(name, value)| vec![name.clone(), value.clone()]).collect())
        }
        Block::Polynomials { items, .. } if items.is_empty() => "  0\n".into(),
        Block::Polynomials { items, .. } => indented(&mut items.iter().map(String::as_str)),
        Block::Table { head, rows } => columns([head].into_iter().chain(rows).cloned().collect()),
        Block::Equations(lines) => {
            lines.iter().map(|(left, right)| format!("  {left} {right}\n")).collect()
        }
        Block::Products { pairs, rest } => {
            let products = pairs.iter().map(|[a, b]| format!("({a})*({b})"));
            let terms = products.chain(rest.iter().map(|rest| format!("({rest})")));
            format!("  f = {}\n", print::join(terms, "\n    + "))
        }
        Block::Systems(systems) => {
            let system = |(title, items): &(String, Vec<String>)| {
                format!(
                    "{title}\n{}",
                    plain(&Block::Polynomials { items: items.clone(), marked: true })
                )
            };
            systems.iter().map(system).collect()
        }
        Block::Branch { depth, words, items } => {
            format!("{}{words} {}", "  ".repeat(depth + 1), items.join(", ")).trim_end().to_owned()
                + "\n"
        }
        Block::Plot(_) => String::new(),
        Block::Walk { source, eliminate } => {
            let flag = if eliminate.is_empty() {
                String::new()
            } else {
                format!(" --eliminate {}", eliminate.replace(' ', ""))
            };
            format!(
                "\nThe conversion, for fanwalk walk{flag}\n{}",
                indented(&mut source.to_text().lines())
            )
        }
        Block::Fold(title, blocks) => {
            format!("\n{title}\n{}", String::from_iter(blocks.iter().map(plain)))
        }
    }
}
