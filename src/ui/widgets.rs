//! Small controls that every panel uses.

use super::browser::{Timeout, copy, is_within, use_listener, value_of};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::platform::spawn_local;
use yew::prelude::*;

/// Outlines on a grid of 24.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const BACK: Self = Self("M15 5l-7 7 7 7");
    pub const FORWARD: Self = Self("M9 5l7 7-7 7");
    pub const PLAY: Self = Self("M8 5l11 7-11 7z");
    pub const PAUSE: Self = Self("M9 5v14M15 5v14");
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const MINUS: Self = Self("M5 12h14");
    pub const FIT: Self = Self("M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5M12 11.5v1");
    pub const SWAP: Self = Self("M8 19V5L4 9M16 5v14l4-4");
    pub const COPY: Self = Self("M9 9h11v11H9zM5 15H4V4h11v1");
    pub const CHECK: Self = Self("M5 13l5 5L19 7");
    pub const CLOSE: Self = Self("M6 6l12 12M18 6L6 18");
    pub const DOWN: Self = Self("M7 10l5 5 5-5");
    pub const SAVE: Self = Self("M12 4v11M7 11l5 5 5-5M5 20h14");
    pub const WIDEN: Self = Self("M11 7l-5 5 5 5M18 7l-5 5 5 5");
    pub const NARROW: Self = Self("M13 7l5 5-5 5M6 7l5 5-5 5");
    pub const EDIT: Self = Self("M4 20l1-4L16 5l3 3L8 19zM14 7l3 3");
    pub const THEME: Self = Self("M20 14.5A8.5 8.5 0 1 1 9.5 4A7 7 0 0 0 20 14.5z");

    pub fn html(self) -> Html {
        html!(<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={self.0} /></svg>)
    }

    pub fn button(self, label: &'static str, onclick: Callback<MouseEvent>) -> Html {
        html!(<button class="quiet" aria-label={label} title={label} {onclick}>{ self.html() }</button>)
    }
}

/// Equality that is instant on clones. A basis may be megabytes, and props are compared often.
pub fn same_text(a: &str, b: &str) -> bool {
    std::ptr::eq(a, b) || a == b
}

#[derive(Properties)]
pub struct CopyProps {
    pub text: AttrValue,
    pub label: AttrValue,
    /// Shows the label, and not only the icon.
    #[prop_or_default]
    pub worded: bool,
    /// Copies as soon as it appears.
    #[prop_or_default]
    pub at_once: bool,
}

impl PartialEq for CopyProps {
    fn eq(&self, other: &Self) -> bool {
        (&self.label, self.worded, self.at_once) == (&other.label, other.worded, other.at_once)
            && same_text(&self.text, &other.text)
    }
}

#[component]
pub fn CopyButton(CopyProps { text, label, worded, at_once }: &CopyProps) -> Html {
    let copied = use_state(|| None);
    let setter = copied.setter();
    use_effect_with(*copied, |&copied| {
        let fade = (copied == Some(true)).then(|| Timeout::new(1500, move || setter.set(None)));
        || drop(fade)
    });
    let (source, setter) = (text.clone(), copied.setter());
    let press = Callback::from(move |()| {
        let (text, setter) = (source.clone(), setter.clone());
        spawn_local(async move { setter.set(Some(copy(&text).await)) });
    });
    let onclick = press.reform(|_| ());
    use_effect_with(*at_once, move |&at_once| {
        if at_once {
            press.emit(());
        }
    });
    let done = *copied == Some(true);
    html! {
        <>
            <button class={classes!("copy", (!worded).then_some("quiet"))} {onclick}
                aria-label={label} title={label}>
                { if done { Icon::CHECK } else { Icon::COPY }.html() }
                if *worded { { if done { "Copied" } else { label.as_str() } } }
            </button>
            if *copied == Some(false) { <CopyByHand text={text.clone()} /> }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct TextProps {
    pub text: AttrValue,
}

/// Stands in for a clipboard that the browser blocks.
#[component]
fn CopyByHand(TextProps { text }: &TextProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        node.cast::<HtmlTextAreaElement>().inspect(|area| area.select());
    });
    html! {
        <label class="by-hand">
            { "The clipboard is blocked. Copy from here:" }
            <textarea ref={node} readonly=true value={text} />
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// A button that opens a sheet. Escape, a click outside, or a click on an `.item` closes it.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let (node, button, open) = (use_node_ref(), use_node_ref(), use_reducer(|| Switch(false)));
    let close = {
        let (node, button, open) = (node.clone(), button.clone(), open.dispatcher());
        move || {
            if node.cast::<Element>().is_some_and(|it| it.matches(":focus-within") == Ok(true)) {
                button.cast::<HtmlElement>().and_then(|button| button.focus().ok());
            }
            open.dispatch(Some(false));
        }
    };
    use_listener("click", {
        let (node, close) = (node.clone(), close.clone());
        move |event: Event| {
            let is_item = |it: &Element| it.class_list().contains("item");
            let path = event.composed_path();
            let chosen = path.iter().any(|node| node.dyn_ref().is_some_and(is_item));
            let outside = node.get().is_some_and(|menu| !path.includes(&menu, 0));
            // A download is a click on a link outside the document.
            if event.is_trusted() && (chosen || outside) {
                close();
            }
        }
    });
    use_listener("keydown", move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close();
        }
    });
    let (is_open, opened) = (open.0, open.dispatcher());
    // Choosing a file is no click in the page.
    let onchange = move |event: Event| {
        if is_within(&event, "input[type=file]") {
            opened.dispatch(Some(false));
        }
    };
    html! {
        <div ref={node} class={classes!("menu", props.class.clone())} {onchange}>
            <button ref={button} class="quiet" aria-expanded={is_open.to_string()}
                onclick={move |_| open.dispatch(None)}>
                <span>{ &props.label }</span>{ Icon::DOWN.html() }
            </button>
            if is_open { <div class="sheet">{ props.children.clone() }</div> }
        </div>
    }
}

