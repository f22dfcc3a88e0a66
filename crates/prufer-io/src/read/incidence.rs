//! Gathers `(node, edge)` pairs, from a table or from HIF, into hyperedges.

use super::{builder::Builder, notes::Notes};
use crate::{Error, Label, witness::Places};
use indexmap::IndexSet;

#[derive(Default)]
pub(super) struct Incidences {
    /// The edges' ids as they display, in order of appearance. They are no vertices.
    names: IndexSet<Box<str>>,
    has_text_names: bool,
    /// The index of the edge, and the id of the node.
    pairs: Vec<(usize, u32)>,
    /// The last integer id and its index: an edge's incidences mostly stand together.
    last: Option<(i64, usize)>,
}

impl Incidences {
    pub(super) fn add_edge(&mut self, edge: Label) -> usize {
        if let Some((id, index)) = self.last
            && edge == id.into()
        {
            return index;
        }
        self.has_text_names |= edge.as_text().is_some();
        let index = self.names.insert_full(edge.to_string().into()).0;
        self.last = edge.as_i64().map(|id| (id, index));
        index
    }

    pub(super) fn add(
        &mut self,
        builder: &mut Builder,
        node: Label,
        edge: Label,
    ) -> Result<(), Error> {
        let pair = (self.add_edge(edge), builder.interner.id(node)?);
        self.pairs.push(pair);
        Ok(())
    }

    /// A repeated pair counts once.
    pub(super) fn finish(mut self, builder: &mut Builder, notes: &Notes) -> Result<(), Error> {
        self.pairs.sort_unstable();
        self.pairs.dedup();
        let mut pairs = self.pairs.into_iter().peekable();
        for edge in 0..self.names.len() {
            builder.members.extend(
                std::iter::from_fn(|| pairs.next_if(|pair| pair.0 == edge)).map(|pair| pair.1),
            );
            builder.end_edge()?;
        }
        if self.has_text_names {
            notes.dropped("the names of hyperedges");
        }
        builder.places = Places::Names(self.names.into_iter().collect());
        Ok(())
    }
}
