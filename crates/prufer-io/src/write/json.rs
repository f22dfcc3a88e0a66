//! JSON documents and HIF, each on one line.

use super::{Item, sink::Sink};
use crate::{Error, Labels, Scheme};
use hypergraph_core::Code;
use std::io::Write;

const ARRAY: [&str; 3] = ["[", ",", "]"];

fn spell(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub(super) fn hypergraph(sink: &mut Sink<impl Write>, item: Item) -> Result<(), Error> {
    sink.put("{")?;
    if item.root.is_some() {
        sink.list(["\"root\":", "", ","], item.root, item.labels, spell)?;
    }
    sink.sets((["\"edges\":[", ",", "]"], ARRAY), item.graph.edges(), item.labels, spell)?;
    let mut isolated = item.isolated().filter(|&v| Some(v) != item.root).peekable();
    if isolated.peek().is_some() {
        sink.list([",\"vertices\":[", ",", "]"], isolated, item.labels, spell)?;
    }
    sink.put("}\n")
}

pub(super) fn code(
    sink: &mut Sink<impl Write>,
    code: &Code,
    labels: &Labels,
    scheme: Scheme,
) -> Result<(), Error> {
    sink.put(&format!("{{\"version\":1,\"code\":\"{scheme}\",\"root\":"))?;
    sink.label(code.partition().root(), labels, spell)?;
    sink.sets(
        ([",\"partition\":[", ",", "]"], ARRAY),
        code.partition().parts().iter(),
        labels,
        spell,
    )?;
    sink.list([",\"word\":[", ",", "]}\n"], code.word().iter().copied(), labels, spell)
}

/// Hyperedges get the ids 1, 2, … All nodes and edges are listed, which keeps the isolated and the
/// empty ones.
pub(super) fn hif(
    sink: &mut Sink<impl Write>,
    Item { graph, labels, .. }: Item,
) -> Result<(), Error> {
    sink.each(
        ["{\"network-type\":\"undirected\",\"nodes\":[", ",", "]"],
        0..graph.vertex_count(),
        |sink, v| sink.list(["{\"node\":", "", "}"], [v], labels, spell),
    )?;
    sink.each([",\"edges\":[", ",", "]"], 1..=graph.edge_count(), |sink, id| {
        sink.each(["{\"edge\":", "", "}"], [id], Sink::number)
    })?;
    let pairs = graph.edges().zip(1u32..).flat_map(|(edge, id)| edge.iter().map(move |&v| (id, v)));
    sink.each([",\"incidences\":[", ",", "]}\n"], pairs, |sink, (id, v)| {
        sink.each(["{\"edge\":", "", ""], [id], Sink::number)?;
        sink.list([",\"node\":", "", "}"], [v], labels, spell)
    })
}
