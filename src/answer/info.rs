//! The ideal's invariants, and what one cone's basis says.

use super::generic::show_assumptions;
use super::sheet::{Block, Sheet, counted, fresh_name, named};
use super::{Error, within};
use crate::algebra::monomial::quotient;
use crate::algebra::{
    BaseField, Budget, Exact, Field, Halt, Order, Rationals, into_field, out_of_field, with_field,
};
use crate::basis::{Basis, degree_up_to, divide};
use crate::figure::PlanePlot;
use crate::ideal::cofactors::cofactors;
use crate::ideal::deformation::{powers, small_weight};
use crate::ideal::invariants::{
    Hilbert, gradings, independent_sets, is_homogeneous, standard_monomials,
};
use crate::ideal::{conversion, target_basis};
use crate::text::Problem;
use crate::text::print::{self, join};
use crate::text::print_basis::Printer;
use crate::walk::walk_to;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, ToPrimitive, Zero};
use serde_json::{Value, json};

const MOST_SETS: usize = 100;
const MOST_MONOMIALS: usize = 60;
const MOST_STEPS: usize = 60;

/// A JSON number where JavaScript holds it exactly, and else a string.
fn number(value: &BigInt) -> Value {
    match value.to_i64() {
        Some(small) if value.bits() <= 53 => small.into(),
        _ => value.to_string().into(),
    }
}

/// The terms in the order given. Degrees may pass the limit on exponents, so these are no `Exact`.
fn in_one_variable(name: &str, terms: impl Iterator<Item = (u64, BigRational)>) -> String {
    let term = |(power, c): (u64, BigRational)| {
        let monomial = if power == 1 { name.to_owned() } else { format!("{name}^{power}") };
        match c.to_string() {
            c if power == 0 => c,
            c if c == "1" || c == "-1" => c.replace('1', "") + &monomial,
            c => format!("{c}*{monomial}"),
        }
    };
    let sum = join(terms.filter(|(_, c)| !c.is_zero()).map(term), " + ").replace("+ -", "- ");
    if sum.is_empty() { "0".into() } else { sum }
}

/// Each formula on its own, so that a long list can wrap.
fn listed(items: impl IntoIterator<Item = String>) -> String {
    join(items.into_iter().map(|item| format!("${item}$")), ", ")
}

/// Everything, the cheapest first, once the options are known to be readable.
pub fn info(
    problem: &Problem,
    order: Option<&str>,
    polynomial: Option<&str>,
    sheet: &mut Sheet,
) -> Result<(), Error> {
    let order = match order {
        Some(text) => problem.order(text).map_err(within("the order"))?,
        None => problem.system.from.clone(),
    };
    if let Some(text) = polynomial {
        problem.polynomial(text, sheet.budget).map_err(within("the polynomial"))?;
    }
    let mut basis = invariants(problem, sheet)?;
    if order != Order::grevlex(problem.names.len()) {
        sheet.doing("computing the basis for the order");
        let converted = if problem.system.has_parameters() {
            walk_to(&basis, &Order::grevlex(problem.names.len()), &order, sheet.budget)?
        } else {
            let system = conversion(problem.system.field, basis.polynomials(), order);
            target_basis(&system, &[], sheet.budget)?
        };
        // The field `assumes` then covers both.
        show_assumptions(&problem.system, &problem.parameters, &[&basis, &converted], sheet)?;
        basis = converted;
    }
    let cone = ConeInfo::new(problem, basis, sheet)?;
    cone.describe(sheet)?;
    cone.family(sheet);
    polynomial.map_or(Ok(()), |text| cone.member(text, sheet))
}

