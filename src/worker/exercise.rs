//! Small walks to do by hand, drawn at random. Links hold only the seed, so every choice here, and
//! the test of what suits, must stay as it is.

use super::{Event, Failure, Host, Input};
use crate::algebra::{Budget, Halt, Shape, System};
use crate::text::{Source, print};
use crate::walk::{Plan, Visit, convert};
use std::cell::Cell;

const NAMES: [&str; 3] = ["x", "y", "z"];

/// SplitMix64. A library's generator may change its stream from one release to the next.
struct Dice(u64);

impl Dice {
    fn seeded(seed: &str) -> Self {
        let mix = |state: u64, byte: u8| (state ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        Self(seed.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
    }

    fn below(&mut self, bound: u64) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) % bound) as usize
    }

    fn term(&mut self) -> String {
        let coefficient = ["+ 1", "- 1", "+ 1", "- 1", "+ 2", "- 2"][self.below(6)];
        let degree = [1, 1, 2, 2, 2, 3][self.below(6)];
        format!(" {coefficient}*{}", print::join((0..degree).map(|_| NAMES[self.below(3)]), "*"))
    }

    fn polynomial(&mut self, terms: usize) -> String {
        (0..terms).map(|_| self.term()).collect()
    }

    fn order(&mut self) -> String {
        format!("weight({}; grevlex)", print::join((0..3).map(|_| 1 + self.below(7)), ","))
    }

    fn problem(&mut self) -> Source {
        let ideal = format!("{},{}", self.polynomial(2), self.polynomial(3));
        let (from, to) = (self.order(), self.order());
        Source { ideal, vars: NAMES.join(", "), from, to, ..Source::default() }
    }
}

/// Whether a basis is short, with small whole coefficients, and is entered through one wall that
/// lies between the ends.
fn is_handy(visit: &Visit, system: &System) -> bool {
    let Some(basis) = visit.basis.filter(|it| (2..=4).contains(&it.size()) && it.terms() <= 13)
    else {
        return false;
    };
    let small = basis.polynomials().iter().all(|g| {
        g.degree() <= 4 && g.coefficients().iter().all(|c| c.is_integer() && c.numer().bits() <= 3)
    });
    let Some(step) = visit.step.filter(|step| step.changed) else { return small };
    let ends = [system.from.weight(), system.to.weight()];
    small && step.facet.is_some() && step.weight.as_ref().is_some_and(|w| !ends.contains(&&w[..]))
}

/// The start basis, if the walk suits an exercise.
fn start_if_suitable(system: &System, budget: &Budget) -> Result<Option<Vec<String>>, Halt> {
    let (mut start, mut sizes, handy) = (Vec::new(), Vec::new(), Cell::new(true));
    // A walk that has shown itself unsuitable need not be finished.
    let watch = || if handy.get() { budget.poll() } else { Err(Halt::Time) };
    let walked = convert(system, &Plan::default(), &Budget::polling(&watch), &mut |visit| {
        handy.set(handy.get() && is_handy(&visit, system));
        if visit.index == 0 {
            start = visit.basis.map(|basis| basis.polynomials()).unwrap_or_default();
        }
        if visit.step.is_none_or(|step| step.changed) {
            sizes.push(visit.shape.size());
        }
    });
    if !handy.get() {
        return Ok(None);
    }
    walked?;
    // Where the basis grows, an S-pair has given something new.
    let grows = sizes.windows(2).any(|pair| pair[0] < pair[1]);
    let names = NAMES.map(String::from);
    let printed = start.iter().map(|g| print::polynomial(&g.sorted(&system.from), &names));
    Ok((grows && (3..=5).contains(&sizes.len())).then(|| printed.collect()))
}

pub fn run(seed: &str, host: &dyn Host, budget: &Budget) -> Result<(), Failure> {
    let mut dice = Dice::seeded(seed.trim());
    loop {
        let input = Input { source: dice.problem(), ..Input::default() };
        if let Some(start) =
            start_if_suitable(&input.read(host.reader(), budget)?.0.system, budget)?
        {
            host.emit(Event::Problem(Source { ideal: start.join("\n"), ..input.source }));
            return Ok(());
        }
    }
}
