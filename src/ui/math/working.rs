//! The identities of a crossing's working.

use super::formula::math;
use super::polynomial::{Highlight, Polynomial};
use super::tokens::{split_sign, term_count};
use crate::walk::{Symbol, WorkedLine};
use yew::prelude::*;

/// It is set apart by colour, since g, h, f and r may be variables too.
pub fn symbol(symbol: Symbol) -> Html {
    let text = match symbol {
        Symbol::Old(i) => format!("g_{}", i + 1),
        Symbol::Form(i) => format!("in(g_{})", i + 1),
        Symbol::Converted(i) => format!("h_{}", i + 1),
        Symbol::Pair(i, j) => format!("S(h_{}, h_{})", i + 1, j + 1),
        Symbol::Remainder => "r".into(),
        Symbol::Lifted(i) => format!("f_{}", i + 1),
        Symbol::New(i) => format!("g_{}^′", i + 1),
    };
    html!(<span class="symbol">{ math(&text) }</span>)
}

fn summand((index, (cofactor, name)): (usize, &(String, Symbol))) -> Html {
    let is_sum = term_count(cofactor) > 1;
    let (is_negative, size) =
        if is_sum { (false, cofactor.as_str()) } else { split_sign(cofactor) };
    html! {
        <span class={if is_sum { "product" } else { "product summand" }}>
            if is_negative || index > 0 {
                <math><mo form={if index == 0 { "prefix" } else { "infix" }}>
                    { if is_negative { "−" } else { "+" } }
                </mo></math>
            }
            if is_sum {
                <span class="cofactor"><Polynomial text={cofactor.clone()} open="(" close=")" /></span>
            } else if size != "1" {
                <span class="cofactor">{ math(size) }</span>
            }
            { symbol(*name) }
        </span>
    }
}

/// One line, with `marks` on the terms of its value.
pub fn identity(identity: &WorkedLine<String>, marks: Vec<Highlight>) -> Html {
    let equals = html!(<math><mo form="infix">{ "=" }</mo></math>);
    html! {
        <div class="identity">
            { symbol(identity.symbol) }
            if !identity.sum.is_empty() {
                { equals.clone() }{ identity.sum.iter().enumerate().map(summand).collect::<Html>() }
            }
            <span class="value">
                { equals }
                <Polynomial text={identity.value.clone()} marked={identity.symbol.is_marked()} {marks} />
            </span>
        </div>
    }
}
