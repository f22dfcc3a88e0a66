//! The tables of §5.1 and §6.1, as data.

use crate::prune::Pruning;
use hypergraph_core::RootedHypertree;

/// The removal of one hyperedge of leaf type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    edge: usize,
    letter: u32,
}

impl Step {
    /// The index of the hyperedge, which is also that of its part.
    pub fn edge(&self) -> usize {
        self.edge
    }

    /// Its marked vertex, which is the next letter of W.
    pub fn letter(&self) -> u32 {
        self.letter
    }
}

/// The k − 1 removals that encode `tree`, in order. Decoding attaches the same hyperedges in the
/// same order. O(n).
///
/// ```
/// # use prufer_classic::{Hypertree, steps};
/// let path = Hypertree::from_edges(4, [[1, 0], [0, 2], [2, 3]])?;
/// let removed: Vec<usize> = steps(path.as_rooted()).iter().map(|step| step.edge()).collect();
/// assert_eq!(removed, [1, 0]);
/// # Ok::<(), prufer_classic::Error>(())
/// ```
pub fn steps(tree: &RootedHypertree) -> Vec<Step> {
    let marked = tree.marked_vertices();
    let mut steps = vec![Step { edge: 0, letter: 0 }; marked.len().saturating_sub(1)];
    Pruning::default().run(tree, |i, edge| steps[i] = Step { edge, letter: marked[edge] });
    steps
}

/// The indices of the hyperedges of leaf type, whose unmarked vertices are all leaves (§5). O(n).
///
/// ```
/// # use prufer_classic::{Hypertree, leaf_type_edges};
/// let path = Hypertree::from_edges(4, [[1, 0], [0, 2], [2, 3]])?;
/// assert_eq!(leaf_type_edges(path.as_rooted()), [1]);
/// # Ok::<(), prufer_classic::Error>(())
/// ```
pub fn leaf_type_edges(tree: &RootedHypertree) -> Vec<usize> {
    let mut has_child = vec![false; tree.edge_count() + 1];
    for &v in tree.marked_vertices() {
        has_child[tree.partition().part_indices()[v as usize] as usize] = true;
    }
    (0..tree.edge_count()).filter(|&edge| !has_child[edge]).collect()
}
