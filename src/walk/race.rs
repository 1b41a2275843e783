//! Several ways to one result, where none can tell beforehand which will be quick.
//!
//! The favourite runs once, without a restart. Each time its work has doubled it is paused, and the
//! rivals start afresh on a fraction of that work. So a good favourite is slowed by a small share,
//! and a bad one costs a fixed multiple of what the best rival needs.

use crate::algebra::{Budget, Halt};
use std::cell::Cell;

pub type Rival<'a, T> = &'a dyn Fn(&Budget) -> Result<T, Halt>;

#[derive(Clone, Copy)]
pub struct Race {
    /// The work that the favourite does before any rival starts.
    pub head_start: u64,
    /// A rival is allowed the favourite's work divided by this.
    pub odds: u64,
}

impl Race {
    /// The result of whichever finishes first.
    pub fn run<T>(
        self,
        budget: &Budget,
        favourite: impl FnOnce(&Budget) -> Result<T, Halt>,
        rivals: &[Rival<T>],
    ) -> Result<T, Halt> {
        self.run_until(&Cell::new(false), budget, favourite, rivals)
    }

    /// The same, but the rivals retire once `assured` is set.
    pub fn run_until<T>(
        self,
        assured: &Cell<bool>,
        budget: &Budget,
        favourite: impl FnOnce(&Budget) -> Result<T, Halt>,
        rivals: &[Rival<T>],
    ) -> Result<T, Halt> {
        let (next_turn, winner) = (Cell::new(self.head_start), Cell::new(None));
        let pause = |spent: u64| {
            if spent < next_turn.get() || assured.get() {
                return Ok(());
            }
            next_turn.set(spent.saturating_mul(2));
            for rival in rivals {
                match budget.attempt(spent / self.odds, rival) {
                    // An overflow on a rival's way says nothing about the result.
                    Ok(None) | Err(Halt::ExponentOverflow) => {}
                    Ok(result) => {
                        winner.set(result);
                        // This only unwinds the favourite, and is never returned.
                        return Err(Halt::Time);
                    }
                    Err(halt) => return Err(halt),
                }
            }
            Ok(())
        };
        let result = budget.metered(&pause, favourite);
        winner.into_inner().map_or(result, Ok)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RACE: Race = Race { head_start: 1 << 20, odds: 4 };

    /// The winner's place, from 0 for the favourite, and all the work done.
    fn run(favourite: u64, rivals: [u64; 2]) -> (usize, u64) {
        let total = Cell::new(0);
        let work = |place: usize, amount: u64, budget: &Budget| {
            for _ in 0..amount >> 12 {
                total.set(total.get() + (1 << 12));
                budget.spend(1 << 12)?;
            }
            Ok(place)
        };
        let rivals: [Rival<usize>; 2] = [&|b| work(1, rivals[0], b), &|b| work(2, rivals[1], b)];
        let winner = RACE.run(&Budget::unlimited(), |b| work(0, favourite, b), &rivals);
        (winner.unwrap(), total.get())
    }

    #[test]
    fn the_work_is_within_a_fixed_multiple_of_the_winners() {
        assert_eq!(run(1 << 19, [1 << 12; 2]), (0, 1 << 19));
        let (winner, work) = run(1 << 26, [u64::MAX; 2]);
        assert!(winner == 0 && work < 9 << 24, "{work}");
        let (winner, work) = run(u64::MAX, [u64::MAX, 1 << 24]);
        assert!(winner == 2 && work < 16 << 24, "{work}");
    }

    #[test]
    fn only_the_callers_halts_end_the_race() {
        let endless = |budget: &Budget| -> Result<(), Halt> {
            loop {
                budget.spend(1 << 12)?;
            }
        };
        let overflow: Rival<()> = &|_| Err(Halt::ExponentOverflow);
        let unlimited = Budget::unlimited();
        assert_eq!(RACE.run(&unlimited, endless, &[overflow, &|_| Ok(())]), Ok(()));
        assert_eq!(RACE.run(&unlimited, endless, &[&|_| Err(Halt::Memory)]), Err(Halt::Memory));
        // Races too short to poll still count towards the caller's budget.
        let short_races = |budget: &Budget| -> Result<(), Halt> {
            (0..1 << 12).try_for_each(|_| RACE.run(budget, |budget| budget.spend(1 << 12), &[]))
        };
        assert_eq!(unlimited.attempt(1 << 20, short_races), Ok(None));
    }
}
