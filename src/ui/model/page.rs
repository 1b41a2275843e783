//! What every component is given: the state, the way to change it, and what follows from it.

use super::action::Action;
use super::answers::{Blocks, Comparison};
use super::form::ProblemForm;
use super::problem::Proof;
use super::scenery::{Prop, Scenery};
use super::state::State;
use super::timeline::{Moment, Phase, Position, Timeline};
use super::tropical::{Tropics, tropical_request};
use super::walk::Walk;
use crate::figure::{Atlas, ConeId, Layers, Stop, View};
use crate::text::{Part, Source};
use crate::ui::jobs::Job;
use crate::worker::{Input, Medium, Request, Stage, TropicalAsk};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Page {
    pub state: Rc<State>,
    pub dispatcher: UseReducerDispatcher<State>,
    pub walk: Job<Walk>,
    pub proof: Job<Proof>,
    /// The answer that holds the ideal, where that is not written as equations.
    pub built: Job<Blocks>,
    /// It runs at the root, since the main picture draws its paths.
    pub comparison: Job<Comparison>,
    pub tropics: Tropics,
    /// What is shown. While ω slides, this lags behind the state's position.
    pub moment: Rc<Moment>,
    pub scenery: Scenery,
}

impl Page {
    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn change(&self, change: impl FnOnce(&mut State) + 'static) {
        self.send(Action::change(change));
    }

    /// A listener that sends the action that it makes of its event.
    pub fn on<E: 'static>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    /// A listener that calls `act` on the page.
    pub fn on_click(&self, act: impl Fn(&Self) + 'static) -> Callback<MouseEvent> {
        let page = self.clone();
        Callback::from(move |_| act(&page))
    }

    pub fn look(&self, change: impl FnOnce(&mut View) + 'static) {
        self.change(|state| change(&mut state.view));
    }

    /// Changes the view, with the walk's atlas at hand.
    pub fn look_at(&self, change: impl FnOnce(&mut View, &Atlas) + 'static) {
        let (walk, step) = (self.walk.clone(), self.step());
        self.look(move |view| {
            view.step = step;
            change(view, &walk.data().atlas);
            view.step = 0;
        });
    }

