//! What every panel is given: the state, the way to change it, and the walk that follows from it.

use super::jobs::Job;
use super::state::{Action, State};
use super::walk::Walk;
use crate::figure::{Stop, View};
use crate::text::{Part, Source};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Page {
    pub state: Rc<State>,
    pub dispatcher: UseReducerDispatcher<State>,
    pub walk: Job<Walk>,
}

impl Page {
    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    /// A listener that sends the action that it makes of its event.
    pub fn on<E: 'static>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(action(event)))
    }

    pub fn look(&self, change: impl FnOnce(&mut View) + 'static) {
        self.send(Action::Look(Box::new(change)));
    }

    /// A listener that changes the view, with the walk's atlas at hand.
    pub fn on_look<E: 'static>(
        &self,
        change: impl Fn(&mut View, &crate::figure::Atlas) + 'static,
    ) -> Callback<E> {
        let page = self.clone();
        Callback::from(move |_| page.look_at(&change))
    }

    pub fn look_at(&self, change: impl FnOnce(&mut View, &crate::figure::Atlas)) {
        let mut changed = self.view();
        change(&mut changed, &self.walk.data().atlas);
        self.look(move |view| *view = View { step: view.step, ..changed });
    }

    /// What the form shows of `part`: nothing, once the walk has set a loose part aside.
    pub fn field(&self, part: Part) -> &str {
        let unused = self.walk.data().input.source.part(part).is_empty();
        if unused && self.state.loose().contains(&part) { "" } else { self.state.source.part(part) }
    }

    /// Changes fields of the form. Header lines in the ideal's text would override them, so those
    /// move into their fields first.
    pub fn edit(&self, change: impl FnOnce(&mut Source)) {
        let mut source = Source::default();
        Part::ALL.into_iter().for_each(|part| *source.part_mut(part) = self.field(part).into());
        let split = Source::split(&source.ideal);
        if Part::ALL[1..].iter().any(|&part| !split.part(part).is_empty()) {
            for part in Part::ALL.into_iter().filter(|&part| !split.part(part).is_empty()) {
                *source.part_mut(part) = split.part(part).into();
            }
            source.ideal = split.ideal;
        }
        change(&mut source);
        self.send(Action::Edit(source));
    }

    /// A listener that turns a key of the link on or off.
    pub fn toggle<E: 'static>(&self, key: &'static str) -> Callback<E> {
        let value = if self.state.is_on(key) { "" } else { "1" };
        self.on(move |_| Action::Key(key, value.into()))
    }

    /// The number of changes of basis behind the cone that is shown.
    pub fn step(&self) -> usize {
        self.state.view.step.min(self.last_step())
    }

    pub fn last_step(&self) -> usize {
        self.walk.data().stages.len().saturating_sub(1)
    }

    /// False while the basis after `step` changes is one on which primes merely agree.
    pub fn is_proved(&self, step: usize) -> bool {
        let walk = self.walk.data();
        let opened = |stop: &Stop| self.state.proved.contains(&stop.region.id);
        walk.stages[step].bits.is_some()
            || walk.is_result(step)
            || walk.atlas.route.stops.get(step).is_some_and(opened)
    }

    /// Pauses, and shows this step or the nearest one.
    pub fn go(&self, step: usize) {
        self.send(Action::Play(false));
        self.send(Action::Step(step.min(self.last_step())));
    }

    pub fn stride(&self, by: isize) {
        self.send(Action::Stride { by, last: self.last_step() });
    }

    pub fn on_go<E: 'static>(&self, step: usize) -> Callback<E> {
        let page = self.clone();
        Callback::from(move |_| page.go(step))
    }

    /// The view as it is drawn.
    pub fn view(&self) -> View {
        let hide_ahead = self.state.is_on("predict");
        let flips = self.state.is_on("flips");
        let comparing = self.state.key("tab") == "compare";
        View { step: self.step(), hide_ahead, flips, comparing, ..self.state.view.clone() }
    }
}
