//! The whole fan, as the page asks about it.

use super::printing::elements;
use super::walls::small_inside;
use super::{ConeRow, Event, Failure, FanSummary, Host, Input, ROWS_WITH_BASES, Wanted, within};
use crate::algebra::{Budget, Halt, Order, Shape};
use crate::answer::{first_cone, gfan_text};
use crate::fan::{Fan, Representative};
use crate::figure::{Region, Solid};
use crate::text::print_basis::Printer;
use crate::text::{Problem, print};

/// A list for people ends somewhere. The command has no such limit.
const MOST_ROWS: usize = 50_000;
/// A fan in many variables can have millions of faces, and nobody asked for them yet.
const FACE_SECONDS: f64 = 3.0;

pub(super) fn run(
    input: &Input,
    wanted: Wanted,
    host: &dyn Host,
    budget: &Budget,
) -> Result<(), Failure> {
    let (problem, _) = input.read(host.reader(), budget)?;
    let mut fan = first_cone(&problem, wanted != Wanted::Polytope, budget)?;
    match wanted {
        Wanted::List => list(fan, &problem, host, budget)?,
        Wanted::Polytope => {
            host.emit(Event::Cones(FanSummary::Polytope(Solid::of(fan, budget)?.into())))
        }
        Wanted::Universal => {
            grow(&mut fan, usize::MAX, host, budget, &mut |_| ())?;
            for f in fan.universal_basis(&problem.system.to, budget)? {
                host.emit(Event::Element(Printer::for_people(&problem).polynomial(&f)));
            }
        }
        Wanted::Gfan => {
            grow(&mut fan, usize::MAX, host, budget, &mut |_| ())?;
            let (text, remark) = gfan_text(&problem, &fan, budget)?;
            remark
                .into_iter()
                .for_each(|remark| host.emit(Event::Cones(FanSummary::Renamed(remark))));
            host.emit(Event::File(text));
        }
    }
    Ok(())
}

/// Grows the fan up to `most` members, and hands them to `found` in small batches.
fn grow(
    fan: &mut Fan,
    most: usize,
    host: &dyn Host,
    budget: &Budget,
    found: &mut dyn FnMut(&[Representative]),
) -> Result<(), Halt> {
    let (mut sent, mut due) = (0, host.seconds());
    loop {
        let count = fan.members.len();
        let last = fan.is_complete() || count == most;
        if last || count >= sent + 100 || host.seconds() >= due {
            found(&fan.members[sent..]);
            host.emit(Event::Progress(format!("Cones found: {}", fan.count())));
            (sent, due) = (count, host.seconds() + 0.05);
        }
        if last {
            return Ok(());
        }
        fan.grow(budget)?;
    }
}

fn list(mut fan: Fan, problem: &Problem, host: &dyn Host, budget: &Budget) -> Result<(), Halt> {
    let (names, mut count) = (&problem.names, 0);
    let mut row = |Representative { basis, cone, orbit, .. }: &Representative| {
        count += 1;
        let Region { id, degree, terms, .. } = Region::unplaced(basis);
        let leads = basis.supports().map(|it| print::monomial(it.lead(), names)).collect();
        let inside = small_inside(cone);
        let is_short = count <= ROWS_WITH_BASES && terms <= 60 && basis.coefficient_bits() <= 64;
        let basis = is_short.then(|| {
            let order = Order::grevlex(names.len()).refining(inside.clone());
            elements(basis, &order, problem).collect()
        });
        ConeRow { id, inside: print::join(inside, ","), basis, leads, degree, terms, orbit: *orbit }
    };
    let mut send = |members: &[Representative]| {
        host.emit(Event::Cones(FanSummary::Rows(members.iter().map(&mut row).collect())))
    };
    grow(&mut fan, MOST_ROWS, host, budget, &mut send)?;
    if !fan.is_complete() {
        return Err(Halt::Refused(format!(
            "the list ends at {MOST_ROWS} rows, and “fanwalk fan” goes on"
        )));
    }
    host.emit(Event::Cones(FanSummary::Flips(fan.flips())));
    host.emit(Event::Progress("Counting the faces".into()));
    if let Ok(faces) = within(host, FACE_SECONDS, |budget| fan.f_vector(budget)) {
        host.emit(Event::Cones(FanSummary::Faces(faces)));
    }
    Ok(())
}
