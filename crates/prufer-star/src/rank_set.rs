//! A shrinking set of integers with rank and select: a bitset under a 16-way tree of counts.

const WAYS: usize = 16;
const BYTES: u64 = 0x0101_0101_0101_0101;

/// For each child, the members under the children before it. One cache line.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
struct Node([i32; WAYS]);

/// Row i is 1 for the children after i.
static AFTER: [Node; WAYS] = {
    let mut rows = [Node([0; WAYS]); WAYS];
    let mut i = 0;
    while i < WAYS * WAYS {
        rows[i / WAYS].0[i % WAYS] = (i % WAYS > i / WAYS) as i32;
        i += 1;
    }
    rows
};

/// Entry `[byte][r]` is the place of the set bit of `byte` that has r set bits below it.
static SELECT: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut i = 0usize;
    while i < 256 * 8 {
        let (byte, place) = (i / 8, i % 8);
        if byte >> place & 1 == 1 {
            table[byte][(byte & ((1 << place) - 1)).count_ones() as usize] = place as u8;
        }
        i += 1;
    }
    table
};

impl Node {
    #[inline(always)]
    fn remove_under(&mut self, child: usize) {
        let after = AFTER[child].0;
        self.0 = std::array::from_fn(|i| self.0[i] - after[i]);
    }

    /// The child that holds the member of this rank.
    #[inline(always)]
    fn child_of(&self, rank: i32) -> usize {
        let later: i32 = self.0.iter().map(|&before| i32::from(before > rank)).sum();
        (WAYS - 1).wrapping_sub(later as usize) % WAYS
    }
}

/// Starts as all of `0..len`. Each operation is O(log len).
///
/// The set is padded with members past `len`, which callers never reach.
#[derive(Clone, Debug, Default)]
pub(crate) struct RankSet {
    bits: Vec<u64>,
    nodes: Vec<Node>,
    /// Where each level starts in `nodes`, from the one above `bits` to the top.
    levels: Vec<usize>,
}

impl RankSet {
    pub(crate) fn new(len: usize) -> Self {
        let mut set = Self::default();
        set.reset(len);
        set
    }

    pub(crate) fn reset(&mut self, len: usize) {
        let mut count = len / 64 + 1;
        self.bits.clear();
        self.bits.resize(count, u64::MAX);
        self.nodes.clear();
        self.levels.clear();
        let mut width = 64i64;
        while count > 1 {
            count = count.div_ceil(WAYS);
            // The cap only touches padding: it is above any `len`.
            let full =
                Node(std::array::from_fn(|i| (i as i64 * width).min(i32::MAX.into()) as i32));
            self.levels.push(self.nodes.len());
            self.nodes.resize(self.nodes.len() + count, full);
            width *= WAYS as i64;
        }
    }

    /// The number of members below `x`.
    #[inline(always)]
    pub(crate) fn rank(&self, x: u32) -> u32 {
        let mut index = x as usize / 64;
        let mut rank = (self.bits[index] & ((1 << (x % 64)) - 1)).count_ones();
        for &level in &self.levels {
            rank += self.nodes[level + index / WAYS].0[index % WAYS] as u32;
            index /= WAYS;
        }
        rank
    }

    /// The member that has `rank` members below it.
    #[inline(always)]
    pub(crate) fn select(&self, rank: u32) -> u32 {
        let (mut index, mut rank) = (0, rank as i32);
        for &level in self.levels.iter().rev() {
            let node = &self.nodes[level + index];
            let child = node.child_of(rank);
            rank -= node.0[child];
            index = index * WAYS + child;
        }
        index as u32 * 64 + select_in_word(self.bits[index], rank as u64)
    }

    /// [`select`](Self::select) and [`remove`](Self::remove) in one descent, so that the next call
    /// can start on the top level before this one reaches the bottom.
    #[inline(always)]
    pub(crate) fn take(&mut self, rank: u32) -> u32 {
        let (mut index, mut rank) = (0, rank as i32);
        for &level in self.levels.iter().rev() {
            let node = &mut self.nodes[level + index];
            let child = node.child_of(rank);
            let before = node.0[child];
            node.0 = node.0.map(|count| count - i32::from(count > rank));
            rank -= before;
            index = index * WAYS + child;
        }
        let place = select_in_word(self.bits[index], rank as u64);
        self.bits[index] ^= 1 << place;
        index as u32 * 64 + place
    }

    /// Removes `x`, which must be a member.
    #[inline(always)]
    pub(crate) fn remove(&mut self, x: u32) {
        let mut index = x as usize / 64;
        self.bits[index] ^= 1 << (x % 64);
        for &level in &self.levels {
            self.nodes[level + index / WAYS].remove_under(index % WAYS);
            index /= WAYS;
        }
    }

    /// [`select`](Self::select) in the set without its member `skipped`.
    #[inline(always)]
    pub(crate) fn select_skipping(&self, rank: u32, skipped: u32) -> u32 {
        self.select(rank + u32::from(rank >= self.rank(skipped)))
    }

    /// [`rank`](Self::rank) in the set without `skipped`, which must be a member if below `x`.
    #[inline(always)]
    pub(crate) fn rank_skipping(&self, x: u32, skipped: u32) -> u32 {
        self.rank(x) - u32::from(skipped < x)
    }
}

/// Finds the byte by comparing all eight running counts at once, then looks the bit up.
#[inline(always)]
fn select_in_word(word: u64, rank: u64) -> u32 {
    let pairs = word - (word >> 1 & (BYTES * 0x55));
    let nibbles = (pairs & (BYTES * 0x33)) + (pairs >> 2 & (BYTES * 0x33));
    let running = ((nibbles + (nibbles >> 4)) & (BYTES * 0x0f)).wrapping_mul(BYTES);
    let beyond = !(((rank * BYTES) | (BYTES << 7)) - running) & (BYTES << 7);
    let shift = beyond.trailing_zeros() & 56;
    let within = rank - (running << 8 >> shift & 0xff);
    shift + u32::from(SELECT[(word >> shift & 0xff) as usize][within as usize % 8])
}

#[cfg(test)]
mod tests {
    use super::RankSet;
    use rand::RngExt;

    #[test]
    fn agrees_with_a_sorted_list_at_each_depth() {
        let mut rng = prufer_oracle::rng(0);
        for len in [1, 63, 64, 65, 1023, 1024, 1025, 16383, 16384, 20000] {
            let (mut set, mut list) = (RankSet::new(len), (0..len as u32).collect::<Vec<_>>());
            while !list.is_empty() {
                let rank = rng.random_range(0..list.len());
                let member = list.remove(rank);
                assert_eq!((set.select(rank as u32), set.rank(member)), (member, rank as u32));
                if member % 2 == 0 {
                    set.remove(member);
                } else {
                    assert_eq!(set.take(rank as u32), member);
                }
            }
        }
    }
}
