//! The classic code in one machine word, for the sizes at which exhaustive runs live.

use hypergraph_core::{Code, RootedHypertree};

/// A 64-bit word has a four-bit counter for 15 parts and the root. The `classic_small` group of the
/// benchmarks times both sides of the cutoff.
pub(crate) const MAX_PARTS: usize = 15;

const ONES: u64 = 0x1111_1111_1111_1111;

#[inline]
pub(crate) fn encode(tree: &RootedHypertree, word: &mut [u32]) {
    let (marked, part_of) = (tree.marked_vertices(), tree.partition().part_indices());
    let mut parent_unit = [0u64; MAX_PARTS + 1];
    let mut children = 0u64;
    for (unit, &v) in parent_unit.iter_mut().zip(marked) {
        *unit = 1u64.wrapping_shl(4 * part_of[v as usize]);
        children += *unit;
    }
    // Counter i holds the hyperedges that hang from part i, or 1 once part i is removed.
    for letter in word {
        let zeros = children.wrapping_sub(ONES) & !children & (ONES << 3);
        let part = zeros.trailing_zeros() as usize / 4 % 16;
        *letter = marked[part];
        children = children + (1 << (4 * part)) - parent_unit[part];
    }
}

#[inline]
pub(crate) fn decode(code: &Code, marked: &mut [u32]) {
    let (word, part_of) = (code.word(), code.partition().part_indices());
    // `busy[j]` holds the parts with a letter at position j or later.
    let mut busy = [0u32; MAX_PARTS];
    let mut later = 0;
    for (slot, &v) in busy.iter_mut().zip(word).rev() {
        later |= 1u32.wrapping_shl(part_of[v as usize]);
        *slot = later;
    }
    let mut left = u32::MAX;
    for (&v, busy) in word.iter().zip(busy) {
        let leaves = left & !busy;
        marked[leaves.trailing_zeros() as usize] = v;
        left ^= leaves & leaves.wrapping_neg();
    }
    if let Some(last) = marked.get_mut(left.trailing_zeros() as usize) {
        *last = code.partition().root();
    }
}
