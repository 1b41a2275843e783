//! A cone of low dimension in the Gröbner fan, with a basis from which its neighbours are reached.

use super::projective::{Projective, by_hilbert_series, positive};
use crate::algebra::{Budget, Halt, Shape};
use crate::basis::Basis;
use crate::fan::polyhedral::vector::{combination, dot, primitive, sum, weigh};
use crate::fan::polyhedral::{Bits, Int, Polycone, Subspace, Vector};
use crate::walk::{Race, turn};
use std::rc::Rc;

/// The part of a linear space that lies in one Gröbner cone of each of some ideals. It has the
/// space's dimension. All its vectors are orthogonal to the lineality space, which it leaves out.
#[derive(Clone)]
pub struct FanCell {
    /// Each with its basis for `inside`.
    pub ideals: Vec<Projective>,
    /// The bases from which they were reached.
    sources: Rc<[Basis]>,
    pub rays: Vec<Vector>,
    /// The positions of each facet's rays.
    pub facets: Vec<Bits>,
    /// The sum of the rays.
    pub inside: Vector,
}

impl FanCell {
    /// The lineality space itself.
    pub fn origin(ideals: Vec<Projective>) -> Self {
        let inside = vec![Int::ZERO; ideals[0].variables()];
        let sources = ideals.iter().map(|ideal| ideal.basis.clone()).collect();
        Self { ideals, sources, rays: Vec::new(), facets: Vec::new(), inside }
    }

    pub fn rays_of(&self, face: &Bits) -> Vec<Vector> {
        face.iter().map(|ray| self.rays[ray].clone()).collect()
    }

    /// The cell of one more dimension than the face with these rays, which leaves it in the
    /// `direction`. It is also bounded by the inner normals `bounds`.
    pub fn beside(
        &self,
        face: &[Vector],
        direction: &Vector,
        bounds: &[Vector],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let length = self.inside.len();
        let (weight, ahead) = (positive(&sum(length, face)), Projective::order_for(direction));
        let mut bases = Vec::new();
        for (Projective { basis, order }, source) in self.ideals.iter().zip(&*self.sources) {
            let crossing = |budget: &Budget| turn(basis, &weight, [order, &ahead], budget);
            let afresh = |budget: &Budget| {
                by_hilbert_series(source, &ahead.refining(weight.clone()), budget)
            };
            // Lifting by a basis of high degree can swell.
            bases.push(Race { head_start: 1 << 21, odds: 1 }.run(budget, crossing, &[&afresh])?);
        }
        self.spanned(bases, &[face, std::slice::from_ref(direction)].concat(), bounds, budget)
    }

    /// The cell of other bases of the same ideals, in the span of `vectors`.
    pub fn spanned(
        &self,
        bases: Vec<Basis>,
        vectors: &[Vector],
        bounds: &[Vector],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let (length, mut span) = (bases[0].variables(), Subspace::default());
        let frame = Vec::from_iter(vectors.iter().filter(|vector| span.insert(vector)).cloned());
        let mut cone = Polycone::whole(frame.len());
        for bound in bounds {
            cone.cut(&Vec::from_iter(frame.iter().map(|axis| dot(axis, bound))), budget)?;
        }
        bases.iter().try_for_each(|basis| cut_by_marks(&mut cone, &frame, basis, budget))?;
        debug_assert!(cone.lines.is_empty());
        let in_space = |ray: &Vector| primitive(combination(length, ray, &frame));
        let rays = Vec::from_iter(cone.rays.iter().map(in_space));
        let inside = sum(length, &rays);
        let marked = |basis| Projective { basis, order: Projective::order_for(&inside) };
        let ideals = bases.into_iter().map(marked).collect();
        Ok(Self { ideals, sources: self.sources.clone(), rays, facets: cone.facets(), inside })
    }
}

/// Keeps the combinations of the frame under which no term outweighs its mark.
fn cut_by_marks(
    cone: &mut Polycone,
    frame: &[Vector],
    basis: &dyn Shape,
    budget: &Budget,
) -> Result<(), Halt> {
    let mut normal = Vec::new();
    for support in basis.supports() {
        budget.spend(support.terms() * frame.len() * support.variables())?;
        let marks = Vec::from_iter(frame.iter().map(|axis| weigh(axis, support.lead())));
        for term in support.tail() {
            normal.clear();
            normal.extend(frame.iter().zip(&marks).map(|(axis, mark)| mark - &weigh(axis, term)));
            cone.cut(&normal, budget)?;
        }
    }
    Ok(())
}