/// What depends on no order. Returns the grevlex basis.
pub fn invariants(problem: &Problem, sheet: &mut Sheet) -> Result<Basis, Error> {
    sheet.doing("computing the grevlex basis");
    let (system, n) = (&problem.system, problem.names.len());
    let basis = Basis::generated(
        system.field,
        &system.parameters,
        &system.generators,
        &Order::grevlex(n),
        sheet.budget,
    )?;
    let hilbert = Hilbert::of(&basis, sheet.budget)?;
    let (degree, homogeneous) = (hilbert.degree(), is_homogeneous(&basis));
    let (numerator, poles) = hilbert.series();
    let numerator = in_one_variable("t", numerator.into_iter().map(|(power, c)| (power, c.into())));
    let series = match poles {
        0 => numerator,
        1 => format!("({numerator})/(1 - t)"),
        _ => format!("({numerator})/(1 - t)^{poles}"),
    };
    let (coefficients, from) = hilbert.polynomial();
    let polynomial = in_one_variable(
        "d",
        coefficients.into_iter().enumerate().rev().map(|(power, c)| (power as u64, c)),
    );
    let function = Vec::from_iter((0..(from + 3).clamp(6, 16)).map(|d| hilbert.function(d)));
    let gradings = Vec::from_iter(
        gradings(&basis).iter().map(|w| Vec::from_iter(w.iter().map(BigInt::to_string))),
    );
    let zeros = match hilbert.dimension {
        None => "none: this is the unit ideal".into(),
        Some(0) => format!("${degree}$, counted with multiplicity over the algebraic closure"),
        Some(_) => "infinitely many, over the algebraic closure".into(),
    };
    let weights = listed(gradings.iter().map(|w| format!("({})", w.join(", "))));
    let graded = match (homogeneous, gradings.len()) {
        (true, 1) => "yes".into(),
        (true, _) => format!("yes, and for all weights spanned by {weights}"),
        (false, 0) => "no, for no weight".into(),
        (false, _) => format!("no, but for the weights spanned by {weights}"),
    };
    let dimension = hilbert.dimension.map_or(-1, |d| d as i64);
    sheet.heading("The ideal");
    let facts = [
        ("Zeros", zeros),
        ("Dimension", format!("${dimension}$")),
        ("Degree", format!("${degree}$")),
        ("Homogeneous", graded),
        ("Hilbert series", format!("${series}$")),
        ("Hilbert function", listed(function.iter().map(BigInt::to_string)) + ", …"),
        ("Hilbert polynomial", format!("${polynomial}$, from $d = {from}$ on")),
    ];
    sheet.show(Block::Facts(facts.map(|(name, value)| (name.to_owned(), value)).into()));
    if !homogeneous {
        sheet.text("The Hilbert data count grevlex's standard monomials in each degree. Their running sums, and the degree, are those of the projective closure.");
    }
    show_assumptions(&problem.system, &problem.parameters, &[&basis], sheet)?;
    sheet.set("unit", basis.is_unit());
    sheet.set("dimension", dimension);
    sheet.set("degree", number(&degree));
    sheet.set("homogeneous", homogeneous);
    sheet.set("gradings", gradings);
    let function = Vec::from_iter(function.iter().map(number));
    sheet.set(
        "hilbert",
        json!({ "series": series, "function": function, "polynomial": polynomial, "from": from }),
    );
    Ok(basis)
}

/// A marked basis, with an order that marks it so.
pub struct ConeInfo<'a> {
    problem: &'a Problem,
    basis: Basis,
    weight: Vec<BigInt>,
    order: Order,
    elements: Vec<Exact>,
}

impl<'a> ConeInfo<'a> {
    pub fn new(problem: &'a Problem, basis: Basis, sheet: &Sheet) -> Result<Self, Error> {
        sheet.doing("looking for a small weight");
        let weight = small_weight(&basis, sheet.budget)?;
        let order = Order::grevlex(weight.len()).refining(weight.clone());
        let elements = basis.polynomials().iter().map(|g| g.sorted(&order)).collect();
        Ok(Self { problem, basis, weight, order, elements })
    }

    pub fn describe(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let names = &self.problem.names;
        let sets = independent_sets(&self.basis, MOST_SETS, sheet.budget)?;
        let sets = Vec::from_iter(sets.iter().map(|set| named(set, names)));
        let finite = degree_up_to(&self.basis, 10_000);
        let standard = standard_monomials(&self.basis).take(finite.unwrap_or(MOST_MONOMIALS));
        let standard = Vec::from_iter(standard.map(|m| print::monomial(&m, names)));
        let shown = if finite.is_some() { MOST_MONOMIALS } else { 12 };
        let more = |is_cut: bool, list: String| {
            if list.is_empty() {
                "none".into()
            } else if is_cut {
                list + ", …"
            } else {
                list
            }
        };
        let leads = self
            .elements
            .iter()
            .take(MOST_MONOMIALS)
            .map(|g| print::monomial(&g.monomial(0)[..names.len()], names));
        sheet.heading("In this cone");
        let facts = [
            ("Leading terms", more(self.elements.len() > MOST_MONOMIALS, listed(leads))),
            ("Small weight", format!("$({})$ picks the same terms", join(&self.weight, ", "))),
            (
                "Standard monomials",
                more(
                    finite.is_none_or(|all| all > shown),
                    listed(standard.iter().take(shown).cloned()),
                ),
            ),
            (
                "Independent sets",
                more(
                    sets.len() == MOST_SETS,
                    listed(
                        sets.iter()
                            .filter(|set| !set.is_empty())
                            .map(|set| format!("{{{}}}", set.join(", "))),
                    ),
                ),
            ),
        ];
        sheet.show(Block::Facts(facts.map(|(name, value)| (name.to_owned(), value)).into()));
        sheet.set("basis", Printer::for_programs(self.problem).polynomials(&self.elements));
        sheet.set("weight", Vec::from_iter(self.weight.iter().map(BigInt::to_string)));
        sheet.set("standardMonomials", json!({ "list": standard, "complete": finite.is_some() }));
        sheet.set("independentSets", json!({ "complete": sets.len() < MOST_SETS, "list": sets }));
        Ok(())
    }

