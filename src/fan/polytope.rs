//! Polytopes with a vertex for each cone: the weights of a cone are largest at its vertex.

use super::description::describe;
use super::lengths::positive_solution;
use super::{Cone, Fan};
use crate::algebra::integer::{big_vector, rank};
use crate::algebra::monomial::{difference, divides};
use crate::algebra::{Budget, CompactSort, Halt, Shape};
use crate::basis::is_zero_dimensional;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OutlineKind {
    /// Of a principal ideal's generator.
    Newton,
    /// Of an ideal that is homogeneous for some positive weight.
    State,
    /// Of any other ideal. It goes on for ever in every negative direction.
    Polyhedron,
}

impl OutlineKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Newton => "Newton polytope",
            Self::State => "state polytope",
            Self::Polyhedron => "state polyhedron",
        }
    }
}

/// What one basis tells of its ideal's polytope.
pub struct Outline {
    pub kind: OutlineKind,
    pub dimension: usize,
    grading: Option<Vec<u64>>,
}

impl Outline {
    pub fn of(basis: &dyn Shape, budget: &Budget) -> Result<Self, Halt> {
        let n = basis.variables();
        let mut span: Vec<Vec<BigInt>> = Vec::new();
        let mut normals = Vec::new();
        for support in basis.supports() {
            for vector in support.tail().map(|term| difference(support.lead(), term)) {
                budget.spend(n * span.len() * span.len())?;
                span.push(big_vector(&vector));
                if rank(&span) < span.len() {
                    span.pop();
                } else {
                    normals.extend([vector.iter().map(|entry| -entry).collect(), vector]);
                }
            }
        }
        if basis.size() == 1 {
            return Ok(Self { kind: OutlineKind::Newton, dimension: span.len(), grading: None });
        }
        let grading = if normals.iter().all(|v: &Vec<i64>| v.iter().sum::<i64>() == 0) {
            Some(vec![1; n])
        } else {
            let inside = cone(n, &normals, budget)?.inside();
            inside.iter().map(|w| w.to_u32().filter(|&w| w > 0).map(u64::from)).collect()
        };
        Ok(match grading {
            Some(_) => Self { kind: OutlineKind::State, dimension: span.len(), grading },
            None => Self { kind: OutlineKind::Polyhedron, dimension: n, grading },
        })
    }

    /// The vertex of each member of a complete fan without symmetry, and for a Newton polytope
    /// the other exponents after them. State polytopes are moved to touch the coordinate planes.
    pub fn points(&self, fan: &Fan, budget: &Budget) -> Result<Vec<Vec<i64>>, Halt> {
        let bases = || fan.members.iter().map(|member| &member.basis);
        let first = &fan.members[0].basis;
        let n = first.variables();
        if self.kind == OutlineKind::Newton {
            let leads = Vec::from_iter(bases().map(|basis| basis.support(0).lead()));
            let rest = first.support(0).monomials().filter(|term| !leads.contains(term));
            let all = leads.iter().copied().chain(rest);
            return Ok(all.map(|term| term.iter().map(|&e| e.into()).collect()).collect());
        }
        let points: Vec<Vec<BigInt>> = match &self.grading {
            None if !is_zero_dimensional(first) => by_edge_lengths(fan, budget)?,
            grading => {
                let grading = grading.clone().unwrap_or(vec![0; n]);
                let degrees = bases().flat_map(Shape::leads).map(|lead| weight(&grading, &lead));
                let top = degrees.max().unwrap_or(0);
                let vertex = |basis| standard_sum(&Shape::leads(basis), &grading, top, budget);
                bases().map(vertex).collect::<Result<_, _>>()?
            }
        };
        let least = Vec::from_iter((0..n).filter_map(|i| points.iter().map(|p| &p[i]).min()));
        let short = |(entry, &least): (&BigInt, &&BigInt)| {
            (entry - least).to_i64().filter(|&entry| entry < 1 << 52)
        };
        let moved = points.iter().map(|point| point.iter().zip(&least).map(short).collect());
        let too_long = || Halt::Refused("the polytope's coordinates pass 2^52".into());
        moved.collect::<Option<_>>().ok_or_else(too_long)
    }
}

fn weight(grading: &[u64], monomial: &[u32]) -> u128 {
    grading.iter().zip(monomial).map(|(&w, &e)| u128::from(w) * u128::from(e)).sum()
}

fn cone(n: usize, normals: &[Vec<i64>], budget: &Budget) -> Result<Cone, Halt> {
    let normals = Vec::from_iter(normals.iter().map(Vec::as_slice));
    Ok(Cone::described(n, describe(n, &normals, budget)?))
}

