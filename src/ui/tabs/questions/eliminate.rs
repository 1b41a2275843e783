//! Implicit equations of a parametrisation, or the ideal without some of its variables.

use super::answer::Answer;
use super::{Entry, forms, input};
use crate::answer::Question;
use crate::text::Link;
use crate::ui::page::Page;
use crate::ui::state::Action;
use crate::worker::Ask;
use yew::prelude::*;

const EXAMPLES: [(&str, &str); 4] = [
    ("Folium", "x = 3t/(1 + t^3)\ny = 3t^2/(1 + t^3)"),
    ("Circle", "x = (1 - t^2)/(1 + t^2)\ny = 2t/(1 + t^2)"),
    ("Cone", "x = uv\ny = u^2\nz = v^2"),
    ("Bézier patch", include_str!("../../../../www/examples/bezier-patch.txt")),
];
const BISECTOR: &str = include_str!("../../../../www/examples/bisector.txt");
const MAP: Entry =
    Entry { key: "map", label: "Coordinates, in terms of parameters", example: EXAMPLES[0].1 };
const WITHOUT: Entry = Entry { key: "without", label: "Variables to eliminate", example: "" };

#[component]
pub fn Eliminate(page: &Page) -> Html {
    let (form, ask) =
        if page.state.is_on("project") { projection(page) } else { parametrisation(page) };
    html! {
        <div class="question">
            <div class="stack">{ forms(page, "project", ["Parametrisation", "This ideal"]) }{ form }</div>
            <Answer page={page.clone()} {ask} />
        </div>
    }
}

fn parametrisation(page: &Page) -> (Html, Option<Ask>) {
    let example = |&(title, text): &(&'static str, &'static str)| html!(<button class="link" onclick={page.on(move |_| Action::Key(MAP.key, text.trim_end().into()))}>{ title }</button>);
    let form = html! {
        <>
            { MAP.area(page) }
            <p class="row examples"><span class="muted">{ "Try" }</span>{ EXAMPLES.iter().map(example).collect::<Html>() }</p>
        </>
    };
    (form, Some(Ask::Text(MAP.value(page), Question::Implicitize {})))
}

fn projection(page: &Page) -> (Html, Option<Ask>) {
    let (first, typed) =
        (page.walk.data().names().first().cloned().unwrap_or_default(), WITHOUT.value(page));
    let bisector = page.on(|_| {
        const PARAMETERS: &str = "x1, y1, z1, x2, y2, z2";
        let keys = [
            ("tab", "eliminate"),
            ("project", "1"),
            (WITHOUT.key, PARAMETERS),
            ("eliminate", PARAMETERS),
        ];
        let view = keys.map(|(key, value)| (key.to_owned(), value.to_owned())).into();
        Action::OpenLink(
            Link { source: crate::text::Source::split(BISECTOR), view, ..Link::default() }.encode(),
        )
    });
    let form = html! {
        <>
            { WITHOUT.line(page, &first) }
            <p class="row examples">
                <span class="muted">{ "Try" }</span>
                <button class="link" onclick={bisector}>{ "The bisector of two curves" }</button>
            </p>
        </>
    };
    let vars = Some(vec![if typed.trim().is_empty() { first } else { typed }]);
    (form, input(page).map(|input| Ask::Problem(input, Question::Eliminate { vars })))
}
