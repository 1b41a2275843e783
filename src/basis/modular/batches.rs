//! The loop of every modular method: compute modulo batch after batch of primes, reconstruct, and
//! stop when the result passes a check.

use super::images::{Images, keeps_marks};
use super::lanes::Lanes;
use super::primes::Primes;
use crate::algebra::{Budget, Halt, Shape};
use crate::basis::{Element, Integers, MarkedBasis};
use num_bigint::BigInt;
use std::rc::Rc;

pub type Bases<S> = Vec<MarkedBasis<S>>;

/// A computation modulo a batch of primes, for the caller's thread.
pub type Replay<'a> = dyn FnMut(&Lanes) -> Result<Bases<Lanes>, Halt> + 'a;
/// The same computation, for any thread.
pub type SharedReplay<'a> = dyn Fn(&Lanes, &Budget) -> Result<Bases<Lanes>, Halt> + Sync + 'a;
/// Accepts bases or not. They are congruent to their images modulo a product of primes that is at
/// least 2 to the given power.
type Check<'a> = dyn FnMut(&[MarkedBasis<Integers>], u64) -> Result<bool, Halt> + 'a;

pub struct Batches<'a> {
    /// No prime is used that divides one of its marked coefficients.
    start: &'a MarkedBasis<Integers>,
    primes: Primes,
    budget: &'a Budget<'a>,
    /// Batches that disagree on the monomials are kept apart. All but finitely many agree.
    factions: Vec<Faction>,
    /// The faction that the caller's thread last added to.
    leader: usize,
}

struct Faction {
    images: Images,
    /// The first elements over Q, and the bits of the modulus from which the very first came.
    found: Vec<Rc<Element<BigInt>>>,
    modulus_bits: u64,
    /// The number of primes at which to reconstruct next. It grows geometrically, so that the
    /// attempts that fail cost a fixed share.
    due: usize,
}

impl<'a> Batches<'a> {
    pub fn new(start: &'a MarkedBasis<Integers>, primes: Primes, budget: &'a Budget<'a>) -> Self {
        Self { start, primes, budget, factions: Vec::new(), leader: 0 }
    }

    /// The first bases over Q that pass `check`, and the number of primes that they came from.
    /// The last call of `replay` gave their monomials.
    pub fn run(
        mut self,
        replay: &mut Replay,
        shared: &SharedReplay,
        check: &mut Check,
    ) -> Result<(Bases<Integers>, usize), Halt> {
        let mut waves = 0;
        loop {
            // Few batches may be enough, so the threads join in gradually.
            waves += 1;
            let others = (self.budget.threads() - 1).min((1 << waves.min(16)) - 1);
            if let Some(bases) = self.wave(others, replay, shared, check)? {
                return Ok((bases, self.factions[self.leader].images.primes()));
            }
        }
    }

    fn next_batch(&mut self) -> Lanes {
        self.primes.batch(|field| keeps_marks(field, self.start))
    }

    #[cfg(target_arch = "wasm32")]
    fn wave(
        &mut self,
        _others: usize,
        replay: &mut Replay,
        _shared: &SharedReplay,
        check: &mut Check,
    ) -> Result<Option<Bases<Integers>>, Halt> {
        let lanes = self.next_batch();
        self.lead(&lanes, replay, check)
    }

    /// One batch on this thread, and `others` on threads of their own. Those are taken in turn, as
    /// if they had run here, so the result does not depend on the number of threads.
    #[cfg(not(target_arch = "wasm32"))]
    fn wave(
        &mut self,
        others: usize,
        replay: &mut Replay,
        shared: &SharedReplay,
        check: &mut Check,
    ) -> Result<Option<Bases<Integers>>, Halt> {
        std::thread::scope(|scope| {
            let (lanes, mut running) = (self.next_batch(), Vec::new());
            for _ in 0..others {
                let fields = *self.next_batch().fields();
                let (sender, work) = std::sync::mpsc::channel();
                let thread = std::thread::Builder::new().spawn_scoped(scope, move || {
                    // The receiver is dropped once the batch is no longer wanted.
                    let charge = |work: usize| sender.send(work).map_err(|_| Halt::Time);
                    let lanes = Lanes::new(fields);
                    let bases = lanes.unless_spoiled(shared(&lanes, &Budget::charging(&charge)))?;
                    Ok(bases.map(|bases| Images::of(&lanes, bases)))
                });
                // If the system has no thread to spare, these primes are left out.
                running.extend(thread.map(|thread| (thread, work)));
            }
            let mut result = self.lead(&lanes, replay, check)?;
            if lanes.is_spoiled() {
                return Ok(None);
            }
            for (thread, work) in running {
                if result.is_some() {
                    break;
                }
                work.iter().try_for_each(|work| self.budget.spend(work))?;
                let images = thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
                let (Some(images), Some(leader)) = (images?, self.factions.get_mut(self.leader))
                else {
                    continue;
                };
                if leader.images.agrees_with(&images) {
                    leader.images.absorb(images);
                    result = self.reconstruct(check)?;
                }
            }
            Ok(result)
        })
    }

    fn lead(
        &mut self,
        lanes: &Lanes,
        replay: &mut Replay,
        check: &mut Check,
    ) -> Result<Option<Bases<Integers>>, Halt> {
        let Some(bases) = lanes.unless_spoiled(replay(lanes))? else { return Ok(None) };
        let images = Images::of(lanes, bases);
        let agreeing = self.factions.iter().position(|faction| faction.images.agrees_with(&images));
        self.leader = agreeing.unwrap_or(self.factions.len());
        match self.factions.get_mut(self.leader) {
            Some(faction) => faction.images.absorb(images),
            None => {
                self.factions.push(Faction { images, found: Vec::new(), modulus_bits: 0, due: 0 })
            }
        }
        self.reconstruct(check)
    }

    fn reconstruct(&mut self, check: &mut Check) -> Result<Option<Bases<Integers>>, Halt> {
        let Faction { images, found, modulus_bits, due } = &mut self.factions[self.leader];
        if images.primes() < *due {
            return Ok(None);
        }
        *due = images.primes() + images.primes() / 12;
        if found.is_empty() {
            *modulus_bits = images.modulus_bits();
        }
        let Some(bases) = images.reconstruct(found, self.start.variables(), self.budget)? else {
            return Ok(None);
        };
        found.clear();
        Ok(check(&bases, *modulus_bits)?.then_some(bases))
    }
}
