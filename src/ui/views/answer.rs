//! Runs a question in a worker, and typesets the blocks of its answer as they come.

use crate::answer::Block;
use crate::figure::PlanePlot;
use crate::text::{Link, Source};
use crate::ui::browser::use_size;
use crate::ui::drawing::drawing;
use crate::ui::jobs::{Job, JobStatus, Status, use_job};
use crate::ui::math::{Polynomial, PolynomialList, math, prose};
use crate::ui::model::Action;
use crate::ui::model::{Blocks, Page};
use crate::ui::widgets::{CopyButton, Disclosure};
use crate::worker::{Ask, Request};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    pub ask: Option<Ask>,
}

#[component]
pub fn Answer(Props { page, ask }: &Props) -> Html {
    let job = use_job::<Blocks>(ask.clone().map(Request::Ask));
    html!(<Answered page={page.clone()} {job} />)
}

#[derive(Properties, PartialEq)]
pub struct AnsweredProps {
    pub page: Page,
    pub job: Job<Blocks>,
}

#[component]
pub fn Answered(AnsweredProps { page, job }: &AnsweredProps) -> Html {
    let open = use_callback(page.dispatcher.clone(), |link, dispatcher| {
        dispatcher.dispatch(Action::OpenLink(link));
    });
    // The problem that the editor builds is on the page already, and so is the state of its job.
    let is_built = *job == page.built;
    let blocks = job.data();
    // While a newer answer is on its way the last one stays, but never beside an error.
    let shown =
        if job.fresh || job.control.status == Status::Running { &blocks.0[..] } else { &[] };
    let views = |plots: bool| -> Html {
        let chosen = shown.iter().filter(|block| match ***block {
            Block::Plot(_) => plots,
            Block::Walk { .. } => !plots && !is_built,
            _ => !plots,
        });
        // Without keys Yew matches a growing list from its end, and every block would be redrawn.
        let view = |(key, block): (usize, &Rc<Block>)| html!(<BlockView {key} block={block.clone()} open={open.clone()} />);
        chosen.enumerate().map(view).collect()
    };
    html! {
        <div class="answer" aria-busy={job.is_running().to_string()}>
            <div class={classes!("stack", (!job.fresh).then_some("awaiting"))}>
                if !is_built { <JobStatus control={job.control.clone()} /> }
                { views(false) }
            </div>
            { views(true) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BlockProps {
    block: Rc<Block>,
    /// Hears the link of a walk to open.
    open: Callback<String>,
}

#[component]
fn BlockView(BlockProps { block, open }: &BlockProps) -> Html {
    view(block, open)
}

fn view(block: &Block, open: &Callback<String>) -> Html {
    let polynomial = |text: &String| html!(<Polynomial text={text.clone()} />);
    let pairs = |pairs: &[(String, String)], value: &dyn Fn(&String) -> Html| {
        let pair = |(name, text): &(String, String)| html!(<><dt>{ prose(name) }</dt><dd>{ value(text) }</dd></>);
        html!(<dl class="facts">{ pairs.iter().map(pair).collect::<Html>() }</dl>)
    };
    match block {
        Block::Heading(words) => html!(<h2>{ prose(words) }</h2>),
        Block::Text(words) => html!(<p class="muted">{ prose(words) }</p>),
        Block::Facts(facts) => pairs(facts, &|text| prose(text)),
        Block::Equations(lines) => pairs(lines, &polynomial),
        Block::Polynomials { items, marked } => {
            let items = Vec::from_iter(items.iter().cloned().map(AttrValue::from));
            html!(<PolynomialList {items} marked={*marked} />)
        }
        Block::Table { head, rows } => html!(<Table head={head.clone()} rows={rows.clone()} />),
        Block::Products { pairs, rest } => {
            let factor =
                |text: &String| html!(<Polynomial text={text.clone()} open="(" close=")" />);
            let products = pairs.iter().map(|pair| pair.iter().map(factor).collect::<Html>());
            let line = |(index, term)| html!(<><dt>{ math(if index == 0 { "f =" } else { "+" }) }</dt><dd>{ term }</dd></>);
            let lines = products.chain(rest.iter().map(factor)).enumerate().map(line);
            html!(<dl class="facts products">{ lines.collect::<Html>() }</dl>)
        }
        Block::Systems(systems) => {
            let card = |(title, items): &(String, Vec<String>)| {
                let basis = view(&Block::Polynomials { items: items.clone(), marked: true }, open);
                html!(<div class="card stack"><h3>{ title }</h3>{ basis }</div>)
            };
            html!(<div class="systems">{ systems.iter().map(card).collect::<Html>() }</div>)
        }
        Block::Branch { depth, words, items } => html! {
            <div class="branch">
                { (0..*depth).map(|_| html!(<span class="twig" />)).collect::<Html>() }
                <p>{ prose(words) }{ " " }{ items.iter().map(polynomial).collect::<Html>() }</p>
            </div>
        },
        Block::Plot(plane) => html!(<Plot plane={plane.clone()} />),
        Block::Walk { source, eliminate } => walk(source, eliminate, open),
        Block::Fold(title, blocks) => html! {
            <Disclosure title={title.clone()}>
                <div class="stack">{ blocks.iter().map(|block| view(block, open)).collect::<Html>() }</div>
            </Disclosure>
        },
    }
}

fn walk(source: &Source, eliminate: &str, open: &Callback<String>) -> Html {
    let items = Vec::from_iter(
        source.ideal.lines().map(|line| AttrValue::from(line.trim_end_matches(',').to_owned())),
    );
    let view =
        Some(("eliminate".to_owned(), eliminate.to_owned())).filter(|_| !eliminate.is_empty());
    let link = Link { source: source.clone(), view: view.into_iter().collect(), ..Link::default() };
    let fact =
        |name: &str, value: &str| html!(<><dt>{ name }</dt><dd><code>{ value }</code></dd></>);
    html! {
        <div class="card stack built">
            <h3>{ "The conversion behind this" }</h3>
            <PolynomialList {items} />
            <dl class="facts">{ fact("Variables", &source.vars) }{ fact("From", &source.from) }{ fact("To", &source.to) }</dl>
            <p><button onclick={open.reform(move |_| link.encode())}>{ "Show this walk" }</button></p>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct TableProps {
    head: Vec<String>,
    rows: Vec<Vec<String>>,
}

#[component]
fn Table(TableProps { head, rows }: &TableProps) -> Html {
    const FIRST_ROWS: usize = 12;
    const MORE_ROWS: usize = 100;
    let shown = use_state(|| FIRST_ROWS);
    let cell = |text: &String| html!(<td class="number">{ text.replace('-', "−").replace("*i", "\u{2009}i") }</td>);
    let row = |row: &Vec<String>| html!(<tr>{ row.iter().map(cell).collect::<Html>() }</tr>);
    let text: String =
        [head].into_iter().chain(rows).map(|row| row.join("\t").replace('$', "") + "\n").collect();
    let (visible, hidden) = (*shown, rows.len().saturating_sub(*shown));
    html! {
        <>
            <div class="scroll" tabindex="0" role="group" aria-label="Table">
                <table class="points">
                    <thead><tr>{ head.iter().map(|name| html!(<th class="number">{ prose(name) }</th>)).collect::<Html>() }</tr></thead>
                    <tbody>{ rows.iter().take(visible).map(row).collect::<Html>() }</tbody>
                </table>
            </div>
            <div class="row">
                if hidden > 0 {
                    <button onclick={move |_| shown.set(visible + MORE_ROWS)}>{ format!("{hidden} more") }</button>
                }
                <CopyButton {text} label="Copy all" worded=true />
            </div>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct PlotProps {
    plane: PlanePlot,
}

#[component]
fn Plot(PlotProps { plane }: &PlotProps) -> Html {
    let node = use_node_ref();
    let [width, _] = use_size(&node);
    html! {
        <figure ref={node} class="plot">
            { drawing(&plane.scene(width.max(240.0))) }
            <figcaption class="muted">{ &plane.description }</figcaption>
        </figure>
    }
}
