//! The whole fan: `fanwalk fan`.

use super::fan_table::{ConeEntry, FanTable};
use super::generic::assuming;
use super::walk::decimal;
use super::{Context, Error};
use crate::algebra::{Budget, Exact, Halt};
use crate::basis::assumptions;
use crate::fan::{Fan, Group, Outline};
use crate::text::print_basis::Printer;
use crate::text::{Problem, print};
use crate::walk::{Plan, basis_after};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::Arc;

/// What to find out besides the cones. Start from the default and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct FanOptions {
    /// Stop after this many cones, or with symmetry this many orbits.
    pub limit: Option<usize>,
    /// Whether to give the universal Gröbner basis.
    pub universal: bool,
    /// Whether to count the faces of each dimension. There can be far more faces than cones.
    pub faces: bool,
    /// Whether to give each cone's vertex of the Newton or state polytope.
    pub polytope: bool,
}

impl FanOptions {
    /// Refuses what can be refused before any cone is known.
    pub(crate) fn check(&self, problem: &Problem) -> Result<(), Error> {
        if self.polytope && !problem.symmetry.is_empty() {
            return Err(Error::input("the polytope needs every cone, so leave out the symmetry"));
        }
        Ok(())
    }
}

/// The Gröbner fan within the positive orthant.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FanReport {
    /// The variables' names.
    pub vars: Vec<String>,
    /// The parameters' names.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<String>,
    /// With parameters, the polynomials in them that are taken to be non-zero. Wherever none
    /// vanishes, each cone's basis is a reduced basis for those values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assumes: Option<Vec<String>>,
    /// The time for the start basis, and for every cone's basis, rays and facets.
    pub seconds: f64,
    /// False if the limit was reached, or the command's time ran out, with cones still to find.
    pub complete: bool,
    /// The number of cones found, with orbits counted in full.
    pub count: usize,
    /// Every cone, or with symmetry one for each orbit.
    pub cones: Vec<ConeReport>,
    /// The union of all the bases, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub universal: Option<Vec<String>>,
    /// The f-vector, from the origin up to the cones, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faces: Option<Vec<u64>>,
    /// `Newton polytope`, `state polytope` or `state polyhedron`, if vertices were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polytope: Option<&'static str>,
    /// With parameters, `universal` as people read it.
    #[serde(skip)]
    collected: Option<Vec<String>>,
}

/// One marked reduced basis and its cone. Vectors are primitive, with entries in decimal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ConeReport {
    /// Each polynomial is expanded and monic, with its marked term first.
    pub basis: Vec<String>,
    /// The minimal generators of the initial ideal.
    pub initial: Vec<String>,
    /// The extreme rays. Many cones have the same ray, and share it.
    pub rays: Vec<Arc<[String]>>,
    /// The inner normals, none redundant. Unit vectors belong to the orthant.
    pub facets: Vec<Vec<String>>,
    /// For each facet, the index in `cones` of the cone behind it, if there is one and it was found.
    pub flips: Vec<Option<usize>>,
    /// The number of cones in its orbit.
    pub orbit: usize,
    /// Its vertex of the polytope, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertex: Option<Vec<String>>,
    /// With parameters, the basis as people read it.
    #[serde(skip)]
    collected: Vec<String>,
}

/// The fan with its first cone alone. With `symmetric`, it uses the problem's symmetry.
pub(crate) fn first_cone(problem: &Problem, symmetric: bool, budget: &Budget) -> Result<Fan, Halt> {
    let start = basis_after(&problem.system, &Plan::default(), 0, budget)?;
    let group = Group::fixing(&start, if symmetric { &problem.symmetry } else { &[] }, budget)?;
    Fan::new(start, group, budget)
}

/// How far a traversal got. The caller holds it, so that it outlasts a spent budget.
#[derive(Default)]
pub(crate) struct Traversal {
    pub fan: Option<Fan>,
    seconds: f64,
}

