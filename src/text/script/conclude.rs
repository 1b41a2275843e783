//! The script's ideal as a draft.

use super::machine::Machine;
use super::value::{IdealValue, NamedOrder, Value};
use crate::algebra::{Exact, Order};
use crate::ideal::embed;
use crate::ideal::operations::{Construction, Operation};
use crate::text::coefficients::Unresolved;
use crate::text::draft::Draft;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language;
use crate::text::notation::names::{MAX_VARIABLES, canonical, may_be_power};
use crate::text::print::{self, join, stem_and_index};
use rustc_hash::FxHashSet;
use std::rc::Rc;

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
        let ideal = self.last_ideal()?;
        if !self.given.parameters.is_empty() {
            return Err(self.parameters("this is a script"));
        }
        // Constants alone do not know their ring.
        let ring = ideal.ring.or(self.current.filter(|_| ideal.construction.support().is_empty()));
        let ring = ring.map(|ring| self.rings[ring].clone());
        let mut variables = ring
            .as_ref()
            .map_or_else(|| self.default_variables(&ideal, false), |ring| ring.variables.clone());
        if variables.is_empty() {
            variables.push(0);
        }
        self.check_variables(&ideal, &variables)?;
        let all = Vec::from_iter(self.symbols.iter().map(|name| canonical(name)));
        let own = Vec::from_iter(variables.iter().map(|&x| all[x].clone()));
        if ring.is_none()
            && self.given.names.is_none()
            && self.declared.is_empty()
            && !self.dialect.is_symbolic
        {
            self.doubt_powers(&own)?;
        }

        let source = ring
            .as_ref()
            .and_then(|ring| ring.source)
            .and_then(|source| self.rings[source].order.clone());
        let order = ring.as_ref().and_then(|ring| ring.order.clone());
        let to = ideal.to.clone().or(order.clone().filter(|_| source.is_some()));
        let from = ideal.from.clone().or(source).or(order);
        let (from, to) =
            (self.order_text(from, &variables, &own), self.order_text(to, &variables, &own));

        let mut notes = std::mem::take(&mut self.notes);
        let named_field = self.last_field.take().map(|field| self.field(&field)).transpose()?;
        let field = self.given.field(ring.map(|ring| ring.field).or(named_field), &mut notes)?;
        let names = self.given.names(Some(own), &mut notes).unwrap_or_default();
        let mut used = Construction::Generators(
            ideal.construction.polynomials().into_iter().cloned().collect(),
        )
        .support();
        for operation in ideal.construction.operations() {
            if let Operation::Elimination(gone) = operation {
                used.extend(gone);
            }
        }
        used.extend(&variables);
        let mut gone: Vec<String> = Vec::new();
        for &x in &used {
            if used.iter().any(|&y| y != x && all[y] == all[x]) {
                return Err(self
                    .fault(format!("two variables would both be called {}", all[x]))
                    .suggest("Rename one."));
            }
            if !names.contains(&all[x]) && !gone.contains(&all[x]) {
                gone.push(all[x].clone());
            }
        }
        let listed = [&names[..], &gone].concat();
        if listed.len() > MAX_VARIABLES {
            return Err(self.fault("the variables pass the limit of 64"));
        }

        let places = Vec::from_iter(
            all.iter().map(|name| listed.iter().position(|it| it == name).unwrap_or(0)),
        );
        let (lex, mut failure) = (Order::lex(listed.len()), None);
        let construction = ideal.construction.map(&|x| places[x], &mut |f| {
            let reduced = self.reduced(&embed(f, listed.len(), |x| places[x]), field);
            reduced
                .map_err(|fault| failure = Some(fault))
                .unwrap_or(Exact::zero(listed.len()))
                .sorted(&lex)
        });
        let words = in_words(ideal.origin, &construction, &listed);
        failure.map_or(
            Ok((
                Unresolved {
                    draft: Draft {
                        field,
                        names,
                        gone,
                        parameters: Vec::new(),
                        conditions: Default::default(),
                        ideal: construction,
                        from,
                        to,
                        notes,
                    },
                    stand_ins: Vec::new(),
                    conditions: Vec::new(),
                },
                words,
            )),
            Err,
        )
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
