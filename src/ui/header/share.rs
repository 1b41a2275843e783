//! The link, to copy, to embed and to scan.

use crate::ui::address::{link, url};
use crate::ui::browser::download;
use crate::ui::model::{Page, ProblemForm};
use crate::ui::widgets::{CopyButton, Icon};
use qrcodegen::QrCodeEcc;
use yew::prelude::*;

/// Firefox opens no address of 2^20 characters, and Chrome none of twice that.
const LONGEST_LINK: usize = 1_000_000;
/// Beyond this, some address bars and many mail and chat programs cut a link short.
const LONGEST_SAFE_LINK: usize = 30_000;

/// Says why a link will not do, and offers the problem as a file.
fn file_instead(page: &Page, why: &'static str) -> Html {
    let save = page.on_click(|page| {
        let source = match page.form() {
            ProblemForm::Equations => link(page).source,
            _ => page.walk.data().input.source.clone(),
        };
        download("problem.txt", &source.to_text());
    });
    html! {
        <div class="note stack too-long">
            <p role="status">{ why }{ " Send the problem as a file, which opens under Examples." }</p>
            <div class="row"><button onclick={save}>{ Icon::SAVE.html() }{ "Download the file" }</button></div>
        </div>
    }
}

#[component]
pub fn Share(page: &Page) -> Html {
    let mut link = link(page);
    let address = url(&link);
    if address.len() > LONGEST_LINK {
        return html!(<div class="stack">{ file_instead(page, "This link is too long for a browser.") }</div>);
    }
    link.view.insert("embed".into(), "1".into());
    let snippet = format!(
        "<iframe src=\"{}\" title=\"A Gröbner walk\" width=\"100%\" height=\"600\" \
         style=\"border: 1px solid #ddd\"></iframe>",
        url(&link).replace('&', "&amp;"),
    );
    html! {
        <div class="stack">
            if address.len() > LONGEST_SAFE_LINK {
                { file_instead(page, "This link is too long for some browsers and mail programs.") }
            }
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
        let code = qrcodegen::QrCode::encode_text(address, QrCodeEcc::Low).ok()?;
        let cells = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
        let dark = cells.filter(|&(x, y)| code.get_module(x, y));
        let path: String = dark.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
        let view_box = format!("-{MARGIN} -{MARGIN} {0} {0}", code.size() + 2 * MARGIN);
        Some(html! {
            <svg viewBox={view_box} role="img" aria-label="QR code of this page's link"
                shape-rendering="crispEdges"><path d={path} /></svg>
        })
    });
    let large = use_state(|| false);
    let is_large = *large;
    let Some(picture) = (*picture).clone() else {
        return file_instead(page, "This link is too long for a QR code.");
    };
    html! {
        <button class={classes!("qr", is_large.then_some("large"))} title="Enlarge or shrink"
            onclick={move |_| large.set(!is_large)}>
            { picture }
        </button>
    }
}
