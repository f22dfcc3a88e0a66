//! The first letters of W*, from the first parts.
//!
//! The terms are those of `general`. While f of the wanted positions are free, only the first
//! f + 1 groups can fill them: the *window*. A merge that fills a position takes at most one group
//! from the window, and no other merge takes any. So f letters follow from the paths that lead up
//! from f + 1 parts, and the vertices at which the window is untouched can be skipped.

use super::explored::Explored;
use super::memo::Stop;
use super::{Error, Vertex};
use crate::{forest::Forest, rank_set::RankSet};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The name of a group beyond the window. It is above every other name.
const OUTSIDE: u32 = u32::MAX >> 1;

#[derive(Clone, Copy)]
struct Group {
    top: u32,
    is_ideal: Option<bool>,
    hangs_from_root: bool,
}

pub(super) struct Window<'w, 'a> {
    tree: &'w mut Explored<'a>,
    /// Over the ids of parts: each group is led by its top and holds its name.
    forest: Forest,
    /// By name, which is the index in `first_parts` of the group's least part.
    groups: Vec<Group>,
    names: RankSet,
    free: RankSet,
    free_count: u32,
    ideal_count: u32,
    /// The coming merges: a marked vertex, its part, and the top that hangs from it.
    merges: BinaryHeap<Reverse<(u64, u32, u32)>>,
}

impl<'w, 'a> Window<'w, 'a> {
    /// Fills in `letters`, for which `tree` has scanned one part more, until a stop or until the
    /// letter at `target` is known.
    pub(super) fn run(
        tree: &'w mut Explored<'a>,
        letters: &mut [Option<Vertex>],
        target: Option<usize>,
    ) -> Result<(), Stop> {
        let len = letters.len();
        let mut window = Self {
            forest: Forest::default(),
            groups: Vec::with_capacity(len + 1),
            names: RankSet::new(len + 1),
            free: RankSet::new(len),
            free_count: len as u32,
            ideal_count: 0,
            merges: BinaryHeap::new(),
            tree,
        };
        window.forest.grow(window.tree.len(), OUTSIDE);
        for name in 0..=len {
            let top = window.tree.first_parts[name];
            let is_ideal = window.tree.is_ideal(top)?;
            window.ideal_count += u32::from(is_ideal == Some(true));
            window.groups.push(Group { top, is_ideal, hangs_from_root: false });
            window.enter(name as u32, top)?;
        }
        let mut outcome = Ok(());
        while outcome.is_ok()
            && window.free_count > 0
            && target.is_none_or(|target| letters[target].is_none())
            && let Some(Reverse((vertex, part, child))) = window.merges.pop()
        {
            outcome = window.merge(vertex, part, child, letters);
        }
        if !matches!(outcome, Err(Stop::Broken(_))) {
            window.write_infinities(letters);
        }
        outcome
    }

    /// Makes `top`, whose parent is known, the top of the group `name` of the window.
    fn enter(&mut self, name: u32, top: u32) -> Result<(), Stop> {
        let parent = self.tree.parent(top)?;
        let group = &mut self.groups[name as usize];
        if parent.is_none() && group.is_ideal == Some(true) {
            return Err(Error::Contradiction { vertex: self.tree.least(top) }.into());
        }
        (group.top, group.hangs_from_root) = (top, parent.is_none());
        self.forest.set_value(top, name);
        self.merges.extend(parent.map(|(vertex, part)| Reverse((vertex, part, top))));
        Ok(())
    }

    /// The top of the group of `part` just before the reduction at `vertex`. Groups outside the
    /// window make their merges here, late.
    fn top_at(&mut self, vertex: u64, mut part: u32) -> Result<u32, Stop> {
        loop {
            let top = self.forest.find(part);
            if self.forest.value(top) != OUTSIDE {
                return Ok(top);
            }
            let parent = self.tree.parent(top)?;
            self.forest.grow(self.tree.len(), OUTSIDE);
            match parent {
                Some((marked, above)) if marked < vertex => {
                    self.forest.link(top, above);
                    part = above;
                }
                _ => return Ok(top),
            }
        }
    }

    fn merge(
        &mut self,
        vertex: u64,
        part: u32,
        child_top: u32,
        letters: &mut [Option<Vertex>],
    ) -> Result<(), Stop> {
        // A group that left the window may since have been merged by `top_at`.
        if self.forest.find(child_top) != child_top || self.forest.value(child_top) == OUTSIDE {
            return Ok(());
        }
        let child = self.forest.value(child_top);
        let is_ideal = self.groups[child as usize].is_ideal;
        // The last group fills a position only by joining another; the one ideal group never does.
        if is_ideal == Some(true)
            && self.ideal_count == 1
            && self.names.rank(child) == self.free_count
        {
            return Ok(());
        }
        let top = self.top_at(vertex, part)?;
        let own = self.forest.value(top);
        let index = self.names.rank_skipping(child, own);
        self.forest.link(child_top, top);
        if own == OUTSIDE {
            self.enter(child, top)?;
        } else if self.groups[own as usize].is_ideal != is_ideal {
            return Err(Error::Contradiction { vertex }.into());
        } else {
            self.groups[child.min(own) as usize] = self.groups[own as usize];
            self.forest.set_value(top, child.min(own));
            self.remove(child.max(own));
        }
        if index < self.free_count {
            let position = self.free.take(index);
            letters[position as usize] = Some(Vertex::Finite(vertex));
            if own == OUTSIDE {
                let last = self.names.select(self.free_count);
                self.forest.set_value(self.groups[last as usize].top, OUTSIDE);
                self.remove(last);
            }
            self.free_count -= 1;
        }
        Ok(())
    }

    fn remove(&mut self, name: u32) {
        self.names.remove(name);
        self.ideal_count -= u32::from(self.groups[name as usize].is_ideal == Some(true));
    }

    /// Free position i stays free, and so holds ∞, when the groups up to i hang from the root and
    /// the next can never join them: it hangs from the root too, or is ideal.
    fn write_infinities(&self, letters: &mut [Option<Vertex>]) {
        let group = |index| self.groups[self.names.select(index) as usize];
        for index in 0..self.free_count {
            let next = group(index + 1);
            if !(group(index).hangs_from_root
                && (next.hangs_from_root || next.is_ideal == Some(true)))
            {
                break;
            }
            letters[self.free.select(index) as usize] = Some(Vertex::Infinity);
        }
    }
}
