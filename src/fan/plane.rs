//! The plane through σ, τ and a third weight along which a fan is sliced.

use super::Polygon;
use crate::algebra::integer::{big_vector, dot, primitive, rank};
use crate::algebra::{Halt, Order};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};

/// Which of the planes through the path is wanted.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cut {
    /// The third weight as it was typed. Without one, it is made from the target order.
    pub third: Option<String>,
    /// How far the plane is then turned about the path, in degrees.
    pub turn: i32,
}

impl Cut {
    /// The third weight, if one was typed.
    pub fn typed(&self, variables: usize) -> Result<Option<Vec<BigInt>>, Halt> {
        let text = self.third.as_deref().filter(|text| !text.trim().is_empty());
        let weight = text.map(|text| read_weight(text, variables)).transpose();
        weight.map_err(|fault| Halt::Refused(format!("in the third weight: {fault}")))
    }
}

pub struct Plane {
    /// Its cut with the simplex.
    pub frame: Polygon,
    /// `None` up to three variables, where the frame is the whole simplex.
    pub third: Option<Vec<BigInt>>,
    pub note: Option<String>,
}

impl Plane {
    pub fn through(from: &Order, to: &Order, cut: &Cut) -> Self {
        let n = from.variables();
        if n <= 3 {
            let frame = Polygon::new((0..n).map(|i| big_vector(&unit(n, i))).collect());
            return Self { frame, third: None, note: None };
        }
        // A third weight that is half typed, or left from another ideal, must not stop the walk.
        let typed = cut.typed(n).ok().flatten();
        let mut spares = [later_rows(to), later_rows(from), vec![1.into(); n]]
            .into_iter()
            .chain((0..n).map(|i| big_vector(&unit(n, i))));
        let mut span = vec![from.weight().to_vec()];
        let mut notes = Vec::new();
        if !extend(&mut span, to.weight().to_vec()) {
            notes.push("σ = τ, so the orders’ later rows set the plane.");
        }
        let typed_fits = typed.clone().is_some_and(|typed| extend(&mut span, typed));
        if typed.is_some() && !typed_fits {
            notes.push("The third weight is in line with σ and τ, so another was chosen.");
        }
        while span.len() < 3 {
            spares.any(|spare| extend(&mut span, spare));
        }
        if cut.turn.rem_euclid(180) != 0 {
            let mut wider = span.clone();
            spares.any(|spare| extend(&mut wider, spare));
            span[2] = turned(&wider, cut.turn).unwrap_or_else(|| span[2].clone());
        }
        let third = typed.filter(|_| typed_fits && cut.turn.rem_euclid(180) == 0);
        Self {
            frame: frame(&span),
            third: third.or(span.pop()),
            note: (!notes.is_empty()).then(|| notes.join(" ")),
        }
    }
}

fn unit(n: usize, index: usize) -> Vec<i64> {
    (0..n).map(|i| i64::from(i == index)).collect()
}

/// Adds a vector if it is independent of the others.
fn extend(span: &mut Vec<Vec<BigInt>>, vector: Vec<BigInt>) -> bool {
    span.push(primitive(vector));
    let independent = rank(span) == span.len();
    span.truncate(span.len() - usize::from(!independent));
    independent
}

pub(super) fn read_weight(text: &str, variables: usize) -> Result<Vec<BigInt>, Halt> {
    let entries = text.split(|c: char| c.is_whitespace() || ",;()[]{}".contains(c));
    let read = |entry: &str| {
        let digits = entry.len() <= 10_000 && entry.bytes().all(|byte| byte.is_ascii_digit());
        entry.parse().ok().filter(|_| digits).ok_or_else(|| {
            let shown = String::from_iter(entry.chars().take(20));
            Halt::Refused(format!(
                "a weight has whole numbers from 0 up, of at most 10000 digits, and “{shown}” is none"
            ))
        })
    };
    let weight: Vec<BigInt> =
        entries.filter(|e| !e.is_empty()).map(read).collect::<Result<_, _>>()?;
    match weight.len() {
        count if count != variables => {
            Err(Halt::Refused(format!("there are {count} entries for {variables} variables")))
        }
        _ if weight.iter().all(Zero::is_zero) => {
            Err(Halt::Refused("a weight needs an entry that is not 0".into()))
        }
        _ => Ok(weight),
    }
}

