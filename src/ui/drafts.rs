//! Whatever is typed as an ideal is kept in the browser, so that no link can overwrite it.

use super::browser::{store, stored};
use super::model::Page;
use crate::text::{Link, Part, Source};
use yew::prelude::*;

/// One draft to a line, newest first: when its typing began, a space, and its link.
const KEY: &str = "fanwalk.drafts.1";
const MOST: usize = 30;
/// Browsers allow a site about five million characters.
const MOST_BYTES: usize = 2 << 20;

pub fn drafts() -> Vec<Source> {
    let read = |line: &str| Some(Link::decode(line.split_once(' ')?.1).ok()?.source);
    stored(KEY).unwrap_or_default().lines().filter_map(read).collect()
}

fn save(began: u64, source: &Source) {
    let link = Link { source: source.clone(), ..Link::default() }.encode();
    let (began, mut text) = (began.to_string(), format!("{began} {link}"));
    let earlier = stored(KEY).unwrap_or_default();
    let is_other =
        |line: &&str| line.split_once(' ').is_some_and(|it| it.0 != began && it.1 != link);
    for line in earlier.lines().filter(is_other).take(MOST - 1) {
        if text.len() + line.len() < MOST_BYTES {
            text = text + "\n" + line;
        }
    }
    store(KEY, &text);
}

#[hook]
pub fn use_drafts(page: &Page) {
    let state = &page.state;
    let began = *use_memo(state.opened, |_| js_sys::Date::now() as u64);
    let typed = state.is_edited(Part::Ideal) && !state.source.ideal.trim().is_empty();
    // Not an effect: a busy Yew puts those off, and drops one that a later render overtakes.
    use_memo((typed && !state.dragging).then(|| state.source.clone()), move |source| {
        source.iter().for_each(|source| save(began, source));
    });
}
