//! The Gröbner fan.

use super::basis::ascending;
use super::{GroebnerProblem, Poly, WorkBudget};
use crate::algebra::{Shape, Support};
use crate::answer::{Error, FanExtras, FanOptions, Traversal};
use num_bigint::BigInt;
use rustc_hash::FxHashMap;

/// The Gröbner fan within the positive orthant.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GroebnerFan {
    /// Every cone, or with symmetry one for each orbit. The first is the start order's.
    pub cones: Vec<GroebnerCone>,
    /// False if the options' limit was reached with cones still to find.
    pub complete: bool,
    /// Polynomials in the parameters alone. Wherever none vanishes, each cone's basis is a reduced
    /// basis for those values.
    pub assumes: Vec<Poly>,
    /// The union of all the bases, if that was asked for.
    pub universal: Option<Vec<Poly>>,
    /// The f-vector, from the origin up to the cones, if that was asked for.
    pub faces: Option<Vec<u64>>,
}

/// One marked reduced basis and its cone. Rays and normals are primitive.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GroebnerCone {
    /// As in a [`GroebnerBasis`](crate::GroebnerBasis).
    pub basis: Vec<Poly>,
    /// The extreme rays.
    pub rays: Vec<Vec<BigInt>>,
    /// The inner normals, none redundant. Unit vectors belong to the orthant.
    pub facets: Vec<Vec<i64>>,
    /// For each facet, the index of the cone behind it, if there is one and it was found.
    pub flips: Vec<Option<usize>>,
    /// The number of cones in its orbit.
    pub orbit: usize,
    /// Its vertex of the Newton or state polytope, if that was asked for.
    pub vertex: Option<Vec<i64>>,
}

impl GroebnerProblem {
    /// Every marked reduced basis of the ideal, with its cone.
    ///
    /// ```
    /// # use fanwalk::{FanOptions, GroebnerProblem, WorkBudget};
    /// let problem: GroebnerProblem = "x^2 - y".parse()?;
    /// let fan = problem.fan(&FanOptions::default(), &WorkBudget::unlimited())?;
    /// assert_eq!(fan.cones[1].basis[0].to_string(), "y - x^2");
    /// assert!(fan.cones[1].facets.contains(&vec![-2, 1]));
    /// # Ok::<(), fanwalk::Error>(())
    /// ```
    pub fn fan(&self, options: &FanOptions, budget: &WorkBudget) -> Result<GroebnerFan, Error> {
        let (Self { ring, problem }, to) = (self, &self.problem.system.to);
        options.check(problem)?;
        budget.lend(|context| {
            let mut traversal = Traversal::default();
            let (fan, _) = traversal.run(problem, options.limit, context)?;
            let FanExtras { universal, faces, vertices, assumes, .. } =
                FanExtras::of(fan, problem, options, context.budget)?;
            // Neighbouring cones share most of their elements, and so do their bases here.
            let mut known: FxHashMap<*const Support, Poly> = FxHashMap::default();
            let (mut cones, mut vertices) = (Vec::new(), vertices.into_iter().flatten());
            for member in &fan.members {
                let basis = &member.basis;
                context.budget.spend(16 * (basis.terms() + member.cone.ray_count()))?;
                let element = |index: usize| {
                    let make = || Poly::of(ring, basis.polynomial(index).with_sorted_tail(to));
                    known.entry(basis.support(index)).or_insert_with(make).clone()
                };
                cones.push(GroebnerCone {
                    basis: ascending(basis, to).map(element).collect(),
                    rays: member.cone.rays().collect(),
                    facets: member.cone.facets.clone(),
                    flips: member.neighbours.clone(),
                    orbit: member.orbit,
                    vertex: vertices.next(),
                });
            }
            Ok(GroebnerFan {
                cones,
                complete: fan.is_complete(),
                assumes: Poly::conditions(ring, &assumes),
                universal: universal.map(|union| Poly::all(ring, union)),
                faces,
            })
        })
    }
}