    /// Shows the deformation, unless a power of t would pass the limit on exponents.
    pub fn family(&self, sheet: &mut Sheet) {
        let Problem { names, parameters, .. } = self.problem;
        let t = fresh_name(&["t", "s", "h"], &[&names[..], parameters].concat());
        let n = names.len();
        let deformed = |g: &Exact| {
            let mut result = Exact::zero(g.variables() + 1);
            for ((monomial, c), power) in g.terms().zip(powers(g, &self.weight)) {
                let power = [power.to_i32()?.unsigned_abs()];
                result.push(&[&monomial[..n], &power, &monomial[n..]].concat(), c.clone());
            }
            Some(result)
        };
        let Some(family) = self.elements.iter().map(deformed).collect::<Option<Vec<_>>>() else {
            return;
        };
        let names = &[&names[..], std::slice::from_ref(&t)].concat();
        let printed = |collects| Printer { names, parameters, collects }.polynomials(&family);
        sheet.set("deformation", json!({ "parameter": t, "basis": printed(false) }));
        let items = printed(true);
        let words = format!(
            "Each term gets ${t}$ to the power by which it is lighter than the leading term. At ${t} = 1$ this is the ideal, and at ${t} = 0$ its initial ideal."
        );
        sheet.show(Block::Fold(
            format!("The whole family, in {t}"),
            vec![Block::Text(words), Block::Polynomials { items, marked: true }],
        ));
    }

    /// The member of the family at t = `hundredths` / 100, drawn if it lies in the real plane.
    pub fn fibre(&self, hundredths: u32, sheet: &Sheet) -> Result<(), Error> {
        const MOST_BITS: u32 = 20_000;
        let (names, field) = (&self.problem.names, self.problem.system.field);
        if field != BaseField::Rationals && !hundredths.is_multiple_of(100) {
            sheet.text(
                "Over a finite field nothing lies between $t = 1$ and $t = 0$. Move to either end.",
            );
            return Ok(());
        }
        let t = BigRational::new(hundredths.min(100).into(), 100.into());
        let at = |g: &Exact| {
            let mut result = Exact::zero(g.variables());
            for ((monomial, c), power) in g.terms().zip(powers(g, &self.weight)) {
                sheet.budget.spend(1000)?;
                let power = match power.to_u32() {
                    _ if t.is_integer() => u32::from(!power.is_zero()),
                    // Each power of a hundredth adds up to 7 bits.
                    Some(power) if power <= MOST_BITS / 7 => power,
                    _ => {
                        let reason = "the powers of t are too high to write out between 0 and 1";
                        return Err(Halt::Refused(reason.into()));
                    }
                };
                let factor: BigRational = Pow::pow(&t, power);
                if !factor.is_zero() {
                    result.push(monomial, Rationals.mul(c, &factor));
                }
            }
            Ok::<_, Halt>(result)
        };
        let fibre = self.elements.iter().map(at).collect::<Result<Vec<_>, _>>()?;
        if let ([x, y], [], BaseField::Rationals) =
            (&names[..], &self.problem.parameters[..], field)
        {
            let mut plane = PlanePlot::around(
                &[[-2.5, -2.5], [2.5, 2.5]],
                [x.clone(), y.clone()],
                format!("The curves of the basis at t = {t}."),
            );
            super::solve::draw_curves(&mut plane, &fibre, [0, 1], sheet)?;
            sheet.show(Block::Plot(plane));
        }
        let items = Printer::for_people(self.problem).polynomials(&fibre);
        sheet.show(Block::Polynomials { items, marked: true });
        Ok(())
    }

