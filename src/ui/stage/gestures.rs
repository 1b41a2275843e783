//! What pointers, the wheel and keys do in the picture.

use super::picture::follow;
use super::{fit, toggle_lens, zoom};
use crate::figure::{self, Point, Target, View, Weight};
use crate::ui::browser::{Listener, window};
use crate::ui::page::Page;
use crate::ui::state::{Action, Flip};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A press that moves less than this many pixels is a click.
const SLOP: f64 = 5.0;

#[derive(Clone, Copy, PartialEq)]
enum End {
    Sigma,
    Tau,
}

pub struct Gestures {
    pub page: Page,
    node: NodeRef,
    /// The pointers that are down, and where each was last.
    pointers: Vec<(i32, Point)>,
    held: Option<End>,
    moved: bool,
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// `order` with another first weight, and its old way of breaking ties.
pub fn reweighted(order: &str, weight: &[impl ToString]) -> String {
    let weight = Vec::from_iter(weight.iter().map(ToString::to_string)).join(",");
    let ties = match order.strip_prefix("weight(").and_then(|rest| rest.strip_suffix(')')) {
        Some(inside) => inside.split_once(';').map_or("grevlex", |(_, ties)| ties.trim()),
        None => order,
    };
    format!("weight({weight}; {ties})")
}

impl Gestures {
    pub fn new(page: Page, node: NodeRef) -> Self {
        Self { page, node, pointers: Vec::new(), held: None, moved: false }
    }

    pub fn listen(this: &Rc<RefCell<Self>>, picture: &HtmlElement) -> Vec<Listener> {
        let on = |name, handle: fn(&mut Self, Event)| {
            let this = this.clone();
            Listener::new(picture, name, move |event| handle(&mut this.borrow_mut(), event))
        };
        vec![
            on("pointerdown", |this, event| this.press(&event.unchecked_into())),
            on("pointermove", |this, event| this.slide(&event.unchecked_into())),
            on("pointerup", |this, event| this.release(&event.unchecked_into(), true)),
            on("pointercancel", |this, event| this.release(&event.unchecked_into(), false)),
            on("pointerleave", |this, _| this.point(None)),
            on("wheel", |this, event| this.wheel(&event.unchecked_into())),
            on("keydown", |this, event| this.key(&event.unchecked_into())),
            // One finger scrolls the page, unless it holds a handle.
            on("touchmove", |this, event| {
                if event.cancelable() && (this.held.is_some() || this.pointers.len() > 1) {
                    event.prevent_default();
                }
            }),
        ]
    }

    fn place(&self, event: &MouseEvent) -> Point {
        let Some(picture) = self.node.cast::<HtmlElement>() else { return [0.0; 2] };
        let frame = picture.get_bounding_client_rect();
        [f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top()]
    }

    fn pick(&self, at: Point) -> Option<Target> {
        figure::pick(&self.page.walk.data().atlas, &self.page.view(), at)
    }

    fn press(&mut self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let at = self.place(event);
        self.node.cast::<HtmlElement>().map(|it| it.set_pointer_capture(event.pointer_id()));
        self.pointers.push((event.pointer_id(), at));
        self.moved = self.pointers.len() > 1;
        self.held = match self.pick(at) {
            _ if self.moved || self.page.state.view.solid => None,
            Some(Target::Sigma) => Some(End::Sigma),
            Some(Target::Tau) => Some(End::Tau),
            _ => None,
        };
    }

    fn slide(&mut self, event: &PointerEvent) {
        let at = self.place(event);
        let Some(index) = self.pointers.iter().position(|it| it.0 == event.pointer_id()) else {
            return self.point(Some(at));
        };
        let before = self.pointers[index].1;
        if !self.moved && distance(before, at) < SLOP {
            return;
        }
        (self.pointers[index].1, self.moved) = (at, true);
        let by = [at[0] - before[0], at[1] - before[1]];
        match (self.held, self.pointers.get(usize::from(index == 0))) {
            (Some(end), _) => self.carry(end, at),
            (None, Some(&(_, other))) => self.page.look(move |view| {
                view.zoom_at(other, distance(at, other) / distance(before, other).max(1.0));
            }),
            (None, None) => self.page.look(move |view| shift(view, by)),
        }
    }

    fn carry(&self, end: End, at: Point) {
        let page = &self.page;
        let Some(weight) = figure::snap(&page.walk.data().atlas, &page.view(), at) else { return };
        if !page.state.dragging {
            page.send(Action::Drag(true));
            // The slice is spanned by σ, τ and a third weight. Fixing the third keeps the plane.
            if let Some(third) = page.walk.data().atlas.frame.third.as_ref().and_then(Weight::whole)
            {
                let third = Vec::from_iter(third.iter().map(i64::to_string)).join(",");
                page.send(Action::Cut(crate::fan::Cut { third: Some(third), turn: 0 }));
            }
        }
        page.walk.anticipate(|walk| {
            let frame = &mut walk.atlas.frame;
            let handle = if end == End::Sigma { &mut frame.sigma } else { &mut frame.tau };
            *handle = Weight(weight.iter().map(|&entry| entry as f64).collect());
        });
        let reading = page.walk.data().reading.clone();
        page.edit(|source| match end {
            End::Sigma => source.from = reweighted(&reading.from, &weight),
            End::Tau => source.to = reweighted(&reading.to, &weight),
        });
    }

