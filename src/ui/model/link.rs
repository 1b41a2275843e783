//! The state as a link, and back.

use super::family::plain_decimal;
use super::state::State;
use super::timeline::{Phase, Position};
use crate::fan::Cut;
use crate::figure::{Colouring, Turn, View};
use crate::text::print::join;
use crate::text::{Link, Source};
use crate::ui::site::example;
use crate::walk::Algorithm;
use crate::worker::{Settings, Values};
use num_bigint::BigInt;
use num_rational::BigRational;
use std::collections::BTreeMap;
use std::str::FromStr;

/// Arithmetic on a longer `at` would hold the page.
const LONGEST_TIME: usize = 2000;

/// The value of a parameter has a key of its own: this, and the name.
const VALUE: &str = "value-";

type Keys = BTreeMap<String, String>;

pub fn first_problem() -> Source {
    example(include_str!("../../../www/examples/seven-cones.txt"))
}

fn damaged(key: &str) -> String {
    format!("This link is damaged at “{key}=”.")
}

fn take<T: FromStr>(keys: &mut Keys, key: &str) -> Result<Option<T>, String> {
    let value = keys.remove(key).filter(|value| !value.is_empty());
    value.map(|value| value.parse().map_err(|_| damaged(key))).transpose()
}

fn take_numbers(keys: &mut Keys, key: &str) -> Result<Vec<f64>, String> {
    let list = take::<String>(keys, key)?.unwrap_or_default();
    list.split_terminator(',').map(plain_decimal).collect::<Option<_>>().ok_or_else(|| damaged(key))
}

fn take_values(keys: &mut Keys) -> Values {
    let mut values = Values::new();
    for (key, value) in keys.iter_mut().filter(|(_, value)| !value.is_empty()) {
        values.extend(key.strip_prefix(VALUE).map(|name| (name.into(), std::mem::take(value))));
    }
    values
}

/// A number from 0 to 1, as `2/9` or `0.25`.
fn time(text: &str) -> Option<BigRational> {
    let digits = |text: &str| {
        let is_plain = text.len() <= LONGEST_TIME && text.bytes().all(|it| it.is_ascii_digit());
        if is_plain { text.parse::<BigInt>().ok() } else { None }
    };
    let (above, below) = match text.split_once('/') {
        Some((above, below)) => (digits(above)?, digits(below)?),
        None => {
            let (whole, part) = text.split_once('.').unwrap_or((text, ""));
            (digits(&[whole, part].concat())?, digits(&format!("1{}", "0".repeat(part.len())))?)
        }
    };
    (below != BigInt::ZERO && above <= below).then(|| BigRational::new(above, below))
}

fn read_position(step: Option<usize>, keys: &mut Keys) -> Result<Position, String> {
    // Version 1 listed the moves that were open, such as `12`. The last of them is shown.
    let moves = take::<String>(keys, "move")?.unwrap_or_default();
    let mut phase = Phase::ALL.into_iter().rfind(|&it| moves.contains(char::from(b'0' + it as u8)));
    if phase.is_none() && keys.get("predict").is_some_and(|it| !matches!(it.as_str(), "" | "0")) {
        phase = Some(Phase::Travel);
    }
    let Some(at) = take::<String>(keys, "at")? else {
        return Ok(Position { step: step.unwrap_or(0), at: None, phase });
    };
    let position = Position::at(time(at.trim()).ok_or_else(|| damaged("at"))?);
    Ok(Position { step: step.unwrap_or(position.step), ..position })
}

/// Version 1 had tabs with problems of their own, which are now forms of the editor, and showed the
/// polytope beside the picture.
fn migrate(state: &mut State) {
    let form = match state.key("tab") {
        "knapsack" if state.is_on("toric") => "matrix",
        "knapsack" => "knapsack",
        "eliminate" if !state.key("map").is_empty() && !state.is_on("project") => "map",
        _ => "",
    };
    if !form.is_empty() {
        state.set_key("form", form.into());
        state.set_key("tab", "result".into());
        state.keys.remove("toric");
    }
    if state.is_on("polytope") && state.key("tab").is_empty() {
        state.keys.remove("polytope");
        state.set_key("tab", "polytope".into());
    }
}

