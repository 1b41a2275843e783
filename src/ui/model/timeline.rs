//! The walk as a story in time: where ω is at each t from 0 to 1, and what a key press does next.
//!
//! On a straight walk ω = (1 − t)σ + tτ. Any other gives each cone an equal share of the time, and
//! within it ω runs straight from wall to wall. Cones are convex, so ω stays in the current one.

use super::omega::Omega;
use super::walk::Walk;
use crate::walk::Algorithm;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// A perturbed weight that is longer than this is shown as the point of the segment beside it.
const LONGEST_DIGITS: usize = 18;

/// The travel within a cone, and the four moves of the crossing into it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    #[default]
    Travel,
    Forms,
    Convert,
    Lift,
    Reduce,
}

impl Phase {
    pub const ALL: [Self; 5] = [Self::Travel, Self::Forms, Self::Convert, Self::Lift, Self::Reduce];
}

/// A moment as a link asks for it. It may lie beyond the steps found so far.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Position {
    /// With `at`, this only chooses between the cones that meet there.
    pub step: usize,
    pub at: Option<BigRational>,
    /// Without this and `at`, the step's crossing is shown complete.
    pub phase: Option<Phase>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Moment {
    /// The number of changes of basis that are made or begun.
    pub step: usize,
    pub at: BigRational,
    pub phase: Phase,
}

impl Position {
    pub fn step(step: usize) -> Self {
        Self { step, ..Self::default() }
    }

    /// At a wall this is the near side, where the tie is seen. At the end it is the target's cone.
    pub fn at(at: BigRational) -> Self {
        Self { step: if at.is_one() { usize::MAX } else { 0 }, at: Some(at), phase: None }
    }
}

impl Moment {
    /// The step whose basis holds. The old one does until the last move.
    pub fn cone(&self) -> usize {
        self.step - usize::from(self.is_crossing())
    }

    pub fn is_crossing(&self) -> bool {
        !matches!(self.phase, Phase::Travel | Phase::Reduce)
    }

    pub fn position(&self) -> Position {
        let travels = self.phase == Phase::Travel && (self.step > 0 || !self.at.is_zero());
        let phase = (self.phase != Phase::Travel).then_some(self.phase);
        Position { step: self.step, at: travels.then(|| self.at.clone()), phase }
    }
}

pub fn thousandths(share: f64) -> BigRational {
    BigRational::new(((share.clamp(0.0, 1.0) * 1000.0).round() as i32).into(), 1000.into())
}

/// A number from 0 to 1.
pub fn float(share: &BigRational) -> f64 {
    ((share.numer() << 30u32) / share.denom())
        .to_i32()
        .map_or(1.0, |it| f64::from(it) / 2f64.powi(30))
}

pub struct Timeline<'a> {
    walk: &'a Walk,
    pub sigma: Omega,
    pub tau: Omega,
    pub straight: bool,
    /// Whether the basis is converted in one go, with no path.
    pub jumps: bool,
    pub last: usize,
}

impl<'a> Timeline<'a> {
    pub fn new(walk: &'a Walk) -> Self {
        let perturbs = matches!(walk.algorithm(), Algorithm::Perturbed | Algorithm::Deterministic);
        let straight =
            walk.stages.get(1).is_none_or(|it| it.crossing.weight.is_some() && !perturbs);
        let [sigma, tau] = [&walk.reading.sigma, &walk.reading.tau].map(|end| Omega::parse(end));
        let last = walk.stages.len().saturating_sub(1);
        Self { walk, sigma, tau, straight, jumps: walk.atlas.route.jumps(), last }
    }

    /// When the cone after `step` changes is entered. For one step more, when the walk ends.
    pub fn time(&self, step: usize) -> BigRational {
        if step == 0 {
            return BigRational::zero();
        }
        if step > self.last {
            return if self.arrives() { BigRational::one() } else { self.time(self.last) };
        }
        match &self.walk.stages[step].crossing.weight {
            Some(weight) if self.straight => self.on_segment(&Omega::parse(weight)),
            _ if self.jumps => BigRational::one(),
            _ => BigRational::new(step.into(), (self.last + 1).into()),
        }
    }

    fn arrives(&self) -> bool {
        self.walk.atlas.route.stops.get(self.last).is_some_and(|stop| stop.holds_tau)
    }

