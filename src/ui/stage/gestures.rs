//! What pointers, the wheel and keys do in the picture.

use super::tools::{fit, toggle_lens, zoom};
use super::transport::slide_to;
use crate::fan::Cut;
use crate::figure::{self, Point, Rail, Spot, Target, View, Weight};
use crate::text::print::join;
use crate::ui::model::{Page, Position, ProblemForm, Prop, Timeline, float, reweighted};
use std::rc::Rc;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A press that moves less than this many pixels is a click.
const SLOP: f64 = 6.0;
/// How near a wall must be, as a share of the path, to draw the bead to it.
const SNAP: f64 = 0.015;

#[derive(Clone, Copy, PartialEq)]
enum Held {
    Sigma,
    Tau,
    Bead,
}

pub struct Gestures {
    page: Page,
    /// The picture as it is on the screen.
    view: View,
    rail: Option<Rc<Rail>>,
    node: NodeRef,
    /// The pointers that are down, and where each was last.
    pointers: Vec<(i32, Point)>,
    held: Option<Held>,
    /// Whether the press was on the bead. That may lie on σ or τ, and the first movement decides.
    on_bead: bool,
    moved: bool,
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Where the bead is.
pub fn spot(page: &Page, timeline: &Timeline) -> Spot {
    if timeline.straight {
        Spot::OnSegment(float(&page.moment.at))
    } else {
        Spot::InLeg(page.moment.step, float(&timeline.share(&page.moment)))
    }
}

impl Gestures {
    pub fn new(page: Page, node: NodeRef) -> Self {
        let (view, pointers) = (View::default(), Vec::new());
        Self { page, view, rail: None, node, pointers, held: None, on_bead: false, moved: false }
    }

    pub fn update(&mut self, page: &Page, view: &View, rail: &Option<Rc<Rail>>) {
        (self.page, self.view, self.rail) = (page.clone(), view.clone(), rail.clone());
    }

    fn place(&self, event: &MouseEvent) -> Point {
        let Some(picture) = self.node.cast::<HtmlElement>() else { return [0.0; 2] };
        let frame = picture.get_bounding_client_rect();
        [f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top()]
    }

    fn pick(&self, at: Point) -> Option<Target> {
        figure::pick(&self.page.walk.data().atlas, &self.view, at)
    }

    fn snap(&self, at: Point) -> Option<Vec<i64>> {
        figure::snap(&self.page.walk.data().atlas, &self.view, at)
    }

    fn is_on_bead(&self, at: Point) -> bool {
        let spot = spot(&self.page, &Timeline::new(&self.page.walk.data()));
        let is_free = self.page.shows(Prop::Path) && !self.page.is_secret();
        is_free && self.rail.as_ref().is_some_and(|rail| rail.grips(spot, at))
    }

    pub fn pointer(&mut self, event: &PointerEvent) {
        match event.type_().as_str() {
            "pointerdown" => self.press(event),
            "pointermove" => self.slide(event),
            "pointerup" => self.release(event, true),
            "pointercancel" => self.release(event, false),
            // A finger leaves as it lifts, and what it tapped is to stay.
            _ if event.pointer_type() == "touch" => {}
            _ => self.point(None),
        }
    }

    fn press(&mut self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let at = self.place(event);
        self.node.cast::<HtmlElement>().map(|it| it.set_pointer_capture(event.pointer_id()));
        self.pointers.push((event.pointer_id(), at));
        self.moved = self.pointers.len() > 1;
        self.on_bead = !self.moved && self.is_on_bead(at);
        self.held = match self.pick(at) {
            _ if self.moved || self.page.form() != ProblemForm::Equations => None,
            Some(Target::Sigma) => Some(Held::Sigma),
            Some(Target::Tau) => Some(Held::Tau),
            _ => None,
        };
    }

