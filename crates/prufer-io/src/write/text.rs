//! The paper's notation.

use super::{Item, sink::Sink};
use crate::{Error, Label, Labels, Scheme};
use hypergraph_core::{Code, RootedHypertree};
use std::io::Write;

const SET: [&str; 3] = ["{", ",", "}"];

pub(super) fn spell(text: &str) -> String {
    Label::text(text).to_string()
}

fn root(sink: &mut Sink<impl Write>, root: u32, labels: &Labels, after: &str) -> Result<(), Error> {
    sink.list(["root: ", "", after], [root], labels, spell)
}

pub(super) fn hypergraph(sink: &mut Sink<impl Write>, item: Item) -> Result<(), Error> {
    match item.root {
        Some(vertex) => root(sink, vertex, item.labels, "; ")?,
        None => sink.put("edges: ")?,
    }
    sink.sets((["", ", ", ""], SET), item.graph.edges(), item.labels, spell)?;
    let mut isolated = item.isolated().filter(|&v| Some(v) != item.root).peekable();
    if isolated.peek().is_some() {
        sink.list(["; isolated: ", " ", ""], isolated, item.labels, spell)?;
    }
    sink.put("\n")
}

pub(super) fn hypertree(
    sink: &mut Sink<impl Write>,
    tree: &RootedHypertree,
    labels: &Labels,
) -> Result<(), Error> {
    root(sink, tree.root(), labels, if tree.edge_count() == 0 { "" } else { "; " })?;
    let parts = tree.partition().parts();
    sink.each(
        ["", ", ", "\n"],
        parts.iter().zip(tree.marked_vertices()),
        |sink, (part, &marked)| {
            sink.list(["{", ",", "}_"], part.iter().copied(), labels, spell)?;
            sink.label(marked, labels, spell)
        },
    )
}

pub(super) fn code(
    sink: &mut Sink<impl Write>,
    code: &Code,
    labels: &Labels,
    scheme: Scheme,
) -> Result<(), Error> {
    let (parts, word) = (code.partition().parts(), code.word());
    sink.put(&format!("code: {scheme}\n"))?;
    root(sink, code.partition().root(), labels, "\npartition:")?;
    sink.sets(
        ([if parts.is_empty() { "" } else { " " }, ", ", "\nword:"], SET),
        parts.iter(),
        labels,
        spell,
    )?;
    sink.list(
        [if word.is_empty() { "" } else { " " }, " ", "\n"],
        word.iter().copied(),
        labels,
        spell,
    )
}
