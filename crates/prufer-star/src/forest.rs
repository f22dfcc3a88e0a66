//! Union-find in one array.

/// Marks a cell that leads its class, and so holds a value instead of a link.
const LEADER: u32 = 1 << 31;

/// The links that `approach` follows. In the `star_large` benchmarks, 2 to 4 are about as fast.
const HOPS: usize = 3;

/// Disjoint classes of `0..len`, each with a value below 2^31. The caller picks the leaders.
#[derive(Clone, Debug, Default)]
pub(crate) struct Forest(Vec<u32>);

impl Forest {
    /// Singletons whose values are themselves.
    pub(crate) fn new(len: usize) -> Self {
        let mut forest = Self::default();
        forest.reset(len);
        forest
    }

    pub(crate) fn reset(&mut self, len: usize) {
        self.0.clear();
        self.0.extend((0..len as u32).map(|i| i | LEADER));
    }

    /// Adds singletons with `value` until there are at least `len` elements.
    pub(crate) fn grow(&mut self, len: usize, value: u32) {
        self.0.resize(len.max(self.0.len()), value | LEADER);
    }

    /// The leader of the class of `element`. Path compression makes it O(log len), amortized.
    #[inline(always)]
    pub(crate) fn find(&mut self, mut element: u32) -> u32 {
        let mut leader = element;
        while self.0[leader as usize] & LEADER == 0 {
            leader = self.0[leader as usize];
        }
        while element != leader {
            element = std::mem::replace(&mut self.0[element as usize], leader);
        }
        leader
    }

    /// Moves each of `elements` some links towards its leader, without a branch, so that their
    /// cache misses overlap. A later `find` then mostly ends at once.
    #[inline(always)]
    pub(crate) fn approach(&self, elements: &mut [u32]) {
        for _ in 0..HOPS {
            for element in &mut *elements {
                let cell = self.0[*element as usize];
                *element = std::hint::select_unpredictable(cell & LEADER == 0, cell, *element);
            }
        }
    }

    #[inline(always)]
    pub(crate) fn value(&self, leader: u32) -> u32 {
        self.0[leader as usize] & !LEADER
    }

    #[inline(always)]
    pub(crate) fn set_value(&mut self, leader: u32, value: u32) {
        self.0[leader as usize] = value | LEADER;
    }

    /// Puts the class led by `child` into the class of `parent`, which must be another.
    #[inline(always)]
    pub(crate) fn link(&mut self, child: u32, parent: u32) {
        self.0[child as usize] = parent;
    }
}
