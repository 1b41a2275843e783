//! What moves by itself: ω on its way to a wall, and Play.

use super::browser::{NextFrame, Timeout, now, prefers_stillness};
use super::model::{Moment, Page, Phase, Position, Timeline, float, thousandths};
use num_rational::BigRational;
use yew::prelude::*;

/// Up to this many steps, Play slides from wall to wall. A longer walk is shown step by step.
const FEW_STEPS: usize = 12;
/// It then takes about this long in all.
const WHOLE_WALK_MS: usize = 20_000;

fn glide_ms(playing: bool) -> f64 {
    if playing { 1500.0 } else { 800.0 }
}

#[derive(Default)]
struct Glide {
    from: BigRational,
    to: Moment,
    shown: BigRational,
    began: f64,
    milliseconds: f64,
    frame: Option<NextFrame>,
}

/// The moment to show on the way to `target`. It stays within one cone, so it is always a true one.
#[hook]
pub fn use_glide(target: Moment, gliding: bool, playing: bool) -> Moment {
    let (glide, redraw) = (use_mut_ref(Glide::default), use_force_update());
    let glide = &mut *glide.borrow_mut();
    if glide.to != target {
        let slides = gliding && glide.to.step == target.step && glide.to.at != target.at;
        glide.milliseconds = if slides && !prefers_stillness() { glide_ms(playing) } else { 0.0 };
        (glide.from, glide.to, glide.began) = (glide.shown.clone(), target.clone(), now());
    }
    let elapsed = now() - glide.began;
    if !gliding || elapsed >= glide.milliseconds {
        (glide.shown, glide.frame) = (target.at.clone(), None);
        return target;
    }
    let share = elapsed / glide.milliseconds;
    let (from, to, eased) =
        (float(&glide.from), float(&target.at), share * share * (3.0 - 2.0 * share));
    let (low, high) =
        if glide.from < target.at { (&glide.from, &target.at) } else { (&target.at, &glide.from) };
    glide.shown = thousandths(from + (to - from) * eased).clamp(low.clone(), high.clone());
    glide.frame = Some(NextFrame::new(move || redraw.force_update()));
    Moment { step: target.step, at: glide.shown.clone(), phase: Phase::Travel }
}

#[hook]
pub fn use_player(page: &Page) {
    let walk = page.walk.data();
    let timeline = Timeline::new(&walk);
    let (target, last) = (timeline.moment(&page.state.position), timeline.last);
    let (arrived, at_end) = (target == *page.moment, timeline.next(&target, true) == target);
    let due = page.state.playing && arrived;
    let (page, running) = (page.clone(), page.walk.is_running());
    use_effect_with(due.then_some((target, at_end, running)), move |due| {
        let timer = due.clone().and_then(|(moment, at_end, running)| {
            if at_end {
                // A walk that is still under way may bring more.
                if !running {
                    page.change(|state| state.playing = false);
                }
                return None;
            }
            if last <= FEW_STEPS || moment.step == last {
                let pause = if moment == Moment::default() { 300 } else { 1200 };
                return Some(Timeout::new(pause, move || page.advance(true, true)));
            }
            let pause = (WHOLE_WALK_MS / last).clamp(100, 1400);
            let next = Position::step(last.min(moment.step + 1 + last * pause / WHOLE_WALK_MS / 2));
            Some(Timeout::new(pause as u32, move || page.change(|state| state.go(next, false))))
        });
        || drop(timer)
    });
}