impl Traversal {
    /// Finds the fan, up to `limit` members.
    pub fn run(
        &mut self,
        problem: &Problem,
        limit: Option<usize>,
        context: &Context,
    ) -> Result<(&Fan, f64), Error> {
        if limit == Some(0) {
            return Err(Error::input("the limit is at least 1 cone"));
        }
        let started = (context.clock)();
        (context.progress)(format_args!("no start basis yet"));
        let fan = self.fan.insert(first_cone(problem, true, context.budget)?);
        let noun = if fan.group.order() > 1 { "orbits" } else { "cones" };
        loop {
            self.seconds = (context.clock)() - started;
            (context.progress)(format_args!("{} {noun} found", fan.members.len()));
            if limit == Some(fan.members.len()) || !fan.grow(context.budget)? {
                return Ok((fan, self.seconds));
            }
        }
    }

    /// Runs, and gives the whole report.
    pub fn report(
        &mut self,
        problem: &Problem,
        options: &FanOptions,
        context: &Context,
    ) -> Result<FanReport, Error> {
        self.packed(problem, options, context)?.unpack(context.budget)
    }

    pub(super) fn packed(
        &mut self,
        problem: &Problem,
        options: &FanOptions,
        context: &Context,
    ) -> Result<PackedFan, Error> {
        options.check(problem)?;
        let (fan, seconds) = self.run(problem, options.limit, context)?;
        PackedFan::of(fan, seconds, problem, options, context.budget)
    }

    /// The report on the cones found, if there are any, without what needs the whole fan.
    pub fn so_far(&self, problem: &Problem, budget: &Budget) -> Result<Option<FanReport>, Error> {
        let Some(fan) = &self.fan else { return Ok(None) };
        let packed = PackedFan::of(fan, self.seconds, problem, &FanOptions::default(), budget)?;
        packed.unpack(budget).map(Some)
    }
}

/// What is told about a fan besides its cones. The fields are those of a `FanReport`.
pub(crate) struct FanExtras {
    pub universal: Option<Vec<Exact>>,
    pub faces: Option<Vec<u64>>,
    pub polytope: Option<&'static str>,
    pub vertices: Option<Vec<Vec<i64>>>,
    pub assumes: Vec<Exact>,
}

impl FanExtras {
    pub fn of(
        fan: &Fan,
        problem: &Problem,
        options: &FanOptions,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let system = &problem.system;
        if !fan.is_complete() && (options.universal || options.faces || options.polytope) {
            let count = fan.members.len();
            return Err(Error::input(format_args!(
                "that needs the whole fan, which passes the limit of {count}"
            )));
        }
        let universal =
            options.universal.then(|| fan.universal_basis(&system.to, budget)).transpose()?;
        let faces = options.faces.then(|| fan.f_vector(budget)).transpose()?;
        let outline =
            options.polytope.then(|| Outline::of(&fan.members[0].basis, budget)).transpose()?;
        let vertices = outline.as_ref().map(|outline| outline.points(fan, budget)).transpose()?;

        let bases = Vec::from_iter(fan.members.iter().map(|member| &member.basis));
        let assumes = assumptions(system, &bases, budget)?;
        let polytope = outline.map(|outline| outline.kind.name());
        Ok(Self { universal, faces, polytope, vertices, assumes })
    }
}

/// A report whose cones are still to be written out from the table. The npm package does that in
/// JavaScript, which is several times quicker than parsing them.
#[derive(Serialize)]
pub(super) struct PackedFan {
    report: FanReport,
    table: FanTable,
    vertices: Option<Vec<Vec<String>>>,
}

pub fn fan(problem: &Problem, options: &FanOptions, context: &Context) -> Result<FanReport, Error> {
    Traversal::default().report(problem, options, context)
}

