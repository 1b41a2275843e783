//! A program written against the first release of the Rust library. It names every item, field and
//! trait that was public then, and must compile and pass for good. Add to it, and never edit it.

use fanwalk::{
    Algorithm, ConeReport, Error, FanOptions, FanReport, StepReport, WalkOptions, WalkReport,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

const PROBLEM: &str = "from: weight(5,4,1; grevlex)\nto: lex\nideal: x^2 - y, x*z - y^2 + y*z";

const WALK: fn(&str, &WalkOptions) -> Result<WalkReport, Error> = fanwalk::walk;
const FAN: fn(&str, &FanOptions) -> Result<FanReport, Error> = fanwalk::fan;

trait Plain: Clone + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Clone + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

fn options<T: Plain + Eq + Default + DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).unwrap()
}

fn report<T: Plain + Serialize + Display>(report: T) -> T {
    report
}

fn part<T: Plain + Eq + Serialize>(part: T) -> T {
    part
}

#[test]
fn walk_keeps_its_options_and_its_report() {
    let mut set = WalkOptions::default();
    (set.algorithm, set.steps, set.proof) = (Algorithm::Standard, true, true);
    (set.eliminate, set.start_degree, set.target_degree) =
        (Vec::<String>::new(), Some(2usize), None::<usize>);
    assert_eq!(set, options(r#"{"steps": true, "startDegree": 2}"#));

    let walk = report(WALK(PROBLEM, &set).unwrap());
    let (vars, basis): (Vec<String>, Vec<String>) = (walk.vars, walk.basis);
    assert_eq!((vars.join(" "), &*basis[0]), ("x y z".into(), "y^4 - 2*y^3*z + y^2*z^2 - y*z^2"));
    let ring: (String, String) = (walk.field, walk.order);
    assert_eq!(ring, ("QQ".into(), "lex".into()));
    let how: (Algorithm, Option<String>, usize, bool) =
        (walk.algorithm, walk.reason, walk.primes, walk.proved);
    assert_eq!(how, (Algorithm::Standard, None, 0, true));
    assert!(f64::is_finite(walk.seconds));

    let steps: Vec<StepReport> = walk.steps;
    let step = part(steps.into_iter().find(|step| step.changed && step.proved).unwrap());
    let lists: [Option<Vec<String>>; 3] = [step.weight, step.facet, step.basis];
    assert_eq!(lists.map(|list| list.unwrap().len()), [3, 3, 4]);
    assert_eq!(step.note, None::<String>);
}

#[test]
fn fan_keeps_its_options_and_its_report() {
    let mut set = FanOptions::default();
    (set.limit, set.universal, set.faces, set.polytope) = (Some(7usize), true, true, true);
    assert_eq!(set, options(r#"{"limit": 7, "universal": true, "faces": true, "polytope": true}"#));

    let fan = report(FAN(PROBLEM, &set).unwrap());
    let counts: (bool, usize, Option<Vec<u64>>) = (fan.complete, fan.count, fan.faces);
    assert_eq!(counts, (true, 7, Some(vec![1, 8, 14, 7])));
    let rest: (Vec<String>, f64, Option<Vec<String>>, Option<&'static str>) =
        (fan.vars, fan.seconds, fan.universal, fan.polytope);
    assert!(rest.0.len() == 3 && rest.1 >= 0.0 && rest.2.is_some() && rest.3.is_some());

    let cones: Vec<ConeReport> = fan.cones;
    let cone = part(cones[0].clone());
    let lists: [Vec<String>; 2] = [cone.basis, cone.initial];
    assert_eq!(lists, [["y^2 - x*z - y*z", "x^2 - y"], ["y^2", "x^2"]]);
    let (rays, facets): (Vec<Arc<[String]>>, Vec<Vec<String>>) = (cone.rays, cone.facets);
    let (flips, vertex): (Vec<Option<usize>>, Option<Vec<String>>) = (cone.flips, cone.vertex);
    assert_eq!(
        [rays.len(), facets.len(), flips.len(), vertex.unwrap().len(), cone.orbit],
        [4, 4, 4, 3, 1]
    );
}

#[test]
fn algorithms_keep_their_names_and_places() {
    use Algorithm::*;
    fn name<T: Copy + Hash + Eq + Default + Plain + Serialize + DeserializeOwned>(it: T) -> String {
        serde_json::to_string(&it).unwrap()
    }
    let all =
        [Standard, Generic, Perturbed, Deterministic, Fractal, Fglm, Buchberger, Hilbert, Auto];
    let names = "standard generic perturbed deterministic fractal fglm buchberger hilbert auto";
    for (place, (algorithm, word)) in all.into_iter().zip(names.split(' ')).enumerate() {
        assert_eq!((algorithm as usize, algorithm.name()), (place, word));
        assert_eq!(name(algorithm), format!("\"{word}\""));
        assert!(
            Algorithm::from_name(word) == Some(algorithm) && Algorithm::ALL.contains(&algorithm)
        );
    }
}

#[test]
fn an_error_keeps_its_traits() {
    fn message<T: Plain + Eq + std::error::Error + 'static>(error: T) -> String {
        error.to_string()
    }
    let error = WALK("x^2 +* y", &WalkOptions::default()).unwrap_err();
    assert!(!error.is_out_of_budget() && message(error).contains("line 1"));
}
