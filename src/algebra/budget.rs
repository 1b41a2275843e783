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
    /// An attempt outgrew its allowance. [`Budget::attempt`] catches this.
    Allowance,
    /// A pivot vanished modulo some primes of a batch only. The modular route catches this.
    UnluckyPrime,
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
            Self::Allowance => "an attempt was given up",
            Self::UnluckyPrime => "a prime was unlucky",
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
}

impl<'a> Budget<'a> {
    const POLL_EVERY: usize = 1 << 16;

    pub fn unlimited() -> Self {
        Self { charge: None, watch: None, unpolled: Cell::new(0) }
    }

    /// `watch` may read a clock, show progress, and end the computation by returning an error.
    pub fn polling(watch: &'a dyn Fn() -> Result<(), Halt>) -> Self {
        Self { watch: Some(watch), ..Self::unlimited() }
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
            if spent.get() > allowance { Err(Halt::Allowance) } else { self.spend(work) }
        };
        match attempt(&Budget { charge: Some(&charge), ..Budget::unlimited() }) {
            Err(Halt::Allowance) if spent.get() > allowance => Ok(None),
            result => result.map(Some),
        }
    }
}
