//! Scripts that compute and print a reduced basis in another system.

use super::format::Format;
use crate::algebra::factor::degree_in;
use crate::algebra::integer::rank;
use crate::algebra::{Exact, Order};
use crate::ideal::embed;
use crate::text::Problem;
use crate::text::print::{self, join, signed_sum, stem_and_index};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// The systems hold a monomial's weight in 32 bits, and a basis can have much higher degrees than
/// its generators. This is the factor that is allowed for.
const GROWTH_OF_DEGREES: u64 = 64;

/// A name such as `quit` or `system` would run as a command over there, so only one letter with
/// digits is passed on. Any other name becomes `v1`, `v2`, …, and a comment says so.
fn safe_names(names: &[String], format: Format) -> Vec<String> {
    let mut fresh = (1..).map(|i| format!("v{i}")).filter(|name| !names.contains(name));
    let safe = |name: &str| {
        let (stem, index) = stem_and_index(name);
        // Macaulay2 binds o1, o2, … to its outputs.
        let taken =
            ["R", "I", "A", "K"].contains(&name) || format == Format::Macaulay2 && stem == "o";
        stem.len() == 1
            && !name.contains('_')
            && index.bytes().all(|b| b.is_ascii_digit())
            && !taken
    };
    names
        .iter()
        .filter_map(|name| if safe(name) { Some(name.clone()) } else { fresh.next() })
        .collect()
}

/// The same order as a square matrix without negative entries, which every system takes.
fn square_matrix(order: &Order) -> Vec<Vec<BigInt>> {
    let mut rows: Vec<Vec<BigInt>> = Vec::new();
    let mut above = vec![BigInt::zero(); order.variables()];
    for row in order.rows() {
        let deficits = row.iter().zip(&above).filter(|(entry, _)| entry.is_negative());
        let lift = deficits.map(|(entry, sum)| (sum - entry - 1) / sum).max().unwrap_or_default();
        rows.push(row.iter().zip(&above).map(|(entry, sum)| entry + &lift * sum).collect());
        if rank(&rows) < rows.len() {
            rows.pop();
        }
        above = (0..above.len()).map(|i| rows.iter().map(|row| &row[i]).sum()).collect();
    }
    rows
}

/// A problem as the other system can take it.
struct Translation<'a> {
    format: Format,
    problem: &'a Problem,
    /// The safe names of the variables, and then of the parameters.
    names: Vec<String>,
    /// The parameters that become variables, as positions in `names`. Their relations become
    /// generators, since only Macaulay2 has a field for any relations.
    demoted: Vec<usize>,
}

impl<'a> Translation<'a> {
    fn new(problem: &'a Problem, format: Format) -> Self {
        let (n, parameters) = (problem.names.len(), &problem.system.parameters);
        let is_simple_extension = parameters.count == 1
            && matches!(&parameters.relations[..], [f] if f.degree() > 1 && f.coefficients()[0].is_one());
        let is_bound = |a: &usize| parameters.relations.iter().any(|f| degree_in(f, *a) > 0);
        let mut demoted = Vec::new();
        if format != Format::Macaulay2 && !is_simple_extension {
            demoted.extend((0..parameters.count).filter(is_bound).map(|a| n + a));
        }
        let names = safe_names(&[&problem.names[..], &problem.parameters].concat(), format);
        Self { format, problem, names, demoted }
    }

    fn variables(&self) -> Vec<String> {
        let all = (0..self.problem.names.len()).chain(self.demoted.iter().copied());
        all.map(|x| self.names[x].clone()).collect()
    }

    fn parameters(&self) -> Vec<&String> {
        let all = self.problem.names.len()..self.names.len();
        all.filter(|a| !self.demoted.contains(a)).map(|a| &self.names[a]).collect()
    }

