//! The double description method: the extreme rays of the orthant cut by half-spaces.
//!
//! It runs in machine words, and starts again in big integers if a number or a set outgrows them.

use crate::algebra::integer::{make_primitive, make_primitive_words};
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
    match Method::<i32>::run(variables, normals, budget)? {
        Some(description) => Ok(description),
        None => describe_big(variables, normals, budget),
    }
}

pub(super) fn describe_big(
    variables: usize,
    normals: &[&[i64]],
    budget: &Budget,
) -> Result<Description, Halt> {
    Ok(Method::<BigInt>::run(variables, normals, budget)?.expect("big integers cannot overflow"))
}

/// A ray's entry. `None` reports an overflow.
trait Entry: Clone + From<u8> {
    type Value: Ord + Zero;
    type Set: Set;
    /// The products of all rays with a normal, which is given by its non-zero entries.
    fn values(
        rays: &[Self],
        n: usize,
        normal: &[(usize, i64)],
        out: &mut Vec<Self::Value>,
    ) -> Option<()>;
    /// Appends the primitive ray on which the normal vanishes, between one where it is positive
    /// and one where it is negative.
    fn between(rays: [(&[Self], &Self::Value); 2], out: &mut Vec<Self>) -> Option<()>;
    fn wrap(rays: Vec<Self>) -> Rays;
}

/// The half-spaces on whose boundary a ray lies.
trait Set: Clone + Default + PartialEq {
    fn insert(&mut self, index: usize) -> Option<()>;
    fn has(&self, index: usize) -> bool;
    fn meet(&self, other: &Self) -> Self;
    fn count(&self) -> usize;
}

impl Entry for i32 {
    type Value = i64;
    type Set = u64;

    fn values(rays: &[i32], n: usize, normal: &[(usize, i64)], out: &mut Vec<i64>) -> Option<()> {
        // This bounds every value by 2^62, with no check inside the loop.
        let length =
            normal.iter().fold(0u64, |sum, (_, entry)| sum.saturating_add(entry.unsigned_abs()));
        let value = |ray: &[i32]| normal.iter().map(|&(i, v)| v * i64::from(ray[i])).sum::<i64>();
        (length < 1 << 31).then(|| out.extend(rays.chunks_exact(n).map(value)))
    }

    fn between([(a, &above), (b, &below)]: [(&[i32], &i64); 2], out: &mut Vec<i32>) -> Option<()> {
        let (above, below) = (i64::from(above.to_i32()?), i64::from(below.to_i32()?));
        let entries = a.iter().zip(b).map(|(&a, &b)| above * i64::from(b) - below * i64::from(a));
        let (mut content, mut largest) = (0, 0);
        for entry in entries.clone() {
            largest = entry.max(largest);
            if content != 1 && entry != 0 {
                content = num_integer::gcd(content, entry);
            }
        }
        (largest / content).to_i32()?;
        match content {
            1 => out.extend(entries.map(|entry| entry as i32)),
            _ => out.extend(entries.map(|entry| (entry / content) as i32)),
        }
        Some(())
    }

    fn wrap(rays: Vec<i32>) -> Rays {
        Rays::Words(rays)
    }
}

impl Entry for BigInt {
    type Value = BigInt;
    type Set = BigUint;

    fn values(rays: &[Self], n: usize, normal: &[(usize, i64)], out: &mut Vec<Self>) -> Option<()> {
        let value = |ray: &[Self]| normal.iter().map(|&(i, v)| &ray[i] * v).sum::<Self>();
        out.extend(rays.chunks_exact(n).map(value));
        Some(())
    }

    fn between([(a, above), (b, below)]: [(&[Self], &Self); 2], out: &mut Vec<Self>) -> Option<()> {
        let start = out.len();
        out.extend(a.iter().zip(b).map(|(a, b)| above * b - below * a));
        make_primitive(&mut out[start..]);
        Some(())
    }

    fn wrap(rays: Vec<Self>) -> Rays {
        Rays::Big(rays)
    }
}

impl Set for u64 {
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

impl Set for BigUint {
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

struct Method<E: Entry> {
    n: usize,
    rays: Vec<E>,
    /// For each ray. The orthant's half-spaces are numbered first, then those that cut something off.
    tight: Vec<E::Set>,
}

impl<E: Entry> Method<E> {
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
                let Some(cut) = method.cut(&values, n + cutting.len(), budget)? else {
                    return Ok(None);
                };
                method = cut;
                cutting.push(normal);
            }
        }
        Ok(Some(method.finish(&cutting)))
    }

    fn orthant(n: usize) -> Option<Self> {
        let rays = (0..n * n).map(|i| u8::from(i % (n + 1) == 0).into()).collect();
        let mut tight = vec![E::Set::default(); n];
        for (ray, set) in tight.iter_mut().enumerate() {
            (0..n).filter(|&i| i != ray).try_for_each(|i| set.insert(i))?;
        }
        Some(Self { n, rays, tight })
    }

    fn ray(&self, index: usize) -> &[E] {
        &self.rays[index * self.n..][..self.n]
    }

    /// Keeps the rays of non-negative value, and adds one on each edge that changes sign.
    fn cut(
        &self,
        values: &[E::Value],
        index: usize,
        budget: &Budget,
    ) -> Result<Option<Self>, Halt> {
        let (n, zero, room) = (self.n, E::Value::zero(), 2 * values.len());
        let mut cut =
            Self { n, rays: Vec::with_capacity(n * room), tight: Vec::with_capacity(room) };
        let mut own = E::Set::default();
        let Some(()) = own.insert(index) else { return Ok(None) };
        let below = Vec::from_iter((0..values.len()).filter(|&b| values[b] < zero));
        for (a, value) in values.iter().enumerate().filter(|&(_, value)| *value >= zero) {
            cut.rays.extend_from_slice(self.ray(a));
            cut.tight.push(self.tight[a].clone());
            if *value == zero {
                cut.tight.last_mut().and_then(|set| set.insert(index));
                continue;
            }
            budget.spend(below.len())?;
            for &b in &below {
                let mut common = self.tight[a].meet(&self.tight[b]);
                if common.count() + 2 >= n && self.span_an_edge([a, b], &common) {
                    let ends = [(self.ray(a), value), (self.ray(b), &values[b])];
                    let Some(()) = E::between(ends, &mut cut.rays) else { return Ok(None) };
                    common.insert(index);
                    cut.tight.push(common);
                    budget.spend(values.len() / 8)?;
                }
            }
        }
        Ok(Some(cut))
    }

    /// Whether no third ray lies on the at least n - 2 boundaries common to two. A ray on only
    /// n - 1 boundaries has independent ones, which settles it without a search.
    fn span_an_edge(&self, ends: [usize; 2], common: &E::Set) -> bool {
        ends.iter().any(|&end| self.tight[end].count() < self.n)
            || self.tight.iter().filter(|set| set.meet(common) == *common).nth(2).is_none()
    }

    /// A half-space gives a facet unless another's boundary holds all its rays too.
    fn finish(self, cutting: &[&[i64]]) -> Description {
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
                let mut rays = Vec::with_capacity(self.tight.len());
                rays.extend(
                    (0..).zip(&self.tight).filter(|(_, set)| set.has(index)).map(|(r, _)| r),
                );
                (normal, rays)
            })
        };
        let facets = (0..n + cutting.len()).filter_map(facet).collect();
        Description { rays: E::wrap(self.rays), facets }
    }
}
