//! Buchberger's algorithm. All the pairs of least sugar are reduced together, as in Faugère's F4.

use super::pairs::{Pair, Pairs, Partner};
use super::toric::{monomial_map_grading, toric_basis};
use crate::algebra::monomial::{degree, lcm};
use crate::algebra::{Budget, CompactSort, Halt, Order, Shape};
use crate::basis::matrix::{Demand, Dividend, Matrix, Multiple};
use crate::basis::{Element, MarkedBasis, Scalars, interreduce};
use num_traits::One;
use std::rc::Rc;

/// The reduced basis of the ideal of `generators`, whose marks are ignored.
pub fn buchberger<S: Scalars>(
    generators: &MarkedBasis<S>,
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    if let Some(grading) = monomial_map_grading(generators) {
        return toric_basis(generators, &grading, order, budget);
    }
    F4::new(generators.with(Vec::new()), generators.elements().to_vec(), order).run(budget)
}

/// The same for generators that are a reduced basis for another order. Its monomials are then a
/// minimal basis by themselves, and are taken over without any work.
pub fn rebase<S: Scalars>(
    basis: &MarkedBasis<S>,
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<S>, Halt> {
    let (monomials, others) =
        basis.elements().iter().cloned().partition(|element| element.terms() == 1);
    F4::new(basis.with(monomials), others, order).run(budget)
}

/// Which of a round's generators and pairs to reduce, where the rest are known to give zero.
pub enum Selection<'a> {
    All,
    /// All, to learn which of them matter.
    Learning,
    UntilRank(usize),
    /// Those at these ascending positions.
    Only(&'a [usize]),
}

/// Which pairs go first.
#[derive(Clone, Copy, PartialEq)]
pub enum Strategy {
    /// Those whose lcm has the least degree, which then stands for their sugar.
    Normal,
    /// Those that would have the least degree if the generators were homogenised.
    Sugar,
}

impl Strategy {
    /// In a degree order the normal strategy makes the smallest matrices.
    pub fn usual(order: &Order) -> Self {
        if order.weight().iter().all(One::is_one) { Self::Normal } else { Self::Sugar }
    }
}

/// Gives the reduced echelon form of a matrix's remainders, by descending lead.
type EchelonMethod<S> =
    fn(Matrix<S>, &Order, &Budget) -> Result<Vec<Rc<Element<<S as Scalars>::Scalar>>>, Halt>;

/// A basis on its way to being complete.
pub struct F4<'a, S: Scalars> {
    order: &'a Order,
    strategy: Strategy,
    echelon: Option<EchelonMethod<S>>,
    /// Generators not yet reduced, with their degrees, the least last.
    generators: Vec<(u64, Rc<Element<S::Scalar>>)>,
    /// Every polynomial that has been in the basis, with its sugar less its lead's degree.
    members: Vec<(Rc<Element<S::Scalar>>, u64)>,
    /// The members whose leads are minimal, and their positions in `members`.
    minimal: MarkedBasis<S>,
    ids: Vec<usize>,
    /// Those of `ids` that are not monomials.
    polynomial_ids: Vec<usize>,
    pairs: Pairs,
}

impl<'a, S: Scalars> F4<'a, S> {
    pub fn new(
        monomials: MarkedBasis<S>,
        generators: Vec<Rc<Element<S::Scalar>>>,
        order: &'a Order,
    ) -> Self {
        let graded = |f: Rc<Element<_>>| (f.support.monomials().map(degree).max().unwrap_or(0), f);
        let mut generators: Vec<_> = generators.into_iter().map(graded).collect();
        generators.compact_sort_by_key(|(degree, _)| std::cmp::Reverse(*degree));
        Self {
            order,
            strategy: Strategy::usual(order),
            echelon: None,
            generators,
            members: monomials.elements().iter().map(|monomial| (monomial.clone(), 0)).collect(),
            ids: (0..monomials.size()).collect(),
            polynomial_ids: Vec::new(),
            pairs: Pairs::new(monomials.variables()),
            minimal: monomials,
        }
    }

    pub fn of(generators: &MarkedBasis<S>, order: &'a Order, strategy: Strategy) -> Self {
        let elements = generators.elements().to_vec();
        Self { strategy, ..Self::new(generators.with(Vec::new()), elements, order) }
    }

    /// With another method than plain elimination. It names no useful rows.
    pub fn with_echelon(self, echelon: EchelonMethod<S>) -> Self {
        Self { echelon: Some(echelon), ..self }
    }

    pub fn run(mut self, budget: &Budget) -> Result<MarkedBasis<S>, Halt> {
        while let Some(sugar) = self.least_sugar() {
            self.advance(sugar, Selection::All, budget)?;
        }
        self.finish(budget)
    }

