//! The Gröbner factorizer: where a polynomial factors, the zeros split into one system a factor.

use super::{contains, conversion, embed, grevlex_basis, sum, target_basis};
use crate::algebra::factor::factor;
use crate::algebra::{Budget, CompactSort, Exact, Halt, Order, Shape, System};
use crate::basis::Basis;
use num_rational::BigRational;
use num_traits::One;
use rustc_hash::FxHashSet;

pub struct Branch {
    /// The index of the branch above, and the factor of its polynomial that this one adds.
    pub origin: Option<(usize, Exact)>,
    pub fate: Fate,
}

pub enum Fate {
    /// This polynomial of the branch's ideal factors.
    Splits(Exact),
    Empty,
    /// Its zeros are among those of other branches.
    Covered,
    /// A basis for the target order, none of whose elements factors.
    Kept(Basis),
}

/// A branch whose fate is not yet known.
struct OpenBranch {
    origin: Option<(usize, Exact)>,
    generators: Vec<Exact>,
    /// The factors of earlier siblings, here and above. Their zeros are taken care of.
    elsewhere: Vec<Exact>,
}

/// The tree, each branch before those below it. The kept ones have together the system's zeros.
pub fn split(system: &System, budget: &Budget) -> Result<Vec<Branch>, Halt> {
    let (mut tree, mut irreducible) = (Vec::new(), FxHashSet::default());
    let mut open = vec![OpenBranch {
        origin: None,
        generators: system.generators.clone(),
        elsewhere: Vec::new(),
    }];
    while let Some(mut branch) = open.pop() {
        let (fate, factors) = examine(system, &mut branch, &mut irreducible, budget)?;
        if let Fate::Splits(product) = &fate {
            branch.generators.retain(|g| g != product);
        }
        for (i, factor) in factors.iter().enumerate().rev() {
            open.push(OpenBranch {
                origin: Some((tree.len(), factor.clone())),
                generators: branch.generators.iter().chain([factor]).cloned().collect(),
                elsewhere: [&branch.elsewhere, &factors[..i]].concat(),
            });
        }
        tree.push(Branch { origin: branch.origin, fate });
    }
    drop_covered(&mut tree, budget)?;
    Ok(tree)
}

/// Looks for factors in the generators, the grevlex basis and the target basis, in turn.
fn examine(
    system: &System,
    branch: &mut OpenBranch,
    irreducible: &mut FxHashSet<Exact>,
    budget: &Budget,
) -> Result<(Fate, Vec<Exact>), Halt> {
    let graded = |budget: &Budget| {
        grevlex_basis(system.field, system.variables(), &branch.generators, budget)
    };
    // Below the root, a basis that comes cheaply goes first, since it shows dead ends.
    let cheap = if branch.origin.is_some() { budget.attempt(1 << 20, graded)? } else { None };
    if cheap.is_none()
        && let Some(found) = first_reducible(system, &branch.generators, irreducible, budget)?
    {
        return Ok(found);
    }
    let graded = cheap.map_or_else(|| graded(budget), Ok)?;
    if graded.is_unit() {
        return Ok((Fate::Empty, Vec::new()));
    } else if graded.normal_forms(&branch.elsewhere, budget)?.iter().any(Exact::is_zero) {
        return Ok((Fate::Covered, Vec::new()));
    }
    branch.generators = graded.polynomials();
    if let Some(found) = first_reducible(system, &branch.generators, irreducible, budget)? {
        return Ok(found);
    }
    let basis = target_basis(
        &conversion(system.field, graded.polynomials(), system.to.clone()),
        &[],
        budget,
    )?;
    Ok(first_reducible(system, &basis.polynomials(), irreducible, budget)?
        .unwrap_or((Fate::Kept(basis), Vec::new())))
}

/// The simplest of the polynomials that factors, with its distinct factors. Branches share most of
/// their polynomials, so those found to be `irreducible` are remembered, with their terms in lex order.
fn first_reducible(
    system: &System,
    polynomials: &[Exact],
    irreducible: &mut FxHashSet<Exact>,
    budget: &Budget,
) -> Result<Option<(Fate, Vec<Exact>)>, Halt> {
    let mut simplest: Vec<&Exact> = polynomials.iter().collect();
    simplest.compact_sort_by_key(|g| (g.degree(), g.term_count()));
    for g in simplest {
        let key = g.sorted(&Order::lex(system.variables()));
        if irreducible.contains(&key) {
            continue;
        }
        let factors = factor(system.field, g, budget)?;
        irreducible.extend(factors.iter().map(|(factor, _)| factor.clone()));
        if factors.iter().map(|(_, power)| u64::from(*power)).sum::<u64>() > 1 {
            return Ok(Some((
                Fate::Splits(g.clone()),
                factors.into_iter().map(|(factor, _)| factor).collect(),
            )));
        }
        irreducible.insert(key);
    }
    Ok(None)
}

