//! Every identity of every working, as it is printed, is read back and multiplied out.

use super::*;
use crate::algebra::{Budget, Exact, Rationals};
use crate::ideal::testing::{random_system, reduced};
use crate::text::read;
use crate::walk::{Symbol, WorkedLine, Working};
use std::collections::HashMap;

/// Checks one crossing between these printed bases, and counts its identities.
fn multiply_out(reading: &Reading, bases: [&[String]; 2], working: &Working<String>) -> usize {
    let names = reading.names.join(", ");
    let field = match reading.characteristic {
        0 => "QQ".to_owned(),
        prime => format!("GF({prime})"),
    };
    let parse =
        |text: &str| read(&format!("field: {field}\nvars: {names}\n{text}")).unwrap().system;
    let (field, zero) = (parse("1").field, Exact::zero(reading.names.len()));
    let value = |text: &str| reduced(field, &parse(text).generators.pop().unwrap_or(zero.clone()));
    let lead = |text: &str| text.split(' ').next().unwrap().to_owned();
    let mut known = HashMap::new();
    for (index, g) in bases[0].iter().enumerate() {
        known.insert(Symbol::Old(index), value(g));
        // The form is h scaled back, and must be the part of g that holds its mark.
        let WorkedLine { sum, value: h, .. } = &working.forms[index][0];
        let form = value(&format!("({h})/({})", sum[0].0));
        assert!(form.terms().all(|term| value(g).terms().any(|other| other == term)), "{h} in {g}");
        assert!(form.terms().any(|term| value(&lead(g)).terms().eq([term])));
        known.insert(Symbol::Form(index), form);
    }
    let Working { forms, pairs, converted, lifts, reductions, .. } = working;
    let lines = Vec::from_iter(
        [forms, pairs, converted, lifts, reductions].into_iter().flatten().flatten(),
    );
    for line in &lines {
        let product = |(cofactor, symbol): &(String, Symbol)| {
            value(cofactor).mul(&known[symbol], &Rationals, &Budget::unlimited()).unwrap()
        };
        let total =
            line.sum.iter().map(product).fold(zero.clone(), |sum, it| sum.add(&it, &Rationals));
        if !line.sum.is_empty() {
            assert_eq!(reduced(field, &total), value(&line.value), "{line:?}");
        }
        let earlier = known.insert(line.symbol, value(&line.value));
        assert!(!line.sum.is_empty() || earlier.is_some(), "{line:?}");
        assert!(
            line.symbol == Symbol::Remainder || earlier.is_none_or(|it| it == known[&line.symbol])
        );
    }
    assert_eq!(reductions.len(), bases[1].len());
    for (index, g) in bases[1].iter().enumerate() {
        assert_eq!(known[&Symbol::New(index)], value(g));
        let shown = [&converted[index][0], &lifts[index][1], &reductions[index][0]];
        assert_eq!(shown.map(|line| lead(&line.value)), [(); 3].map(|()| lead(g)));
    }
    lines.len()
}

/// The numbers of crossings that were worked out, and of their identities.
fn check(text: &str, algorithm: Algorithm) -> (usize, usize) {
    let input = input(text, algorithm);
    let events = answer(walk(input.clone(), &[]));
    let reading = all!(events, Event::Read(_, reading) => reading)[0];
    let mut stages = all!(events, Event::Visit(stage) => stage);
    stages.retain(|stage| stage.changed || stage.visit == 0);
    let (mut crossings, mut identities) = (0, 0);
    for pair in stages.windows(2).take(6).filter(|pair| pair.iter().all(|it| it.terms < 60)) {
        let (Some(before), Some(after)) = (&pair[0].basis, &pair[1].basis) else { continue };
        let (visit, crossing) = (pair[1].visit, pair[1].crossing.clone());
        let events = answer(Request::Working { input: input.clone(), visit, crossing });
        assert_eq!(events.last(), Some(&Event::Done), "{text}");
        for working in all!(events, Event::Working(_, working) => working) {
            identities += multiply_out(reading, [before, after], working);
            crossings += 1;
        }
    }
    (crossings, identities)
}

#[test]
fn every_crossing_of_every_walk_multiplies_out() {
    assert_eq!(check(SEVEN_CONES, Algorithm::Standard).0, 2);
    for text in [SEVEN_CONES, include_str!("../../../www/examples/two-quadrics.txt")] {
        for &algorithm in Algorithm::ALL.iter().filter(|it| it.is_walk()) {
            assert!(check(text, algorithm).0 > 0, "{algorithm:?}");
        }
    }
}

#[test]
fn random_crossings_multiply_out() {
    let (mut rng, mut identities) = (fastrand::Rng::with_seed(5), 0);
    for field in ["QQ", "GF(7)", "GF(2)"].repeat(4) {
        let text = random_system(&mut rng, field, 2);
        identities += check(&text, Algorithm::Standard).1 + check(&text, Algorithm::Generic).1;
    }
    assert!(identities > 500, "{identities}");
}

#[test]
fn a_working_that_is_too_long_gives_way_to_its_results() {
    let input = input(CYCLIC, Algorithm::Standard);
    let events = answer(walk(input.clone(), &[]));
    let stages = all!(events, Event::Visit(stage) => stage);
    let stage = stages.iter().find(|stage| stage.changed).unwrap();
    let events =
        answer(Request::Working { input, visit: stage.visit, crossing: stage.crossing.clone() });
    assert!(all!(events, Event::Working(visit, _) => visit).is_empty());
    assert_eq!(all!(events, Event::Move(Move::Lifted, it) => it).len(), stage.size);
}

#[test]
fn the_handout_has_the_working() {
    let input = input(SEVEN_CONES, Algorithm::Standard);
    let events = answer(Request::Handout { input: input.clone(), figure: String::new() });
    let text = all!(events, Event::File(text) => text)[0].replace("\\boldsymbol", "");
    for line in [
        r"The wall is $2\omega_{y} = \omega_{x} + \omega_{z}$",
        r"S({h}_{1}, {h}_{2}) = z\,{h}_{1} - x\,{h}_{2} = x y^{2}",
        r"{f}_{3} = z\,{g}_{1} + x\,{g}_{2} = \underline{x y^{2}} - x y z - y z",
    ] {
        assert!(text.contains(line), "{line} in {text}");
    }
    assert_eq!(all!(answer(Request::Workings(input)), Event::Working(visit, _) => *visit), [2, 3]);
}