    fn slide(&mut self, event: &PointerEvent) {
        let at = self.place(event);
        let Some(index) = self.pointers.iter().position(|it| it.0 == event.pointer_id()) else {
            return self.point(Some(at));
        };
        let before = self.pointers[index].1;
        if !self.moved {
            if distance(before, at) < SLOP {
                return;
            }
            self.point(None);
            if self.on_bead && (self.held.is_none() || self.follows_path(before, at)) {
                self.held = Some(Held::Bead);
            }
        }
        (self.pointers[index].1, self.moved) = (at, true);
        let by = [at[0] - before[0], at[1] - before[1]];
        match (self.held, self.pointers.get(usize::from(index == 0))) {
            (Some(Held::Bead), _) => self.carry_bead(at),
            (Some(end), _) => self.carry_end(end, at),
            (None, Some(&(_, other))) => self.page.look(move |view| {
                view.zoom_at(other, distance(at, other) / distance(before, other).max(1.0));
            }),
            (None, None) => self.page.look(move |view| shift(view, by)),
        }
    }

    /// Whether the movement from `before` to `at`, made from the bead, runs along the path.
    fn follows_path(&self, before: Point, at: Point) -> bool {
        let walk = self.page.walk.data();
        let timeline = Timeline::new(&walk);
        let (spot, by) = (spot(&self.page, &timeline), [at[0] - before[0], at[1] - before[1]]);
        self.rail.as_ref().is_some_and(|rail| rail.is_followed(spot, by, timeline.straight))
    }

    fn carry_bead(&self, at: Point) {
        let Some(rail) = &self.rail else { return };
        let share = {
            let walk = self.page.walk.data();
            let timeline = Timeline::new(&walk);
            match rail.nearest(at, timeline.straight) {
                Spot::OnSegment(t) => t,
                Spot::InLeg(step, share) => {
                    let [from, to] = [step, step + 1].map(|step| float(&timeline.time(step)));
                    from + share * (to - from)
                }
            }
        };
        slide_to(&self.page, share, SNAP / self.view.zoom);
    }

    fn carry_end(&self, end: Held, at: Point) {
        let (page, Some(weight)) = (&self.page, self.snap(at)) else { return };
        // The slice is spanned by σ, τ and one more weight. Fixing that one keeps the plane.
        let third = page.walk.data().atlas.frame.third.as_ref().and_then(Weight::whole);
        page.change(move |state| {
            if let (false, Some(third)) = (state.dragging, third) {
                state.cut = Cut { third: Some(join(third, ",")), turn: 0 };
            }
            state.dragging = true;
        });
        page.walk.anticipate(|walk| {
            let frame = &mut walk.atlas.frame;
            let handle = if end == Held::Sigma { &mut frame.sigma } else { &mut frame.tau };
            *handle = Weight(weight.iter().map(|&entry| entry as f64).collect());
        });
        let reading = page.walk.data().reading.clone();
        page.edit(move |source| match end {
            Held::Sigma => source.from = reweighted(&reading.from, &weight),
            _ => source.to = reweighted(&reading.to, &weight),
        });
    }

    fn release(&mut self, event: &PointerEvent, completed: bool) {
        let pressed = self.pointers.len();
        self.pointers.retain(|it| it.0 != event.pointer_id());
        if self.pointers.len() == pressed {
            return;
        }
        self.held = None;
        self.page.change(|state| state.dragging = false);
        if completed && !self.moved {
            self.click(self.place(event));
        }
    }

    fn click(&self, at: Point) {
        let page = &self.page;
        let (cone, point) = match self.pick(at) {
            Some(Target::Sigma) => return page.go(Position::default()),
            Some(Target::Crossing(step)) => return page.go(Position::step(step)),
            _ if page.is_secret() => return,
            Some(Target::Tau) => return slide_to(page, 1.0, 0.0),
            // Without cones to select, a tap does what pointing does.
            _ if !page.shows(Prop::Cones) => return self.point(Some(at)),
            Some(Target::Wall { cone, weight, .. } | Target::Vertex { cone, weight }) => {
                (Some(cone), Some(weight))
            }
            Some(Target::Cone(cone)) => (Some(cone), None),
            None => (None, None),
        };
        page.change(move |state| {
            state.select(cone, point);
            (state.probe, state.playing) = (None, false);
        });
    }

