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
    /// Exact coefficients outgrew their allowance. The modular route catches this.
    Swell,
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
            Self::Swell => "the coefficients grew too long",
            Self::UnluckyPrime => "a prime was unlucky",
        })
    }
}

/// Counts work, in units of about one operation on a term, and polls the caller now and then.
pub struct Budget<'a> {
    poll: Option<&'a dyn Fn() -> Result<(), Halt>>,
    unpolled: Cell<usize>,
}

impl<'a> Budget<'a> {
    const POLL_EVERY: usize = 1 << 16;

    pub fn unlimited() -> Self {
        Self { poll: None, unpolled: Cell::new(0) }
    }

    /// `poll` may read a clock, show progress, and end the computation by returning an error.
    pub fn polling(poll: &'a dyn Fn() -> Result<(), Halt>) -> Self {
        Self { poll: Some(poll), unpolled: Cell::new(0) }
    }

    #[inline]
    pub fn spend(&self, work: usize) -> Result<(), Halt> {
        let unpolled = self.unpolled.get().saturating_add(work);
        if unpolled < Self::POLL_EVERY {
            self.unpolled.set(unpolled);
            return Ok(());
        }
        self.unpolled.set(0);
        self.poll.map_or(Ok(()), |poll| poll())
    }
}
