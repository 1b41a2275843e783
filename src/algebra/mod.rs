//! Fields, monomials, orders and polynomials: the plain data that everything else is made of.

mod arrange;
mod budget;
mod field;
pub mod integer;
pub mod lehmer;
pub mod monomial;
mod order;
mod polynomial;
mod support;
mod system;
mod table;

pub use arrange::Arrange;
pub use budget::{Budget, Halt};
pub use field::{BaseField, Field, PrimeField, Rationals};
pub use order::{Order, OrderError};
pub use polynomial::Polynomial;
pub use support::{Shape, Support};
pub use system::System;
pub use table::MonomialTable;
