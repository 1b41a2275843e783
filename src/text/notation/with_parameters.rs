//! Problems with parameters, whether the header lines, the field or a square root brings them.

use super::expand::expand;
use super::extension::{WrittenField, written_field};
use super::list::Collector;
use super::names::declaration;
use super::parse::{parse, tokens};
use super::ring::{self, Declarations};
use super::stand_ins;
use super::token::Run;
use super::tree::Tree;
use crate::algebra::factor::degree_in;
use crate::algebra::{BaseField, Budget, Exact, Parameters, Rationals};
use crate::ideal::embed;
use crate::text::Part;
use crate::text::coefficients::{self, TypedConditions, Unresolved, galois, too_many};
use crate::text::draft::{Draft, Given};
use crate::text::fault::{Fault, Parse};
use crate::text::form::ProblemText;
use crate::text::layout::input_only;
use crate::text::print;
use num_bigint::BigInt;
use std::ops::Range;

pub fn draft(form: &ProblemText, budget: &Budget) -> Parse<Draft> {
    // A fault in these two is met again by the parser.
    let tokens = tokens(&input_only(&form.body), 0..form.body.len(), true, true).ok();
    let declared =
        [Part::Vars, Part::Parameters].map(|part| names_in(form, part).unwrap_or_default());
    let ring = tokens.as_ref().and_then(|it| ring::declarations(it.run(), &declared.concat()).ok());

    let setting = Setting::new(form, ring.as_ref(), budget)?;
    let mut parsed = parse(&form.body, &setting.given, false)?;
    if let Some(place) = &setting.guessed_generator
        && parsed.names.iter().any(|name| name == "b")
    {
        let fault =
            Fault::new(place.clone(), "a could be this field's generator, or a variable like b");
        return Err(fault.suggest("Declare the variables, or name the generator, as in GF(4, w)."));
    }
    let stand_ins = stand_ins::replace(&mut parsed.tree, parsed.field, &mut parsed.places, budget)?;
    let draft = parsed.draft(budget)?;
    setting.resolve(Unresolved { draft, stand_ins, conditions: Vec::new() }, budget)
}

fn names_in(form: &ProblemText, part: Part) -> Parse<Vec<String>> {
    form.part(part).map_or(Ok(Vec::new()), declaration)
}

/// What the header lines and the field say about the parameters.
pub struct Setting<'a> {
    pub given: Given,
    /// Where the parameters are declared.
    place: Range<usize>,
    /// The texts of conditions, and of the roots that the field has.
    conditions: Vec<Run<'a>>,
    roots: Vec<Run<'a>>,
    /// Parameters that the field binds, each with a polynomial in one variable.
    bound: Vec<(String, Exact)>,
    /// The field's place, if `a` is taken for its generator though no variables are declared.
    guessed_generator: Option<Range<usize>>,
    notes: Vec<String>,
}

impl<'a> Setting<'a> {
    /// `ring` is what the ideal's text declares in our own notation.
    pub fn new(
        form: &'a ProblemText,
        ring: Option<&Declarations<'a>>,
        budget: &Budget,
    ) -> Parse<Self> {
        let mut setting = Self {
            given: Given {
                names: form.part(Part::Vars).map(declaration).transpose()?,
                parameters: names_in(form, Part::Parameters)?,
                takes_roots: true,
                ..Given::default()
            },
            place: form.part(Part::Parameters).map_or(0..0, Run::span),
            conditions: Vec::from_iter(form.part(Part::Relations)),
            roots: Vec::new(),
            bound: Vec::new(),
            guessed_generator: None,
            notes: Vec::new(),
        };
        let variables =
            setting.given.names(ring.and_then(|ring| ring.names.clone()), &mut Vec::new());
        let (header, pasted) = (form.part(Part::Field), ring.and_then(|ring| ring.extension));
        if let Some(run) = header {
            let field = written_field(run)?;
            setting.given.field = Some((field.base, run.span()));
            if pasted.is_none_or(|pasted| pasted.spelled() != run.spelled()) {
                setting.extend(field, run, variables.as_deref(), budget)?;
            }
        }
        if let Some(run) = pasted {
            let field = written_field(run)?;
            let base = setting.given.field(Some(field.base), &mut setting.notes)?;
            (setting.given.field, setting.given.extension) =
                (Some((base, run.span())), Some(run.span()));
            setting.extend(field, run, variables.as_deref(), budget)?;
        }
        let parameters = &setting.given.parameters;
        if let Some(name) = variables.iter().flatten().find(|name| parameters.contains(name)) {
            let fault =
                Fault::new(setting.place, format!("{name} is both a variable and a parameter"));
            return Err(fault.suggest("Remove it from one of the two lists."));
        }
        if parameters.len() > Parameters::LIMIT {
            return Err(too_many(setting.place));
        }
        Ok(setting)
    }

    fn declare(&mut self, name: &str, place: Run) {
        if self.given.parameters.is_empty() {
            self.place = place.span();
        }
        if !self.given.parameters.iter().any(|known| known == name) {
            self.given.parameters.push(name.into());
        }
    }