    fn polynomial(&self, f: &Exact) -> String {
        let (n, slash) =
            (self.problem.names.len(), if self.format == Format::Oscar { "//" } else { "/" });
        signed_sum(f, |_, monomial, size| {
            let mut factors = Vec::from_iter(size.map(|c| c.to_string().replace('/', slash)));
            // The parameters are part of the coefficient, and so come first.
            for range in [n..self.names.len(), 0..n] {
                let part = monomial.map_or(&[][..], |monomial| &monomial[range.clone()]);
                if part.iter().any(|&e| e > 0) {
                    factors.push(print::monomial(part, &self.names[range]));
                }
            }
            factors.join("*")
        })
    }

    fn relations(&self) -> Vec<String> {
        let (n, relations) = (self.problem.names.len(), &self.problem.system.parameters.relations);
        relations.iter().map(|f| self.polynomial(&embed(f, self.names.len(), |a| n + a))).collect()
    }

    fn generators(&self) -> String {
        let (n, generators) = (self.problem.names.len(), &self.problem.system.generators);
        let mut list = Vec::from_iter(generators.iter().map(|g| self.polynomial(g)));
        if !self.demoted.is_empty() {
            list.extend(self.relations());
        }
        // A constant would not know its ring.
        if generators.iter().all(|g| (0..n).all(|x| degree_in(g, x) == 0)) {
            list.push(format!("0*{}", self.names[0]));
        }
        list.join(",\n  ")
    }

    /// The lines that must come before the ring, and the field's name in it.
    fn field(&self) -> (String, String) {
        let prime = self.problem.system.field.characteristic();
        let base = match self.format {
            Format::Macaulay2 if prime > 0 => format!("ZZ/{prime}"),
            Format::Singular => prime.to_string(),
            _ => print::field(self.problem.system.field),
        };
        let (names, count) = (join(self.parameters(), ", "), self.parameters().len());
        let relations = if self.demoted.is_empty() { self.relations() } else { Vec::new() };
        let relation = relations.join(", ");
        let lines = match (self.format, relations.len()) {
            _ if count == 0 => return (String::new(), base),
            (Format::Singular, _) => return (String::new(), format!("({base}, {names})")),
            (Format::Macaulay2, 0) => format!("K = frac({base}[{names}]);"),
            (Format::Macaulay2, bound) => {
                let field = if bound >= count { "toField" } else { "frac" };
                format!("A = {base}[{names}];\nK = {field}(A/ideal({relation}));")
            }
            (Format::Sage, bound) => {
                let degree = || self.problem.system.parameters.relations[0].degree();
                let field = match (bound, prime) {
                    (0, _) => "K = A.fraction_field()".into(),
                    (_, 0) => format!("K.<{names}> = NumberField({relation})"),
                    _ => format!("K.<{names}> = GF({prime}^{}, modulus={relation})", degree()),
                };
                format!("A.<{names}> = {base}[]\n{field}")
            }
            (_, 0) => {
                let symbols = join(self.parameters(), ", :");
                format!(
                    "A, ({names},) = polynomial_ring({base}, [:{symbols}])\nK = fraction_field(A)"
                )
            }
            _ => {
                let field = if prime == 0 { "number_field" } else { "finite_field" };
                format!(
                    "A, {names} = polynomial_ring({base}, :{names})\nK, {names} = {field}({relation}, :{names})"
                )
            }
        };
        (lines + "\n", "K".into())
    }

    /// `order`, and then grevlex on the parameters that became variables.
    fn rows(&self, order: &Order) -> Vec<Vec<BigInt>> {
        let zeros = |count| vec![BigInt::zero(); count];
        let mut rows = square_matrix(order);
        rows.iter_mut().for_each(|row| row.extend(zeros(self.demoted.len())));
        if !self.demoted.is_empty() {
            let block = square_matrix(&Order::grevlex(self.demoted.len()));
            rows.extend(block.into_iter().map(|row| [zeros(order.variables()), row].concat()));
        }
        rows
    }