impl PackedFan {
    fn of(
        fan: &Fan,
        seconds: f64,
        problem: &Problem,
        options: &FanOptions,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let (Problem { names, system, .. }, complete) = (problem, fan.is_complete());
        let FanExtras { universal, faces, polytope, vertices, assumes } =
            FanExtras::of(fan, problem, options, budget)?;
        let printer = Printer::for_programs(problem);
        let report = FanReport {
            vars: names.clone(),
            parameters: problem.parameters.clone(),
            assumes: system.has_parameters().then(|| printer.conditions(&assumes)),
            seconds,
            complete,
            count: fan.count(),
            cones: Vec::new(),
            collected: universal
                .as_ref()
                .filter(|_| system.has_parameters())
                .map(|union| Printer::for_people(problem).polynomials(union)),
            universal: universal.map(|union| printer.polynomials(&union)),
            faces,
            polytope,
        };
        let table = FanTable::of(fan, problem, budget)?;
        let vertices = vertices.map(|vertices| vertices.into_iter().map(decimal).collect());
        Ok(Self { report, table, vertices })
    }

    fn unpack(self, budget: &Budget) -> Result<FanReport, Error> {
        let Self { report, table, vertices } = self;
        let FanTable { polynomials, marks, collected, vectors, cones } = table;
        let shared =
            Vec::from_iter(vectors.iter().map(|vector| Arc::<[String]>::from(&vector[..])));
        let mut vertices = vertices.into_iter().flatten();
        let describe = |ConeEntry { basis, rays, facets, flips, orbit }| {
            budget.spend(64 * (basis.len() + facets.len()))?;
            Ok(ConeReport {
                basis: basis.iter().map(|&f| polynomials[f].clone()).collect(),
                initial: basis.iter().map(|&f| marks[f].clone()).collect(),
                collected: basis.iter().filter_map(|&f| collected.get(f).cloned()).collect(),
                rays: rays.iter().map(|&ray| shared[ray].clone()).collect(),
                facets: facets.iter().map(|&normal| vectors[normal].clone()).collect(),
                flips,
                orbit,
                vertex: vertices.next(),
            })
        };
        Ok(FanReport {
            cones: cones.into_iter().map(describe).collect::<Result<_, Halt>>()?,
            ..report
        })
    }
}

/// Every marked basis, orbits written out, as gfan's programs read them. Also gives a remark if
/// the variables had to be renamed.
pub(crate) fn gfan_text(
    problem: &Problem,
    fan: &Fan,
    budget: &Budget,
) -> Result<(String, Option<String>), Halt> {
    if problem.system.has_parameters() {
        return Err(Halt::Refused("gfan reads no parameters: give them values".into()));
    }
    let field = match problem.system.field.characteristic() {
        0 => "Q".into(),
        p @ ..=32749 => format!("Z/{p}Z"),
        _ => return Err(Halt::Refused("gfan reads primes only up to 32749".into())),
    };
    // gfan takes the first name that fits, so it would read x10 as x1^0.
    let own = &problem.names;
    let misread = |name: &String| {
        !name.bytes().all(|byte| byte.is_ascii_alphanumeric())
            || own.iter().any(|other| other != name && other.starts_with(name))
    };
    let numbered = || (1..=own.len()).map(|i| format!("x{i:02}")).collect();
    let names = if own.iter().any(misread) { numbered() } else { own.clone() };
    let remark = (names != *own)
        .then(|| format!("for gfan, {} are renamed {}", own.join(", "), names.join(", ")));
    let mut bases = Vec::new();
    for basis in fan.members.iter().flat_map(|member| fan.orbit(member)) {
        budget.spend(basis.iter().map(|f| 64 * f.term_count()).sum())?;
        let elements = basis.iter().map(|f| print::polynomial(f, &names).replace(' ', ""));
        bases.push(format!("{{{}}}", print::join(elements, ",\n ")));
    }
    Ok((format!("{field}[{}]\n{{\n{}\n}}\n", names.join(","), bases.join(",\n")), remark))
}

