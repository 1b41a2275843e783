//! The link, to copy, to embed and to scan.

use crate::ui::address::{link, url};
use crate::ui::model::Page;
use crate::ui::widgets::CopyButton;
use qrcodegen::QrCodeEcc;
use yew::prelude::*;

#[component]
pub fn Share(page: &Page) -> Html {
    let mut link = link(page);
    let address = url(&link);
    link.view.insert("embed".into(), "1".into());
    let snippet = format!(
        "<iframe src=\"{}\" title=\"A Gröbner walk\" width=\"100%\" height=\"600\" \
         style=\"border: 1px solid #ddd\"></iframe>",
        url(&link).replace('&', "&amp;"),
    );
    html! {
        <div class="stack">
            <label class="field">
                <span>{ "Link to this view" }</span>
                <input class="code" readonly=true value={address.clone()} />
            </label>
            <div class="row"><CopyButton text={address} label="Copy link" worded=true at_once=true /></div>
            <p class="muted">{ "The problem is inside the link. No server sees it." }</p>
            <label class="field">
                <span>{ "For course notes" }</span>
                <textarea readonly=true rows="3" value={snippet.clone()} />
            </label>
            <div class="row"><CopyButton text={snippet} label="Copy the frame" worded=true /></div>
        </div>
    }
}

/// The blank border that scanners need, in modules.
const MARGIN: i32 = 4;

#[component]
pub fn QrCode(page: &Page) -> Html {
    let picture = use_memo(url(&link(page)), |address| {
        let Ok(code) = qrcodegen::QrCode::encode_text(address, QrCodeEcc::Low) else {
            return html!(<p class="muted">{ "This link is too long for a QR code." }</p>);
        };
        let cells = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
        let dark = cells.filter(|&(x, y)| code.get_module(x, y));
        let path: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
        let view_box = format!("-{MARGIN} -{MARGIN} {0} {0}", code.size() + 2 * MARGIN);
        html! {
            <svg viewBox={view_box} role="img" aria-label="QR code of this page's link"
                shape-rendering="crispEdges"><path d={path} /></svg>
        }
    });
    let large = use_state(|| false);
    let is_large = *large;
    html! {
        <button class={classes!("qr", is_large.then_some("large"))} title="Enlarge or shrink"
            onclick={move |_| large.set(!is_large)}>
            { (*picture).clone() }
        </button>
    }
}
