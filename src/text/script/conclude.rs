//! The script's ideal as a draft.

use super::machine::Machine;
use super::parameters::division_by_variable;
use super::value::{IdealValue, NamedOrder, ScriptRing, Value};
use crate::algebra::{Exact, Order};
use crate::ideal::embed;
use crate::ideal::operations::{Construction, Operation};
use crate::text::coefficients::{Meaning, StandIn, TypedConditions, Unresolved};
use crate::text::draft::Draft;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language;
use crate::text::notation::names::{MAX_VARIABLES, canonical, may_be_power};
use crate::text::print::{self, join, stem_and_index};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// The draft's letters, in the order in which its polynomials have them.
struct Lettering {
    names: Vec<String>,
    gone: Vec<String>,
    parameters: Vec<String>,
    stand_ins: Vec<StandIn>,
    /// The number of all these.
    width: usize,
    /// For each of the script's symbols that is used, its place among them.
    places: Vec<usize>,
}

impl Machine<'_> {
    /// The last ideal that was computed or asked about, or what stands in for one.
    fn last_ideal(&mut self) -> Parse<IdealValue> {
        if let (Some(place), true) =
            (&self.stray, self.subject.is_some() || self.last_list.is_some())
        {
            let fault =
                Fault::new(place.clone(), "this polynomial stands outside the ideal's list");
            return Err(fault.suggest("Move it into the list, or remove it."));
        }
        if let Some(subject) = self.subject.take() {
            let ideal = subject?;
            self.note_others(&ideal);
            return Ok(ideal);
        }
        let loose = Vec::from_iter(self.loose.drain(..).map(|(_, value)| value));
        match self.last_list.take() {
            Some(Value::Matrix(_)) => Err(self
                .fault("the script has a matrix, but makes no ideal")
                .suggest("Add a line that makes the ideal.")),
            Some(list) => {
                self.note(
                    "The script makes no ideal, so its last list gives the generators.".into(),
                );
                self.gather(&[list], None)
            }
            None if loose.is_empty() => Err(self
                .fault("the ideal is empty: the script makes none")
                .suggest("Paste the line that makes it, too.")),
            None => {
                self.note(
                    "The script makes no ideal, so each of its polynomials is a generator.".into(),
                );
                self.gather(&loose, None)
            }
        }
    }

    /// Says so if the script names an ideal that has no part in the one that is read.
    fn note_others(&mut self, ideal: &IdealValue) {
        let widened = |it: &IdealValue| {
            Vec::from_iter(
                it.construction.polynomials().into_iter().map(|f| self.widened(f).into_owned()),
            )
        };
        let used = FxHashSet::from_iter(widened(ideal));
        let others = self.bindings.values().filter_map(Value::as_ideal).take(64);
        if ideal.origin.is_none() && others.flat_map(widened).any(|f| !used.contains(&f)) {
            self.note(
                "Of the script's ideals, the last that it computes or asks about is read.".into(),
            );
        }
    }

    /// The order as text, if it ranks all these variables.
    fn order_text(
        &self,
        order: Option<Rc<NamedOrder>>,
        variables: &[usize],
        names: &[String],
    ) -> Option<String> {
        let mut rows = order?.dense(variables);
        let text = |rows: &[_]| {
            Order::from_matrix(names.len(), rows.to_vec())
                .ok()
                .map(|order| print::order(&order, names))
        };
        // Without the variables that are gone, the last rows may decide nothing.
        while text(&rows)?.starts_with("matrix") && text(&rows[..rows.len() - 1]).is_some() {
            rows.pop();
        }
        text(&rows)
    }

    /// The draft, and its operations in words.
    pub fn conclude(&mut self) -> Parse<(Unresolved, Option<String>)> {
        let ideal = self.last_ideal();
        // Constants alone do not know their ring.
        let ring = ideal.as_ref().ok().and_then(|ideal| {
            let is_constant = self.letters(&ideal.construction.support()).is_empty();
            ideal.ring.or(self.current.filter(|_| is_constant))
        });
        let ring = ring.map(|ring| self.rings[ring].clone());
        self.check_quotients(ring.as_ref())?;
        let ideal = ideal?;
        let named_field = self.last_field.take().filter(|_| ring.is_none());
        let named_field = named_field.map(|field| self.field(&field)).transpose()?;
        let field = ring.as_ref().map(|ring| ring.field.clone()).or(named_field);
        let parameters = field.as_ref().map_or(Vec::new(), |field| field.parameters.clone());
        let mut variables = match &ring {
            Some(ring) => ring.variables.clone(),
            None => self.default_variables(&ideal, false),
        };
        variables.retain(|x| !parameters.contains(x));
        if variables.is_empty() && !parameters.is_empty() {
            let fault = self.fault("this ideal has only parameters, and no ring with variables");
            return Err(fault.suggest("Make it an ideal of the polynomial ring."));
        } else if variables.is_empty() {
            variables.push(0);
        }
        self.check_variables(&ideal, &[&variables[..], &parameters].concat())?;
        let own = self.canonical_names(&variables);
        if ring.is_none()
            && self.given.names.is_none()
            && self.declared.is_empty()
            && !self.dialect.is_symbolic
        {
            self.doubt_powers(&own)?;
        }
        let (from, to) = self.orders(&ideal, ring.as_ref(), &variables);

        let mut notes = std::mem::take(&mut self.notes);
        if ring.is_some_and(|ring| ring.order.is_none()) && !parameters.is_empty() {
            let names = self.canonical_names(&parameters).join(", ");
            notes.push(format!(
                "What the call does not list as a variable is a parameter: {names}."
            ));
        }
        let base = self.given.field(field.as_ref().map(|field| field.base), &mut notes)?;
        let names = self.given.names(Some(own), &mut notes).unwrap_or_default();
        let layout = self.layout(&ideal, names, &variables, &parameters)?;
        let mut place = |f: &Exact| {
            let placed = embed(f, layout.width, |x| layout.places[x]);
            Ok::<_, Fault>(self.reduced(&placed, base)?.sorted(&Order::lex(layout.width)))
        };
        let construction =
            ideal.construction.map(&|x| layout.places[x], &mut Exact::clone).try_map(&mut place)?;
        let mut stand_ins = Vec::new();
        for mut stand_in in layout.stand_ins.clone() {
            if let Meaning::Inverse(divisor) = &mut stand_in.meaning {
                *divisor = place(divisor)?;
            }
            stand_ins.push(stand_in);
        }
        let Lettering { names, gone, parameters, places, .. } = layout;
        let first = names.len() + gone.len();
        let relations = field.iter().flat_map(|field| &field.relations);
        let zero =
            Vec::from_iter(relations.map(|f| embed(f, parameters.len(), |x| places[x] - first)));
        let mut conditions = Vec::new();
        if !zero.is_empty() {
            conditions.push(TypedConditions {
                zero,
                place: self.place.clone(),
                ..TypedConditions::default()
            });
        }
        let words = in_words(ideal.origin, &construction, &[&names[..], &gone].concat());
        let draft = Draft {
            field: base,
            names,
            gone,
            parameters,
            conditions: Default::default(),
            ideal: construction,
            from,
            to,
            notes,
        };
        Ok((Unresolved { draft, stand_ins, conditions }, words))
    }

    fn canonical_names(&self, symbols: &[usize]) -> Vec<String> {
        symbols.iter().map(|&x| canonical(&self.symbols[x])).collect()
    }

    /// The start and the target order, where the script names them.
    fn orders(
        &self,
        ideal: &IdealValue,
        ring: Option<&ScriptRing>,
        variables: &[usize],
    ) -> (Option<String>, Option<String>) {
        let source =
            ring.and_then(|ring| ring.source).and_then(|source| self.rings[source].order.clone());
        let order = ring.and_then(|ring| ring.order.clone());
        let to = ideal.to.clone().or(order.clone().filter(|_| source.is_some()));
        let from = ideal.from.clone().or(source).or(order);
        let names = self.canonical_names(variables);
        (self.order_text(from, variables, &names), self.order_text(to, variables, &names))
    }

    /// `names` are the problem's variables, which include the ring's `variables`.
    fn layout(
        &self,
        ideal: &IdealValue,
        names: Vec<String>,
        variables: &[usize],
        own_parameters: &[usize],
    ) -> Parse<Lettering> {
        let all = self.canonical_names(&Vec::from_iter(0..self.symbols.len()));
        let mut parameters = self.given.parameters.clone();
        parameters.extend(
            own_parameters
                .iter()
                .map(|&a| all[a].clone())
                .filter(|name| !self.given.parameters.contains(name)),
        );
        if let Some(name) = names.iter().find(|name| parameters.contains(name)) {
            let fault = self.fault(format!("{name} is both a variable and a parameter"));
            return Err(fault.suggest("Remove it from one of the two lists."));
        }
        let polynomials = ideal.construction.polynomials().into_iter().cloned().collect();
        let reached = self.reached(&Construction::Generators(polynomials).support());
        let (stand_ins, mut used): (Vec<usize>, Vec<usize>) =
            reached.iter().partition(|&&x| self.stand_in(x).is_some());
        for operation in ideal.construction.operations() {
            let Operation::Elimination(gone) = operation else { continue };
            if let Some(&a) = gone.iter().find(|&&x| parameters.contains(&all[x])) {
                return Err(self
                    .unsupported(format!("{} is a parameter, and cannot be eliminated", all[a])));
            }
            used.extend(gone);
        }
        used.extend(variables.iter().chain(own_parameters));
        let mut gone: Vec<String> = Vec::new();
        for &x in &used {
            if used.iter().any(|&y| y != x && all[y] == all[x]) {
                return Err(self
                    .fault(format!("two variables would both be called {}", all[x]))
                    .suggest("Rename one."));
            }
            if ![&names, &gone, &parameters].iter().any(|list| list.contains(&all[x])) {
                gone.push(all[x].clone());
            }
        }
        let listed = [&names[..], &gone, &parameters].concat();
        if listed.len() > MAX_VARIABLES {
            return Err(self.fault("the variables pass the limit of 64"));
        }
        let mut places = Vec::from_iter(
            all.iter().map(|name| listed.iter().position(|it| it == name).unwrap_or(0)),
        );
        stand_ins.iter().enumerate().for_each(|(at, &x)| places[x] = listed.len() + at);
        let stand_ins = Vec::from_iter(stand_ins.iter().filter_map(|&x| self.stand_in(x)).cloned());
        for StandIn { meaning, place } in &stand_ins {
            if let Meaning::Inverse(divisor) = meaning
                && self.letters_in(divisor).iter().any(|&x| !parameters.contains(&all[x]))
            {
                return Err(division_by_variable(place.clone()));
            }
        }
        Ok(Lettering {
            width: listed.len() + stand_ins.len(),
            names,
            gone,
            parameters,
            stand_ins,
            places,
        })
    }

    /// Without a ring, `x2` could be a variable or a power.
    fn doubt_powers(&mut self, names: &[String]) -> Parse<()> {
        let Some(name) = names.iter().find(|name| may_be_power(name, names)) else { return Ok(()) };
        let (stem, index) = stem_and_index(name);
        let fix = format!("For a power, write {stem}^{index} or declare the variables.");
        if matches!(self.language, Language::Singular | Language::Macaulay2) {
            return Err(self.fault(format!("{name} could be a variable or a power")).suggest(fix));
        }
        self.note(format!("{name} is read as a variable. {fix}"));
        Ok(())
    }
}

fn in_words(origin: Option<&str>, ideal: &Construction, names: &[String]) -> Option<String> {
    let mut steps = Vec::from_iter(origin.map(String::from));
    steps.extend(ideal.operations().into_iter().map(|operation| match operation {
        Operation::Sum => "sum".into(),
        Operation::Product => "product".into(),
        Operation::Power(e) => format!("power {e}"),
        Operation::Intersection => "intersection".into(),
        Operation::Quotient => "quotient".into(),
        Operation::Saturation => "saturation".into(),
        Operation::Elimination(gone) => {
            format!("elimination of {}", join(gone.iter().map(|&x| &names[x]), ", "))
        }
    }));
    steps.dedup();
    (!steps.is_empty()).then(|| steps.join(", then "))
}