fn read_view(keys: &mut Keys) -> Result<View, String> {
    let mut view = View { selected: take(keys, "cone")?, ..View::default() };
    let point = Vec::from_iter(take_numbers(keys, "point")?.into_iter().map(|it| it as i64));
    if point.iter().any(|&entry| entry < 0) {
        return Err(damaged("point"));
    }
    view.point = point.iter().any(|&entry| entry > 0).then_some(point);
    match take_numbers(keys, "zoom")?[..] {
        [] => {}
        [zoom] => view.zoom = zoom,
        [zoom, x, y] => (view.zoom, view.centre) = (zoom, [x, y].map(|it| it.clamp(-9.0, 9.0))),
        _ => return Err(damaged("zoom")),
    }
    view.zoom = view.zoom.clamp(1.0, View::MAX_ZOOM);
    view.lens = take_numbers(keys, "lens")?;
    if view.lens.iter().any(|&factor| factor <= 0.0) {
        return Err(damaged("lens"));
    }
    if let Some(name) = take::<String>(keys, "colour")? {
        view.colouring = Colouring::from_name(&name).ok_or_else(|| damaged("colour"))?;
    }
    match take_numbers(keys, "spin")?[..] {
        [] => {}
        [yaw, pitch] => view.turn = Turn { yaw, pitch },
        _ => return Err(damaged("spin")),
    }
    match take_numbers(keys, "solid")?[..] {
        [] => {}
        [on] => view.solid = on != 0.0,
        [yaw, pitch] => (view.solid, view.turn) = (true, Turn { yaw, pitch }),
        _ => return Err(damaged("solid")),
    }
    Ok(view)
}

fn from_link(Link { source, algorithm, step, view: mut keys }: Link) -> Result<State, String> {
    let unknown = |name: &str| format!("This link asks for an unknown algorithm, “{name:.20}”.");
    let algorithm = algorithm.map(|name| Algorithm::from_name(&name).ok_or_else(|| unknown(&name)));
    let settings = Settings {
        algorithm: algorithm.transpose()?.unwrap_or_default(),
        start_degree: take(&mut keys, "start-degree")?,
        target_degree: take(&mut keys, "target-degree")?,
        eliminate: take(&mut keys, "eliminate")?.unwrap_or_default(),
        values: take_values(&mut keys),
    };
    let cut = Cut { third: take(&mut keys, "third")?, turn: take(&mut keys, "turn")?.unwrap_or(0) };
    let (position, view) = (read_position(step, &mut keys)?, read_view(&mut keys)?);
    keys.retain(|_, value| !value.is_empty());
    let unset = source == Source::default();
    if !unset {
        keys.remove("exercise");
    }
    let source = if unset { first_problem() } else { source };
    let mut state =
        State { source, unset, settings, cut, position, view, keys, ..State::default() };
    migrate(&mut state);
    state.unset &= state.is_on("lesson") || !state.key("exercise").is_empty();
    Ok(state)
}

pub fn write(state: &State) -> Link {
    let State { settings, cut, position, view, .. } = state;
    let numbers = |numbers: &[f64]| {
        let short = numbers.iter().map(|&number| (number as f32).to_string());
        Vec::from_iter(short).join(",")
    };
    let is_spun = state.is_tropical() && view.turn != Turn::default();
    let further = [
        ("start-degree", settings.start_degree.map(|degree| degree.to_string())),
        ("target-degree", settings.target_degree.map(|degree| degree.to_string())),
        ("eliminate", Some(settings.eliminate.clone())),
        ("third", cut.third.clone()),
        ("turn", (cut.turn != 0).then(|| cut.turn.to_string())),
        ("at", position.at.as_ref().map(BigRational::to_string)),
        ("move", position.phase.map(|phase| (phase as usize).to_string())),
        ("point", view.point.as_ref().map(|point| join(point, ","))),
        ("cone", view.selected.map(|cone| cone.to_string())),
        ("zoom", (view.zoom > 1.0).then(|| numbers(&[view.zoom, view.centre[0], view.centre[1]]))),
        ("lens", Some(numbers(&view.lens))),
        ("colour", (view.colouring != Colouring::default()).then(|| view.colouring.name().into())),
        ("solid", view.solid.then(|| numbers(&[view.turn.yaw, view.turn.pitch]))),
        ("spin", is_spun.then(|| numbers(&[view.turn.yaw, view.turn.pitch]))),
    ];
    let given = |(key, value): (&str, Option<String>)| {
        Some((key.to_owned(), value.filter(|value| !value.is_empty())?))
    };
    let algorithm = (settings.algorithm != Algorithm::default()).then_some(settings.algorithm);
    let mut keys = state.keys.clone();
    // Without this, a parametrisation that was typed earlier would take the tab over.
    if state.key("tab") == "eliminate" {
        keys.insert("project".into(), "1".into());
    }
    for (name, value) in &settings.values {
        keys.insert(format!("{VALUE}{name}"), value.clone());
    }
    keys.extend(further.into_iter().filter_map(given));
    Link {
        source: state.source.clone(),
        algorithm: algorithm.map(|algorithm| algorithm.name().into()),
        step: Some(position.step.min(u32::MAX as usize)),
        view: keys,
    }
}