    /// The normal form with its division, and for a member its cofactors.
    pub fn member(&self, text: &str, sheet: &mut Sheet) -> Result<(), Error> {
        let (system, budget) = (&self.problem.system, sheet.budget);
        let f = self.problem.polynomial(text, sheet.budget).map_err(within("the polynomial"))?;
        let shown =
            |f: &Exact| Printer::for_people(self.problem).polynomial(&f.sorted(&self.order));
        sheet.doing("reducing");
        let form = self.basis.normal_fractions(std::slice::from_ref(&f), budget)?.remove(0);
        let remainder = &form.0;
        sheet.heading(if remainder.is_zero() {
            "It lies in the ideal"
        } else {
            "It does not lie in the ideal"
        });
        sheet.show(Block::Equations(vec![
            ("$f =$".into(), shown(&f)),
            ("Normal form".into(), Printer::for_people(self.problem).fraction(&form, &self.order)),
        ]));
        sheet.set("normalForm", Printer::for_programs(self.problem).fraction(&form, &self.order));
        sheet.set("member", remainder.is_zero());
        if system.has_parameters() {
            sheet.text("That is for generic parameters. Give them values to see the division and the cofactors.");
            return Ok(());
        }
        // The normal form takes shortcuts, and the division by single steps may be far longer.
        let division =
            budget.attempt(1 << 22, |budget| self.division(&f, shown(remainder), budget))?;
        sheet.show(Block::Fold(
            "The division".into(),
            division.unwrap_or_else(|| vec![Block::Text("It has too many steps to show.".into())]),
        ));
        if remainder.is_zero() {
            sheet.doing("tracing the cofactors");
            let found =
                cofactors(system.field, &system.generators, &f, budget)?.unwrap_or_default();
            if !f.is_zero() {
                sheet.text("As a combination of the generators that were typed:");
                sheet.show(Block::Products {
                    pairs: self.products(&found, &system.generators),
                    rest: None,
                });
            }
            sheet.set("generators", Vec::from_iter(system.generators.iter().map(shown)));
            sheet.set("cofactors", Vec::from_iter(found.iter().map(shown)));
        }
        Ok(())
    }

    /// The pairs whose first factor is not zero.
    fn products(&self, factors: &[Exact], polynomials: &[Exact]) -> Vec<[String; 2]> {
        let shown = |f: &Exact| print::polynomial(&f.sorted(&self.order), &self.problem.names);
        let pairs = factors.iter().zip(polynomials).filter(|(factor, _)| !factor.is_zero());
        pairs.map(|(factor, g)| [shown(factor), shown(g)]).collect()
    }

    fn division(&self, f: &Exact, remainder: String, budget: &Budget) -> Result<Vec<Block>, Halt> {
        let names = &self.problem.names;
        let (quotients, steps) = with_field!(self.problem.system.field, k => {
            let divisors = Vec::from_iter(self.elements.iter().map(|g| into_field(k, g)));
            let division = divide(k, &into_field(k, f), &divisors, &self.order, budget)?;
            let steps = division.steps.into_iter().map(|s| (s.monomial, k.representative(&s.coefficient), s.divisor));
            (Vec::from_iter(division.quotients.iter().map(|q| out_of_field(k, q))), Vec::from_iter(steps))
        });
        let term = |monomial: &[u32], c: &BigRational| {
            print::polynomial(
                &Exact::from_terms(&Rationals, names.len(), [(monomial, c.clone())]),
                names,
            )
        };
        let step = |(monomial, c, divisor): &(Vec<u32>, BigRational, Option<usize>)| {
            let action = divisor.map_or("goes to the remainder".into(), |i| {
                let lead = self.elements[i].monomial(0);
                let (factor, lead) =
                    (term(&quotient(monomial, lead), c), print::monomial(lead, names));
                format!("subtract ${factor}$ times the element marked ${lead}$")
            });
            (format!("${}$", term(monomial, c)), action)
        };
        let cut = if steps.len() > MOST_STEPS {
            format!(", of which these are the first {MOST_STEPS}")
        } else {
            String::new()
        };
        Ok(vec![
            Block::Text(format!(
                "The leading term of what is left is dealt with in {}{cut}:",
                counted(steps.len(), "step")
            )),
            Block::Facts(steps.iter().take(MOST_STEPS).map(step).collect()),
            Block::Text("So $f$ is a combination of the basis, plus its normal form:".into()),
            Block::Products {
                pairs: self.products(&quotients, &self.elements),
                rest: Some(remainder),
            },
        ])
    }
}
