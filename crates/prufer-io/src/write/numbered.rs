//! hMETIS, PACE and METIS, whose vertices are 1 to n.
//!
//! hMETIS and METIS files start with a comment that names them, because on a pipe their headers
//! look like edges.

use super::{Item, sink::Sink};
use crate::{Error, Format, Labels};
use std::io::Write;

fn check(item: Item, format: Format) -> Result<(u32, usize), Error> {
    let n = item.graph.vertex_count();
    if *item.labels != Labels::one_based(n) {
        return Err(Error::unwritable(format!(
            "{format} holds only the labels 1 to {n}: pass --renumber to replace the labels by their ranks"
        )));
    }
    Ok((n, item.graph.edge_count()))
}

fn ids<'v, W: Write>(
    sink: &mut Sink<W>,
    before: &str,
    vertices: impl IntoIterator<Item = &'v u32>,
) -> Result<(), Error> {
    sink.each([before, " ", "\n"], vertices, |sink, v| sink.number(v + 1))
}

pub(super) fn hmetis(sink: &mut Sink<impl Write>, item: Item) -> Result<(), Error> {
    let (n, m) = check(item, Format::Hmetis)?;
    item.refuse_empty_edges(Format::Hmetis)?;
    sink.put(&format!("% hMETIS\n{m} {n}\n"))?;
    item.graph.edges().try_for_each(|edge| ids(sink, "", edge))
}

pub(super) fn pace(sink: &mut Sink<impl Write>, item: Item) -> Result<(), Error> {
    let (n, m) = check(item, Format::Pace)?;
    if item.graph.edges().all(|edge| edge.len() == 2) {
        sink.put(&format!("p tw {n} {m}\n"))?;
        return item.graph.edges().try_for_each(|edge| ids(sink, "", edge));
    }
    sink.put(&format!("p htd {n} {m}\n"))?;
    item.graph
        .edges()
        .zip(1u32..)
        .try_for_each(|(edge, id)| sink.number(id).and_then(|()| ids(sink, " ", edge)))
}

pub(super) fn metis(sink: &mut Sink<impl Write>, item: Item) -> Result<(), Error> {
    let (n, m) = check(item, Format::Metis)?;
    let mut arcs = Vec::with_capacity(2 * m);
    for (edge, id) in item.graph.edges().zip(1u32..) {
        match *edge {
            [a, b] if a != b => arcs.extend([(a, b), (b, a)]),
            _ => {
                return Err(Error::unwritable(format!(
                    "metis holds only edges of two vertices, and hyperedge {id} is none: use hmetis"
                )));
            }
        }
    }
    arcs.sort_unstable();
    sink.put(&format!("% METIS\n{n} {m}\n"))?;
    let mut arcs = arcs.iter().peekable();
    (0..n).try_for_each(|v| {
        ids(sink, "", std::iter::from_fn(|| arcs.next_if(|arc| arc.0 == v)).map(|arc| &arc.1))
    })
}
