//! Small values of the parameters at which a case holds.

use super::search::ValueStratum;
use crate::algebra::factor::factor;
use crate::algebra::{BaseField, Budget, Exact, Field, Halt, System, substituted};
use crate::basis::Variety;
use num_rational::BigRational;
use num_traits::Zero;

/// The free parameters take these, the earlier ones first. Fifths reach points on circles.
#[rustfmt::skip]
const VALUES: [(i32, i32); 21] = [
    (1, 1), (2, 1), (3, 1), (-1, 1), (-2, 1), (0, 1), (4, 1), (-3, 1), (1, 2), (5, 1), (-4, 1),
    (3, 2), (-1, 2), (3, 5), (4, 5), (6, 5), (1, 4), (8, 5), (6, 1), (9, 1), (1, 3),
];
const ATTEMPTS: usize = 60;
/// The search may cost this much. A case is complete without a point.
const ALLOWANCE: u64 = 1 << 20;

/// It prefers a point at which the basis keeps all its terms.
pub fn small_point(
    system: &System,
    stratum: &ValueStratum,
    exceptions: &[Vec<Exact>],
    budget: &Budget,
) -> Result<Option<Vec<BigRational>>, Halt> {
    let (field, n, mut found) = (system.field, system.variables(), None);
    let collected = Vec::from_iter(stratum.basis.iter().map(|f| f.collected(n)));
    let search = budget.attempt(ALLOWANCE, |budget| {
        let mut rng = fastrand::Rng::with_seed(1);
        for variety in &stratum.components {
            let attempts = match (variety.dimension(), variety.degree()) {
                (0, 1) => 1,
                // Conjugate points lie outside the field.
                (0, _) => 0,
                _ => ATTEMPTS,
            };
            for attempt in 0..attempts {
                let Some(point) = lifted(field, variety, attempt, &mut rng, budget)? else {
                    continue;
                };
                let vanishes = |f: &Exact| {
                    budget.spend(64 * f.term_count())?;
                    Ok(substituted(field, f, &point)?.is_zero())
                };
                let count_zeros = |all: &[Exact]| -> Result<usize, Halt> {
                    all.iter().map(|f| vanishes(f).map(usize::from)).sum()
                };
                let mut holds =
                    count_zeros(&variety.locus.equations)? == variety.locus.equations.len();
                for equations in exceptions {
                    holds = holds && count_zeros(equations)? < equations.len();
                }
                if !holds {
                    continue;
                }
                let lost = collected.iter().map(|f| count_zeros(f.coefficients()));
                let is_typical = lost.sum::<Result<usize, Halt>>()? == 0;
                if is_typical || found.is_none() {
                    found = Some(point.into_iter().flatten().collect());
                }
                if is_typical || attempt > ATTEMPTS / 4 {
                    return Ok(());
                }
            }
        }
        Ok(())
    });
    match search {
        Ok(_) | Err(Halt::Refused(_)) => Ok(found),
        Err(halt) => Err(halt),
    }
}

/// Gives the free parameters values, and solves for the others in turn, if the field allows.
fn lifted(
    field: BaseField,
    variety: &Variety,
    attempt: usize,
    rng: &mut fastrand::Rng,
    budget: &Budget,
) -> Result<Option<Vec<Option<BigRational>>>, Halt> {
    let mut guess = || {
        let index = match variety.dimension() {
            1 if attempt < VALUES.len() => attempt,
            _ => rng.usize(..(1 + attempt / 2 + attempt % 2).min(VALUES.len())),
        };
        let value = BigRational::new(VALUES[index].0.into(), VALUES[index].1.into());
        match field {
            BaseField::Rationals => value,
            BaseField::Prime(field) => {
                let residue = field.image(&value).filter(|_| attempt < VALUES.len());
                field.representative(&residue.unwrap_or_else(|| rng.u32(..field.prime())))
            }
        }
    };
    let algebraic = variety.algebraic(budget)?;
    let is_free = |x: usize| algebraic.iter().all(|(b, _)| *b != x);
    let mut point = Vec::from_iter((0..variety.locus.count()).map(|x| is_free(x).then(&mut guess)));
    for (parameter, polynomial) in algebraic {
        budget.spend(256 * polynomial.term_count())?;
        let f = substituted(field, polynomial, &point)?;
        if f.is_zero() {
            point[*parameter] = Some(guess());
            continue;
        }
        // Each factor is monic.
        let factors = factor(field, &f, budget)?;
        let roots = factors.iter().filter(|(g, _)| g.degree() == 1);
        let roots = roots.map(|(g, _)| g.coefficients().get(1).map_or_else(Zero::zero, |c| -c));
        let Some(root) = roots.max() else { return Ok(None) };
        point[*parameter] = Some(root);
    }
    Ok(Some(point))
}