    /// The t at which (1 − t)σ + tτ is a multiple of `weight`: there all 2 × 2 minors vanish.
    fn on_segment(&self, weight: &Omega) -> BigRational {
        let w = &weight.entries;
        let j = w.iter().position(|entry| !entry.is_zero()).unwrap_or(0);
        let minor = |end: &Omega, i: usize| &end.entries[i] * &w[j] - &end.entries[j] * &w[i];
        let mut minors = (0..w.len()).map(|i| (minor(&self.sigma, i), minor(&self.tau, i)));
        minors.find(|(a, b)| a != b).map_or_else(BigRational::zero, |(a, b)| vanishing(a, &b))
    }

    /// The weight at `time(step)`.
    pub fn anchor(&self, step: usize) -> Omega {
        if self.straight {
            return self.sigma.towards(&self.tau, &self.time(step));
        }
        if (step > self.last && self.arrives()) || (self.jumps && step > 0) {
            return self.tau.clone();
        }
        // A wall that holds the whole segment is crossed where the one before it was.
        for stage in self.walk.stages[1..=step.min(self.last)].iter().rev() {
            let crossing = &stage.crossing;
            if let Some(weight) = &crossing.weight {
                let is_short = weight.iter().all(|entry| entry.len() <= LONGEST_DIGITS);
                if is_short || self.walk.algorithm() != Algorithm::Deterministic {
                    return Omega::parse(weight).scaled_like(&self.sigma);
                }
            }
            let Some(normal) = &crossing.facet else { continue };
            let (start, end) = (self.sigma.dot(normal), self.tau.dot(normal));
            if start != end {
                return self.sigma.towards(&self.tau, &vanishing(start, &end));
            }
        }
        self.sigma.clone()
    }

    /// How much of its cone's time has passed at `moment`.
    pub fn share(&self, moment: &Moment) -> BigRational {
        let (from, to) = (self.time(moment.step), self.time(moment.step + 1));
        if from == to { BigRational::zero() } else { (&moment.at - &from) / (to - from) }
    }

    pub fn weight(&self, moment: &Moment) -> Omega {
        if self.straight {
            self.sigma.towards(&self.tau, &moment.at)
        } else if self.jumps {
            self.anchor(moment.step)
        } else {
            self.anchor(moment.step).towards(&self.anchor(moment.step + 1), &self.share(moment))
        }
    }

    /// The number of crossings at whose time `is_behind` holds.
    fn behind(&self, is_behind: impl Fn(&BigRational) -> bool) -> usize {
        let (mut low, mut high) = (0, self.last);
        while low < high {
            let middle = (low + high).div_ceil(2);
            if is_behind(&self.time(middle)) { low = middle } else { high = middle - 1 }
        }
        low
    }

    pub fn moment(&self, position: &Position) -> Moment {
        if let Some(at) = &position.at {
            let at = at.clone().min(self.time(self.last + 1));
            let sides = (self.behind(|time| *time < at), self.behind(|time| *time <= at));
            return Moment {
                step: position.step.clamp(sides.0, sides.1),
                at,
                phase: Phase::Travel,
            };
        }
        let step = position.step.min(self.last);
        let phase = match position.phase {
            _ if step == 0 => Phase::Travel,
            Some(phase) if phase == Phase::Travel || !self.jumps => phase,
            _ => Phase::Reduce,
        };
        Moment { step, at: self.time(step), phase }
    }

    /// Whether `moment` is at the wall ahead, with the crossing not yet begun.
    pub fn is_at_wall(&self, moment: &Moment) -> bool {
        let Moment { step, at, phase } = moment;
        *phase == Phase::Travel && *step < self.last && *at == self.time(step + 1)
    }

    /// On to the wall, and then through its moves: one by one, or all at once if `whole`.
    pub fn next(&self, moment: &Moment, whole: bool) -> Moment {
        let Moment { step, at, phase } = moment.clone();
        let first = if whole || self.jumps { Phase::Reduce } else { Phase::Forms };
        if moment.is_crossing() {
            Moment { step, at, phase: first.max(Phase::ALL[phase as usize + 1]) }
        } else if self.is_at_wall(moment) || (self.jumps && step < self.last) {
            Moment { step: step + 1, at: self.time(step + 1), phase: first }
        } else {
            Moment { step, at: self.time(step + 1), phase: Phase::Travel }
        }
    }

