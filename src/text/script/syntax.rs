//! What statements are made of, and how tightly each system's operators bind.

use crate::text::language::Language::{self, *};
use std::ops::Range;

pub struct Expression {
    pub syntax: Syntax,
    pub span: Range<usize>,
}

pub enum Syntax {
    Number(String),
    Name(String),
    Quote(String),
    /// Items in this bracket. One item in round brackets is a `Chain` without operators.
    Group(char, Vec<Expression>),
    Call(Box<Expression>, Vec<Expression>),
    Index(Box<Expression>, Vec<Expression>),
    Member(Box<Expression>, String),
    Prefix(&'static str, Box<Expression>),
    /// Julia's `[a b; c d]`, by rows.
    Matrix(Vec<Expression>),
    /// One that is never run.
    Function,
    /// Operators of one precedence, which apply from the left. A space is one too.
    Chain(Box<Expression>, Vec<(&'static str, Expression)>),
}

#[derive(Default)]
pub struct Statement {
    /// Singular's type, or one of `setring`, `use`, `clear` and `+=`.
    pub keyword: String,
    pub targets: Vec<Expression>,
    /// The `x, y` of `R.<x,y> = …`.
    pub variables: Vec<Expression>,
    pub values: Vec<Expression>,
    pub span: Range<usize>,
}

// How tightly operators bind.
pub const ASSIGNMENT: u8 = 2;
const SUM: u8 = 10;
pub const PRODUCT: u8 = 12;
pub const APPLICATION: u8 = 14;
pub const POWER: u8 = 15;

pub fn operator(sign: &str, language: Language) -> Option<(&'static str, u8)> {
    let own: &[(&'static str, u8)] = match language {
        Singular => &[("**", POWER), ("div", PRODUCT), ("mod", PRODUCT), ("%", PRODUCT)],
        Macaulay2 => &[
            ("=>", 4),
            (":", 7),
            ("|", 8),
            ("**", 11),
            ("//", PRODUCT),
            ("%", PRODUCT),
            ("_", POWER),
            ("#", POWER),
        ],
        Sage | SymPy => &[(":", 4), ("in", 6), ("//", PRODUCT), ("%", PRODUCT), ("**", POWER)],
        Oscar => &[("=>", 4), ("in", 6), (":", 7), ("//", 13)],
        Magma => &[
            (":=", 2),
            ("in", 6),
            ("eq", 6),
            ("meet", 8),
            ("cat", 13),
            ("div", PRODUCT),
            ("mod", PRODUCT),
            ("!", 16),
        ],
        Maple => &[("<>", 6), ("union", 8), ("**", POWER)],
        Mathematica => &[("//", 1), ("/.", 3), ("->", 4), ("&&", 5), ("@", 16)],
        CoCoA => &[(":", PRODUCT)],
    };
    let shared = [
        ("=", 2),
        ("==", 6),
        ("!=", 6),
        ("..", 9),
        ("+", SUM),
        ("-", SUM),
        ("*", PRODUCT),
        ("/", PRODUCT),
        ("^", POWER),
    ];
    own.iter().chain(&shared).copied().find(|(known, _)| *known == sign)
}
