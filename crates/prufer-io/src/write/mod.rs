//! Writing: each format's writer refuses what it cannot hold before it writes anything.

mod dot;
mod json;
mod layout;
mod numbered;
mod sink;
mod svg;
mod table;
mod text;

pub(crate) use table::is_formula;

use crate::{Error, Format, Labels, Scheme};
use hypergraph_core::{Code, Hypergraph, RootedHypertree};
use sink::Sink;
use std::{fmt, io::Write};

/// Writes hypergraphs, hypertrees and codes in one format. It buffers by itself, so end with
/// [`finish`](Self::finish).
///
/// Each call fails with [`Unwritable`](crate::ErrorKind::Unwritable) if the format cannot hold the
/// item or its labels, or holds one item and has it. It fails with
/// [`Invalid`](crate::ErrorKind::Invalid) if there is not one label for each vertex.
pub struct Writer<W: Write> {
    sink: Sink<W>,
    format: Format,
    count: u64,
    notes: Vec<&'static str>,
    /// A first word that is empty. Alone it is a blank line; before others it needs brackets.
    owes_empty_word: bool,
}

/// A hypergraph on its way out.
#[derive(Clone, Copy)]
struct Item<'a> {
    graph: &'a Hypergraph,
    labels: &'a Labels,
    root: Option<u32>,
}

impl Item<'_> {
    /// The root, unless it is the one that a reader would choose anyway.
    fn unusual_root(self) -> Option<u32> {
        self.root.filter(|&root| root + 1 != self.graph.vertex_count())
    }

    /// The vertices that are in no hyperedge.
    fn isolated(self) -> impl Iterator<Item = u32> {
        let mut covered = vec![0u64; self.labels.len().div_ceil(64)];
        self.graph.edges().flatten().for_each(|&v| covered[v as usize / 64] |= 1 << (v % 64));
        (0..self.graph.vertex_count())
            .filter(move |&v| covered[v as usize / 64] >> (v % 64) & 1 == 0)
    }

    fn refuse_empty_edges(self, format: Format) -> Result<(), Error> {
        match self.graph.edges().position(<[u32]>::is_empty) {
            Some(edge) => Err(Error::unwritable(format!(
                "{format} cannot hold hyperedge {}, which is empty: use json or hif",
                edge + 1
            ))),
            None => Ok(()),
        }
    }
}

impl<W: Write> Writer<W> {
    /// A writer to `sink`.
    pub fn new(sink: W, format: Format) -> Self {
        Self { sink: Sink::new(sink), format, count: 0, notes: Vec::new(), owes_empty_word: false }
    }