    pub fn previous(&self, moment: &Moment, whole: bool) -> Moment {
        let (step, phase, at) = (moment.step, moment.phase, self.time(moment.step));
        match phase {
            Phase::Travel if step == 0 => Moment::default(),
            Phase::Travel => Moment { step, at, phase: Phase::Reduce },
            _ if self.jumps => Moment::default(),
            _ if whole || phase == Phase::Forms => {
                Moment { step: step - 1, at, phase: Phase::Travel }
            }
            _ => Moment { step, at, phase: Phase::ALL[phase as usize - 1] },
        }
    }

    /// `at`, or the time of a wall that is within `reach` of it.
    pub fn snapped(&self, at: BigRational, reach: f64) -> BigRational {
        if at.is_zero() || at.is_one() {
            return at;
        }
        let step = self.behind(|time| *time < at);
        let gap = |time: &BigRational| (time - &at).abs();
        let wall = std::cmp::min_by_key(self.time(step), self.time(step + 1), gap);
        if float(&gap(&wall)) < reach { wall } else { at }
    }
}

/// The t at which a linear function with these values at 0 and 1, which differ, is zero.
fn vanishing(start: BigInt, end: &BigInt) -> BigRational {
    let drop = &start - end;
    BigRational::new(start, drop)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Source;
    use crate::ui::jobs::Collect;
    use crate::ui::math::{monomial_of, terms};
    use crate::worker::tests::answer;
    use crate::worker::{Input, Request, Settings};

    const EXAMPLES: [&str; 5] = [
        include_str!("../../../www/examples/seven-cones.txt"),
        include_str!("../../../www/examples/two-quadrics.txt"),
        include_str!("../../../www/examples/two-variables.txt"),
        include_str!("../../../www/examples/twisted-cubic.txt"),
        "from: weight(2,2,1; lex)\nto: weight(1,1,2; lex(y > x > z))\nx - y, y^2 - z^2",
    ];

    fn walked(text: &str, algorithm: Algorithm) -> Walk {
        let settings = Settings { algorithm, ..Settings::default() };
        let input = Input { source: Source::split(text), settings };
        let (mut walk, cut) = (Walk::default(), Default::default());
        let events =
            answer(Request::Walk { input, loose: Vec::new(), cut, explore: false, proof: true });
        events.into_iter().for_each(|event| walk.collect(event));
        walk
    }

    #[test]
    fn a_crossing_takes_five_presses_and_each_can_be_undone() {
        let walk = walked(EXAMPLES[0], Algorithm::Standard);
        let timeline = Timeline::new(&walk);
        let mut story = vec![Moment::default()];
        for index in 0..11 {
            story.push(timeline.next(&story[index], false));
            assert_eq!(timeline.previous(&story[index + 1], false), story[index]);
        }
        let told = story.iter().map(|it| format!("{}@{}", it.phase as usize, it.at));
        let expected = "0@0 0@2/9 1@2/9 2@2/9 3@2/9 4@2/9 0@3/5 1@3/5 2@3/5 3@3/5 4@3/5 0@1";
        assert_eq!(Vec::from_iter(told).join(" "), expected);
        assert_eq!(timeline.next(&story[11], false), story[11]);
        story.iter().for_each(|moment| assert_eq!(timeline.moment(&moment.position()), *moment));
    }

    #[test]
    fn no_term_ever_outweighs_its_mark() {
        for (text, &algorithm) in EXAMPLES.iter().flat_map(|text| {
            let all = Algorithm::ALL.iter().filter(|&&it| it != Algorithm::Fglm);
            all.map(move |algorithm| (text, algorithm))
        }) {
            let walk = walked(text, algorithm);
            let timeline = Timeline::new(&walk);
            let walls = (0..=timeline.last).map(|step| timeline.time(step));
            for at in (0..=50).map(|i| thousandths(f64::from(i) / 50.0)).chain(walls) {
                for step in [0, usize::MAX] {
                    let moment = timeline.moment(&Position { step, ..Position::at(at.clone()) });
                    let omega = timeline.weight(&moment);
                    for g in walk.basis(moment.step).unwrap().iter() {
                        let weigh =
                            |term| omega.weigh(&walk.exponents(monomial_of(term, walk.names())));
                        let weights = Vec::from_iter(terms(g).map(weigh));
                        assert_eq!(weights.iter().max(), weights.first(), "{algorithm:?} {at} {g}");
                    }
                }
            }
        }
    }
}
