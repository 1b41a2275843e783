//! The start basis on a variety, and where it may fail (Kapur, Sun and Wang).
//!
//! Take the basis with the parameters as the least variables. If it has an equation in them alone that
//! the variety lacks, there is no solution wherever that fails. Otherwise take one element for each
//! minimal leading monomial in the true variables. These stay a Gröbner basis wherever none of their
//! leading coefficients vanishes.

use crate::algebra::monomial::divides;
use crate::algebra::{Budget, CompactSort, Exact, Halt, Order, Rationals, System, embed};
use crate::basis::{BaseScalars, Basis, FunctionField, MarkedBasis, Scalars, Variety, interreduce};
use crate::ideal::{conversion, target_basis};
use crate::walk::{Race, Rival};
use num_traits::One;
use std::rc::Rc;

/// An element, and its leading coefficient.
type Choice = (Exact, Exact);

#[derive(Clone)]
pub struct StartBasis {
    pub order: Order,
    /// For each minimal leading monomial, the elements that have it. No leading coefficient vanishes
    /// on the whole variety.
    choices: Vec<Vec<Choice>>,
}

impl StartBasis {
    /// For the problem's start order, unless another is far quicker.
    pub fn on(system: &System, variety: &Variety, budget: &Budget) -> Result<Self, Halt> {
        let grevlex = Order::grevlex(system.variables());
        let by_grevlex = |budget: &Budget| Self::for_order(system, &grevlex, variety, budget);
        let by_target = |budget: &Budget| Self::for_order(system, &system.to, variety, budget);
        let mut rivals: Vec<Rival<Self>> = Vec::new();
        if grevlex != system.from {
            rivals.push(&by_grevlex);
        }
        if system.to != system.from && system.to != grevlex {
            rivals.push(&by_target);
        }
        let favourite = |budget: &Budget| Self::for_order(system, &system.from, variety, budget);
        Race { head_start: 1 << 21, odds: 4 }.run(budget, favourite, &rivals)
    }

    pub fn for_order(
        system: &System,
        order: &Order,
        variety: &Variety,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let (n, count) = (system.variables(), system.parameters.count);
        let equations = variety.locus.equations.iter().map(|f| embed(f, n + count, |i| n + i));
        let generators = system.generators.iter().cloned().chain(equations).collect();
        let block = order.then(&Order::grevlex(count));
        let basis =
            target_basis(&conversion(system.field, generators, block.clone()), &[], budget)?;
        let mut choices: Vec<Vec<Choice>> = Vec::new();
        let mut elements = Vec::from_iter(basis.polynomials().iter().map(|f| f.sorted(&block)));
        elements.compact_sort_by(|f, g| block.compare(f.monomial(0), g.monomial(0)));
        for f in elements {
            let (lead, coefficient) =
                (&f.monomial(0)[..n], f.collected(n).coefficients()[0].clone());
            let is_constant = lead.iter().all(|&e| e == 0);
            if is_constant && variety.lies_in(std::slice::from_ref(&coefficient), budget)? {
                continue;
            }
            match choices.iter_mut().find(|all| divides(&all[0].0.monomial(0)[..n], lead)) {
                Some(all) if all[0].0.monomial(0)[..n] == *lead => all.push((f, coefficient)),
                Some(_) => {}
                None => choices.push(vec![(f, coefficient)]),
            }
        }
        Ok(Self { order: order.clone(), choices })
    }

    /// The same on a smaller variety, if it serves there.
    pub fn restricted(&self, variety: &Variety, budget: &Budget) -> Result<Option<Self>, Halt> {
        let mut choices = Vec::new();
        for all in &self.choices {
            let mut kept = Vec::new();
            for choice in all {
                if !variety.lies_in(std::slice::from_ref(&choice.1), budget)? {
                    kept.push(choice.clone());
                }
            }
            if kept.is_empty() {
                return Ok(None);
            }
            choices.push(kept);
        }
        Ok(Some(Self { order: self.order.clone(), choices }))
    }

    /// It fails at most where all of one of these lists vanish.
    pub fn doubts(&self) -> impl Iterator<Item = Vec<Exact>> {
        self.choices.iter().map(|all| all.iter().map(|(_, lead)| lead.clone()).collect())
    }

    pub fn leads(&self) -> Vec<Vec<u32>> {
        let n = self.order.variables();
        self.choices.iter().map(|all| all[0].0.monomial(0)[..n].to_vec()).collect()
    }

    /// The reduced basis over the variety's functions.
    pub fn generic(&self, variety: &Variety, budget: &Budget) -> Result<Basis, Halt> {
        let (field, mut elements) = (variety.functions(budget)?, Vec::new());
        for all in &self.choices {
            let (f, _) = all.iter().min_by_key(|(f, _)| f.term_count()).expect("there is a choice");
            // A coefficient alone is a unit, and need not be worked out.
            let one = Exact::constant(&Rationals, f.variables(), One::one());
            let f = if f.monomial(0)[..self.order.variables()].iter().all(|&e| e == 0) {
                &one
            } else {
                f
            };
            let (mut element, _) = field.element(f)?.expect("its lead does not vanish");
            field.normalise(&mut element.coefficients)?;
            elements.push(Rc::new(element));
        }
        let minimal = MarkedBasis::new(field, self.order.variables(), elements).sorted();
        interreduce(&minimal, &minimal.with(Vec::new()), budget).map(Basis::Parametric)
    }

    /// The same basis without inverting a lead. Its coefficients are polynomials in all the
    /// parameters, reduced by the variety's equations.
    pub fn pseudo_reduced(&self, variety: &Variety, budget: &Budget) -> Result<Vec<Exact>, Halt> {
        let (locus, n) = (&variety.locus, self.order.variables());
        if self.leads() == [vec![0; n]] {
            return Ok(vec![Exact::constant(&Rationals, n + locus.count(), One::one())]);
        }
        let free = FunctionField::new(locus.basis.field(), locus.count(), &[])?;
        // Each lead divides a product of leads that do not vanish, and the variety is irreducible.
        let on_variety = |polynomials: &[Exact]| {
            let mut elements = Vec::new();
            for f in polynomials.iter().map(|f| f.collected(n)) {
                let mut row = locus.basis.normal_forms(f.coefficients(), budget)?.into_iter();
                let f = f.filter_map(|_| row.next()).expanded();
                let (mut element, _) = free.element(&f)?.expect("its lead does not vanish");
                free.normalise(&mut element.coefficients)?;
                elements.push(Rc::new(element));
            }
            Ok::<_, Halt>(MarkedBasis::new(free.clone(), n, elements).sorted())
        };
        let lowest = |all: &Vec<Choice>| {
            let best = all.iter().min_by_key(|(f, lead)| (lead.degree(), f.term_count()));
            best.expect("there is a choice").0.clone()
        };
        let minimal = on_variety(&Vec::from_iter(self.choices.iter().map(lowest)))?;
        let reduced = Basis::Parametric(interreduce(&minimal, &minimal.with(Vec::new()), budget)?);
        Ok(Basis::Parametric(on_variety(&reduced.polynomials())?).polynomials())
    }
}
