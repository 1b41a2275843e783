//! The orders in other systems' ring declarations: blocks of variables, and rows of weights.

use super::fault::Reading;
use super::order::{self, Rows};
use super::token::{Kind, Run};
use crate::algebra::Order;
use crate::algebra::integer::over_common_denominator;
use num_bigint::BigInt;

/// Reads `dp`, `(a(1,2), dp(2), lp(1), C)`, `{Weights => {1,2}, Lex => 2}`, `Eliminate 2`,
/// `TermOrder('wdeglex', (1,2,3))` and the like. Variables left over are ordered by grevlex.
pub fn ring_order(run: Run, names: &[String]) -> Reading<Order> {
    order::admit(run)?;
    let mut blocks = Blocks { rows: Vec::new(), done: 0, variables: names.len() };
    blocks.list(run)?;
    blocks.block(Order::grevlex_ranked, None, run)?;
    order::checked(blocks.rows, run, names)
}

struct Blocks {
    rows: Rows,
    /// How many variables the blocks so far cover.
    done: usize,
    variables: usize,
}

impl Blocks {
    /// Adds a row whose `entries` start at the first variable not yet covered.
    fn row(&mut self, entries: &[BigInt], place: Run) -> Reading<()> {
        if self.done + entries.len() > self.variables {
            return Err(
                place.fault(format!("the order covers more than the {} variables", self.variables))
            );
        }
        if self.rows.len() == order::MAX_ROWS {
            return Err(order::too_many_rows(place));
        }
        let mut row = vec![BigInt::ZERO; self.variables];
        row[self.done..][..entries.len()].clone_from_slice(entries);
        self.rows.push(row);
        Ok(())
    }

    fn block(
        &mut self,
        build: fn(&[usize]) -> Order,
        size: Option<usize>,
        place: Run,
    ) -> Reading<()> {
        let size = size.unwrap_or(self.variables - self.done).min(self.variables + 1);
        if size > 0 {
            build(&Vec::from_iter(0..size))
                .rows()
                .iter()
                .try_for_each(|row| self.row(row, place))?;
        }
        self.done += size;
        Ok(())
    }

    fn list(&mut self, run: Run) -> Reading<()> {
        let run = run.from(usize::from(run.is(0, Kind::Colon)));
        if let Some(inside) = run.unwrapped() {
            return self.list(inside.trimmed());
        }
        // In Sage and Magma, a name's weights or size follow it after a comma.
        let named = |at: usize| {
            !matches!(run.kind(at + 1), Some(Kind::Number | Kind::Open(_)))
                || !run.is(0, Kind::Word)
        };
        let items =
            run.split_where(|at| run.is(at, Kind::Plus) || run.is(at, Kind::Comma) && named(at));
        items.into_iter().try_for_each(|item| self.item(item))
    }

    fn item(&mut self, item: Run) -> Reading<()> {
        let Some(name) = item.word(0) else {
            let size = item.integer(0).ok_or_else(|| order::unknown(item))?;
            return self.block(Order::grevlex_ranked, Some(size as usize), item);
        };
        if let ("TermOrder", Some(inside)) = (name, item.inside(1)) {
            return self.list(inside);
        }
        if ["c", "C", "Position"].contains(&name) {
            return Ok(());
        }
        let arguments = item.from(1 + usize::from(item.is(1, Kind::Arrow)));
        let numbers = over_common_denominator(&order::numbers(arguments)?).0;
        let size = numbers
            .first()
            .map(|size| usize::try_from(size).unwrap_or(usize::MAX).min(self.variables + 1));
        match name {
            "a" | "Weights" => self.row(&numbers, item),
            "Eliminate" | "elim" => self.row(&vec![1.into(); size.unwrap_or(0)], item),
            "ProductOrder" => self.list(arguments.unwrapped().ok_or_else(|| order::unknown(item))?),
            "M" | "matrix" | "Matrix" | "weight" => {
                let size = numbers.len().isqrt().max(1);
                numbers.chunks(size).try_for_each(|row| self.row(row, item))?;
                self.done = (self.done + size).min(self.variables);
                Ok(())
            }
            "Wp" | "wdeglex" => {
                self.row(&numbers, item)?;
                self.block(Order::lex_ranked, Some(numbers.len()), item)
            }
            "wp" | "wdegrevlex" | "grevlexw" | "GRevLex" | "Degrees"
                if name != "GRevLex" || numbers.len() > 1 =>
            {
                self.row(&numbers, item)?;
                let reversed = Order::grevlex(numbers.len().max(1));
                reversed.rows()[1..].iter().try_for_each(|row| self.row(row, item))?;
                self.done += numbers.len();
                Ok(())
            }
            _ => self.block(order::named(name).ok_or_else(|| order::unknown(item))?, size, item),
        }
    }
}
