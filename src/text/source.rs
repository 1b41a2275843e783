//! A problem as it was typed: the fields of the page's form, or the lines of a file.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// One of the fields of a `Source`. A whole file counts as `Ideal`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Part {
    #[default]
    Ideal,
    Vars,
    Field,
    From,
    To,
    Symmetry,
    Parameters,
    /// The equations that bind the parameters.
    #[serde(rename = "where")]
    Relations,
}

impl Part {
    pub const ALL: [Self; 8] = [
        Self::Ideal,
        Self::Vars,
        Self::Field,
        Self::From,
        Self::To,
        Self::Symmetry,
        Self::Parameters,
        Self::Relations,
    ];

    /// The key in links and problem files.
    pub fn key(self) -> &'static str {
        ["ideal", "vars", "field", "from", "to", "symmetry", "parameters", "where"][self as usize]
    }
}

/// An empty field means its default. `ideal` may hold a whole problem file or transcript.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Source {
    pub ideal: String,
    pub vars: String,
    pub field: String,
    pub from: String,
    pub to: String,
    pub symmetry: String,
    pub parameters: String,
    #[serde(rename = "where")]
    pub relations: String,
}

/// What was made of another system's script.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ScriptReading {
    /// The system's name, such as `Macaulay2`.
    pub system: String,
    /// How the ideal comes about, such as `saturation, then elimination of t`.
    pub operation: Option<String>,
    /// The same problem in our own notation.
    pub clean: Source,
}

impl Source {
    pub fn part(&self, part: Part) -> &str {
        match part {
            Part::Ideal => &self.ideal,
            Part::Vars => &self.vars,
            Part::Field => &self.field,
            Part::From => &self.from,
            Part::To => &self.to,
            Part::Symmetry => &self.symmetry,
            Part::Parameters => &self.parameters,
            Part::Relations => &self.relations,
        }
    }

    pub fn part_mut(&mut self, part: Part) -> &mut String {
        match part {
            Part::Ideal => &mut self.ideal,
            Part::Vars => &mut self.vars,
            Part::Field => &mut self.field,
            Part::From => &mut self.from,
            Part::To => &mut self.to,
            Part::Symmetry => &mut self.symmetry,
            Part::Parameters => &mut self.parameters,
            Part::Relations => &mut self.relations,
        }
    }

    /// Moves a file's header lines into their fields. The rest, comments included, is `ideal`.
    pub fn split(text: &str) -> Self {
        let mut source = Self::default();
        let mut rest = Vec::new();
        for line in lines(text).map(|line| &text[line]) {
            let Some((part, start)) = header(line) else {
                rest.push(line);
                continue;
            };
            let value = line[start..].trim();
            let bare = value.split('#').next().unwrap_or(value).trim_end();
            if part == Part::Ideal {
                rest.extend(Some(value).filter(|value| !value.is_empty()));
            } else if source.part(part).is_empty()
                && open_brackets(bare) <= 0
                && !bare.ends_with(',')
                && !bare.is_empty()
            {
                *source.part_mut(part) = bare.to_owned();
            } else {
                rest.push(line);
            }
        }
        source.ideal = rest.join("\n").trim_matches('\n').to_owned();
        source
    }

    /// A problem file that reads as this source does.
    pub fn to_text(&self) -> String {
        let inner: Vec<Part> = lines(&self.ideal)
            .filter_map(|line| header(&self.ideal[line]).map(|(part, _)| part))
            .collect();
        let mut text = String::new();
        use Part::{Field, From, Parameters, Relations, Symmetry, To, Vars};
        for part in [Field, Parameters, Relations, Vars, From, To, Symmetry] {
            let value = self.part(part).trim();
            if !value.is_empty() && !inner.contains(&part) {
                text += &format!("{}: {value}\n", part.key());
            }
        }
        if !inner.contains(&Part::Ideal) {
            text += "ideal:\n";
        }
        text + self.ideal.trim_end() + "\n"
    }
}

pub(super) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The byte ranges of the lines, without their ends.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Range<usize>> + Clone {
    let mut next = Some(0);
    std::iter::from_fn(move || {
        let start = next?;
        let end = text[start..].char_indices().find(|&(_, c)| is_line_end(c));
        next = end.map(|(at, c)| {
            start + at + if text[start + at..].starts_with("\r\n") { 2 } else { c.len_utf8() }
        });
        Some(start..end.map_or(text.len(), |(at, _)| start + at))
    })
}

/// How many more brackets a line opens than it closes.
pub(super) fn open_brackets(line: &str) -> isize {
    line.bytes().map(|b| isize::from(b"([{".contains(&b)) - isize::from(b")]}".contains(&b))).sum()
}

/// The part that a line such as `vars: x, y` sets, and where its value starts.
pub(super) fn header(line: &str) -> Option<(Part, usize)> {
    // msolve prints its ring in what would otherwise be comments.
    const MSOLVE: [(&str, Part); 4] = [
        ("#field characteristic:", Part::Field),
        ("#variable order:", Part::Vars),
        ("#Reduced Groebner basis for input in characteristic", Part::Field),
        ("#for variable order", Part::Vars),
    ];
    if let Some(&(words, part)) = MSOLVE.iter().find(|(words, _)| line.starts_with(words)) {
        return Some((part, words.len()));
    }
    let (key, value) = line.split_once([':', '：']).filter(|(_, value)| !value.starts_with('='))?;
    let key = key.trim_matches(|c: char| c.is_whitespace() || "\u{feff}\u{200b}".contains(c));
    let part = match key.to_ascii_lowercase().as_str() {
        "ideal" | "generators" | "gens" | "polynomials" | "polys" | "equations" | "system"
        | "basis" | "ring" => Part::Ideal,
        "vars" | "var" | "variables" | "variable" | "unknowns" | "indeterminates" => Part::Vars,
        "field" | "coefficients" | "characteristic" | "char" | "modulus" | "over" => Part::Field,
        "from" | "start" | "start order" | "source" => Part::From,
        "to" | "target" | "target order" => Part::To,
        "symmetry" | "symmetries" => Part::Symmetry,
        "parameters" | "parameter" | "params" => Part::Parameters,
        "where" => Part::Relations,
        _ => return None,
    };
    Some((part, line.len() - value.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_splits_into_fields_and_joins_again() {
        let source =
            Source::split("# a curve\r\nVariables: x y # two\rTo: lex\nideal: x - y\ny^2\n");
        let (ideal, vars, to) = ("# a curve\nx - y\ny^2".into(), "x y".into(), "lex".into());
        assert_eq!(source, Source { ideal, vars, to, ..Source::default() });
        assert_eq!(Source::split(&source.to_text()), source);
    }
}
