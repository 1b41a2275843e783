//! The sortable, searchable list of cones. A short one has every basis, and of a long one only
//! the rows in sight are in the document.

use super::found::Found;
use crate::algebra::CompactSort;
use crate::fan::Cut;
use crate::ui::browser::value_of;
use crate::ui::jobs::Job;
use crate::ui::math::{Polynomial, ideal};
use crate::ui::model::Action;
use crate::ui::model::{Page, use_cone};
use crate::ui::views::walk::cone_facts;
use crate::worker::{ConeRow, ROWS_WITH_BASES};
use web_sys::Element;
use yew::prelude::*;

/// In pixels, as in style/fan.css.
const ROW_HEIGHT: usize = 36;
const ROWS_DRAWN: usize = 20;
const ROWS_ABOVE: usize = 4;

struct Column {
    /// The value of the link's `sort` key. A minus before it sorts downwards.
    key: &'static str,
    title: &'static str,
    value: fn(&ConeRow) -> u64,
}

const COLUMNS: [Column; 4] = [
    Column { key: "degree", title: "Degree", value: |row| row.degree },
    Column { key: "size", title: "Size", value: |row| row.leads.len() as u64 },
    Column { key: "terms", title: "Terms", value: |row| row.terms as u64 },
    Column { key: "orbit", title: "Orbit", value: |row| row.orbit as u64 },
];

/// Selects a row's cone. If the slice misses that cone, the plane moves to pass through it.
pub fn select(page: &Page, row: &ConeRow) -> Callback<MouseEvent> {
    let (page, id, inside) = (page.clone(), row.id, row.inside.clone());
    Callback::from(move |_| {
        let missed = {
            let atlas = &page.walk.data().atlas;
            atlas.variables() > 3 && !atlas.region(id).is_some_and(|region| region.tile)
        };
        if missed {
            let third = Some(inside.clone());
            page.change(|state| state.cut = Cut { third, turn: 0 });
        }
        page.change(move |state| state.select(Some(id), None));
    })
}

/// The indices of the rows that have every monomial of `search` among their leads, sorted.
fn matching(rows: &[ConeRow], search: &str, sort: &str) -> Vec<usize> {
    fn letters(monomial: &str) -> impl Iterator<Item = char> {
        let plain =
            |c| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
        monomial.chars().map(plain).filter(|c| c.is_alphanumeric())
    }
    let wanted =
        Vec::from_iter(search.split([',', ' ']).filter(|word| letters(word).next().is_some()));
    // With a caret the word is exact. Without, `x2` may mean x² as well as a variable.
    let fits = |word: &str, lead: &str| {
        letters(word).eq(letters(lead))
            && (!word.contains('^') || word.matches('^').count() == lead.matches('^').count())
    };
    let has =
        |row: &ConeRow| wanted.iter().all(|word| row.leads.iter().any(|lead| fits(word, lead)));
    let mut indices = Vec::from_iter((0..rows.len()).filter(|&index| has(&rows[index])));
    if let Some(column) = COLUMNS.iter().find(|column| column.key == sort.trim_start_matches('-')) {
        indices.compact_sort_by_key(|&index| (column.value)(&rows[index]));
    }
    if sort.starts_with('-') {
        indices.reverse();
    }
    indices
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub job: Job<Found>,
}