/// Its action sets it, or with `None` flips it.
struct Switch(bool);

impl Reducible for Switch {
    type Action = Option<bool>;

    fn reduce(self: Rc<Self>, action: Option<bool>) -> Rc<Self> {
        let on = action.unwrap_or(!self.0);
        if on == self.0 { self } else { Rc::new(Self(on)) }
    }
}

#[derive(Properties, PartialEq)]
pub struct FoldProps {
    pub title: Html,
    pub open: bool,
    pub ontoggle: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// A section that opens on request. Its parent knows whether it is open.
#[component]
pub fn Fold(props: &FoldProps) -> Html {
    html! {
        <div class={classes!("fold", props.class.clone())}>
            <h3>
                <button aria-expanded={props.open.to_string()} onclick={props.ontoggle.reform(|_| ())}>
                    { props.title.clone() }{ Icon::DOWN.html() }
                </button>
            </h3>
            if props.open { { props.children.clone() } }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct DisclosureProps {
    pub title: AttrValue,
    pub children: Html,
}

/// A fold that starts closed, and whose state is nobody else's concern.
#[component]
pub fn Disclosure(DisclosureProps { title, children }: &DisclosureProps) -> Html {
    let open = use_reducer(|| Switch(false));
    let (is_open, title) = (open.0, Html::from(title));
    html!(<Fold {title} open={is_open} ontoggle={move |()| open.dispatch(None)}>{ children.clone() }</Fold>)
}

#[derive(Properties, PartialEq)]
pub struct ChoiceProps {
    /// Each option's value, and its words.
    pub options: Vec<(String, String)>,
    pub value: AttrValue,
    pub onchange: Callback<String>,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Needed where no `label` element names it.
    #[prop_or_default]
    pub label: Option<AttrValue>,
}

/// A `select` that follows its value. The `selected` attribute alone stops working once someone
/// has used the menu.
#[component]
pub fn Choice(ChoiceProps { options, value, onchange, id, label }: &ChoiceProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), value.clone(), options.len()), |(node, value, _)| {
        node.cast::<HtmlSelectElement>().inspect(|select| select.set_value(value));
    });
    let option = |(key, words): &(String, String)| html!(<option value={key.clone()} selected={value == key}>{ words }</option>);
    html! {
        <select ref={node} {id} aria-label={label} onchange={onchange.reform(|event| value_of(&event))}>
            { options.iter().map(option).collect::<Html>() }
        </select>
    }
}

/// One of a row of buttons, of which one is pressed.
pub fn pill(title: &str, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html!(<button class="pill" aria-pressed={pressed.to_string()} {onclick}>{ title }</button>)
}

/// A line of a `dl.facts`.
pub fn fact(name: impl Into<Html>, value: Html) -> Html {
    html!(<><dt>{ name.into() }</dt><dd>{ value }</dd></>)
}

/// "1 cone", "7 cones".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A duration to about three digits.
pub fn duration(seconds: f64) -> String {
    match seconds * 1000.0 {
        ..1.0 => "< 1 ms".into(),
        milliseconds @ ..1000.0 => format!("{} ms", milliseconds as u32),
        milliseconds => format!("{}.{} s", seconds as u32, milliseconds as u32 / 100 % 10),
    }
}
