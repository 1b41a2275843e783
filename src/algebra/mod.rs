//! Fields, monomials, orders and polynomials: the plain data that everything else is made of.

mod budget;
mod exact;
pub mod factor;
mod field;
pub mod integer;
pub mod lehmer;
pub mod monomial;
mod order;
pub mod parametric;
mod polynomial;
mod sort;
mod support;
mod system;
mod table;

pub use budget::{Budget, Halt};
pub(crate) use exact::with_field;
pub use exact::{Exact, into_field, out_of_field};
pub use field::{BaseField, Field, PrimeField, Rationals};
pub use order::{Order, OrderError};
pub use polynomial::{Polynomial, embed};
pub use sort::CompactSort;
pub use support::{Shape, Support};
pub use system::{Parameters, System, substituted};
pub use table::{MonomialTable, reserve_sparingly};

/// Whether this is the page's first download, which hands any long job to the whole engine. It
/// leaves out what only long jobs gain from.
pub const FIRST_DOWNLOAD: bool = option_env!("FANWALK_FIRST_DOWNLOAD").is_some();

/// An assertion that is too costly for any build but that of the unit tests.
macro_rules! invariant {
    ($condition:expr) => {
        if cfg!(test) {
            assert!($condition);
        }
    };
}
pub(crate) use invariant;