    /// A listener that lights the wall with this normal, or none.
    pub fn lighting<E: 'static>(&self, normal: Option<Vec<i64>>) -> Callback<E> {
        self.on(move |_| {
            let normal = normal.clone();
            Action::change(|state| state.view.wall = normal)
        })
    }

    pub fn shows(&self, prop: Prop) -> bool {
        self.scenery.has(prop)
    }

    pub fn form(&self) -> ProblemForm {
        ProblemForm::of(&self.state)
    }

    /// The last problem that could be read.
    pub fn input(&self) -> Option<Input> {
        let walk = self.walk.data();
        (!walk.names().is_empty()).then(|| walk.input.clone())
    }

    /// What the form shows of `part`: nothing, once the walk has set a loose part aside.
    pub fn field(&self, part: Part) -> &str {
        shown_part(&self.state, &self.walk.data(), part)
    }

    /// The value of a parameter. A root follows the other values, so the walk has the last word.
    pub fn value(&self, name: &str) -> String {
        let (walk, value) = (self.walk.data(), self.state.value(name));
        let is_read = walk.input.settings.values.iter().any(|it| it.0 == name && it.1 == value);
        let root = walk.reading.roots.iter().find(|it| is_read && it.0 == name);
        root.map_or(value, |it| &it.1).into()
    }

    /// Changes fields of the form. Header lines in the ideal's text would override them, so those
    /// move into their fields first.
    pub fn edit(&self, change: impl FnOnce(&mut Source) + 'static) {
        let walk = self.walk.clone();
        self.change(move |state| {
            let mut source = Source::default();
            for part in Part::ALL {
                *source.part_mut(part) = shown_part(state, &walk.data(), part).into();
            }
            let split = Source::split(&source.ideal);
            if Part::ALL[1..].iter().any(|&part| !split.part(part).is_empty()) {
                for part in Part::ALL.into_iter().filter(|&part| !split.part(part).is_empty()) {
                    *source.part_mut(part) = split.part(part).into();
                }
                source.ideal = split.ideal;
            }
            change(&mut source);
            state.set_source(source);
        });
    }

    /// A listener that turns a key of the link on or off.
    pub fn toggle<E: 'static>(&self, key: &'static str) -> Callback<E> {
        let flip = move |state: &mut State| {
            state.set_key(key, if state.is_on(key) { "" } else { "1" }.into());
        };
        self.on(move |_| Action::change(flip))
    }

    /// The number of changes behind the basis that is shown.
    pub fn step(&self) -> usize {
        self.moment.cone()
    }

    pub fn last_step(&self) -> usize {
        self.walk.data().stages.len().saturating_sub(1)
    }

    /// The selected cone, once the picture has it.
    pub fn selected(&self) -> Option<ConeId> {
        self.state.view.selected.filter(|&id| self.walk.data().atlas.region(id).is_some())
    }

    /// False while the basis after `step` changes is one on which primes merely agree.
    pub fn is_proved(&self, step: usize) -> bool {
        let walk = self.walk.data();
        let opened = |stop: &Stop| self.state.proved.contains(&stop.region.id);
        let is_confirmed = self.proof.confirms(&walk);
        let is_exact = |stage: &Stage| stage.bits.is_some() && (is_confirmed || !stage.is_doubtful);
        walk.stages.get(step).is_some_and(is_exact)
            || (walk.is_result(step) && is_confirmed)
            || walk.atlas.route.stops.get(step).is_some_and(opened)
    }

    /// The normal of the wall that was guessed to come next, or an empty one for no wall.
    pub fn guess(&self) -> Option<Vec<i64>> {
        guess_at(&self.state, self.step())
    }

    /// Whether what lies ahead is kept from a student who is to predict it.
    pub fn is_secret(&self) -> bool {
        let solved = self.step() == self.last_step() && self.guess().is_some();
        self.state.is_on("predict") && !solved
    }

    /// Pauses, and shows this position or the nearest one.
    pub fn go(&self, position: Position) {
        self.change(|state| {
            state.playing = false;
            state.go(position, false);
        });
    }

    pub fn on_go(&self, step: usize) -> Callback<MouseEvent> {
        self.on_click(move |page| page.go(Position::step(step)))
    }

    /// One move on or back, or with `whole` a crossing at once. It does not pause.
    pub fn advance(&self, forward: bool, whole: bool) {
        let (walk, whole) = (self.walk.clone(), whole || !self.shows(Prop::Working));
        self.change(move |state| {
            let walk = walk.data();
            let timeline = Timeline::new(&walk);
            let now = timeline.moment(&state.position);
            let unanswered = state.is_on("predict") && guess_at(state, now.cone()).is_none();
            let then = if !forward {
                timeline.previous(&now, whole)
            } else if unanswered && !now.is_crossing() {
                Moment { phase: Phase::Travel, ..now }
            } else {
                timeline.next(&now, whole)
            };
            state.go(then.position(), true);
        });
    }

    /// The same, by hand.
    pub fn stride(&self, forward: bool, whole: bool) {
        self.change(|state| state.playing = false);
        self.advance(forward, whole);
    }

    /// Whether the tropical variety has taken the place of the main picture.
    pub fn is_variety_large(&self) -> bool {
        self.state.is_on("large") && self.tropics.sketch().is_some() && !self.is_secret()
    }

    /// The request for the tropical variety's picture, as it is turned and lit.
    pub fn tropical_picture(&self, medium: Medium) -> Option<Request> {
        let (sketch, turn) = (self.tropics.sketch()?, self.state.view.turn);
        let (piece, point) = (self.state.piece(), self.state.pointed_weight().cloned());
        Some(tropical_request(TropicalAsk::Picture(
            sketch,
            [turn.yaw, turn.pitch],
            piece,
            point,
            medium,
        )))
    }

    /// The view as it is drawn.
    pub fn view(&self) -> View {
        let [cones, path, legend] = [Prop::Cones, Prop::Path, Prop::Tools].map(|it| self.shows(it));
        let faces = &self.tropics.faces;
        let lit = || if faces.fresh { faces.data().0.clone() } else { Rc::default() };
        View {
            tropical: self.state.lights_variety().then(lit),
            step: self.step(),
            hide_ahead: self.is_secret(),
            flips: self.state.is_on("flips"),
            comparing: self.state.key("tab") == "compare" && !self.is_secret(),
            layers: Layers { cones, path, legend },
            ..self.state.view.clone()
        }
    }
}

fn shown_part<'a>(state: &'a State, walk: &Walk, part: Part) -> &'a str {
    let unused = walk.input.source.part(part).is_empty();
    if unused && state.loose().contains(&part) { "" } else { state.source.part(part) }
}

fn guess_at(state: &State, step: usize) -> Option<Vec<i64>> {
    let normal = state.key("guess").strip_prefix(&format!("{step}:"))?;
    Some(normal.split(',').filter_map(|entry| entry.parse().ok()).collect())
}
