//! The order in which §5 removes the hyperedges, for any size.
//!
//! The moving pointer sweeps the parts upwards. At a part above all that hang from it, it removes
//! a *chain*: that part, and its ancestors for as long as it is the largest part below them. So
//! going downwards instead, a chain is a climb from the largest part not yet seen to the first
//! that has been, and no part needs a counter.

use hypergraph_core::RootedHypertree;

/// The most steps that `warm` climbs. In a random tree, few chains are longer.
const WARM_DEPTH: usize = 16;

#[derive(Clone, Debug, Default)]
pub(crate) struct Pruning {
    /// For each part, the part of its marked vertex.
    parents: Vec<u32>,
    /// A bit for each part that is in no chain yet.
    unseen: Vec<u64>,
    chain: Vec<u32>,
}

impl Pruning {
    /// Calls `removed(position, part)` for each of the k − 1 removals, in no stated order.
    pub(crate) fn run(&mut self, tree: &RootedHypertree, mut removed: impl FnMut(usize, usize)) {
        let k = tree.edge_count();
        let parents = crate::parts_of(tree.marked_vertices(), tree.partition(), &mut self.parents);
        let unseen = &mut self.unseen;
        unseen.clear();
        unseen.resize(k / 64, u64::MAX);
        unseen.push((1 << (k % 64)) - 1);
        // The chains so far fill the positions from `start` on.
        let mut start = k;
        for block in (0..unseen.len()).rev() {
            warm(parents, unseen, block);
            while unseen[block] != 0 {
                let mut part = 64 * block + unseen[block].ilog2() as usize;
                self.chain.clear();
                while unseen[part / 64] >> (part % 64) & 1 == 1 {
                    unseen[part / 64] ^= 1 << (part % 64);
                    self.chain.push(part as u32);
                    part = parents[part] as usize;
                }
                start -= self.chain.len();
                for (position, &part) in (start..k - 1).zip(&self.chain) {
                    removed(position, part as usize);
                }
            }
        }
    }
}

/// Climbs from all of a block's parts at once, only to fetch their ancestors into the cache: these
/// misses overlap, and those of one climb cannot.
fn warm(parents: &[u32], unseen: &[u64], block: usize) {
    let (mut climbers, mut count, mut bits) = ([0; 64], 0, unseen[block]);
    while bits != 0 {
        climbers[count % 64] = 64 * block as u32 + bits.trailing_zeros();
        (count, bits) = (count + 1, bits & (bits - 1));
    }
    for _ in 0..WARM_DEPTH {
        for climber in &mut climbers[..count] {
            *climber = parents[*climber as usize];
        }
        for i in 0..std::mem::take(&mut count) {
            let part = climbers[i % 64];
            climbers[count % 64] = part;
            let word = part as usize / 64;
            count += (unseen[word] >> (part % 64)) as usize & usize::from(word < block);
        }
        if count < 2 {
            break;
        }
    }
    std::hint::black_box(count);
}