    /// What the format has left out so far.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(|what| format!("{} output leaves out {what}", self.format)).collect()
    }

    /// Writes what is buffered, and returns the sink.
    ///
    /// # Errors
    /// The sink fails.
    pub fn finish(mut self) -> Result<W, Error> {
        if self.owes_empty_word {
            self.sink.put("\n")?;
        }
        self.sink.finish()
    }

    /// Writes a hypergraph, with its hyperedges as they are.
    ///
    /// # Errors
    /// See [`Writer`]. For `svg` it must be a hypertree.
    pub fn write_hypergraph(
        &mut self,
        graph: &Hypergraph,
        labels: &Labels,
        root: Option<u32>,
    ) -> Result<(), Error> {
        self.check(labels, graph.vertex_count())?;
        if let Some(vertex) = root.filter(|&root| root >= graph.vertex_count()) {
            return Err(hypergraph_core::Error::VertexOutOfRange {
                vertex,
                vertex_count: graph.vertex_count(),
            }
            .into());
        }
        let (item, sink) = (Item { graph, labels, root }, &mut self.sink);
        match self.format {
            Format::Text => text::hypergraph(sink, item),
            Format::Json => json::hypergraph(sink, item),
            Format::Hif => json::hif(sink, item),
            Format::Edges => table::edges(sink, item, self.count > 0),
            Format::Csv => table::csv(sink, item),
            Format::Incidence => table::incidence(sink, item),
            Format::Hmetis => numbered::hmetis(sink, item),
            Format::Pace => numbered::pace(sink, item),
            Format::Metis => numbered::metis(sink, item),
            Format::Dot => dot::hypergraph(sink, item),
            Format::Svg => {
                let named = crate::LabelledHypergraph {
                    graph: graph.clone(),
                    labels: labels.clone(),
                    root,
                    places: Default::default(),
                };
                svg::hypertree(sink, &named.to_hypertree()?, labels)
            }
            Format::Word => Err(Error::unwritable("a word is a code: encode the hypertree first")),
        }?;
        let keeps_root = matches!(
            self.format,
            Format::Text | Format::Json | Format::Edges | Format::Dot | Format::Svg
        );
        self.note(!keeps_root && item.unusual_root().is_some(), "the root");
        self.count += 1;
        Ok(())
    }

    /// Writes a hypertree, with its hyperedges in the order of its parts.
    ///
    /// # Errors
    /// See [`Writer`].
    pub fn write_hypertree(
        &mut self,
        tree: &RootedHypertree,
        labels: &Labels,
    ) -> Result<(), Error> {
        if self.format != Format::Text {
            return self.write_hypergraph(&tree.to_hypergraph(), labels, Some(tree.root()));
        }
        self.check(labels, tree.vertex_count())?;
        self.count += 1;
        text::hypertree(&mut self.sink, tree, labels)
    }

    /// Writes a code, as `text`, `json` or `word`.
    ///
    /// # Errors
    /// See [`Writer`].
    pub fn write_code(
        &mut self,
        code: &Code,
        labels: &Labels,
        scheme: Scheme,
    ) -> Result<(), Error> {
        self.check(labels, code.partition().vertex_count())?;
        match self.format {
            Format::Text => text::code(&mut self.sink, code, labels, scheme),
            Format::Json => json::code(&mut self.sink, code, labels, scheme),
            Format::Word => self.word(code, labels),
            format => Err(Error::unwritable(format!(
                "{format} cannot hold a code: use text, json or word"
            ))),
        }?;
        self.count += 1;
        Ok(())
    }

    fn word(&mut self, code: &Code, labels: &Labels) -> Result<(), Error> {
        let (partition, n) = (code.partition(), code.partition().vertex_count());
        if n == 1 {
            return Err(Error::unwritable(
                "one vertex has no word, since the empty word stands for two: use text or json",
            ));
        }
        let is_numbered = *labels == Labels::one_based(n) || *labels == Labels::zero_based(n);
        self.note(!partition.is_singletons(), "the partition, so it cannot be decoded");
        self.note(partition.root() != n - 1, "the root, so it cannot be decoded");
        self.note(!is_numbered, "the labels of the leaves, so it cannot be decoded");
        if std::mem::take(&mut self.owes_empty_word) {
            self.sink.put("[]\n")?;
        }
        match code.word() {
            [] if self.count == 0 => self.owes_empty_word = true,
            [] => self.sink.put("[]\n")?,
            word => self.sink.list(["", " ", "\n"], word.iter().copied(), labels, text::spell)?,
        }
        Ok(())
    }

    fn note(&mut self, applies: bool, what: &'static str) {
        if applies && !self.notes.contains(&what) {
            self.notes.push(what);
        }
    }

    fn check(&self, labels: &Labels, vertex_count: u32) -> Result<(), Error> {
        if labels.len() != vertex_count as usize {
            Err(Error::invalid(format!(
                "there are {} labels for {vertex_count} vertices",
                labels.len()
            )))
        } else if self.count > 0 && !self.format.holds_many() {
            Err(Error::unwritable(format!(
                "{} holds one hypergraph, and there are more: use text or json",
                self.format
            )))
        } else {
            Ok(())
        }
    }
}

impl<W: Write> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("format", &self.format).finish_non_exhaustive()
    }
}
