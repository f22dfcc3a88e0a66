#![doc = include_str!("../README.md")]

mod forest;
mod general;
pub mod infinite;
pub mod permutation;
pub mod poset;
mod rank_set;
mod reduction;
#[cfg(target_arch = "x86_64")]
mod small;
mod steps;

pub use hypergraph_core::{
    Code, Codec, Error, Hypergraph, Hypertree, NotAHypertree, Partition, RootedHypertree,
};
pub use reduction::{hyperstar, hyperstar_centers, star_reduction};
pub use steps::{Step, steps};

/// The code of `tree`, with the word W* (§7). O(n + k log k) time, O(n) space.
///
/// Take the least non-leaf v other than the root, and list the hyperedges in which v is not
/// unmarked by least unmarked vertex. W* has the letter v where that list has a hyperedge marked
/// v, and the word of the star-reduction at v in the other places. The root fills what is left.
///
/// ```
/// # use prufer_star::{Hypertree, encode};
/// let tree = Hypertree::from_edges(5, [&[0, 1, 2][..], &[2, 4], &[3, 4]])?;
/// assert_eq!(encode(tree.as_rooted()).word(), [2, 4]);
/// # Ok::<(), prufer_star::Error>(())
/// ```
pub fn encode(tree: &RootedHypertree) -> Code {
    Star::new().encode(tree)
}

/// The inverse of [`encode`] (§8). O(n + k log k) time, O(n) space.
///
/// ```
/// # use prufer_star::{Code, Partition, decode};
/// let code = Code::new(Partition::singletons(5, 4)?, vec![1, 2, 0])?;
/// assert_eq!(decode(&code).glue_map(), [1, 2, 4, 0, 4]);
/// # Ok::<(), prufer_star::Error>(())
/// ```
pub fn decode(code: &Code) -> RootedHypertree {
    Star::new().decode(code)
}

/// The star-reduction code as a [`Codec`], which keeps its scratch memory between calls.
#[derive(Clone, Debug, Default)]
pub struct Star {
    scratch: general::Scratch,
    #[cfg(target_arch = "x86_64")]
    kernel: small::Kernel,
}

impl Star {
    /// A codec that has allocated nothing yet.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Codec for Star {
    #[inline]
    fn write_word(&mut self, tree: &RootedHypertree, word: &mut Vec<u32>) {
        word.resize(tree.edge_count().saturating_sub(1), 0);
        #[cfg(target_arch = "x86_64")]
        if self.kernel.encode(tree, word) {
            return;
        }
        self.scratch.encode(tree, word);
    }

    #[inline]
    fn write_marked_vertices(&mut self, code: &Code, marked: &mut Vec<u32>) {
        marked.resize(code.partition().part_count(), 0);
        #[cfg(target_arch = "x86_64")]
        if self.kernel.decode(code, marked) {
            return;
        }
        self.scratch.decode(code, marked, |_| {});
    }
}
