//! The whole fan, by flipping facets. Each flip finds a new cone, or a new orbit of cones.

use super::cone::is_wall;
use super::symmetry::{permuted, pulled};
use super::{Cone, Group};
use crate::algebra::{
    BaseField, Budget, CompactSort, Field, Halt, Order, Polynomial, Rationals, Shape,
};
use crate::basis::Basis;
use crate::walk::flip;
use num_bigint::BigInt;
use num_rational::BigRational;
use rustc_hash::{FxHashMap, FxHashSet};

/// A cone of the fan, which stands for its orbit.
pub struct Representative {
    pub basis: Basis,
    pub cone: Cone,
    /// How many cones the orbit has.
    pub orbit: usize,
    /// For each facet, the member behind it, once that is known. The orthant's facets have none.
    pub neighbours: Vec<Option<usize>>,
}

/// The facets, as (member, facet), that are one wall up to symmetry and lie on one side of it.
struct Open {
    side: bool,
    facets: Vec<(usize, usize)>,
}

pub struct Fan {
    pub members: Vec<Representative>,
    pub group: Group,
    /// The walls seen from one side only, by the least image of the sum of their rays.
    open: FxHashMap<Vec<BigInt>, Open>,
    /// Every wall of the members before this one has been crossed.
    settled: usize,
}

impl Fan {
    /// The group must fix the ideal.
    pub fn new(start: Basis, group: Group, budget: &Budget) -> Result<Self, Halt> {
        let mut fan = Self { members: Vec::new(), group, open: FxHashMap::default(), settled: 0 };
        let cone = Cone::of(&start, budget)?;
        fan.add(start, cone, budget)?;
        Ok(fan)
    }

    /// Finds one more member. False means that the fan is complete.
    pub fn grow(&mut self, budget: &Budget) -> Result<bool, Halt> {
        while let Some(Representative { basis, cone, neighbours, .. }) =
            self.members.get(self.settled)
        {
            let mut facets = cone.facets.iter().zip(neighbours);
            if let Some((wall, _)) = facets.find(|(v, behind)| behind.is_none() && is_wall(v)) {
                let basis = flip(basis, wall, budget)?;
                let cone = Cone::near(&basis, &cone.facets, budget)?;
                self.add(basis, cone, budget)?;
                return Ok(true);
            }
            self.settled += 1;
        }
        Ok(false)
    }

    pub fn is_complete(&self) -> bool {
        self.open.is_empty()
    }

    /// The number of cones found, orbits counted in full.
    pub fn count(&self) -> usize {
        self.members.iter().map(|member| member.orbit).sum()
    }

    fn add(&mut self, basis: Basis, cone: Cone, budget: &Budget) -> Result<(), Halt> {
        budget.spend(cone.facets.len() * (self.group.order() + cone.ray_count()))?;
        let index = self.members.len();
        let mut neighbours = vec![None; cone.facets.len()];
        let mut met = Vec::new();
        for (facet, normal) in cone.facets.iter().enumerate().filter(|(_, v)| is_wall(v)) {
            let point = cone.sum(cone.incidences[facet].iter().copied());
            let least = self.group.minimising(&point);
            let side_under = |element: &[u8]| {
                element.iter().map(|&i| normal[usize::from(i)]).find(|&entry| entry != 0) > Some(0)
            };
            let side = side_under(least[0]);
            if least.iter().any(|element| side_under(element) != side) {
                // A symmetry swaps the wall's two sides.
                neighbours[facet] = Some(index);
                continue;
            }
            let key = if self.group.order() == 1 { point } else { pulled(&point, least[0]) };
            met.push((key, side, facet));
        }
        let orbit = match self.group.order() {
            1 => 1,
            order => order / self.group.minimising(&cone.inside()).len(),
        };
        self.members.push(Representative { basis, cone, orbit, neighbours });
        // Sorting brings the facets of one wall together, so that they close it together.
        met.compact_sort();
        for same in met.chunk_by(|a, b| a.0 == b.0) {
            let (key, side, _) = &same[0];
            let facets = Vec::from_iter(same.iter().map(|&(_, _, facet)| (index, facet)));
            let behind = match self.open.remove(key) {
                _ if same.iter().any(|other| other.1 != *side) => index,
                Some(open) => {
                    debug_assert_ne!(open.side, *side, "an orbit is found only once");
                    self.join(&open.facets, index);
                    open.facets[0].0
                }
                None => {
                    self.open.insert(key.clone(), Open { side: *side, facets });
                    continue;
                }
            };
            self.join(&facets, behind);
        }
        Ok(())
    }

    fn join(&mut self, facets: &[(usize, usize)], behind: usize) {
        for &(member, facet) in facets {
            self.members[member].neighbours[facet] = Some(behind);
        }
    }

    /// The edges of the graph of flips, each once. With symmetry it is the graph of orbits.
    pub fn flips(&self) -> Vec<[usize; 2]> {
        let edges = self.members.iter().enumerate().flat_map(|(a, member)| {
            member.neighbours.iter().flatten().filter(move |&&b| a <= b).map(move |&b| [a, b])
        });
        let mut edges = Vec::from_iter(edges);
        edges.compact_sort();
        edges.dedup();
        edges
    }

    /// The symmetries that take a member to each cone of its orbit, the identity first.
    pub(super) fn images(&self, member: &Representative) -> Vec<&[u8]> {
        self.group.transversal(&member.cone.inside())
    }

    /// The marked bases of all the cones in a member's orbit.
    pub fn orbit(
        &self,
        member: &Representative,
    ) -> impl Iterator<Item = Vec<Polynomial<BigRational>>> {
        let basis = member.basis.polynomials();
        let images = self.images(member).into_iter();
        images.map(move |element| basis.iter().map(|f| permuted(f, element)).collect())
    }

    /// The union of the bases, up to constant factors: each polynomial sorted by `order` and monic.
    pub fn universal_basis(
        &self,
        order: &Order,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<BigRational>>, Halt> {
        // An element of a reduced basis is its lead less that lead's normal form, so its support
        // determines it up to a factor. Coefficients are therefore read only once for each support.
        let key = |monomials: &mut dyn Iterator<Item = Vec<u32>>| {
            let mut monomials = Vec::from_iter(monomials);
            monomials.compact_sort();
            monomials
        };
        let (mut seen, mut union) = (FxHashSet::default(), Vec::new());
        for Representative { basis, .. } in &self.members {
            for (index, support) in basis.supports().enumerate() {
                budget.spend(8 * support.terms())?;
                if seen.contains(&key(&mut support.monomials().map(<[u32]>::to_vec))) {
                    continue;
                }
                let f = basis.polynomial(index);
                for element in self.group.elements() {
                    budget.spend(8 * support.terms())?;
                    if seen.insert(key(&mut support.monomials().map(|m| pulled(m, element)))) {
                        union.push(monic(&permuted(&f, element).sorted(order), basis.field()));
                    }
                }
            }
        }
        union.compact_sort_by(|f, g| order.compare(f.monomial(0), g.monomial(0)));
        Ok(union)
    }
}

fn monic(f: &Polynomial<BigRational>, field: BaseField) -> Polynomial<BigRational> {
    fn over<K: Field>(field: &K, f: &Polynomial<BigRational>) -> Polynomial<BigRational> {
        let f = f.filter_map(|c| field.image(c));
        f.scale(&field.inverse(&f.coefficients()[0]), field)
            .filter_map(|c| Some(field.representative(c)))
    }
    match field {
        BaseField::Rationals => over(&Rationals, f),
        BaseField::Prime(field) => over(&field, f),
    }
}
