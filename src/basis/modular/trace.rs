//! A basis over Q from generators. Most of F4's rows reduce to zero, so a run modulo one prime first
//! learns which rows matter (Traverso's trace). Replayed exactly, the trace gives a proved basis.
//! Replayed on batches of primes, it gives a probable one sooner.

use super::batches::Batches;
use super::echelon::rational_echelon;
use super::images::{SharedBasis, image_in, keeps_marks};
use super::lanes::Lanes;
use super::primes::Primes;
use crate::algebra::{Budget, FIRST_DOWNLOAD, Halt, Order, PrimeField, Shape};
use crate::basis::f4::rounds::{F4, Selection, Strategy};
use crate::basis::{Integers, MarkedBasis, Scalars, buchberger, is_zero_dimensional};

/// Below this much work, a trace costs more than it saves.
const UNTRACED_ALLOWANCE: u64 = 1 << 17;
/// Numbers of more bits than this may be a sign of swell.
const LONG_BITS: u64 = 256;

pub fn rational_basis(
    generators: &MarkedBasis<Integers>,
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<Integers>, Halt> {
    // Binomials never add coefficients, so there is nothing to cancel.
    if FIRST_DOWNLOAD || generators.is_binomial() {
        return buchberger(generators, order, budget);
    }
    let untraced = budget.attempt(UNTRACED_ALLOWANCE, |b| buchberger(generators, order, b))?;
    if let Some(basis) = untraced {
        return Ok(basis);
    }
    let field = Primes::depending_on(generators).one(|field| keeps_marks(field, generators));
    if budget.take_chance()
        && let Some(basis) = probable(generators, order, field, Primes::large(), budget)?
    {
        return Ok(basis);
    }
    proved(generators, order, field, budget)
}

/// What F4 did modulo one prime.
struct Trace {
    strategy: Strategy,
    /// For each round, the rows that did not reduce to zero.
    rounds: Vec<Vec<usize>>,
}

impl Trace {
    /// The trace, and the reduced basis modulo the prime.
    fn learn(
        generators: &MarkedBasis<PrimeField>,
        order: &Order,
        strategy: Strategy,
        budget: &Budget,
    ) -> Result<(Self, MarkedBasis<PrimeField>), Halt> {
        let (mut f4, mut rounds) = (F4::of(generators, order, strategy), Vec::new());
        while let Some(sugar) = f4.least_sugar() {
            rounds.push(f4.advance(sugar, Selection::Learning, budget)?);
        }
        Ok((Self { strategy, rounds }, f4.finish(budget)?))
    }
}

/// F4 on only the rows that a trace names. All it finds lies in the ideal, and it ends with the
/// reduced basis unless the trace's prime was unlucky.
struct Rerun<'a, S: Scalars> {
    f4: F4<'a, S>,
    rounds: std::vec::IntoIter<Vec<usize>>,
}

impl<'a, S: Scalars> Rerun<'a, S> {
    fn new(trace: &Trace, generators: &MarkedBasis<S>, order: &'a Order) -> Self {
        let f4 = F4::of(generators, order, trace.strategy);
        Self { f4, rounds: trace.rounds.clone().into_iter() }
    }

    /// Makes the next round, if there is one.
    fn advance(&mut self, budget: &Budget) -> Result<bool, Halt> {
        let (Some(rows), Some(sugar)) = (self.rounds.next(), self.f4.least_sugar()) else {
            return Ok(false);
        };
        self.f4.advance(sugar, Selection::Only(&rows), budget)?;
        Ok(true)
    }

    fn finish(mut self, budget: &Budget) -> Result<MarkedBasis<S>, Halt> {
        while self.advance(budget)? {}
        self.f4.finish(budget)
    }
}

impl<'a> Rerun<'a, Integers> {
    fn exact(trace: &Trace, generators: &MarkedBasis<Integers>, order: &'a Order) -> Self {
        let rerun = Self::new(trace, generators, order);
        Self { f4: rerun.f4.with_echelon(rational_echelon), ..rerun }
    }

    /// The length in bits of the longest marked coefficient.
    fn height(&self) -> u64 {
        let elements = self.f4.minimal().elements().iter();
        elements.map(|f| f.coefficients[0].bits()).max().unwrap_or(0)
    }
}

