//! The variety's picture as a file.

use crate::ui::browser::{download, download_png};
use crate::ui::jobs::{Job, use_job};
use crate::ui::model::{Blocks, Page};
use crate::worker::Medium;
use yew::prelude::*;

const FILES: [(&str, Medium, &str); 3] = [
    ("SVG", Medium::Svg, "tropical.svg"),
    ("PNG", Medium::Svg, "tropical.png"),
    ("TikZ", Medium::Tikz, "tropical.tex"),
];

#[component]
pub fn VarietyFiles(page: &Page) -> Html {
    let wanted = use_state(|| None::<usize>);
    let job: Job<Blocks> = use_job(wanted.and_then(|file| page.tropical_picture(FILES[file].1)));
    let (text, setter) = (job.data().1.clone().filter(|_| job.is_done()), wanted.setter());
    use_effect_with(wanted.zip(text), move |ready| {
        if let Some((file, text)) = ready {
            let name = FILES[*file].2;
            if name.ends_with(".png") {
                download_png(name, text)
            } else {
                download(name, text)
            }
            setter.set(None);
        }
    });
    let button = |file: usize| {
        let setter = wanted.setter();
        html!(<button onclick={move |_| setter.set(Some(file))}>{ FILES[file].0 }</button>)
    };
    (0..FILES.len()).map(button).collect()
}
