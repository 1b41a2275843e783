//! The double description method: the extreme rays of the orthant cut by half-spaces.
//!
//! It runs in machine words, and starts again in big integers if a number or a set outgrows them.

use crate::algebra::integer::{make_primitive_words, primitive};
use crate::algebra::{Budget, Halt};
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

/// Primitive rays, one after another.
#[derive(Clone, Debug)]
pub enum Rays {
    Words(Vec<i32>),
    Big(Vec<BigInt>),
}

pub struct Description {
    pub rays: Rays,
    /// The irredundant primitive inner normals, each with the rays on its facet.
    pub facets: Vec<(Vec<i64>, Vec<u32>)>,
}

/// The cone of the ω ≥ 0 with ω·v ≥ 0 for each v in `normals`, which must have full dimension.
/// It is quickest when the true facets come first.
pub fn describe(
    variables: usize,
    normals: &[&[i64]],
    budget: &Budget,
) -> Result<Description, Halt> {
    match DoubleDescription::<i32>::run(variables, normals, budget)? {
        Some(description) => Ok(description),
        None => describe_big(variables, normals, budget),
    }
}

pub(super) fn describe_big(
    variables: usize,
    normals: &[&[i64]],
    budget: &Budget,
) -> Result<Description, Halt> {
    Ok(DoubleDescription::<BigInt>::run(variables, normals, budget)?
        .expect("big integers cannot overflow"))
}

/// A ray's entry. `None` reports an overflow.
trait RayEntry: Clone + From<u8> {
    type Slack: Ord + Zero;
    type TightSet: TightSet;
    /// The products of all rays with a normal, which is given by its non-zero entries.
    fn values(
        rays: &[Self],
        n: usize,
        normal: &[(usize, i64)],
        out: &mut Vec<Self::Slack>,
    ) -> Option<()>;
    /// Appends the primitive ray on which the normal vanishes, between one where it is positive
    /// and one where it is negative. Each is given by its index and its value.
    fn between(rays: &mut Vec<Self>, n: usize, ends: [(usize, &Self::Slack); 2]) -> Option<()>;
    fn wrap(rays: Vec<Self>) -> Rays;
}

/// The half-spaces on whose boundary a ray lies.
trait TightSet: Clone + Default + PartialEq {
    fn insert(&mut self, index: usize) -> Option<()>;
    fn has(&self, index: usize) -> bool;
    fn meet(&self, other: &Self) -> Self;
    fn count(&self) -> usize;
}

impl RayEntry for i32 {
    type Slack = i64;
    type TightSet = u64;

    fn values(rays: &[i32], n: usize, normal: &[(usize, i64)], out: &mut Vec<i64>) -> Option<()> {
        // This bounds every value by 2^62, with no check inside the loop.
        let length =
            normal.iter().fold(0u64, |sum, (_, entry)| sum.saturating_add(entry.unsigned_abs()));
        let value = |ray: &[i32]| normal.iter().map(|&(i, v)| v * i64::from(ray[i])).sum::<i64>();
        (length < 1 << 31).then(|| out.extend(rays.chunks_exact(n).map(value)))
    }

    fn between(rays: &mut Vec<i32>, n: usize, ends: [(usize, &i64); 2]) -> Option<()> {
        let [(a, above), (b, below)] = ends;
        let (above, below) = (i64::from(above.to_i32()?), i64::from(below.to_i32()?));
        let start = rays.len();
        rays.resize(start + n, 0);
        let (old, new) = rays.split_at_mut(start);
        let pairs = old[a * n..][..n].iter().zip(&old[b * n..][..n]);
        let entries = pairs.map(|(&a, &b)| above * i64::from(b) - below * i64::from(a));
        let (mut bits, mut has_one) = (0, false);
        for (slot, entry) in new.iter_mut().zip(entries.clone()) {
            (*slot, bits, has_one) = (entry as i32, bits | entry, has_one | (entry == 1));
        }
        if has_one {
            return bits.to_i32().map(|_| ());
        }
        let content = entries.clone().fold(0, num_integer::gcd);
        for (slot, entry) in new.iter_mut().zip(entries) {
            *slot = (entry / content).to_i32()?;
        }
        Some(())
    }

    fn wrap(rays: Vec<i32>) -> Rays {
        Rays::Words(rays)
    }
}

impl RayEntry for BigInt {
    type Slack = BigInt;
    type TightSet = BigUint;

    fn values(rays: &[Self], n: usize, normal: &[(usize, i64)], out: &mut Vec<Self>) -> Option<()> {
        let value = |ray: &[Self]| normal.iter().map(|&(i, v)| &ray[i] * v).sum::<Self>();
        out.extend(rays.chunks_exact(n).map(value));
        Some(())
    }

    fn between(rays: &mut Vec<Self>, n: usize, ends: [(usize, &Self); 2]) -> Option<()> {
        let [(a, above), (b, below)] = ends;
        let entry = |i: usize| above * &rays[b * n + i] - below * &rays[a * n + i];
        rays.extend(primitive((0..n).map(entry).collect()));
        Some(())
    }

    fn wrap(rays: Vec<Self>) -> Rays {
        Rays::Big(rays)
    }
}

impl TightSet for u64 {
    fn insert(&mut self, index: usize) -> Option<()> {
        (index < 64).then(|| *self |= 1 << index)
    }

    fn has(&self, index: usize) -> bool {
        self >> index & 1 == 1
    }

    fn meet(&self, other: &Self) -> Self {
        self & other
    }