/// `None` if the other primes contradict that of the trace.
pub(super) fn probable(
    generators: &MarkedBasis<Integers>,
    order: &Order,
    field: PrimeField,
    primes: Primes,
    budget: &Budget,
) -> Result<Option<MarkedBasis<Integers>>, Halt> {
    let strategy = Strategy::usual(order);
    let (trace, guide) = Trace::learn(&image_in(field, generators), order, strategy, budget)?;
    let shared = SharedBasis::new(generators);
    let replay = |lanes: &Lanes, budget: &Budget| {
        Ok(vec![Rerun::new(&trace, &shared.image(lanes)?, order).finish(budget)?])
    };
    let batches = Batches::new(generators, primes, budget);
    let (mut bases, _) =
        batches.run(&mut |lanes| replay(lanes, budget), &replay, &mut |_, _| Ok(true))?;
    let basis = bases.swap_remove(0);
    let agrees = keeps_marks(&field, &basis) && image_in(field, &basis).same_as(&guide);
    Ok(agrees.then_some(basis))
}

/// The result is right for any prime, and an unlucky one only wastes time (docs/proofs.md, "A basis
/// from generators").
pub(super) fn proved(
    generators: &MarkedBasis<Integers>,
    order: &Order,
    field: PrimeField,
    budget: &Budget,
) -> Result<MarkedBasis<Integers>, Halt> {
    let image = image_in(field, generators);
    let (trace, guide) = Trace::learn(&image, order, Strategy::usual(order), budget)?;
    let candidate = candidate(generators, &image, &trace, order, budget)?;

    // The candidate lies in the ideal, so it has at least as many standard monomials as the ideal's
    // degree. With n generators and dimension 0 modulo p, the points there form a complete
    // intersection and all lift, so the degree over Q is at least that modulo p.
    let is_square = generators.size() <= generators.variables();
    if is_square && is_zero_dimensional(&guide) && candidate.leads() == guide.leads() {
        return Ok(candidate);
    }
    let both = generators.with([candidate.elements(), generators.elements()].concat());
    F4::of(&both, order, Strategy::Sugar).with_echelon(rational_echelon).run(budget)
}

/// The reduced basis by the trace of the generators' `image`, if counting points proves it, as in
/// [`proved`].
pub fn of_complete_intersection<S: Scalars>(
    generators: &MarkedBasis<S>,
    image: &MarkedBasis<PrimeField>,
    order: &Order,
    budget: &Budget,
) -> Result<Option<MarkedBasis<S>>, Halt> {
    if generators.size() > generators.variables() {
        return Ok(None);
    }
    let (trace, guide) = Trace::learn(image, order, Strategy::usual(order), budget)?;
    if !is_zero_dimensional(&guide) {
        return Ok(None);
    }
    let candidate = Rerun::new(&trace, generators, order).finish(budget)?;
    Ok((candidate.leads() == guide.leads()).then_some(candidate))
}

/// Replays `trace` exactly. On some ideals the normal strategy's numbers swell, and on others
/// sugar's. So once they are long the two take turns, and the one with the shorter numbers goes on.
fn candidate(
    generators: &MarkedBasis<Integers>,
    image: &MarkedBasis<PrimeField>,
    trace: &Trace,
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<Integers>, Halt> {
    let mut usual = Rerun::exact(trace, generators, order);
    while usual.height() <= LONG_BITS && usual.advance(budget)? {}
    if trace.strategy == Strategy::Sugar || usual.height() <= LONG_BITS {
        return usual.finish(budget);
    }
    let (by_sugar, _) = Trace::learn(image, order, Strategy::Sugar, budget)?;
    if by_sugar.rounds == trace.rounds {
        return usual.finish(budget);
    }
    let mut reruns = [usual, Rerun::exact(&by_sugar, generators, order)];
    loop {
        let sugars_turn = reruns[0].height() > 2 * reruns[1].height();
        if !reruns[usize::from(sugars_turn)].advance(budget)? {
            let [usual, sugar] = reruns;
            return if sugars_turn { sugar } else { usual }.finish(budget);
        }
    }
}