pub fn read(fragment: &str) -> Result<State, String> {
    from_link(Link::decode(fragment).map_err(|error| error.to_string())?)
}

/// `state` with some keys of its link replaced.
pub fn amend(state: &State, keys: &str) -> Result<State, String> {
    let mut link = write(state);
    if Link::decode(keys).is_ok_and(|new| new.step.is_some() || new.view.contains_key("at")) {
        link.step = None;
        link.view.retain(|key, _| key != "at" && key != "move");
    }
    read(&format!("{}&{keys}", link.encode()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_restores_the_problem_the_settings_and_the_view() {
        let keys = "ideal=x-y&algorithm=perturbed&start-degree=2&eliminate=x&step=3&tab=compare\
            &third=1,2,3,4&turn=-30&cone=77&zoom=2.5,0.25,-0.125&lens=1,4&colour=degree&solid=10,20\
            &value-a=1/2&value-%CE%B2=1.41:%CE%B2^2-2";
        let state = read(keys).unwrap();
        assert_eq!(
            (state.position.step, state.view.centre, state.cut.turn),
            (3, [0.25, -0.125], -30)
        );
        assert_eq!(Vec::from_iter(state.keys.keys()), ["tab"]);
        assert_eq!(read(&write(&state).encode()), Ok(state.clone()));
        assert_eq!(amend(&state, "eliminate=").unwrap().settings.eliminate, "");
    }

    #[test]
    fn a_position_is_read_in_each_of_its_spellings() {
        let position = |keys| read(keys).unwrap().position;
        assert_eq!(position("at=0.25"), position("at=2/8"));
        assert_eq!(position("at=1").step, usize::MAX);
        assert_eq!(position("step=1&move=12").phase, Some(Phase::Convert));
        assert_eq!(position("step=1&move=0").phase, Some(Phase::Travel));
        assert_eq!(amend(&read("at=1/3").unwrap(), "step=2").unwrap().position, Position::step(2));
    }

    #[test]
    fn the_tabs_of_version_1_open_the_same_content() {
        for (keys, form, tab) in [
            ("tab=knapsack&total=7", "knapsack", "result"),
            ("tab=knapsack&toric=1", "matrix", "result"),
            ("tab=eliminate&map=x=t", "map", "result"),
            ("tab=eliminate&map=x=t&project=1", "", "eliminate"),
            ("tab=eliminate&ideal=x=t^4,y=t", "", "eliminate"),
            ("polytope=1", "", "polytope"),
        ] {
            let state = read(keys).unwrap();
            let again = read(&write(&state).encode()).unwrap();
            assert_eq!([state.key("form"), state.key("tab")], [form, tab], "{keys}");
            assert_eq!([again.key("form"), again.key("tab")], [form, tab], "{keys}");
        }
    }

    #[test]
    fn a_value_that_makes_no_sense_is_named() {
        for key in [
            "zoom=NaN",
            "zoom=1,2",
            "lens=0,1",
            "cone=x",
            "colour=red",
            "at=3/2",
            "at=1/0",
            "at=-1",
            "turn=1.5",
        ] {
            assert_eq!(read(key), Err(damaged(key.split('=').next().unwrap())));
        }
    }
}
