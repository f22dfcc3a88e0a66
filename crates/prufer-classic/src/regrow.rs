//! Decoding (§6) by the moving-pointer method, over parts, for any size.
//!
//! A pointer sweeps the parts upwards once, looking for hyperedges of leaf type. A removal frees
//! at most one more hyperedge; if the pointer has passed it, it is the least, and goes next.

use hypergraph_core::Code;

#[derive(Clone, Debug, Default)]
pub(crate) struct Regrowth {
    /// For each letter, its part.
    parents: Vec<u32>,
    /// A bit for each part of leaf type.
    leaves: Vec<u64>,
    /// A bit for each position that holds the last letter from its part.
    last_letters: Vec<u64>,
}

/// The parts of leaf type. The root's bit, after all parts, is always set and ends the sweep.
struct Leaves<'a> {
    /// Only the words after the pointer are still read.
    bits: &'a mut [u64],
    pointer: usize,
    /// The word at the pointer, in a register, so that no step waits for the last one's store.
    current: u64,
    /// The part that was just freed behind the pointer, or `usize::MAX`.
    behind: usize,
}

impl<'a> Leaves<'a> {
    fn new(bits: &'a mut [u64], root: usize) -> Self {
        bits[root / 64] |= 1 << (root % 64);
        Self { current: bits[0], bits, pointer: 0, behind: usize::MAX }
    }

    #[inline(always)]
    fn pop_least(&mut self) -> usize {
        while self.current == 0 {
            self.pointer += 1;
            self.current = self.bits[self.pointer];
        }
        let swept = self.pointer * 64 + self.current.trailing_zeros() as usize;
        self.current &= self.current - u64::from(self.behind == usize::MAX);
        swept.min(self.behind)
    }

    /// Follows each `pop_least`. It does not branch on `free`, which is as good as random.
    #[inline(always)]
    fn insert_if(&mut self, free: bool, part: usize) {
        let bit = u64::from(free) << (part % 64);
        if part / 64 == self.pointer {
            std::hint::cold_path();
            self.current |= bit;
        }
        self.bits[part / 64] |= bit;
        let is_behind = free & (part / 64 < self.pointer);
        self.behind = std::hint::select_unpredictable(is_behind, part, usize::MAX);
    }
}

impl Regrowth {
    /// For k ≥ 1.
    pub(crate) fn decode(&mut self, code: &Code, marked: &mut [u32]) {
        let (partition, word) = (code.partition(), code.word());
        let mut buffer = std::mem::take(&mut self.parents);
        let parents = crate::parts_of(word, partition, &mut buffer);
        let last = self.run(parents, |position, part| marked[part] = word[position]);
        self.parents = buffer;
        marked[last] = partition.root();
    }

    /// Given the part of each letter, calls `removed(position, part)` for each removal in order,
    /// and returns the part that is left. Its only random reads are of a bitset.
    pub(crate) fn run(&mut self, parents: &[u32], mut removed: impl FnMut(usize, usize)) -> usize {
        let k = parents.len() + 1;
        self.leaves.clear();
        self.leaves.resize(k / 64 + 1, u64::MAX);
        self.last_letters.resize(k / 64 + 1, 0);
        // Going backwards, a part's bit is still set just at its last letter.
        for (chunk, last_letters) in parents.chunks(64).zip(&mut self.last_letters).rev() {
            *last_letters = chunk.iter().rev().fold(0, |last, &part| {
                let bits = &mut self.leaves[part as usize / 64];
                let was_set = *bits >> (part % 64) & 1;
                *bits &= !(1 << (part % 64));
                last << 1 | was_set
            });
        }
        let mut leaves = Leaves::new(&mut self.leaves, k);
        for (position, &parent) in parents.iter().enumerate() {
            removed(position, leaves.pop_least());
            let is_last = self.last_letters[position / 64] >> (position % 64) & 1 == 1;
            leaves.insert_if(is_last, parent as usize);
        }
        leaves.pop_least()
    }
}