impl fmt::Display for FanReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let vector = |entries: &[String]| format!("({})", entries.join(", "));
        for (number, cone) in (1..).zip(&self.cones) {
            write!(f, "cone {number}")?;
            if self.count > self.cones.len() {
                write!(f, ", in an orbit of {}", cone.orbit)?;
            }
            let facets = cone.facets.iter().zip(&cone.flips).map(|(normal, behind)| {
                vector(normal)
                    + &behind.map_or(String::new(), |index| format!(" to cone {}", index + 1))
            });
            writeln!(f, "\n  initial  <{}>", cone.initial.join(", "))?;
            let basis = if cone.collected.is_empty() { &cone.basis } else { &cone.collected };
            writeln!(f, "  basis    {}", basis.join("\n           "))?;
            writeln!(
                f,
                "  rays     {}",
                print::join(cone.rays.iter().map(|ray| vector(ray)), ", ")
            )?;
            writeln!(f, "  facets   {}", print::join(facets, ", "))?;
            cone.vertex
                .iter()
                .try_for_each(|vertex| writeln!(f, "  vertex   {}", vector(vertex)))?;
            writeln!(f)?;
        }
        if let Some(universal) = self.collected.as_ref().or(self.universal.as_ref()) {
            writeln!(f, "universal basis\n  {}\n", universal.join("\n  "))?;
        }
        writeln!(f, "variables: {}", self.vars.join(", "))?;
        if let Some(assumes) = &self.assumes {
            writeln!(f, "parameters: {}", self.parameters.join(", "))?;
            writeln!(f, "{}", assuming(assumes).replace('$', ""))?;
        }
        self.polytope.iter().try_for_each(|name| writeln!(f, "vertices: of the {name}"))?;
        self.faces
            .iter()
            .try_for_each(|faces| writeln!(f, "f-vector: {}", print::join(faces, " ")))?;
        if self.count > self.cones.len() {
            writeln!(f, "orbits: {}", self.cones.len())?;
        }
        let partial = if self.complete {
            ""
        } else {
            " so far; the fan has more, and this list is incomplete"
        };
        writeln!(f, "cones: {}{partial}\nseconds: {:.3}", self.count, self.seconds)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fan::tests::SEVEN_CONES;
    use crate::text::read;

    fn report(text: &str, options: &FanOptions) -> Result<FanReport, Error> {
        let context = Context { budget: &Budget::unlimited(), clock: &|| 0.0, progress: &|_| () };
        fan(&read(text).unwrap(), options, &context)
    }

    #[test]
    fn the_first_of_the_seven_cones_is_the_published_one() {
        let report =
            report(SEVEN_CONES, &FanOptions { faces: true, ..FanOptions::default() }).unwrap();
        assert_eq!((report.count, report.faces), (7, Some(vec![1, 8, 14, 7])));
        assert_eq!(report.cones[0].basis, ["y^2 - x*z - y*z", "x^2 - y"]);
        let mut facets = Vec::from_iter(report.cones[0].facets.iter().map(|facet| facet.join(" ")));
        facets.sort();
        assert_eq!(facets, ["-1 2 -1", "0 0 1", "0 1 -1", "2 -1 0"]);
    }

    #[test]
    fn a_limit_gives_a_fan_that_says_it_is_partial() {
        let limited = |limit, faces| {
            report(SEVEN_CONES, &FanOptions { limit, faces, ..FanOptions::default() })
        };
        assert!(limited(Some(3), false).unwrap().to_string().contains("cones: 3 so far"));
        assert!(limited(Some(7), false).unwrap().complete);
        assert!(limited(Some(3), true).unwrap_err().to_string().contains("whole fan"));
    }

    #[test]
    fn names_that_gfan_would_misread_are_replaced() {
        let (problem, budget) =
            (read("field: GF(7)\nideal: x1 - 2*x10").unwrap(), Budget::unlimited());
        let mut fan = first_cone(&problem, true, &budget).unwrap();
        fan.grow(&budget).unwrap();
        let (text, remark) = gfan_text(&problem, &fan, &budget).unwrap();
        assert_eq!(text, "Z/7Z[x01,x02]\n{\n{x01-2*x02},\n{x02+3*x01}\n}\n");
        assert!(remark.is_some());
    }
}
