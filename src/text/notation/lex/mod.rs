//! From characters to tokens. Unicode's and LaTeX's many spellings end here.

mod latex;

use super::token::{Kind, Token, Tokens};
use crate::text::print::GREEK;
use crate::text::source::is_line_end;
use std::ops::Range;

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";
const FRACTIONS: [(char, &str, &str); 9] = [
    ('½', "1", "2"),
    ('⅓', "1", "3"),
    ('⅔', "2", "3"),
    ('¼', "1", "4"),
    ('¾', "3", "4"),
    ('⅕', "1", "5"),
    ('⅙', "1", "6"),
    ('⅛', "1", "8"),
    ('⅜', "3", "8"),
];
const SYMBOLS: [(&str, Kind); 13] = [
    ("**", Kind::Caret),
    ("//", Kind::Over),
    ("::=", Kind::Define),
    (":=", Kind::Define),
    ("==", Kind::Equation),
    ("=>", Kind::Arrow),
    ("->", Kind::Arrow),
    ("&&", Kind::Comma),
    ("...", Kind::Dots),
    ("..", Kind::Dots),
    ("<=", Kind::Other),
    (">=", Kind::Other),
    ("!=", Kind::Unequal),
];

/// The tokens of `text[range]`. With `scales`, `1e-3` is a number.
pub fn lex(text: &str, range: Range<usize>, scales: bool) -> Tokens {
    let tokens = Tokens { end: range.end, ..Tokens::default() };
    let (text, at) = (&text[..range.end], range.start);
    let has_lone_brace = text[at..].contains("\\right.");
    let mut lexer =
        Lexer { text, at, start: at, tokens, scales, has_lone_brace, ..Lexer::default() };
    while let Some(c) = lexer.peek() {
        lexer.start = lexer.at;
        lexer.token(c);
    }
    lexer.tokens
}

fn digit_in(digits: &str, c: char) -> Option<char> {
    if c.is_ascii() {
        return None;
    }
    char::from_digit(digits.chars().position(|digit| digit == c)? as u32, 10)
}

/// The ordinary character for a full-width, mathematical or typographic one.
pub fn plain(c: char) -> char {
    let shifted = |base: char, offset: u32| char::from_u32(u32::from(base) + offset).unwrap_or(c);
    match (c, u32::from(c)) {
        (_, 0..0x80) => c,
        (_, code @ 0xff01..=0xff5e) => shifted('!', code - 0xff01),
        (_, code @ 0x1d400..=0x1d6a3) => match (code - 0x1d400) % 52 {
            letter @ 0..26 => shifted('A', letter),
            letter => shifted('a', letter - 26),
        },
        (_, code @ 0x1d6a8..=0x1d7c9) => match (code - 0x1d6a8) % 58 {
            letter @ 0..=24 => shifted('Α', letter),
            letter @ 26..=50 => shifted('α', letter - 26),
            letter @ 52.. => ['ε', 'θ', 'κ', 'φ', 'ρ', 'π'][letter as usize - 52],
            _ => c,
        },
        (_, code @ 0x1d7ce..=0x1d7ff) => shifted('0', (code - 0x1d7ce) % 10),
        ('−' | '–' | '—' | '‐' | '‑' | '‒' | '﹣' | '⁻', _) => '-',
        ('·' | '⋅' | '×' | '∗' | '∙' | '•' | '\u{2062}', _) => '*',
        ('÷' | '⁄' | '∕', _) => '/',
        ('⟨' | '〈' | '\u{2329}' | '‹' | '«' | '《' | '⟪' | '❬', _) => '<',
        ('⟩' | '〉' | '\u{232a}' | '›' | '»' | '》' | '⟫' | '❭', _) => '>',
        ('⟦' | '【', _) => '[',
        ('⟧' | '】', _) => ']',
        ('“' | '”' | '„', _) => '"',
        ('‘' | '’', _) => '\'',
        ('ˆ', _) => '^',
        ('ℎ', _) => 'h',
        ('ℓ', _) => 'l',
        ('µ', _) => 'μ',
        ('ϕ', _) => 'φ',
        ('ϵ', _) => 'ε',
        ('ϑ', _) => 'θ',
        ('、', _) => ',',
        _ => c,
    }
}

