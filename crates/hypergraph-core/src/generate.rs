//! Every admissible glue map of a partition (§4), by backtracking and without any code.

use crate::error::check_vertices;
use crate::{Error, Partition, RootedHypertree};
use std::ops::ControlFlow;

/// A set of vertices is one machine word.
const WORD: usize = u64::BITS as usize;

impl Partition {
    /// Visits every hypertree with this partition whose marked vertices begin with `prefix`, in
    /// the lexicographic order of the marked vertices, until `visit` breaks.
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
        let mut search = Backtrack {
            tree: RootedHypertree { partition: self.clone(), marked: vec![0; k] },
            allowed: [u64::MAX >> (WORD - n as usize); WORD],
            below: [0; WORD],
        };
        for (allowed, &v) in search.allowed.iter_mut().zip(prefix) {
            *allowed = 1 << v;
        }
        self.members().for_each(|(part, v)| search.below[part as usize] |= 1 << v);
        Ok(match k {
            0 => visit(&search.tree),
            1 => search.mark_last(search.allowed[0] & !search.below[0], &mut visit),
            _ => search.mark(0, &mut visit),
        })
    }
}

struct Backtrack {
    tree: RootedHypertree,
    /// The vertices that the prefix lets each part take.
    allowed: [u64; WORD],
    /// For each part not yet marked, its vertices and all that hang from them so far. Marking a
    /// part with one of these, and no other vertex, would close a cycle.
    below: [u64; WORD],
}

impl Backtrack {
    /// Marks `part` and all later parts, of which there is at least one, in every way.
    fn mark<B>(
        &mut self,
        part: usize,
        visit: &mut impl FnMut(&RootedHypertree) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let last = self.tree.marked.len() - 1;
        let hanging = self.below[part];
        let choices = vertices(self.allowed[part] & !hanging);
        if part + 1 == last {
            let (below, open) = (self.below[last], self.allowed[last] & !self.below[last]);
            for v in choices {
                self.tree.marked[part] = v;
                self.mark_last(if below >> v & 1 == 1 { open & !hanging } else { open }, visit)?;
            }
            return ControlFlow::Continue(());
        }
        for v in choices {
            self.tree.marked[part] = v;
            // The unmarked part from which `v` hangs, or else the root's unused slot.
            let holds = |top, p: usize| if self.below[p] >> v & 1 == 1 { p } else { top };
            let top = (part + 1..=last).fold(last + 1, holds);
            self.below[top] ^= hanging;
            self.mark(part + 1, visit)?;
            self.below[top] ^= hanging;
        }
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn mark_last<B>(
        &mut self,
        choices: u64,
        visit: &mut impl FnMut(&RootedHypertree) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let last = self.tree.marked.len() - 1;
        vertices(choices).try_for_each(|v| {
            self.tree.marked[last] = v;
            visit(&self.tree)
        })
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
