//! Every admissible glue map of a partition (§4), by backtracking and without any code.

use crate::error::check_vertices;
use crate::{Error, Partition, RootedHypertree};
use std::{mem::ManuallyDrop, ops::ControlFlow};

/// A set of vertices is one machine word.
const WORD: usize = u64::BITS as usize;

impl Partition {
    /// Visits every hypertree with this partition whose marked vertices begin with `prefix`, in no
    /// stated order, until `visit` breaks.
    ///
    /// No Prüfer code is involved, so the count can check one. It takes constant time for each
    /// hypertree and allocates once. Prefixes split the work; one that closes a cycle has no
    /// hypertree.
    ///
    /// # Errors
    /// More than 64 vertices, or a prefix that is longer than k or holds no vertex.
    ///
    /// ```
    /// # use {hypergraph_core::Partition, std::ops::ControlFlow};
    /// let mut count = 0;
    /// let _: ControlFlow<()> = Partition::singletons(5, 4)?.for_each_hypertree(&[], |_| {
    ///     count += 1;
    ///     ControlFlow::Continue(())
    /// })?;
    /// assert_eq!(count, 125); // Cayley: 5^3
    /// # Ok::<(), hypergraph_core::Error>(())
    /// ```
    pub fn for_each_hypertree<B>(
        &self,
        prefix: &[u32],
        mut visit: impl FnMut(&RootedHypertree) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        let (n, k) = (self.vertex_count(), self.part_count());
        if n as usize > WORD {
            return Err(Error::TooManyVertices { count: n.into(), limit: WORD as u32 });
        }
        if prefix.len() > k {
            return Err(Error::WrongLength { expected: k, found: prefix.len() });
        }
        check_vertices(prefix, n)?;
        let products = &mut Products::new(self, prefix);
        // A constant k unrolls the visitor's loops. These k hold nearly all hypertrees from n = 9
        // to n = 12, the sizes at which a whole family takes long and can still be visited.
        macro_rules! for_each_of {
            ($($k:literal)*) => {
                match k {
                    0 => visit(&RootedHypertree::default()),
                    $($k => products.for_each::<$k, B>(self, &mut visit),)*
                    _ => products.for_each::<0, B>(self, &mut visit),
                }
            };
        }
        Ok(for_each_of!(5 6 7 8 9 10 11))
    }
}

/// Splits the hypertrees of a partition into k! products of sets, one set for each part.
///
/// Mark the parts in order. A vertex then hangs from the root, or from one *top*: a part that is
/// not marked yet. A part closes a cycle just when it takes a vertex that hangs from itself, and
/// what the later parts may take depends only on the top that it picks, not on the vertex.
struct Products {
    k: usize,
    /// The vertices that the prefix lets each part take.
    allowed: [u64; WORD],
    /// For each top, and for the root at k, its vertices and all that hang from them so far.
    below: [u64; WORD],
    /// For each part, the top that it picked.
    tops: [u8; WORD],
    /// The current product.
    choices: [u64; WORD],
    started: bool,
}

impl Products {
    fn new(partition: &Partition, prefix: &[u32]) -> Self {
        let (mut allowed, mut below) = ([u64::MAX; WORD], [0; WORD]);
        allowed.iter_mut().zip(prefix).for_each(|(allowed, &v)| *allowed = 1 << v);
        (0..).zip(partition.part_indices()).for_each(|(v, &p)| below[p as usize] |= 1 << v);
        let k = partition.part_count();
        Self { k, allowed, below, tops: [0; WORD], choices: [0; WORD], started: false }
    }

    /// Goes to the next product in which no set is empty, if there is one. For k ≥ 1.
    fn advance(&mut self) -> bool {
        let mut part = if std::mem::replace(&mut self.started, true) { self.k } else { 0 };
        let mut from = part + 1;
        loop {
            if let Some(top) = (from..=self.k).find(|&t| self.below[t] & self.allowed[part] != 0) {
                self.choices[part] = self.below[top] & self.allowed[part];
                self.tops[part] = top as u8;
                self.below[top] ^= self.below[part];
                part += 1;
                from = part + 1;
                if part == self.k {
                    return true;
                }
            } else if part == 0 {
                return false;
            } else {
                part -= 1;
                let top = usize::from(self.tops[part]);
                self.below[top] ^= self.below[part];
                from = top + 1;
            }
        }
    }

    /// Visits each member of each product. `K` is k, or 0 for any k ≥ 1.
    #[inline(never)]
    fn for_each<const K: usize, B>(
        &mut self,
        partition: &Partition,
        visit: &mut impl FnMut(&RootedHypertree) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let k = if K == 0 { self.k } else { K };
        // Dropping it while unwinding would take its address, and keep the marked vertices out of
        // registers. So a visitor's panic leaks it.
        let tree = RootedHypertree { partition: partition.clone(), marked: vec![0; k] };
        let mut tree = ManuallyDrop::new(tree);
        let mut flow = ControlFlow::Continue(());
        while flow.is_continue() && self.advance() {
            flow = visit_product(&self.choices[..k], &mut tree, visit);
        }
        drop(ManuallyDrop::into_inner(tree));
        flow
    }
}

/// The last three parts have plain loops, and the others turn like an odometer.
#[inline(always)]
fn visit_product<B>(
    choices: &[u64],
    tree: &mut RootedHypertree,
    visit: &mut impl FnMut(&RootedHypertree) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let k = choices.len();
    // With fewer than three parts, a spare loop runs once, and a later one overwrites its vertex.
    let from_end = |i| k.checked_sub(i).map_or((0, 1), |part| (part, choices[part]));
    let (a, b, c) = (from_end(3), from_end(2), from_end(1));
    // The parts of the odometer that have more than one choice.
    let mut wheels = 0u64;
    for (part, set) in choices[..a.0].iter().enumerate() {
        tree.marked[part] = set.trailing_zeros();
        wheels |= u64::from(!set.is_power_of_two()) << part;
    }
    'turn: loop {
        for v in vertices(a.1) {
            tree.marked[a.0] = v;
            for v in vertices(b.1) {
                tree.marked[b.0] = v;
                for v in vertices(c.1) {
                    tree.marked[c.0] = v;
                    visit(tree)?;
                }
            }
        }
        for part in vertices(wheels).map(|part| part as usize) {
            let later = choices[part] & !1 << tree.marked[part];
            if later != 0 {
                tree.marked[part] = later.trailing_zeros();
                continue 'turn;
            }
            tree.marked[part] = choices[part].trailing_zeros();
        }
        return ControlFlow::Continue(());
    }
}

#[inline(always)]
fn vertices(mut set: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let v = (set != 0).then(|| set.trailing_zeros())?;
        set &= set - 1;
        Some(v)
    })
}
