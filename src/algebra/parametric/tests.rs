use super::{Coefficient, ParameterRing, Tower};
use crate::algebra::factor::factor;
use crate::algebra::{BaseField, Budget, Exact, PrimeField, Rationals};
use crate::algebra::{into_field, out_of_field, with_field};
use num_bigint::BigInt;

fn fields() -> [BaseField; 4] {
    let prime = |p| BaseField::Prime(PrimeField::new(p).unwrap());
    [BaseField::Rationals, prime(2), prime(7), prime(2147483647)]
}

fn exact(count: usize, terms: &[(i64, &[u32])]) -> Exact {
    Exact::from_terms(&Rationals, count, terms.iter().map(|&(c, m)| (m, BigInt::from(c).into())))
}

fn random(ring: &ParameterRing, rng: &mut fastrand::Rng) -> Coefficient {
    let (power, used) = (rng.u32(1..4), rng.usize(1..=ring.count.min(4)));
    let terms = (0..rng.usize(1..6)).map(|_| {
        let mut monomial = vec![0; ring.count];
        (0..used).for_each(|x| monomial[x * (ring.count / used)] = rng.u32(..3));
        (monomial, BigInt::from(rng.i64(-9..9) << rng.u32(..32)).pow(power).into())
    });
    let f = ring.import_one(&Exact::from_terms(&Rationals, ring.count, terms)).unwrap();
    if f.is_zero() { Coefficient::one() } else { f }
}

#[test]
fn products_quotients_and_gcds_agree_with_the_plain_ones() {
    let (mut rng, budget) = (fastrand::Rng::with_seed(5), Budget::unlimited());
    for (field, count) in fields().into_iter().flat_map(|field| [1, 2, 3, 16].map(|n| (field, n))) {
        let ring = ParameterRing::new(field, count);
        for _ in 0..25 {
            let [a, b, c] = [(); 3].map(|()| random(&ring, &mut rng));
            let (f, g) = (ring.mul(&a, &c), ring.mul(&b, &c));
            let plain = with_field!(field, k => {
                let [a, c] = [&a, &c].map(|f| into_field(k, &ring.export(f)));
                out_of_field(k, &a.mul(&c, k, &budget).unwrap())
            });
            assert_eq!(ring.import_one(&plain).unwrap(), f);
            assert_eq!(ring.quotient(&f, &c), Some(a));
            assert!(
                c.is_constant()
                    || ring.quotient(&ring.add(f.clone(), Coefficient::one()), &c).is_none()
            );
            let common = ring.gcd(&f, &g);
            assert_eq!(
                ring.export_primitive(&common),
                ring.export_primitive(&ring.slow_gcd(&f, &g))
            );
            assert!(ring.quotient(&common, &c).is_some() && ring.quotient(&g, &common).is_some());
        }
    }
}

#[test]
fn a_row_has_one_normal_form_modulo_relations() {
    // 2·b² = a + 1, and a·c³ = b + 1.
    let b = exact(3, &[(2, &[0, 2, 0]), (-1, &[1, 0, 0]), (-1, &[0, 0, 0])]);
    let c = exact(3, &[(1, &[1, 0, 3]), (-1, &[0, 1, 0]), (-1, &[0, 0, 0])]);
    let ring = ParameterRing::new(BaseField::Rationals, 3);
    let tower = Tower::new(ring, &[(1, b.clone()), (2, c.clone())]).unwrap();
    assert!(tower.import(&[b, c]).unwrap().0.iter().all(Coefficient::is_zero));

    let first = exact(3, &[(1, &[0, 1, 1]), (3, &[1, 0, 0])]);
    let factor = exact(3, &[(1, &[0, 0, 2]), (-2, &[0, 1, 0])]);
    let (mut row, _) = tower.import(&[first, exact(3, &[(5, &[0, 0, 1])]), factor]).unwrap();
    let factor = row.pop().unwrap();
    let mut multiple = Vec::from_iter(row.iter().map(|f| tower.mul(f, &factor)));
    tower.normalise(&mut row);
    tower.normalise(&mut multiple);
    assert_eq!(row, multiple);
    assert_eq!([1, 2].map(|x| tower.ring.degree_in(&row[0], x)), [0, 0]);
}

#[test]
fn an_exponent_past_the_limit_is_noted() {
    let ring = ParameterRing::new(BaseField::Rationals, 1);
    let f = ring.import_one(&exact(1, &[(1, &[20_000])])).unwrap();
    assert_eq!(ring.check(), Ok(()));
    ring.mul(&f, &f);
    assert_eq!(ring.check(), Err(ring.exponent_too_high()));
    assert!(ring.import_one(&exact(1, &[(1, &[40_000])])).is_err());
}

#[test]
fn factors_are_those_of_general_factoring() {
    let (mut rng, budget) = (fastrand::Rng::with_seed(6), Budget::unlimited());
    for field in fields() {
        let ring = ParameterRing::new(field, 3);
        for _ in 0..15 {
            let [a, b] = [(); 2].map(|()| random(&ring, &mut rng));
            let f = ring.mul(&ring.mul(&a, &b), &a);
            let found = ring.factors(&f, &budget).unwrap();
            let expected = factor(field, &ring.export(&f), &budget).unwrap();
            assert_eq!(found.len(), expected.len());
            assert!(expected.iter().all(|(g, _)| found.contains(&ring.import_one(g).unwrap())));
        }
    }
}