    fn release(&mut self, event: &PointerEvent, completed: bool) {
        let pressed = self.pointers.len();
        self.pointers.retain(|it| it.0 != event.pointer_id());
        if self.pointers.len() == pressed {
            return;
        }
        self.held = None;
        self.page.send(Action::Drag(false));
        if completed && !self.moved {
            self.click(self.place(event));
        }
    }

    fn click(&self, at: Point) {
        let page = &self.page;
        match self.pick(at) {
            Some(Target::Sigma) => page.go(0),
            Some(Target::Tau) => page.go(usize::MAX),
            Some(Target::Crossing(step)) => page.go(step),
            Some(Target::Wall { normal, .. }) if page.state.is_on("predict") => {
                page.send(crate::ui::inspector::guess(page.step(), &normal));
            }
            _ if page.state.is_on("predict") => {}
            Some(Target::Wall { cone, across, normal }) => {
                // A wall of the cone in hand leads out of it, from whichever side it was hit.
                let current = page.walk.data().atlas.stop(page.step()).map(|stop| stop.region.id);
                let outside = page.state.view.selected.or(current) == Some(across);
                let (from, to) = if outside { (across, cone) } else { (cone, across) };
                page.send(Action::Flip(Flip { from, to, normal }));
            }
            Some(Target::Cone(cone)) => {
                page.look(move |view| (view.selected, view.wall) = (Some(cone), None));
            }
            None => page.look(|view| view.selected = None),
        }
    }

    fn point(&self, at: Option<Point>) {
        let Some(picture) = self.node.cast::<HtmlElement>() else { return };
        let target = at.and_then(|at| self.pick(at));
        let cursor = match target {
            Some(Target::Sigma | Target::Tau) => "handle",
            Some(_) => "link",
            None => "none",
        };
        picture.set_attribute("data-over", cursor).ok();
        at.inspect(|&at| follow(&picture, at, self.page.state.view.size));
        let pointed = match target {
            Some(Target::Cone(cone)) => (Some(cone), None),
            Some(Target::Wall { cone, normal, .. }) => (Some(cone), Some(normal)),
            _ => (None, None),
        };
        self.page.look(move |view| (view.hovered, view.wall) = pointed);
    }

    fn wheel(&self, event: &WheelEvent) {
        let state = &self.page.state;
        // With nothing to zoom out of, or a page to scroll back up, the wheel is the page's.
        let scrolled = state.is_on("embed") || window().scroll_y().is_ok_and(|y| y > 0.0);
        if !event.ctrl_key() && state.view.zoom <= 1.0 && (event.delta_y() >= 0.0 || scrolled) {
            return;
        }
        event.prevent_default();
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        // A trackpad's pinch arrives as small turns with the control key.
        let rate = if event.ctrl_key() { 0.01 } else { 0.003 };
        let (at, factor) = (self.place(event), (-pixels * rate).clamp(-0.6, 0.6).exp());
        self.page.look(move |view| view.zoom_at(at, factor));
    }

    fn key(&self, event: &KeyboardEvent) {
        let page = &self.page;
        let nudge = |by: Point| page.look(move |view| shift(view, by));
        match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("+" | "=", _) => page.look(|view| zoom(view, 1.5)),
            ("-", _) => page.look(|view| zoom(view, 1.0 / 1.5)),
            ("0", _) => page.look(View::reset),
            ("f", _) => page.look_at(fit),
            ("l", _) => page.look_at(toggle_lens),
            ("n", _) => self.select_neighbour(true),
            ("p", _) => self.select_neighbour(false),
            ("home", _) => page.go(0),
            ("end", _) => page.go(usize::MAX),
            ("arrowleft", true) => nudge([40.0, 0.0]),
            ("arrowright", true) => nudge([-40.0, 0.0]),
            ("arrowup", true) => nudge([0.0, 40.0]),
            ("arrowdown", true) => nudge([0.0, -40.0]),
            _ => return,
        }
        event.prevent_default();
    }

    fn select_neighbour(&self, forward: bool) {
        self.page.look_at(|view, atlas| {
            let mut cones = Vec::from_iter(atlas.regions().map(|region| region.id));
            if !forward {
                cones.reverse();
            }
            let after = cones.iter().skip_while(|&&cone| Some(cone) != view.selected).nth(1);
            view.selected = after.or(cones.first()).copied();
            if view.zoom > 1.0 {
                fit(view, atlas);
            }
        });
    }
}

fn shift(view: &mut View, by: Point) {
    if view.solid { view.turn.drag(by) } else { view.pan(by) }
}

#[cfg(test)]
mod tests {
    use super::reweighted;

    #[test]
    fn a_new_weight_keeps_the_tie_break() {
        assert_eq!(reweighted("lex(y > x)", &[1, 2]), "weight(1,2; lex(y > x))");
        assert_eq!(reweighted("weight(3,1)", &[1, 2]), "weight(1,2; grevlex)");
        assert_eq!(
            reweighted("weight(3,1; matrix(0 1; 1 0))", &[1, 2]),
            "weight(1,2; matrix(0 1; 1 0))"
        );
    }
}
