//! Knapsack problems, and toric ideals.

use super::eliminate::{self, check_variables};
use super::sheet::{Block, Sheet};
use super::{Error, within};
use crate::algebra::BaseField;
use crate::algebra::integer::over_common_denominator;
use crate::ideal::elimination::EliminationProblem;
use crate::ideal::knapsack::Knapsack;
use crate::ideal::toric;
use crate::text::print::{self, join};
use crate::text::{MAX_BYTES, read_numbers};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

const KEYS: [&str; 3] = ["weights", "total", "costs"];

/// The numbers after each of the `KEYS`. Lines or semicolons part them.
fn fields(text: &str) -> Result<[Vec<BigRational>; 3], Error> {
    if text.len() > MAX_BYTES {
        return Err(Error::input("the text passes the limit of 2 MB"));
    }
    let mut fields = [const { Vec::new() }; 3];
    let lines = text
        .split(['\n', '\r'])
        .filter_map(|line| line.split('#').next())
        .flat_map(|line| line.split(';'));
    for line in lines.filter(|line| !line.trim().is_empty()) {
        let (key, value) = line.split_once([':', '=']).unwrap_or_default();
        let is_key = |known: &&str| {
            known.trim_end_matches('s').eq_ignore_ascii_case(key.trim().trim_end_matches('s'))
        };
        let Some(index) = KEYS.iter().position(is_key).filter(|&index| fields[index].is_empty())
        else {
            return Err(Error::input(
                "a knapsack has the lines “weights: 5, 12, 20” and “total: 43”, and may have “costs: 1, 2, 4”, each once",
            ));
        };
        fields[index] =
            read_numbers(value.trim()).map_err(within(&format!("the {}", KEYS[index])))?.concat();
    }
    Ok(fields)
}

/// Whole numbers from `least` up to the limit on exponents.
fn whole(numbers: &[BigRational], least: i32, what: &str) -> Result<Vec<i32>, Error> {
    let convert = |number: &BigRational| {
        let value = number.to_i32().filter(|&value| number.is_integer() && value >= least);
        value.ok_or_else(|| Error::input(format_args!("{what} must be a whole number from {least} to the limit of 2^31 - 1, and {:.40} is not", number.to_string())))
    };
    numbers.iter().map(convert).collect()
}

fn numbered(stem: &str, count: usize) -> Vec<String> {
    (1..=count).map(|i| format!("{stem}{i}")).collect()
}

/// The knapsack, with its weights and its one total as whole numbers.
pub fn knapsack_of(
    weights: &[BigRational],
    total: &[BigRational],
    costs: &[BigRational],
) -> Result<(Knapsack, Vec<i32>, i32), Error> {
    let weights = whole(weights, 1, "each weight")?;
    let (&[total], false) = (&whole(total, 0, "the total")?[..], weights.is_empty()) else {
        return Err(Error::input(
            "a knapsack needs weights, such as 5, 12, 20, and one total without separators, such as 43",
        ));
    };
    if !costs.is_empty() && costs.len() != weights.len() {
        return Err(Error::input(format_args!(
            "give one cost for each of the {} weights, or none",
            weights.len()
        )));
    }
    check_variables(weights.len() + 1)?;
    let sizes = weights.iter().map(|weight| weight.unsigned_abs()).collect();
    let knapsack = Knapsack::new(sizes, &over_common_denominator(costs).0);
    Ok((knapsack, weights, total))
}

pub fn knapsack(text: &str, sheet: &mut Sheet) -> Result<(), Error> {
    let [weights, total, costs] = fields(text)?;
    let (knapsack, weights, total) = knapsack_of(&weights, &total, &costs)?;
    let names = [vec!["t".to_owned()], numbered("x", weights.len())].concat();
    sheet.doing("computing the basis of the items' relations");
    let (packing, system) = knapsack.pack(total.unsigned_abs(), sheet.budget)?;
    let has_t = system.variables() == names.len();
    let used = packing.counts.iter().zip(&weights).filter(|(count, _)| **count > 0);
    let sum = join(used.map(|(count, weight)| format!("{count}*{weight}")), " + ");
    let (reached, sum) =
        (total.unsigned_abs() - packing.shortfall, if sum.is_empty() { "0" } else { &sum });
    let form = print::monomial(&[&[packing.shortfall], &packing.counts[..]].concat(), &names);
    sheet.heading(match packing.shortfall {
        0 => format!("{total} can be made"),
        short => format!("{total} cannot be made: the least shortfall is {short}"),
    });
    let mut facts = vec![
        ("Packing".into(), format!("${reached} = {sum}$")),
        (
            if has_t { format!("Normal form of $t^{total}$") } else { "As a monomial".into() },
            format!("${form}$"),
        ),
    ];
    if !costs.is_empty() {
        let cost: BigRational =
            costs.iter().zip(&packing.counts).map(|(c, &count)| c * BigInt::from(count)).sum();
        facts.push(("Least cost".into(), format!("${cost}$")));
        sheet.set("cost", cost.to_string());
    }
    sheet.show(Block::Facts(facts));
    sheet.text(if has_t {
        "Each item is a variable, equal to $t$ to the power of its weight. The order makes $t$ \
         dearest, so the normal form keeps as little of it as can be."
    } else {
        "Each item is a variable, and $t$ counts what is missing. Eliminating $t$ takes long here, \
         so the shortfall comes from the staircase of the items' own relations, and the packing is \
         a normal form modulo those."
    });
    sheet.set("shortfall", packing.shortfall);
    sheet.set("counts", packing.counts);
    sheet.set("normalForm", form);
    let walk = sheet.walk(&system, &names[usize::from(!has_t)..], &[]);
    sheet.set("vars", names);
    sheet.show(walk);
    Ok(())
}

/// The elimination that gives the toric ideal, and the names of its variables.
pub fn toric_of(matrix: &[Vec<i32>]) -> Result<(EliminationProblem, Vec<String>), Error> {
    let Some(columns) = matrix.first().map(Vec::len).filter(|&columns| columns > 0) else {
        return Err(Error::input(
            "the matrix is empty: give one row a line, as in 1 1 1 1 and 0 1 2 3",
        ));
    };
    if let Some(at) = matrix.iter().position(|row| row.len() != columns) {
        return Err(Error::input(format_args!(
            "row {} has {} entries, and the first has {columns}",
            at + 1,
            matrix[at].len()
        )));
    }
    check_variables(
        matrix.len() + columns + usize::from(matrix.iter().flatten().any(|&entry| entry < 0)),
    )?;
    let elimination = toric::toric(BaseField::Rationals, matrix);
    let mut names = numbered("t", matrix.len());
    names.extend((elimination.eliminated.len() > matrix.len()).then(|| "w".to_owned()));
    names.extend(numbered("x", columns));
    Ok((elimination, names))
}

pub fn toric(text: &str, sheet: &mut Sheet) -> Result<(), Error> {
    let rows = read_numbers(text)?;
    let mut matrix = rows
        .iter()
        .map(|row| whole(row, -i32::MAX, "each entry"))
        .collect::<Result<Vec<_>, _>>()?;
    // 4ti2's files start with the size. With two columns, that line is a row like any other.
    if matrix.len() > 1
        && matrix[1].len() != 2
        && matrix[0] == [matrix.len() as i32 - 1, matrix[1].len() as i32]
    {
        matrix.remove(0);
    }
    let (elimination, names) = toric_of(&matrix)?;
    Ok(eliminate::run(&elimination, &names, &[], "The toric ideal".into(), &[], sheet)?)
}
