//! The site's own files: examples, lessons and the glossary.

use super::browser::fetch_text;
use crate::text::Source;
use yew::platform::spawn_local;
use yew::prelude::*;

/// `None` until the site has answered, and `Some(None)` if it has no such file.
#[hook]
pub fn use_site_file(path: Option<String>) -> Option<Option<AttrValue>> {
    let loaded = use_state(|| None::<(String, Option<AttrValue>)>);
    let setter = loaded.setter();
    use_effect_with(path.clone(), |path| {
        if let Some(path) = path.clone() {
            spawn_local(async move {
                let text = fetch_text(&path).await.map(AttrValue::from);
                setter.set(Some((path, text)));
            });
        }
    });
    loaded.as_ref().filter(|it| Some(&it.0) == path.as_ref()).map(|it| it.1.clone())
}

/// A problem from www/examples, without the comment that credits it.
pub fn example(text: &str) -> Source {
    Source::split(&Vec::from_iter(text.lines().filter(|line| !line.starts_with('#'))).join("\n"))
}

/// A line of an index file: `name | title | description`. A line `# title` has no name.
pub fn index(text: &str) -> impl Iterator<Item = [&str; 3]> {
    text.lines().filter(|line| !line.trim().is_empty()).map(|line| match line.strip_prefix('#') {
        Some(heading) => ["", heading.trim(), ""],
        None => {
            let mut cells = line.split('|').map(str::trim);
            [(); 3].map(|()| cells.next().unwrap_or_default())
        }
    })
}
