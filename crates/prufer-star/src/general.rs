//! W* and its inverse for any size, on any processor.
//!
//! A *group* is a reduced hyperedge of the star-reductions so far: a union of parts, named by its
//! least part. Its *top* is the one part whose marked vertex lies outside it. At a vertex v, the
//! groups other than v's *own* match the free positions of the word, in order. Merging one *child*
//! (a group marked v) into the own group removes one item from each side and keeps the rest
//! matched, so each letter is one merge, and the loops are flat.
//!
//! Each structure has a pass of its own, so that the cache misses of successive letters overlap.

use crate::{forest::Forest, rank_set::RankSet};
use hypergraph_core::{Code, RootedHypertree};

/// The letters whose own groups are looked up together: enough to keep the memory busy.
const BATCH: usize = 64;

/// One letter's work in progress; each pass rewrites `item`.
#[derive(Clone, Copy, Debug, Default)]
struct Letter {
    vertex: u32,
    item: u32,
}

/// What one letter does.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Merge {
    pub(crate) vertex: u32,
    pub(crate) own: u32,
    pub(crate) child: u32,
    /// The index of the child among the groups but the own one, and of the letter among the
    /// free positions.
    pub(crate) index: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scratch {
    /// A counter for each vertex while sorting, then a number for each letter.
    numbers: Vec<u32>,
    letters: Vec<Letter>,
    groups: Forest,
    set: RankSet,
}

impl Scratch {
    /// Fills `letters` with each `vertices[i]` but the root, and its i, by vertex and then by i.
    fn sort(&mut self, vertices: &[u32], n: u32, root: u32) {
        self.numbers.clear();
        self.numbers.resize(n as usize, 0);
        vertices.iter().for_each(|&v| self.numbers[v as usize] += 1);
        self.numbers[root as usize] = 0;
        let mut total = 0;
        for start in &mut self.numbers {
            total += std::mem::replace(start, total);
        }
        self.numbers[root as usize] = total;
        self.letters.resize(vertices.len(), Letter::default());
        for (item, &vertex) in (0..).zip(vertices) {
            let next = &mut self.numbers[vertex as usize];
            self.letters[*next as usize] = Letter { vertex, item };
            *next += 1;
        }
        self.letters.truncate(total as usize);
    }

    pub(crate) fn encode(&mut self, tree: &RootedHypertree, word: &mut [u32]) {
        let (k, part_of) = (tree.edge_count(), tree.partition().part_indices());
        self.sort(tree.marked_vertices(), tree.vertex_count(), tree.root());
        let Self { numbers: owns, letters, groups, set } = self;

        // A group is led by its top and holds its name. `item`: the child's top, then its name.
        groups.reset(k);
        for (letters, owns) in letters.chunks_mut(BATCH).zip(owns.chunks_mut(BATCH)) {
            let owns = approach(groups, letters, part_of, owns);
            for (letter, own) in letters.iter_mut().zip(owns) {
                let top = groups.find(*own);
                let child = groups.value(letter.item);
                *own = groups.value(top);
                groups.link(letter.item, top);
                groups.set_value(top, child.min(*own));
                letter.item = child;
            }
        }
        // The set holds the names of the groups. `item` becomes the child's index.
        set.reset(k);
        for (letter, &own) in letters.iter_mut().zip(owns.iter()) {
            let child = letter.item;
            letter.item = set.rank_skipping(child, own);
            set.remove(child.max(own));
        }
        // The set holds the free positions.
        set.reset(k);
        word.fill(tree.root());
        for letter in letters {
            word[set.take(letter.item) as usize] = letter.vertex;
        }
    }

    /// The passes of `encode`, backwards. `observe` sees the merges in order.
    pub(crate) fn decode(
        &mut self,
        code: &Code,
        marked: &mut [u32],
        mut observe: impl FnMut(Merge),
    ) {
        let partition = code.partition();
        let (k, part_of) = (partition.part_count(), partition.part_indices());
        self.sort(code.word(), partition.vertex_count(), partition.root());
        let Self { numbers: owns, letters, groups, set } = self;

        // The set holds the free positions. `item`: the position, then its index.
        set.reset(k);
        for letter in letters.iter_mut() {
            let position = letter.item;
            letter.item = set.rank(position);
            set.remove(position);
        }
        // The set holds the names of the groups, which lead them. `item` becomes the child's name.
        set.reset(k);
        groups.reset(k);
        for (letters, owns) in letters.chunks_mut(BATCH).zip(owns.chunks_mut(BATCH)) {
            let owns = approach(groups, letters, part_of, owns);
            for (letter, slot) in letters.iter_mut().zip(owns) {
                let own = groups.find(*slot);
                let child = set.select_skipping(letter.item, own);
                observe(Merge { vertex: letter.vertex, own, child, index: letter.item });
                set.remove(child.max(own));
                groups.link(child.max(own), child.min(own));
                (letter.item, *slot) = (child, own);
            }
        }
        // Each name holds the top of its group.
        groups.reset(k);
        marked.fill(partition.root());
        for (letter, &own) in letters.iter().zip(owns.iter()) {
            marked[groups.value(letter.item) as usize] = letter.vertex;
            groups.set_value(letter.item.min(own), groups.value(own));
        }
    }
}

/// For each of `letters`, a part of its vertex's own group that is near the leader.
#[inline(always)]
fn approach<'a>(
    groups: &Forest,
    letters: &[Letter],
    part_of: &[u32],
    parts: &'a mut [u32],
) -> &'a mut [u32] {
    let parts = &mut parts[..letters.len()];
    parts
        .iter_mut()
        .zip(letters)
        .for_each(|(part, letter)| *part = part_of[letter.vertex as usize]);
    groups.approach(parts);
    parts
}
