//! The offers to make a name a parameter.

use crate::text::print::stem_and_index;
use crate::text::{Source, Undeclared};
use crate::ui::glossary::term;
use crate::ui::math::math;
use crate::ui::model::Page;
use yew::prelude::*;

/// With more than this, the letters are more likely all meant as variables.
const MOST_OFFERED: usize = 4;

/// A listener that declares a name, by one of the methods of `Undeclared`.
fn declaring(
    page: &Page,
    name: &Undeclared,
    declare: fn(&Undeclared, &mut Source),
) -> Callback<MouseEvent> {
    let name = name.clone();
    page.on_click(move |page| {
        let name = name.clone();
        if page.state.source.ideal.contains(':') {
            return page.edit(move |source| declare(&name, source));
        }
        // Unlike `edit`, this keeps an order that was set aside for one variable too many.
        page.change(move |state| {
            let mut source = state.source.clone();
            declare(&name, &mut source);
            state.set_source(source);
        });
    })
}

/// The buttons beside the error about a name that was not declared.
pub fn remedies(page: &Page, name: &Undeclared) -> Html {
    html! {
        <p class="row">
            <button onclick={declaring(page, name, Undeclared::make_parameter)}>{ "Make it a parameter" }</button>
            if !name.variables.is_empty() {
                <button onclick={declaring(page, name, Undeclared::make_variable)}>{ "Make it a variable" }</button>
            }
        </p>
    }
}

/// Early letters beside x, y or z, where nobody has said which are the variables.
pub fn offer(page: &Page) -> Html {
    let walk = page.walk.data();
    let is_late = |name: &&String| ("s".."{").contains(&stem_and_index(name).0);
    let early = Vec::from_iter(walk.names().iter().filter(|name| !is_late(name)));
    let is_declared =
        !walk.input.source.vars.is_empty() || walk.input.source.ideal.contains([':', '[']);
    let is_mixed = walk.names().iter().any(|name| name.starts_with(['x', 'y', 'z']));
    if is_declared
        || walk.reading.script.is_some()
        || !is_mixed
        || !(1..=MOST_OFFERED).contains(&early.len())
    {
        return html!();
    }
    let button = |name: &&String| {
        let label = format!("Make {name} a parameter");
        let undeclared = Undeclared { name: name.to_string(), variables: Vec::new() };
        let onclick = declaring(page, &undeclared, Undeclared::make_parameter);
        html!(<button class="pill" aria-label={label} {onclick}>{ math(name) }</button>)
    };
    html! {
        <p class="offer">
            <span class="muted">{ "Make it a " }{ term("parameter", "parameter") }{ ":" }</span>
            { early.iter().map(button).collect::<Html>() }
        </p>
    }
}