    fn extend(
        &mut self,
        field: WrittenField<'a>,
        place: Run<'a>,
        variables: Option<&[String]>,
        budget: &Budget,
    ) -> Parse<()> {
        if field.lacks_fractions {
            let fault = place.fault("quotient rings are not supported, and this one is no field");
            return Err(
                fault.suggest("Write Frac(…) around it, or add the relations to the ideal.")
            );
        }
        field.parameters.iter().for_each(|name| self.declare(name, place));
        self.conditions.extend(&field.relations);
        self.roots.extend(&field.roots);
        if field.has_i {
            let one = || BigInt::from(1).into();
            self.bound
                .push(("i".into(), Exact::from_terms(&Rationals, 1, [([2], one()), ([0], one())])));
            self.notes.push("i is read as the imaginary unit: a parameter, where i^2 = -1.".into());
        }
        let (BaseField::Prime(prime), Some((degree, name))) = (field.base, field.galois) else {
            return Ok(());
        };
        let name = name.map(declaration).transpose()?.map(|mut names| names.remove(0));
        name.iter().for_each(|name| self.declare(name, place));
        if self.binds_generator(field.base, degree, name.as_ref(), budget) {
            return Ok(());
        }
        let name = match name {
            Some(name) => name,
            None => self.generator_name(place, variables)?,
        };
        let polynomial = galois::conway(prime, degree, place.span(), budget)?;
        let relation = print::polynomial(&polynomial, std::slice::from_ref(&name));
        self.notes.push(format!(
            "GF({0}^{degree}) is read as GF({0}) with the parameter {name}, where {relation} = 0.",
            prime.prime()
        ));
        self.declare(&name, place);
        self.bound.push((name, polynomial));
        Ok(())
    }

    /// Whether a condition is a polynomial of this degree in one parameter, or in the one named.
    fn binds_generator(
        &self,
        field: BaseField,
        degree: u32,
        name: Option<&String>,
        budget: &Budget,
    ) -> bool {
        let parameters = &self.given.parameters;
        let binds = |f: &Exact, x: usize| {
            name.is_none_or(|name| *name == parameters[x])
                && degree_in(f, x) == degree
                && (0..f.variables()).all(|y| y == x || degree_in(f, y) == 0)
        };
        let read =
            self.conditions.iter().flat_map(|&run| conditions(run, field, parameters, budget));
        read.flat_map(|it| it.zero).any(|f| (0..parameters.len()).any(|x| binds(&f, x)))
    }

    /// `a`, as in Macaulay2, unless that is a variable.
    fn generator_name(&mut self, place: Run, variables: Option<&[String]>) -> Parse<String> {
        if self.given.parameters.iter().any(|name| name == "a") {
            let fault =
                place.fault("the parameter a could be this field's generator, or a free one");
            return Err(fault.suggest("Name the generator, as in GF(4, a) or GF(4, w)."));
        }
        if variables.is_none() {
            self.guessed_generator = Some(place.span());
        }
        let taken = [variables.unwrap_or_default(), &self.given.parameters].concat();
        let candidates =
            ["a".into(), "alpha".into()].into_iter().chain((1..).map(|k| format!("alpha{k}")));
        Ok(candidates.take(taken.len() + 1).find(|name| !taken.contains(name)).unwrap_or_default())
    }

    /// Adds these conditions to those of the ideal's text, whose parameters include the given ones.
    pub fn resolve(self, mut unresolved: Unresolved, budget: &Budget) -> Parse<Draft> {
        let Draft { field, parameters, notes, .. } = &mut unresolved.draft;
        notes.splice(0..0, self.notes);
        for (name, f) in &self.bound {
            let x = parameters.iter().position(|known| known == name).unwrap_or(0);
            let (zero, place) = (vec![embed(f, parameters.len(), |_| x)], self.place.clone());
            unresolved.conditions.push(TypedConditions {
                zero,
                place,
                ..TypedConditions::default()
            });
        }
        for run in self.conditions {
            unresolved.conditions.push(conditions(run, *field, parameters, budget)?);
        }
        for run in self.roots {
            let stand_ins = conditions(run, *field, parameters, budget)?.stand_ins;
            unresolved.conditions.push(TypedConditions { stand_ins, ..TypedConditions::default() });
        }
        coefficients::resolve(unresolved, budget)
    }
}

/// A list of polynomials, equations and inequations in the parameters.
fn conditions(
    run: Run,
    field: BaseField,
    parameters: &[String],
    budget: &Budget,
) -> Parse<TypedConditions> {
    let (names, count) = (parameters.to_vec(), parameters.len());
    let mut tree = Tree { names, parameters: count, declared: true, ..Tree::default() };
    let mut collector = Collector::new(&mut tree, false, None);
    let listed = collector.stretch(run).and_then(|()| collector.finish(&mut Vec::new()));
    let ids = listed.map_err(no_parameter)?.unwrap_or_default();
    if !tree.operations.is_empty() || !tree.labels.is_empty() {
        let fault = run.fault("only equations and inequations of the parameters can stand here");
        return Err(fault.suggest("Declare the parameters on a line such as “parameters: a, b”."));
    }
    let mut places = Vec::from_iter(0..count);
    let stand_ins = stand_ins::replace(&mut tree, field, &mut places, budget)?;
    let mut conditions =
        TypedConditions { stand_ins, place: run.span(), ..TypedConditions::default() };
    for (id, f) in ids.iter().zip(expand(&tree, &ids, field, &places, budget)?) {
        if tree.nonzero.contains(id) { &mut conditions.nonzero } else { &mut conditions.zero }
            .push(f);
    }
    Ok(conditions)
}

/// Rewords the fault for an undeclared name in a condition.
fn no_parameter(fault: Fault) -> Fault {
    let Some(name) = fault.undeclared.as_ref().map(|it| it.name.clone()) else { return fault };
    Fault { message: format!("“{name}” is not a declared parameter"), ..fault }.suggest(format!(
        "Declare it with “parameters: {name}”. A condition on variables belongs among the generators."
    ))
}
