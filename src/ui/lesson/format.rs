//! The text of a lesson file. docs/teaching.md describes it.

use crate::ui::model::Scenery;

#[derive(Debug, Default, PartialEq)]
pub struct LessonText {
    pub title: String,
    pub slides: Vec<Slide>,
}

#[derive(Debug, Default, PartialEq)]
pub struct Slide {
    pub title: String,
    /// The fragment of the link that the slide opens.
    pub show: String,
    /// The names of what it adds to the stage, if it has an `add:` line.
    pub add: Option<String>,
    pub paragraphs: Vec<String>,
}

impl LessonText {
    pub fn parse(text: &str) -> Self {
        let mut script = Self::default();
        let mut continues = false;
        for line in text.trim_start_matches('\u{feff}').lines().map(str::trim) {
            let in_paragraph = std::mem::take(&mut continues);
            if let Some(title) = line.strip_prefix("## ") {
                script.slides.push(Slide { title: title.into(), ..Slide::default() });
            } else if let Some(title) = line.strip_prefix("# ") {
                script.title = title.into();
            } else if let Some(slide) = script.slides.last_mut().filter(|_| !line.is_empty()) {
                if let Some(link) = line.strip_prefix("show:") {
                    slide.show = link.split_once('#').map_or(link, |(_, keys)| keys).trim().into();
                    continue;
                }
                if let Some(names) = line.strip_prefix("add:") {
                    slide.add = Some(names.into());
                    continue;
                }
                match slide.paragraphs.last_mut().filter(|_| in_paragraph) {
                    Some(paragraph) => *paragraph = format!("{paragraph} {line}"),
                    None => slide.paragraphs.push(line.into()),
                }
                continues = true;
            }
        }
        script
    }

    /// All that the first `count` slides have added. A lesson that adds nothing has the whole page.
    pub fn scenery(&self, count: usize) -> Scenery {
        if self.slides.iter().all(|slide| slide.add.is_none()) {
            return Scenery::FULL;
        }
        let lines = self.slides.iter().take(count).filter_map(|slide| slide.add.as_deref());
        let names = lines.flat_map(|line| line.split([' ', ',']));
        names.fold(Scenery::BARE, |scenery, name| scenery.with(name).unwrap_or(scenery))
    }
}

#[derive(Debug, PartialEq)]
pub enum Piece<'a> {
    Text(&'a str),
    Math(&'a str),
    Bold(&'a str),
    Code(&'a str),
    Term(&'a str),
    /// Words, and the keys of the link that a click on them sets.
    Change(&'a str, &'a str),
}

/// The piece that `text` begins with, if it is not plain, and the text after it.
fn marked_up(text: &str) -> Option<(Piece<'_>, &str)> {
    let between = |open, close| text.strip_prefix(open)?.split_once(close);
    (between("$", "$").map(|(inside, rest)| (Piece::Math(inside), rest)))
        .or_else(|| between("**", "**").map(|(inside, rest)| (Piece::Bold(inside), rest)))
        .or_else(|| between("`", "`").map(|(inside, rest)| (Piece::Code(inside), rest)))
        .or_else(|| between("[[", "]]").map(|(inside, rest)| (Piece::Term(inside), rest)))
        .or_else(|| {
            let (words, rest) = between("[", "]")?;
            let keys = rest.strip_prefix("(#")?;
            // Orders have brackets of their own.
            let mut depth = 1;
            let end = keys.find(|c| {
                depth += i32::from(c == '(') - i32::from(c == ')');
                depth == 0
            })?;
            Some((Piece::Change(words, &keys[..end]), &keys[end + 1..]))
        })
}

pub fn pieces(mut text: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?.len_utf8();
        let (piece, rest) = marked_up(text).unwrap_or_else(|| {
            let end = text[first..].find(['$', '*', '`', '[']).map_or(text.len(), |at| first + at);
            (Piece::Text(&text[..end]), &text[end..])
        });
        text = rest;
        Some(piece)
    })
}

#[cfg(test)]
mod tests {
    use super::Piece::*;
    use super::*;

    #[test]
    fn a_script_has_slides_with_links_and_paragraphs() {
        let script =
            LessonText::parse("# T\r\n## A\nshow: https://a/#v=1&step=1\none\ntwo\n\nthree");
        let paragraphs = vec!["one two".into(), "three".into()];
        let slide = Slide { title: "A".into(), show: "v=1&step=1".into(), add: None, paragraphs };
        assert_eq!(script, LessonText { title: "T".into(), slides: vec![slide] });
    }

    #[test]
    fn every_slide_of_our_lessons_changes_something() {
        for [name, ..] in crate::ui::site::index(include_str!("../../../www/lessons/index.txt")) {
            let path = format!("{}/www/lessons/{name}.txt", env!("CARGO_MANIFEST_DIR"));
            let lesson = LessonText::parse(&std::fs::read_to_string(path).unwrap());
            assert_ne!(lesson.scenery(1), Scenery::FULL, "{name}");
            for (index, slide) in lesson.slides.iter().enumerate() {
                let mut added = slide.add.iter().flat_map(|line| line.split_whitespace());
                assert!(added.all(|it| Scenery::BARE.with(it).is_some()), "{}", slide.title);
                let is_same = index > 0 && slide.show == lesson.slides[index - 1].show;
                assert!(
                    !is_same || lesson.scenery(index) != lesson.scenery(index + 1),
                    "{}",
                    slide.title
                );
            }
        }
    }

    #[test]
    fn markup_that_is_not_closed_stays_text() {
        let found: Vec<_> = pieces("$x*y$[[cone]][go](#to=lex(y>x)) <b>é$").collect();
        let change = Change("go", "to=lex(y>x)");
        assert_eq!(found, [Math("x*y"), Term("cone"), change, Text(" <b>é"), Text("$")]);
    }
}