#[component]
pub fn List(Props { page, job }: &Props) -> Html {
    let (search, sort) = (page.state.key("find").to_owned(), page.state.key("sort").to_owned());
    let (rows, top) = (&job.data().rows, use_state_eq(|| 0usize));
    let order =
        use_memo((job.version, search.clone(), sort.clone()), |_| matching(rows, &search, &sort));
    let is_short = rows.len() <= ROWS_WITH_BASES;
    let drawn = if is_short { ROWS_WITH_BASES } else { ROWS_DRAWN };
    let first = top.saturating_sub(ROWS_ABOVE).min(order.len().saturating_sub(drawn));
    let shown = &order[first..order.len().min(first + drawn)];
    let onscroll = move |event: Event| {
        top.set(event.target_unchecked_into::<Element>().scroll_top() as usize / ROW_HEIGHT);
    };
    // Beside the bases themselves, their sizes would only take room.
    let has_orbits = rows.iter().any(|row| row.orbit > 1);
    let is_sized = !is_short || !sort.is_empty() || page.state.is_on("wide");
    let columns = &COLUMNS[if is_sized { 0 } else { 3 }..if has_orbits { 4 } else { 3 }];
    let heading = |key: &'static str, title: &str| {
        let (direction, arrow, next) = match sort.strip_prefix('-') {
            Some(down) if down == key => (Some("descending"), "↓", key.into()),
            None if sort == key => (Some("ascending"), "↑", format!("-{key}")),
            _ => (None, "", key.into()),
        };
        html! {
            <th class="number" scope="col" aria-sort={direction}>
                <button class="link" onclick={page.on(move |_| Action::Key("sort", String::clone(&next)))}>
                    { title }<span aria-hidden="true">{ arrow }</span>
                </button>
            </th>
        }
    };
    let line = |(place, &index): (usize, &usize)| {
        let (row, id) = (&rows[index], rows[index].id);
        let step = page.walk.data().atlas.route.stops.iter().position(|stop| stop.region.id == id);
        let hover = |cone| page.on(move |_| Action::change(move |state| state.view.hovered = cone));
        let is_selected = page.state.view.selected == Some(id);
        let element = |g: &String| html!(<div><Polynomial text={g.clone()} marked=true /></div>);
        html! {
            <key={index}>
                <tr aria-rowindex={(first + place + 2).to_string()} onclick={select(page, row)}
                    class={classes!(is_selected.then_some("selected"))}
                    onmouseenter={hover(Some(id))} onmouseleave={hover(None)}>
                    <th class="number" scope="row">
                        <button class="link" aria-label={format!("Select cone {}", index + 1)}>{ index + 1 }</button>
                    </th>
                    <td>
                        if let Some(basis) = row.basis.as_ref().filter(|_| is_short) {
                            { basis.iter().map(element).collect::<Html>() }
                        } else {
                            <div class="leads">{ ideal(&row.leads) }</div>
                        }
                    </td>
                    <td class="order">
                        <code>{ format!("weight({})", row.inside) }</code>
                        if let Some(step) = step.filter(|_| is_short) { <small class="muted">{ format!("step {step}") }</small> }
                    </td>
                    { columns.iter().map(|it| html!(<td class="number">{ (it.value)(row) }</td>)).collect::<Html>() }
                </tr>
                if is_selected && is_short {
                    <tr class="selected"><td colspan={(3 + columns.len()).to_string()}><Selected ..page.clone() /></td></tr>
                }
            </>
        }
    };
    let padding = [first, order.len() - first - shown.len()].map(|rows| rows * ROW_HEIGHT);
    html! {
        <div class="stack">
            <div class="row">
                <input type="search" class="code" value={search.clone()} aria-label="Search the initial ideals"
                    placeholder="Find generators, as in x^2, yz" spellcheck="false"
                    oninput={page.on(|event: InputEvent| Action::Key("find", value_of(&event)))} />
                <span class="muted" role="status">
                    if !search.is_empty() { { format!("{} of {}", order.len(), rows.len()) } }
                </span>
            </div>
            <div class={classes!("cone-list", (!is_short).then_some("long"))} tabindex="0" role="group" aria-label="Cones" {onscroll}>
                <table aria-rowcount={(order.len() + 1).to_string()}
                    style={format!("--above: {}px; --below: {}px", padding[0], padding[1])}>
                    <thead>
                        <tr aria-rowindex="1">
                            { heading("", "No.") }
                            <th scope="col">{ if is_short { "Marked basis" } else { "Initial ideal" } }</th>
                            <th scope="col">{ "An order for it" }</th>
                            { columns.iter().map(|it| heading(it.key, it.title)).collect::<Html>() }
                        </tr>
                    </thead>
                    <tbody>{ shown.iter().enumerate().map(line).collect::<Html>() }</tbody>
                </table>
            </div>
            if !is_short && page.selected().is_some() { <Selected ..page.clone() /> }
        </div>
    }
}

#[component]
fn Selected(page: &Page) -> Html {
    let cone = use_cone(page, page.selected(), true);
    html!(<div class="stack">{ cone_facts(page, &cone) }</div>)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_found_by_their_generators_however_those_are_typed() {
        let row = |leads: [&str; 2], degree| {
            let leads = leads.map(String::from).into();
            ConeRow { id: 0, inside: String::new(), basis: None, leads, degree, terms: 0, orbit: 1 }
        };
        let rows = [row(["x^2", "y*z"], 2), row(["x^2*z", "y"], 3), row(["x^2", "y^4"], 4)];
        for search in ["x^2", "x²", "x2", "⟨x^2, "] {
            assert_eq!(matching(&rows, search, "-degree"), [2, 0], "{search}");
        }
        assert_eq!(matching(&rows, "yz, x^2", ""), [0]);
        assert_eq!(matching(&rows, "", "-"), [2, 1, 0]);
    }
}