    fn point(&self, at: Option<Point>) {
        let Some(picture) = self.node.cast::<HtmlElement>() else { return };
        let is_on_bead = at.is_some_and(|at| self.is_on_bead(at));
        let target = at.filter(|_| !is_on_bead).and_then(|at| self.pick(at));
        let cursor = match target {
            Some(Target::Sigma | Target::Tau) => "handle",
            Some(_) => "link",
            None if is_on_bead => "bead",
            None => "none",
        };
        picture.set_attribute("data-over", cursor).ok();
        at.inspect(|&at| follow(&picture, at, self.view.size));
        let (cone, wall, probe) = match target {
            _ if self.page.is_secret() => return,
            Some(Target::Cone(cone)) => (Some(cone), None, at.and_then(|at| self.snap(at))),
            // The verdict is to be the wall's, also when the pointer is only near it.
            Some(Target::Wall { cone, normal, weight }) if self.view.tropical.is_some() => {
                (Some(cone), Some(normal), Some(weight))
            }
            Some(Target::Wall { cone, normal, weight }) => {
                (Some(cone), Some(normal), at.and_then(|at| self.snap(at)).or(Some(weight)))
            }
            Some(Target::Vertex { weight, .. }) => (None, None, Some(weight)),
            _ => (None, None, None),
        };
        let has_cones = self.page.shows(Prop::Cones);
        self.page.change(move |state| {
            if has_cones {
                (state.view.hovered, state.view.wall) = (cone, wall);
            }
            // A selection keeps its own weight while the pointer is still on it.
            let is_selected = state.view.selected.is_some()
                && state.view.point.is_some()
                && cone == state.view.selected;
            state.probe = probe.filter(|_| !state.playing && !is_selected);
        });
    }

    pub fn wheel(&self, event: &WheelEvent) {
        // In a frame, the wheel scrolls the notes around it until the picture is zoomed.
        if !event.ctrl_key() && self.view.zoom <= 1.0 && self.page.state.is_on("embed") {
            return;
        }
        event.prevent_default();
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        // A trackpad's pinch arrives as small turns with the control key.
        let rate = if event.ctrl_key() { 0.01 } else { 0.003 };
        let (at, factor) = (self.place(event), (-pixels * rate).clamp(-0.6, 0.6).exp());
        self.page.look(move |view| view.zoom_at(at, factor));
    }

    pub fn key(&self, event: &KeyboardEvent) {
        let page = &self.page;
        let nudge = |by: Point| page.look(move |view| shift(view, by));
        let can_pan = event.shift_key() && (self.view.zoom > 1.0 || self.view.solid);
        match (event.key().to_ascii_lowercase().as_str(), can_pan) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("+" | "=", _) => page.look(|view| zoom(view, 1.5)),
            ("-", _) => page.look(|view| zoom(view, 1.0 / 1.5)),
            ("0", _) => page.look(View::reset),
            ("f", _) => page.look_at(fit),
            ("l", _) => page.look_at(toggle_lens),
            ("home", _) => page.go(Position::default()),
            ("arrowleft", true) => nudge([40.0, 0.0]),
            ("arrowright", true) => nudge([-40.0, 0.0]),
            ("arrowup", true) => nudge([0.0, 40.0]),
            ("arrowdown", true) => nudge([0.0, -40.0]),
            _ if page.is_secret() => return,
            ("n", _) => self.select_neighbour(true),
            ("p", _) => self.select_neighbour(false),
            ("end", _) => slide_to(page, 1.0, 0.0),
            _ => return,
        }
        event.prevent_default();
    }

    fn select_neighbour(&self, forward: bool) {
        self.page.look_at(move |view, atlas| {
            let mut cones = Vec::from_iter(atlas.regions().map(|region| region.id));
            if !forward {
                cones.reverse();
            }
            let after = cones.iter().skip_while(|&&cone| Some(cone) != view.selected).nth(1);
            (view.selected, view.point) = (after.or(cones.first()).copied(), None);
            if view.zoom > 1.0 {
                fit(view, atlas);
            }
        });
    }
}

fn shift(view: &mut View, by: Point) {
    if view.solid { view.turn.drag(by) } else { view.pan(by) }
}

/// Puts the hovered cone's label beside `at`, on the side where there is room.
fn follow(picture: &HtmlElement, at: Point, size: Point) {
    let share = 100.0 * at[0] / size[0];
    let shift = if at[1] < size[1] / 3.0 { "24px" } else { "calc(-100% - 16px)" };
    let style = format!("--x: {}px; --y: {}px; --shift: -{share}% {shift}", at[0], at[1]);
    picture.set_attribute("style", &style).ok();
}