    fn count(&self) -> usize {
        self.count_ones() as usize
    }
}

impl TightSet for BigUint {
    fn insert(&mut self, index: usize) -> Option<()> {
        self.set_bit(index as u64, true);
        Some(())
    }

    fn has(&self, index: usize) -> bool {
        self.bit(index as u64)
    }

    fn meet(&self, other: &Self) -> Self {
        self & other
    }

    fn count(&self) -> usize {
        self.count_ones() as usize
    }
}

struct DoubleDescription<E: RayEntry> {
    n: usize,
    rays: Vec<E>,
    /// For each ray. The orthant's half-spaces are numbered first, then those that cut something off.
    tight: Vec<E::TightSet>,
    /// The rays that the present half-space cuts off.
    below: Vec<usize>,
}

impl<E: RayEntry> DoubleDescription<E> {
    fn run(n: usize, normals: &[&[i64]], budget: &Budget) -> Result<Option<Description>, Halt> {
        let Some(mut method) = Self::orthant(n) else { return Ok(None) };
        let (mut cutting, mut sparse, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for &normal in normals {
            sparse.clear();
            sparse.extend(normal.iter().copied().enumerate().filter(|&(_, entry)| entry != 0));
            values.clear();
            budget.spend(method.tight.len())?;
            let Some(()) = E::values(&method.rays, n, &sparse, &mut values) else {
                return Ok(None);
            };
            if values.iter().any(|value| *value < Zero::zero()) {
                let Some(()) = method.cut(&values, n + cutting.len(), budget)? else {
                    return Ok(None);
                };
                cutting.push(normal);
            }
        }
        Ok(Some(method.finish(&cutting)))
    }

    fn orthant(n: usize) -> Option<Self> {
        let room = 8 * n;
        let (mut rays, mut tight) = (Vec::with_capacity(room * n), Vec::with_capacity(room));
        rays.resize(n * n, 0.into());
        rays.iter_mut().step_by(n + 1).for_each(|entry| *entry = 1.into());
        tight.resize(n, E::TightSet::default());
        for (ray, set) in tight.iter_mut().enumerate() {
            (0..n).filter(|&i| i != ray).try_for_each(|i| set.insert(i))?;
        }
        Some(Self { n, rays, tight, below: Vec::with_capacity(room) })
    }

    /// Adds a ray on each edge that changes sign, and drops the rays of negative value.
    fn cut(
        &mut self,
        values: &[E::Slack],
        index: usize,
        budget: &Budget,
    ) -> Result<Option<()>, Halt> {
        let (n, old, zero) = (self.n, values.len(), E::Slack::zero());
        let Some(()) = E::TightSet::default().insert(index) else { return Ok(None) };
        self.below.clear();
        self.below.extend((0..old).filter(|&b| values[b] < zero));
        for a in (0..old).filter(|&a| values[a] > zero) {
            budget.spend(self.below.len())?;
            for &b in &self.below {
                let mut common = self.tight[a].meet(&self.tight[b]);
                if common.count() + 2 >= n && self.span_an_edge([a, b], &common, old) {
                    let ends = [(a, &values[a]), (b, &values[b])];
                    let Some(()) = E::between(&mut self.rays, n, ends) else { return Ok(None) };
                    common.insert(index);
                    self.tight.push(common);
                    budget.spend(old / 8)?;
                }
            }
        }
        for on in (0..old).filter(|&on| values[on] == zero) {
            self.tight[on].insert(index);
        }
        for &b in self.below.iter().rev() {
            self.tight.swap_remove(b);
            let (kept, last) = self.rays.split_at_mut(self.tight.len() * n);
            if let Some(slot) = kept.get_mut(b * n..(b + 1) * n) {
                slot.swap_with_slice(last);
            }
            self.rays.truncate(self.tight.len() * n);
        }
        Ok(Some(()))
    }

    /// Whether no third ray lies on the at least n - 2 boundaries common to two. A ray on only
    /// n - 1 boundaries has independent ones, which settles it without a search.
    fn span_an_edge(&self, ends: [usize; 2], common: &E::TightSet, rays: usize) -> bool {
        ends.iter().any(|&end| self.tight[end].count() < self.n)
            || self.tight[..rays].iter().filter(|set| set.meet(common) == *common).nth(2).is_none()
    }

    /// A half-space gives a facet unless another's boundary holds all its rays too.
    fn finish(mut self, cutting: &[&[i64]]) -> Description {
        let n = self.n;
        let facet = |index: usize| {
            let mut on = self.tight.iter().filter(|set| set.has(index));
            let alone = match on.next() {
                Some(first) => on.fold(first.clone(), |all, set| all.meet(set)).count() == 1,
                None => n == 1,
            };
            alone.then(|| {
                let mut normal = match index.checked_sub(n) {
                    Some(cut) => cutting[cut].to_vec(),
                    None => (0..n).map(|i| i64::from(i == index)).collect(),
                };
                make_primitive_words(&mut normal);
                let mut rays =
                    Vec::with_capacity(self.tight.iter().filter(|set| set.has(index)).count());
                rays.extend(
                    (0..).zip(&self.tight).filter(|(_, set)| set.has(index)).map(|(r, _)| r),
                );
                (normal, rays)
            })
        };
        let facets = (0..n + cutting.len()).filter_map(facet).collect();
        self.rays.shrink_to_fit();
        Description { rays: E::wrap(self.rays), facets }
    }
}