#[derive(Default)]
struct Lexer<'a> {
    text: &'a str,
    at: usize,
    /// Where the current token began.
    start: usize,
    tokens: Tokens,
    scales: bool,
    /// Inside single quotes, so that a quote after a letter is no prime.
    quoted: bool,
    /// After LaTeX's `&=`, so that a row that starts with `&` goes on with the last one.
    aligned: bool,
    /// Whether some `\left` has no visible partner.
    has_lone_brace: bool,
    /// Whether a wide gap has come since the last token.
    apart: bool,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(plain)
    }

    fn bump(&mut self) {
        self.at += self.rest().chars().next().map_or(0, char::len_utf8);
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    /// Takes characters for as long as `map` accepts them.
    fn gather(&mut self, map: impl Fn(char) -> Option<char>) -> String {
        std::iter::from_fn(|| self.peek().and_then(&map).inspect(|_| self.bump())).collect()
    }

    fn last(&self) -> Option<Kind> {
        self.tokens.list.last().map(|token| token.kind)
    }

    fn push(&mut self, kind: Kind, spelling: &str) {
        if kind == Kind::LineEnd && self.last() == Some(kind) {
            return;
        }
        let first = self.tokens.spellings.len() as u32;
        self.tokens.spellings += spelling;
        let (start, end) = (self.start as u32, self.at as u32);
        let spelling = (first, first + spelling.len() as u32);
        let apart = std::mem::take(&mut self.apart);
        self.tokens.list.push(Token { kind, start, end, spelling, reach: 0, apart });
    }

    fn token(&mut self, c: char) {
        let rest = self.rest();
        if c.is_ascii_alphabetic() && !rest.starts_with('𝔽') {
            return self.word(String::new());
        }
        if c.is_ascii_digit() || c == '.' && rest.chars().nth(1).is_some_and(|c| c.is_ascii_digit())
        {
            return self.number();
        }
        if rest.as_bytes().get(1).is_some_and(u8::is_ascii_punctuation)
            && let Some(&(symbol, kind)) =
                SYMBOLS.iter().find(|(symbol, _)| rest.starts_with(symbol))
        {
            self.at += symbol.len();
            return self.push(kind, symbol);
        }
        if RAISED.contains(c) || rest.starts_with('⁻') {
            self.push(Kind::Caret, "^");
            if self.eat("⁻") {
                self.push(Kind::Minus, "-");
            }
            let digits = self.gather(|c| digit_in(RAISED, c));
            return self.push(if digits.is_empty() { Kind::Other } else { Kind::Number }, &digits);
        }
        self.bump();
        let kind = match c {
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '*' => Kind::Times,
            '/' => Kind::Over,
            '^' => Kind::Caret,
            '(' | '[' | '{' | '<' => Kind::Open(c as u8),
            ')' => Kind::Close(b'('),
            ']' | '}' | '>' => Kind::Close(c as u8 - 2),
            ',' | '∧' => Kind::Comma,
            ';' | '⊂' | '⊆' | '∈' | '⊲' => Kind::Semicolon,
            '=' => Kind::Equals,
            '≔' => Kind::Define,
            '⩵' | '\u{f431}' => Kind::Equation,
            '≠' => Kind::Unequal,
            '→' => Kind::Arrow,
            '…' | '⋯' => Kind::Dots,
            '|' => Kind::Bar,
            '√' => Kind::Root,
            // A full stop ends a sentence, and a colon a statement of Maple's.
            '.' | ':' if self.at_line_end() => Kind::Semicolon,
            '.' => Kind::Dot,
            ':' => Kind::Colon,
            '$' => Kind::LineEnd,
            '&' => return self.alignment(),
            '\\' => return self.command(),
            '_' => return self.word("_".into()),
            'ℚ' => return self.word("QQ".into()),
            'ℤ' => return self.word("ZZ".into()),
            'ℝ' => return self.word("RR".into()),
            'ℂ' => return self.word("CC".into()),
            'F' => return self.word("FF".into()),
            '\'' if self.quoted
                || !self.text[..self.start]
                    .ends_with(|c: char| c.is_alphanumeric() || c == ')') =>
            {
                self.quoted = !self.quoted;
                return;
            }
            _ if is_line_end(c) => Kind::LineEnd,
            '"' if self.rest().starts_with(" \"") => Kind::Comma,
            '"' | '`' | '~' | '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => {
                return;
            }
            _ if c.is_whitespace() => {
                self.apart |= c == '\t' || self.rest().starts_with("  ");
                return;
            }
            _ => return self.rare(c),
        };
        self.push(kind, c.encode_utf8(&mut [0; 4]));
    }

    fn at_line_end(&self) -> bool {
        self.rest()
            .trim_start_matches([' ', '\t'])
            .chars()
            .next()
            .is_none_or(|c| is_line_end(c) || "$\\".contains(c))
    }

    fn rare(&mut self, c: char) {
        if let Some((name, _)) = GREEK.iter().find(|(_, letter)| *letter == c) {
            self.indexed((*name).into());
        } else if let Some((_, above, below)) = FRACTIONS.iter().find(|fraction| fraction.0 == c) {
            self.push(Kind::Fraction, c.encode_utf8(&mut [0; 4]));
            self.push(Kind::Number, above);
            self.push(Kind::Number, below);
        } else {
            self.push(Kind::Other, c.encode_utf8(&mut [0; 4]));
        }
    }

    fn digits(&mut self) -> String {
        self.gather(|c| c.is_ascii_digit().then_some(c))
    }

    fn number(&mut self) {
        let mut number = self.digits();
        // Mathematica and Maple break a long number with a backslash.
        while ["\\\r\n", "\\\n", "\\\r"].iter().any(|wrap| self.eat(wrap)) {
            self.gather(|c| (c == ' ').then_some(c));
            number += &self.digits();
        }
        if self.peek() == Some('.') && !self.rest().starts_with("..") {
            self.bump();
            let decimals = self.digits();
            if !decimals.is_empty() {
                number = format!("{number}.{decimals}");
            }
        }
        self.push(Kind::Number, &number);
        let rest = self.rest();
        let marker =
            rest.strip_prefix("*^").or(rest.strip_prefix(['e', 'E']).filter(|_| self.scales));
        if let Some(power) = marker.map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest))
            && power.starts_with(|c: char| c.is_ascii_digit())
        {
            let length = rest.len() - power.trim_start_matches(|c: char| c.is_ascii_digit()).len();
            (self.start, self.at) = (self.at, self.at + length);
            self.push(Kind::Scale, &rest[..length]);
        }
    }

    fn word(&mut self, mut word: String) {
        if word.is_empty() && self.eat("Subscript[") {
            let name = self.list_of_indices();
            let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic()) && self.eat("]");
            return self.push(if is_name { Kind::Word } else { Kind::Other }, &name);
        }
        loop {
            word += &self.gather(|c| c.is_ascii_alphanumeric().then_some(c));
            let rest = self.rest().as_bytes();
            if rest.first() != Some(&b'_') || !rest.get(1).is_some_and(u8::is_ascii_alphanumeric) {
                return self.indexed(word);
            }
            self.bump();
            word.push('_');
        }
    }

    /// `1, 2` as `1_2`.
    fn list_of_indices(&mut self) -> String {
        let inside = self.gather(|c| (c.is_ascii_alphanumeric() || ", ".contains(c)).then_some(c));
        inside.replace(' ', "").replace(',', "_")
    }

    /// Ends a word with its index, if one follows: `₂`, `_2`, `_{2}` or `_(1,2)`.
    fn indexed(&mut self, mut word: String) {
        let mut index = self.digits() + &self.gather(|c| digit_in(LOWERED, c));
        if self.eat("_{") || self.eat("_(") {
            index = self.list_of_indices();
            if !(self.eat("}") || self.eat(")")) || index.is_empty() {
                return self.push(Kind::Other, &self.text[self.start..self.at]);
            }
        } else if self.rest().starts_with('_')
            && self.rest()[1..].starts_with(|c: char| c.is_ascii_digit())
        {
            self.bump();
            index = self.digits();
        }
        if !index.is_empty() {
            word = format!("{word}_{index}");
        }
        let kind = match word.as_str() {
            "and" => Kind::Comma,
            "sqrt" | "Sqrt" if self.rest().starts_with(['(', '[', '{']) => Kind::Root,
            _ => Kind::Word,
        };
        self.push(kind, &word);
    }
}
