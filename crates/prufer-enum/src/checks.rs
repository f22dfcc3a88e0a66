//! What is checked of each hypertree.

use crate::Check;
use hypergraph_core::{Code, Codec, RootedHypertree};

/// A codec with its buffers.
#[derive(Clone)]
pub(crate) struct Checker<C> {
    codec: C,
    pub(crate) code: Code,
    decoded: RootedHypertree,
}

/// How often each vertex below 16 occurs, in four bits each, and the largest vertex.
#[inline(always)]
fn tally(vertices: &[u32]) -> (u64, u32) {
    vertices.iter().fold((0, 0), |(counts, largest), &v| {
        (counts.wrapping_add(1u64.wrapping_shl(v.wrapping_mul(4))), v.max(largest))
    })
}

/// The degrees less 1, in four bits each: a vertex is marked that often, and the root once more.
#[inline(always)]
pub(crate) fn excess_degrees(tree: &RootedHypertree) -> u64 {
    tally(tree.marked_vertices()).0.saturating_sub(1 << (4 * tree.root()))
}

impl<C: Codec> Checker<C> {
    pub(crate) fn new(codec: C) -> Self {
        Self { codec, code: Code::default(), decoded: RootedHypertree::default() }
    }

    /// The first check that `tree` fails. A word that fails is not decoded: it may be no word.
    #[inline(always)]
    pub(crate) fn check(&mut self, tree: &RootedHypertree, excess_degrees: u64) -> Option<Check> {
        self.codec.encode_into(tree, &mut self.code);
        let word = self.code.word();
        let (counts, largest) = tally(word);
        if counts != excess_degrees
            || largest >= tree.vertex_count()
            || word.len() != tree.edge_count().saturating_sub(1)
        {
            return Some(Check::Degrees);
        }
        self.codec.decode_into(&self.code, &mut self.decoded);
        (self.decoded != *tree).then_some(Check::RoundTrip)
    }
}
