//! The tables of §7.1 and §8.1, as data.

use crate::general::Scratch;
use hypergraph_core::RootedHypertree;

/// The star-reduction at one non-leaf v.
///
/// A hyperedge of the reductions so far is a union of parts, and goes by the index of its least.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    vertex: u32,
    own_edge: usize,
    marked_edges: Vec<usize>,
    indices: Vec<usize>,
}

impl Step {
    /// The vertex v.
    pub fn vertex(&self) -> u32 {
        self.vertex
    }

    /// The hyperedge in which v is unmarked.
    pub fn own_edge(&self) -> usize {
        self.own_edge
    }

    /// The hyperedges whose marked vertex is v, in increasing order.
    pub fn marked_edges(&self) -> &[usize] {
        &self.marked_edges
    }

    /// The paper's S_v, but from 0: where those stand among all hyperedges but the own one, and so
    /// which of the free positions of the word get the letter v.
    pub fn indices(&self) -> &[usize] {
        &self.indices
    }
}

/// The reductions that encode `tree`, one for each non-leaf but the root, in increasing order.
/// Decoding makes the same ones. O(n + k log k).
///
/// ```
/// # use prufer_star::{Hypertree, steps};
/// let path = Hypertree::from_edges(5, [[3, 0], [0, 1], [1, 2], [2, 4]])?;
/// let first = &steps(path.as_rooted())[0];
/// assert_eq!((first.vertex(), first.indices()), (0, &[2][..]));
/// # Ok::<(), prufer_star::Error>(())
/// ```
pub fn steps(tree: &RootedHypertree) -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    Scratch::default().decode(&crate::encode(tree), &mut vec![0; tree.edge_count()], |merge| {
        let mut step = steps.pop_if(|step| step.vertex == merge.vertex).unwrap_or(Step {
            vertex: merge.vertex,
            own_edge: merge.own as usize,
            marked_edges: Vec::new(),
            indices: Vec::new(),
        });
        // The earlier children of this vertex have already left the list.
        step.indices.push(merge.index as usize + step.marked_edges.len());
        step.marked_edges.push(merge.child as usize);
        steps.push(step);
    });
    steps
}