/// Minus the sum of the standard monomials' exponents, up to a degree. This is the vertex of the
/// state polytope (Sturmfels, Gröbner Bases and Convex Polytopes, chapter 2) but for a constant.
fn standard_sum(
    leads: &[Vec<u32>],
    grading: &[u64],
    top: u128,
    budget: &Budget,
) -> Result<Vec<BigInt>, Halt> {
    let (mut monomial, mut sum) = (vec![0; grading.len()], vec![0i128; grading.len()]);
    // An odometer: the counted monomials are closed under division, so a wheel may carry at once.
    let mut wheel = 0;
    while wheel < monomial.len() {
        budget.spend(leads.len() + grading.len())?;
        monomial[wheel] += 1;
        if weight(grading, &monomial) > top || leads.iter().any(|lead| divides(lead, &monomial)) {
            monomial[wheel] = 0;
            wheel += 1;
        } else {
            sum.iter_mut().zip(&monomial).for_each(|(sum, &e)| *sum -= i128::from(e));
            wheel = 0;
        }
    }
    Ok(sum.into_iter().map(BigInt::from).collect())
}

/// With neither a grading nor finitely many standard monomials there is no formula, and there may
/// be no polyhedron. Each flip is an edge along its wall's normal, so look for positive lengths
/// that close every cycle.
fn by_edge_lengths(fan: &Fan, budget: &Budget) -> Result<Vec<Vec<BigInt>>, Halt> {
    const LIMIT: usize = 1500;
    let (flips, n) = (fan.flips(), fan.members[0].basis.variables());
    if flips.len() > LIMIT {
        return Err(Halt::Refused(format!("the polyhedron passes the limit of {LIMIT} edges")));
    }
    // Each coordinate of each vertex, as a linear form in the lengths. A member is found from an
    // earlier one, so in this order an edge's first end is always placed.
    let mut forms = vec![None; fan.members.len()];
    forms[0] = Some(vec![vec![0i64; flips.len()]; n]);
    let mut equations = Vec::new();
    for (edge, &[a, b]) in flips.iter().enumerate() {
        let facet = fan.members[a].neighbours.iter().position(|&behind| behind == Some(b));
        let normal = &fan.members[a].cone.facets[facet.expect("a flip has a facet")];
        let mut end = forms[a].clone().expect("the earlier end is placed");
        end.iter_mut().zip(normal).for_each(|(form, entry)| form[edge] -= entry);
        match &forms[b] {
            None => forms[b] = Some(end),
            Some(placed) => {
                equations.extend(placed.iter().zip(&end).map(|(p, q)| {
                    Vec::from_iter(p.iter().zip(q).map(|(p, q)| BigInt::from(p - q)))
                }))
            }
        }
    }
    let lengths = positive_solution(equations, flips.len(), budget)?
        .ok_or_else(|| Halt::Refused("this fan is the normal fan of no polyhedron".into()))?;
    let value = |form: &Vec<i64>| super::polygon::weigh(&lengths, form);
    Ok(forms.iter().flatten().map(|vertex| vertex.iter().map(value).collect()).collect())
}

/// For each facet of the convex hull of non-negative points, the points on it.
pub fn hull(points: &[Vec<i64>], budget: &Budget) -> Result<Vec<Vec<usize>>, Halt> {
    // One more coordinate gives all points the same sum. Then every facet has an inequality
    // ω·p ≤ c with ω ≥ 0, and the facets are among the rays of the cone of these (c, ω).
    let total = points.iter().map(|p| p.iter().sum::<i64>()).max().unwrap_or(0);
    let normal = |p: &Vec<i64>| {
        [1, p.iter().sum::<i64>() - total].into_iter().chain(p.iter().map(|e| -e)).collect()
    };
    let normals: Vec<Vec<i64>> = points.iter().map(normal).collect();
    let mut faces = Vec::new();
    for ray in cone(normals[0].len(), &normals, budget)?.rays() {
        budget.spend(8 * points.len())?;
        let on = |&i: &usize| super::polygon::weigh(&ray, &normals[i]).is_zero();
        faces.push(Vec::from_iter((0..points.len()).filter(on)));
    }
    faces.retain(|face| !face.is_empty() && face.len() < points.len());
    faces.compact_sort();
    faces.dedup();
    let within = |a: &Vec<usize>, b: &Vec<usize>| a.iter().all(|i| b.binary_search(i).is_ok());
    let maximal = |a: &&Vec<usize>| faces.iter().filter(|b| within(a, b)).count().is_one();
    Ok(faces.iter().filter(maximal).cloned().collect())
}
