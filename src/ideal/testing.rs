//! Short ways for tests to write ideals.

use super::{grevlex_basis, sum};
use crate::algebra::{BaseField, Budget, Exact, System};
use crate::basis::Basis;
use crate::text::{print, read};

pub fn system(text: &str) -> System {
    read(text).unwrap().system
}

pub fn grevlex(text: &str) -> Basis {
    let system = system(text);
    grevlex_basis(system.field, system.variables(), &system.generators, &Budget::unlimited())
        .unwrap()
}

/// The image in the field of a polynomial computed over Q.
pub fn reduced(field: BaseField, f: &Exact) -> Exact {
    sum(field, f.variables(), f.terms().map(|(m, c)| (m.to_vec(), c.clone())))
}

pub fn shown(polynomials: &[Exact], names: &str) -> String {
    let names = Vec::from_iter(names.split(' ').map(String::from));
    print::join(polynomials.iter().map(|f| print::polynomial(f, &names)), ", ")
}

/// In x, y and z, with exponents below `bound`.
pub fn random_polynomial(rng: &mut fastrand::Rng, terms: usize, bound: u32) -> String {
    let term = |_| {
        format!(
            "{}*x^{}*y^{}*z^{}",
            rng.i32(-9..10),
            rng.u32(..bound),
            rng.u32(..bound),
            rng.u32(..bound)
        )
    };
    print::join((0..terms).map(term), " + ")
}

pub fn random_system(rng: &mut fastrand::Rng, field: &str, generators: usize) -> String {
    let generators = print::join((0..generators).map(|_| random_polynomial(rng, 3, 3)), ", ");
    format!("field: {field}\nvars: x y z\n{generators}")
}