    /// What the script's reader should know, a line each.
    fn remarks(&self, rows: &[Vec<BigInt>]) -> Vec<String> {
        let Problem { names, parameters, system, .. } = self.problem;
        let renamed =
            self.names.iter().zip(names.iter().chain(parameters)).filter(|(new, old)| new != old);
        let mut remarks =
            Vec::from_iter(renamed.map(|(new, old)| format!("{new} stands for {old}")));
        if !self.demoted.is_empty() {
            let demoted = join(self.demoted.iter().map(|&a| &self.names[a]), ", ");
            remarks.push(format!("The last generators bind {demoted}, which the order puts last. Read them as coefficients."));
        }
        for f in &system.parameters.nonzero {
            remarks.push(format!(
                "This holds where {} is not 0.",
                print::polynomial(f, &self.names[names.len()..])
            ));
        }
        let degree = system.generators.iter().map(Exact::degree).max().unwrap_or(0).max(1);
        let weight = rows.iter().flatten().max().cloned().unwrap_or_default();
        if !weight.is_one() && (weight * degree * GROWTH_OF_DEGREES).bits() > 31 {
            remarks.push(format!(
                "With these weights a monomial's weight may pass 32 bits, which overflows in {}.",
                self.format.name()
            ));
        }
        remarks
    }
}

/// A script for the reduced basis of the problem's generators, for `order`.
pub fn script(problem: &Problem, order: &Order, format: Format) -> String {
    let translation = Translation::new(problem, format);
    let (names, list, rows) =
        (translation.variables(), translation.generators(), translation.rows(order));
    let (vars, (before, field)) = (names.join(", "), translation.field());
    let text = print::order(order, &problem.names);
    let named = ["lex", "grlex", "grevlex"]
        .iter()
        .position(|&name| name == text && translation.demoted.is_empty());
    let matrix = |within, between| join(rows.iter().map(|row| join(row, within)), between);
    let pick = |known: [&str; 3], general: String| named.map_or(general, |i| known[i].to_owned());
    let (comment, body) = match format {
        Format::Macaulay2 => {
            let weights = format!("{{Weights => {{{}}}}}", matrix(", ", "}, Weights => {"));
            let order = pick(["Lex", "GLex", "GRevLex"], weights);
            let ring = format!("{before}R = {field}[{vars}, MonomialOrder => {order}];");
            let show =
                "print toString apply(flatten entries gens gb I, g -> g * (1 / leadCoefficient g))";
            ("--", format!("{ring}\nI = ideal(\n  {list});\n{show}\n"))
        }
        Format::Singular => {
            let order = pick(["lp", "Dp", "dp"], format!("M({})", matrix(", ", ", ")));
            let mut ring = format!("ring R = {field}, ({vars}), {order};");
            if let ([relation], []) = (&translation.relations()[..], &translation.demoted[..]) {
                ring += &format!("\nminpoly = {relation};");
            }
            let show = "option(redSB);\nshort = 0;\nsimplify(groebner(I), 1);";
            ("//", format!("{ring}\nideal I =\n  {list};\n{show}\n"))
        }
        Format::Sage => {
            let general = format!("TermOrder(matrix([[{}]]))", matrix(", ", "], ["));
            let order = pick(["'lex'", "'deglex'", "'degrevlex'"], general);
            let ring = format!(
                "{before}R.<{vars}> = PolynomialRing({field}, {}, order={order})",
                names.len()
            );
            ("#", format!("{ring}\nI = R.ideal([\n  {list}])\nprint(list(I.groebner_basis()))\n"))
        }
        _ => {
            let general = format!("matrix_ordering(R, matrix(ZZ, [{}]))", matrix(" ", "; "));
            let order = pick(["lex(R)", "deglex(R)", "degrevlex(R)"], general);
            let symbols = join(&names, ", :");
            let ring = format!("{before}R, ({vars},) = polynomial_ring({field}, [:{symbols}])");
            let show = format!(
                "println(groebner_basis(I; ordering = {order}, complete_reduction = true))"
            );
            ("#", format!("using Oscar\n{ring}\nI = ideal(R, [\n  {list}])\n{show}\n"))
        }
    };
    let remarks = translation.remarks(&rows);
    String::from_iter(remarks.iter().map(|remark| format!("{comment} {remark}\n"))) + &body
}