/// Whether `f` vanishes on the basis's zeros: by Rabinowitsch, when 1 - y·f leaves no zero.
pub fn vanishes_on(basis: &Basis, f: &Exact, budget: &Budget) -> Result<bool, Halt> {
    let n = basis.variables();
    let terms = f
        .terms()
        .map(|(m, c)| ([m, &[1]].concat(), -c))
        .chain([(vec![0; n + 1], BigRational::one())]);
    let mut generators: Vec<Exact> =
        basis.polynomials().iter().map(|g| embed(g, n + 1, |i| i)).collect();
    generators.push(sum(basis.field(), n + 1, terms));
    Ok(grevlex_basis(basis.field(), n + 1, &generators, budget)?.is_unit())
}

/// Drops each kept branch whose zeros lie within another's. A test that would take long is
/// skipped, since keeping a branch is never wrong.
fn drop_covered(tree: &mut [Branch], budget: &Budget) -> Result<(), Halt> {
    for small in (0..tree.len()).rev() {
        for large in (0..tree.len()).filter(|&large| large != small) {
            let (Fate::Kept(inner), Fate::Kept(outer)) = (&tree[small].fate, &tree[large].fate)
            else {
                continue;
            };
            let equations = outer.polynomials();
            let within = |budget: &Budget| {
                let vanishing = |all: bool, f| Ok(all && vanishes_on(inner, f, budget)?);
                Ok(contains(inner, &equations, budget)?
                    || equations.iter().rev().try_fold(true, vanishing)?)
            };
            if budget.attempt(1 << 18, within)? == Some(true) {
                tree[small].fate = Fate::Covered;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rationals;
    use crate::ideal::testing::{grevlex, random_polynomial, reduced, shown, system};

    fn kept(text: &str) -> Vec<Basis> {
        let tree = split(&system(text), &Budget::unlimited()).unwrap();
        tree.into_iter()
            .filter_map(
                |branch| if let Fate::Kept(basis) = branch.fate { Some(basis) } else { None },
            )
            .collect()
    }

    #[test]
    fn a_branch_inside_another_is_dropped() {
        let parts = |text| {
            Vec::from_iter(kept(text).iter().map(|basis| shown(&basis.polynomials(), "x y z")))
        };
        assert_eq!(parts("x*y, x*z"), ["x", "y, z"]);
        assert_eq!(parts("x*y, y^2*z"), ["x, z", "y"]);
        assert_eq!(kept("a+b+c+d, ab+bc+cd+da, abc+bcd+cda+dab, abcd-1").len(), 2);
    }

    #[test]
    fn the_branches_have_together_the_zeros_of_the_input() {
        let (mut rng, budget) = (fastrand::Rng::with_seed(7), Budget::unlimited());
        for field in ["QQ", "GF(3)", "GF(101)"].repeat(8) {
            let [a, b, c, d] = [(); 4].map(|()| random_polynomial(&mut rng, 2, 2));
            let text =
                format!("field: {field}\nvars: x y z\n({a})({b}), ({c})({d})({a}) + ({b})({c})");
            let (whole, parts) = (grevlex(&text), kept(&text));
            assert!(
                parts.iter().all(|part| contains(part, &whole.polynomials(), &budget).unwrap()),
                "{text}"
            );
            // A product of one equation from each part vanishes on their union, and so on the input's zeros.
            for _ in 0..5 {
                let mut product = system("vars: x y z\n1").generators.remove(0);
                for part in &parts {
                    let equation = if part.size() == 0 {
                        Exact::zero(3)
                    } else {
                        part.polynomial(rng.usize(..part.size()))
                    };
                    product = reduced(
                        whole.field(),
                        &product.mul(&equation, &Rationals, &budget).unwrap(),
                    );
                }
                assert!(vanishes_on(&whole, &product, &budget).unwrap(), "{text}");
            }
        }
    }
}
