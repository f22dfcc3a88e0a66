#![doc = include_str!("../README.md")]

mod prune;
mod regrow;
mod sequence;
mod small;
mod steps;

pub use hypergraph_core::{
    Code, Codec, Error, Hypergraph, Hypertree, NotAHypertree, Partition, RootedHypertree,
};
pub use sequence::{from_sequence, to_sequence};
pub use steps::{Step, leaf_type_edges, steps};

/// The code of `tree`, with the word W (§5). O(n) time and space.
///
/// W lists the marked vertices of the hyperedges as they are removed: always the hyperedge of
/// leaf type with the least unmarked vertex, until one hyperedge is left.
///
/// ```
/// # use prufer_classic::{Hypertree, encode};
/// let path = Hypertree::from_edges(4, [[1, 0], [0, 2], [2, 3]])?;
/// assert_eq!(encode(path.as_rooted()).word(), [0, 2]);
/// assert_eq!(encode(&path.rooted_at(1)?).word(), [2, 0]);
/// # Ok::<(), prufer_classic::Error>(())
/// ```
pub fn encode(tree: &RootedHypertree) -> Code {
    Classic::new().encode(tree)
}

/// The inverse of [`encode`] (§6). O(n) time and space.
///
/// ```
/// # use prufer_classic::{Code, Partition, decode};
/// let code = Code::new(Partition::singletons(4, 3)?, vec![0, 2])?;
/// assert_eq!(decode(&code).glue_map(), [2, 0, 3, 3]);
/// # Ok::<(), prufer_classic::Error>(())
/// ```
pub fn decode(code: &Code) -> RootedHypertree {
    Classic::new().decode(code)
}

/// The classic code as a [`Codec`], which keeps its scratch memory between calls.
#[derive(Clone, Debug, Default)]
pub struct Classic {
    pruning: prune::Pruning,
    regrowth: regrow::Regrowth,
}

impl Classic {
    /// A codec that has allocated nothing yet.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Codec for Classic {
    #[inline]
    fn write_word(&mut self, tree: &RootedHypertree, word: &mut Vec<u32>) {
        let marked = tree.marked_vertices();
        word.resize(marked.len().saturating_sub(1), 0);
        if marked.len() <= small::MAX_PARTS {
            small::encode(tree, word);
        } else {
            self.pruning.run(tree, |position, part| word[position] = marked[part]);
        }
    }

    #[inline]
    fn write_marked_vertices(&mut self, code: &Code, marked: &mut Vec<u32>) {
        marked.resize(code.partition().part_count(), 0);
        if marked.len() <= small::MAX_PARTS {
            small::decode(code, marked);
        } else {
            self.regrowth.decode(code, marked);
        }
    }
}

/// The part of each of `vertices`, in `buffer` unless every vertex is its own part's index.
fn parts_of<'a>(vertices: &'a [u32], partition: &Partition, buffer: &'a mut Vec<u32>) -> &'a [u32] {
    if partition.root() as usize == partition.part_count() && partition.is_singletons() {
        return vertices;
    }
    buffer.clear();
    buffer.extend(vertices.iter().map(|&v| partition.part_indices()[v as usize]));
    buffer
}
