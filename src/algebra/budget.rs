//! How long computations are interrupted. The mathematics has no clock: it reports work done, and
//! the caller decides whether it may go on.

use std::cell::Cell;
use std::fmt;

/// Why a computation ended without an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Halt {
    Time,
    Memory,
    /// An exponent reached 2^31.
    ExponentOverflow,
    /// The question does not fit the input, or passes a limit. The text says why.
    Refused(String),
}

impl fmt::Display for Halt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Time => "the time budget ran out",
            Self::Memory => "the memory budget ran out",
            Self::ExponentOverflow => {
                "an exponent passed the limit of 2^31 - 1 during the computation"
            }
            Self::Refused(reason) => reason,
        })
    }
}

type Charge<'a> = dyn Fn(usize) -> Result<(), Halt> + 'a;

/// Counts work, in units of about one operation on a term, and polls the caller now and then.
pub struct Budget<'a> {
    /// Passes an attempt's work on to the budget that it is part of.
    charge: Option<&'a Charge<'a>>,
    watch: Option<&'a dyn Fn() -> Result<(), Halt>>,
    unpolled: Cell<usize>,
    /// Present where probabilistic methods are allowed, and set once one has been used.
    took_chance: Option<&'a Cell<bool>>,
    threads: usize,
}

impl<'a> Budget<'a> {
    const POLL_EVERY: usize = 1 << 16;

    pub fn unlimited() -> Self {
        Self { charge: None, watch: None, unpolled: Cell::new(0), took_chance: None, threads: 1 }
    }

    /// `watch` may read a clock, show progress, and end the computation by returning an error.
    pub fn polling(watch: &'a dyn Fn() -> Result<(), Halt>) -> Self {
        Self { watch: Some(watch), ..Self::unlimited() }
    }

    /// Passes its work on to `charge`, now and then.
    pub fn charging(charge: &'a Charge<'a>) -> Self {
        Self { charge: Some(charge), ..Self::unlimited() }
    }

    /// The same budget, whose work may be spread over this many threads.
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads: threads.max(1), ..self }
    }

    pub fn threads(&self) -> usize {
        self.threads
    }

    #[inline]
    pub fn spend(&self, work: usize) -> Result<(), Halt> {
        let unpolled = self.unpolled.get().saturating_add(work);
        if unpolled < Self::POLL_EVERY {
            self.unpolled.set(unpolled);
            return Ok(());
        }
        self.unpolled.set(0);
        self.charge.map_or(Ok(()), |charge| charge(unpolled))?;
        self.poll()
    }

    /// Asks the caller now, however little has been spent.
    pub fn poll(&self) -> Result<(), Halt> {
        self.watch.map_or(Ok(()), |watch| watch())
    }

    /// Runs `attempt` on at most `allowance` of this budget, and gives `None` if it needs more.
    pub fn attempt<T>(
        &self,
        allowance: u64,
        attempt: impl FnOnce(&Budget) -> Result<T, Halt>,
    ) -> Result<Option<T>, Halt> {
        if allowance == 0 {
            return Ok(None);
        }
        let spent = Cell::new(0u64);
        let charge = |work: usize| {
            spent.set(spent.get().saturating_add(work as u64));
            if spent.get() > allowance { Err(Halt::Time) } else { self.spend(work) }
        };
        let (took_chance, threads) = (self.took_chance, self.threads);
        match attempt(&Budget { took_chance, threads, ..Budget::charging(&charge) }) {
            // It is the attempt's own time that ran out, and not the caller's.
            Err(Halt::Time) if spent.get() > allowance => Ok(None),
            result => result.map(Some),
        }
    }

    /// Runs `work` on this budget. Now and then `meter` hears how much it has spent, and may end it.
    pub fn metered<T>(
        &self,
        meter: &dyn Fn(u64) -> Result<(), Halt>,
        work: impl FnOnce(&Budget) -> Result<T, Halt>,
    ) -> Result<T, Halt> {
        let spent = Cell::new(0u64);
        let charge = |work: usize| {
            spent.set(spent.get().saturating_add(work as u64));
            self.spend(work)?;
            meter(spent.get())
        };
        let (took_chance, threads) = (self.took_chance, self.threads);
        let own = Budget { took_chance, threads, ..Budget::charging(&charge) };
        let result = work(&own)?;
        self.spend(own.unpolled.get())?;
        Ok(result)
    }

    /// Runs `work` with leave to use probabilistic methods. [`Self::all_proved`], asked of the
    /// budget that `work` is given, tells whether it has done without them.
    pub fn without_proof<T>(&self, work: impl FnOnce(&Budget) -> T) -> T {
        let (charge, own) = (|work: usize| self.spend(work), Cell::new(false));
        let took_chance = Some(self.took_chance.unwrap_or(&own));
        work(&Budget { took_chance, threads: self.threads, ..Budget::charging(&charge) })
    }

    /// Whether a probabilistic method is allowed. If it is, the result counts as unproved.
    pub fn take_chance(&self) -> bool {
        self.took_chance.inspect(|took| took.set(true)).is_some()
    }

    pub fn all_proved(&self) -> bool {
        !self.took_chance.is_some_and(Cell::get)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spend_forever(budget: &Budget) -> Result<(), Halt> {
        loop {
            budget.spend(1000)?;
        }
    }

    #[test]
    fn an_attempt_catches_only_its_own_end() {
        let budget = Budget::unlimited();
        let nested = |outer, inner| budget.attempt(outer, |b| b.attempt(inner, spend_forever));
        assert_eq!(nested(1 << 20, 1 << 18), Ok(Some(None)));
        assert_eq!(nested(1 << 18, 1 << 20), Ok(None));
        let late = Budget::polling(&|| Err(Halt::Time));
        assert_eq!(late.attempt(1 << 20, spend_forever), Err(Halt::Time));
    }

    #[test]
    fn a_chance_needs_leave_and_is_remembered() {
        let budget = Budget::unlimited();
        assert!(!budget.take_chance() && budget.all_proved());
        budget.without_proof(|budget| {
            assert!(budget.all_proved());
            assert_eq!(budget.attempt(1, |budget| Ok(budget.take_chance())), Ok(Some(true)));
            assert!(!budget.all_proved());
        });
    }
}
