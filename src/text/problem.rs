//! A problem as it was understood.

use super::print::{self, join};
use super::{ScriptReading, Source};
use crate::algebra::{CompactSort, Exact, Parameters, System, embed};
use crate::ideal::operations::Construction;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub names: Vec<String>,
    /// The parameters' names. In a generator, their exponents follow those of the variables.
    pub parameters: Vec<String>,
    /// Zero generators are left out, and each generator's terms descend in lex.
    pub system: System,
    pub typed: TypedOrder,
    /// Permutations of the variables, each as the list of their images.
    pub symmetry: Vec<Vec<usize>>,
    /// The orders, in the notation of a problem file.
    pub from: String,
    pub to: String,
    /// How doubtful input was read, for the person to check.
    pub notes: Vec<String>,
    /// Set if the text was another system's script.
    pub script: Option<ScriptReading>,
    /// Set if the generators are an operation's result for most values of the parameters only.
    pub unevaluated: Option<Box<Unevaluated>>,
}

/// An ideal before its operations were carried out.
#[derive(Clone, Debug, PartialEq)]
pub struct Unevaluated {
    /// In the variables, then `gone` more that are eliminated, and then the parameters.
    pub ideal: Construction,
    pub gone: usize,
    /// The same in our own notation.
    pub text: String,
}

/// For each generator, the indices of its terms in the order in which they were typed.
#[derive(Clone, Debug, Default)]
pub struct TypedOrder(Vec<Vec<usize>>);

/// It is spelling, and makes no other problem.
impl PartialEq for TypedOrder {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl TypedOrder {
    /// Sorts each generator's terms into descending lex order, and remembers how they stood.
    pub(super) fn sort(generators: &mut [Exact]) -> Self {
        let sort = |g: &mut Exact| {
            let mut sorted = Vec::from_iter(0..g.term_count());
            sorted.compact_sort_by(|&a, &b| g.monomial(b).cmp(g.monomial(a)));
            let mut typed = vec![0; sorted.len()];
            sorted.iter().enumerate().for_each(|(now, &before)| typed[before] = now);
            *g = g.select(sorted);
            typed
        };
        Self(generators.iter_mut().map(sort).collect())
    }
}

impl Problem {
    /// The generators, printed with their terms as they were typed.
    pub fn echo(&self) -> Vec<String> {
        let echo = |(index, g): (usize, &Exact)| match self.typed.0.get(index) {
            Some(typed) => {
                print::collected(&g.select(typed.iter().copied()), &self.names, &self.parameters)
            }
            None => print::collected(g, &self.names, &self.parameters),
        };
        self.system.generators.iter().enumerate().map(echo).collect()
    }

    /// The problem in its clean form, which reads back as the same.
    pub fn source(&self) -> Source {
        let ideal = match &self.unevaluated {
            Some(unevaluated) => unevaluated.text.clone(),
            None => lines(&self.system.generators, &self.names, &self.parameters),
        };
        Source { ideal, ..self.settings() }
    }

    /// The same ideal by other generators, which stand for it where none of `assumes` vanishes.
    pub fn generated_by(&self, generators: Vec<Exact>, assumes: &[Exact]) -> Self {
        let mut parameters = self.system.parameters.clone();
        for f in std::mem::take(&mut parameters.assumed).iter().chain(assumes) {
            if !parameters.nonzero.contains(f) {
                parameters.nonzero.push(f.clone());
            }
        }
        let system = System { generators, parameters, ..self.system.clone() };
        Self { system, typed: TypedOrder::default(), unevaluated: None, ..self.clone() }
    }

    /// What holds of the parameters, as the line `where:` has it.
    pub fn conditions(&self) -> Vec<String> {
        let Parameters { relations, nonzero, .. } = &self.system.parameters;
        let text = |f: &Exact| print::polynomial(f, &self.parameters);
        relations.iter().map(text).chain(nonzero.iter().map(|f| text(f) + " != 0")).collect()
    }

    /// Every part but the ideal.
    pub(super) fn settings(&self) -> Source {
        let images = |images: &Vec<usize>| {
            format!("[{}]", join(images.iter().map(|&i| &self.names[i]), ", "))
        };
        Source {
            ideal: String::new(),
            vars: self.names.join(", "),
            field: print::field(self.system.field),
            from: self.from.clone(),
            to: self.to.clone(),
            symmetry: join(self.symmetry.iter().map(images), ", "),
            parameters: self.parameters.join(", "),
            relations: self.conditions().join(", "),
        }
    }
}

/// As `print::lines`, with the coefficients collected.
pub(super) fn lines(polynomials: &[Exact], names: &[String], parameters: &[String]) -> String {
    if parameters.is_empty() || polynomials.is_empty() {
        return print::lines(polynomials, names);
    }
    // Without commas, a line that starts with `(a)` or a minus could be read in two ways.
    join(polynomials.iter().map(|g| print::collected(g, names, parameters)), ",\n")
}

/// For a polynomial in `n` variables, then `gone` more that it does not have, and the parameters.
pub(super) fn without_gone(g: &Exact, n: usize, gone: usize) -> Exact {
    embed(g, g.variables() - gone, |i| if i < n + gone { i } else { i - gone })
}