    pub fn least_sugar(&self) -> Option<u64> {
        let generator = self.generators.last().map(|(degree, _)| *degree);
        self.pairs.least_sugar().into_iter().chain(generator).min()
    }

    pub fn minimal(&self) -> &MarkedBasis<S> {
        &self.minimal
    }

    /// Takes everything of the least sugar, and reduces the part that `selection` names. Returns
    /// the positions, within that part, of what did not reduce to zero.
    pub fn advance(
        &mut self,
        sugar: u64,
        selection: Selection,
        budget: &Budget,
    ) -> Result<Vec<usize>, Halt> {
        let generators = self
            .generators
            .split_off(self.generators.partition_point(|(degree, _)| *degree > sugar));
        budget.spend(self.pairs.count())?;
        let pairs = self.pairs.take(sugar);
        if let Selection::Only([]) = selection {
            return Ok(Vec::new());
        }
        let mut dividends = Vec::from_iter(generators.iter().map(|(_, f)| Dividend::Whole(&**f)));
        let multiples = self.multiples(&pairs);
        // Of the multiples with one lead, the first reduces the others to S-polynomials.
        let mut reducers: Vec<Multiple<S::Scalar>> = Vec::new();
        for (lead, id) in &multiples {
            let multiple = Multiple { element: &*self.members[*id].0, lead };
            if reducers.last().is_some_and(|reducer| reducer.lead == lead) {
                dividends.push(Dividend::Multiple(multiple));
            } else {
                reducers.push(multiple);
            }
        }
        let mut demand = Demand { enough: usize::MAX, useful_rows: false };
        match selection {
            Selection::All => {}
            Selection::Learning => demand.useful_rows = true,
            Selection::UntilRank(rank) => demand.enough = rank,
            Selection::Only(rows) => {
                let mut positions = 0..;
                dividends
                    .retain(|_| positions.next().is_some_and(|i| rows.binary_search(&i).is_ok()));
            }
        }
        let mut matrix =
            Matrix::with_reducers(&self.minimal, &reducers, dividends, Some(self.order), budget)?;
        let (elements, useful_rows) = match self.echelon {
            Some(echelon) => (echelon(matrix, self.order, budget)?, Vec::new()),
            None => {
                let mut echelon = matrix.echelon(demand)?;
                let useful_rows = std::mem::take(&mut echelon.useful_rows);
                (matrix.elements(echelon), useful_rows)
            }
        };
        // Larger leads join first, so that a lead which divides another comes after it and evicts it.
        for element in elements {
            budget.spend(self.pairs.count() + 4 * self.ids.len())?;
            self.join(element, sugar);
        }
        Ok(useful_rows)
    }

    /// The distinct multiples that `pairs` subtract, each as its lead and its member, ascending.
    fn multiples(&self, pairs: &[Pair]) -> Vec<(Vec<u32>, usize)> {
        let mut multiples = Vec::with_capacity(2 * pairs.len());
        for &Pair { older, newer, .. } in pairs {
            let lcm = lcm(self.members[older].0.lead(), self.members[newer].0.lead());
            multiples.extend([(lcm.clone(), older), (lcm, newer)]);
        }
        multiples.compact_sort_by(|a, b| self.order.compare(&a.0, &b.0).then(a.1.cmp(&b.1)));
        multiples.dedup();
        multiples
    }

    fn join(&mut self, element: Rc<Element<S::Scalar>>, sugar: u64) {
        let id = self.members.len();
        let surplus = match self.strategy {
            Strategy::Normal => 0,
            Strategy::Sugar => sugar.saturating_sub(degree(element.lead())),
        };
        self.members.push((element.clone(), surplus));
        let member = |id: usize| Partner {
            id,
            lead: self.members[id].0.lead(),
            surplus: self.members[id].1,
        };
        self.pairs.drop_chained(element.lead(), |id| member(id).lead);
        // Two monomials have no S-polynomial.
        let partners = if element.terms() == 1 { &self.polynomial_ids } else { &self.ids };
        self.pairs.add(member(id), partners.iter().map(|&id| member(id)));

        for position in self.minimal.multiples(element.lead()).into_iter().rev() {
            self.minimal.remove(position);
            let evicted = self.ids.remove(position);
            self.polynomial_ids.retain(|&id| id != evicted);
        }
        if element.terms() > 1 {
            self.polynomial_ids.push(id);
        }
        self.ids.push(id);
        self.minimal.push(element);
    }

    pub fn finish(self, budget: &Budget) -> Result<MarkedBasis<S>, Halt> {
        let nothing = self.minimal.with(Vec::new());
        interreduce(&self.minimal.sorted(), &nothing, budget)
    }
}