/// A small weight that breaks ties much as the order's next few rows do. A walk breaks its ties by
/// those rows, so the plane through this weight tends to cut the visited cones in their interior.
fn later_rows(order: &Order) -> Vec<BigInt> {
    let mut weight = vec![BigInt::zero(); order.variables()];
    for row in order.rows().iter().skip(1).take(4) {
        weight.iter_mut().zip(row).for_each(|(entry, next)| *entry = &*entry * 4 + next);
    }
    lifted(weight, order.weight())
}

/// Adds the least multiple of `base` that leaves no negative entry where `base` is positive, and
/// mirrors the entries that are still negative.
fn lifted(weight: Vec<BigInt>, base: &[BigInt]) -> Vec<BigInt> {
    let needs = weight.iter().zip(base).filter(|(_, b)| b.is_positive());
    let multiple = needs.map(|(w, b)| num_integer::Integer::div_ceil(&-w, b)).max();
    let multiple = multiple.unwrap_or_default();
    primitive(weight.iter().zip(base).map(|(w, b)| (w + b * &multiple).abs()).collect())
}

/// Of four independent weights, the third turned towards the fourth about the line of the first
/// two, and rounded to small entries. `None` if that falls on the line.
fn turned(span: &[Vec<BigInt>], degrees: i32) -> Option<Vec<BigInt>> {
    const FINENESS: i64 = 24;
    let mut axes: Vec<Vec<BigInt>> = Vec::new();
    for vector in span {
        axes.push(axes.iter().fold(vector.clone(), |vector, axis| {
            let (along, square) = (dot(&vector, axis), dot(axis, axis));
            primitive(vector.iter().zip(axis).map(|(v, a)| v * &square - a * &along).collect())
        }));
    }
    let (sine, cosine) = f64::from(degrees).to_radians().sin_cos();
    let part = |axis: &[BigInt], share: f64| {
        let (length, share) = ((dot(axis, axis) << 20u8).sqrt(), (share * 1048576.0) as i64);
        Vec::from_iter(axis.iter().map(|entry| (entry << 10u8) * share * FINENESS / &length))
    };
    let sum = part(&axes[2], cosine).into_iter().zip(part(axes.get(3)?, sine));
    let rounded = sum.map(|(a, b)| (a + b + (1 << 19)) >> 20u8).collect();
    let middle = Vec::from_iter(span[0].iter().zip(&span[1]).map(|(s, t)| s + t));
    let mut plane = span[..2].to_vec();
    extend(&mut plane, lifted(rounded, &middle)).then(|| plane.swap_remove(2))
}

/// The non-negative part of the span of three independent weights. Elimination gives the triangle
/// on which three of the coordinates are non-negative, and the others clip it.
fn frame(span: &[Vec<BigInt>]) -> Polygon {
    let mut rows = span.to_vec();
    for i in 0..3 {
        let column = rows[i].iter().position(|entry| !entry.is_zero()).unwrap_or(0);
        let sign = rows[i][column].signum();
        let pivot = Vec::from_iter(rows[i].iter().map(|entry| entry * &sign));
        for row in &mut rows {
            let reduced =
                row.iter().zip(&pivot).map(|(r, p)| r * &pivot[column] - p * &row[column]);
            *row = primitive(reduced.collect());
        }
        rows[i] = primitive(pivot);
    }
    let n = span[0].len();
    Polygon::new(rows).within(&Vec::from_iter((0..n).map(|i| unit(n, i))))
}
