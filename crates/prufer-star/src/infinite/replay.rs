//! What the first m parts and m − 1 letters prove about the glue map.
//!
//! The terms are those of `general`. The merges are replayed in order in a *window* of groups, at
//! first all m. A letter beyond the window can touch only its last group. A letter whose own group
//! is not known to be in the window cuts the window short at that letter.

use super::Vertex;
use crate::{forest::Forest, rank_set::RankSet};

#[derive(Clone, Copy, Debug)]
enum Fate {
    Marked(Vertex),
    /// Last seen as the top of the group at `index`, before the merges from number `since` on.
    Top {
        index: u32,
        since: u32,
    },
}

#[derive(Debug, Default)]
pub(super) struct Replay {
    fates: Vec<Option<Fate>>,
    /// For each merge in order, the index of its letter among the free positions.
    indices: Vec<u32>,
    /// For each merge, the least of the indices from there on.
    least_index: Vec<u32>,
    /// The positions read that hold ∞. Unread letters have at least this index.
    free_count: u32,
}

impl Replay {
    /// `letters` are the finite ones with their positions, sorted. The parts of the vertices up to
    /// `horizon` are among the `part_count`; without a horizon, all parts are.
    pub(super) fn new(
        part_count: usize,
        horizon: Option<u64>,
        letters: &[(u64, u32)],
        mut part_of: impl FnMut(u64) -> Option<usize>,
    ) -> Self {
        let Some(mut last) = (part_count as u32).checked_sub(1) else { return Self::default() };
        let free_count = last - letters.len() as u32;
        let (mut fates, mut indices) = (vec![None; part_count], Vec::with_capacity(letters.len()));
        // Each group is led by its name and holds its top. The window ends at index `last`.
        let mut groups = Forest::new(part_count);
        let (mut names, mut free) = (RankSet::new(part_count), RankSet::new(part_count));
        let mut was_cut = false;
        for (since, &(vertex, position)) in (0..).zip(letters) {
            let index = free.rank(position);
            free.remove(position);
            indices.push(index);
            let part = if index < last { part_of(vertex) } else { None };
            let own =
                part.map(|part| groups.find(part as u32)).filter(|&own| own <= names.select(last));
            was_cut |= own.is_none();
            if was_cut || horizon.is_some_and(|horizon| vertex > horizon) {
                let kept = if own.is_none() { index.min(last) } else { last };
                for index in kept..=last {
                    let top = groups.value(names.select(index));
                    fates[top as usize].get_or_insert(Fate::Top { index, since });
                }
                last = kept;
            }
            if let Some(own) = own {
                let child = names.select_skipping(index, own);
                fates[groups.value(child) as usize]
                    .get_or_insert(Fate::Marked(Vertex::Finite(vertex)));
                groups.set_value(child.min(own), groups.value(own));
                groups.link(child.max(own), child.min(own));
                names.remove(child.max(own));
                last -= 1;
            }
        }
        for index in 0..=last {
            let open = Fate::Top { index, since: letters.len() as u32 };
            let fate =
                if horizon.is_none() && !was_cut { Fate::Marked(Vertex::Infinity) } else { open };
            fates[groups.value(names.select(index)) as usize].get_or_insert(fate);
        }
        let mut least_index = indices.clone();
        least_index.iter_mut().rev().fold(u32::MAX, |least, index| {
            *index = least.min(*index);
            *index
        });
        Self { fates, indices, least_index, free_count }
    }

    pub(super) fn marked_vertex(&self, part: usize) -> Option<Vertex> {
        match (*self.fates.get(part)?)? {
            Fate::Marked(vertex) => Some(vertex),
            Fate::Top { index, since } => {
                self.is_never_a_child(index, since as usize).then_some(Vertex::Infinity)
            }
        }
    }

    /// A letter at free index i takes group i or i + 1. It leaves the groups before those where
    /// they are, and can move a later one down as far as i.
    fn is_never_a_child(&self, index: u32, since: usize) -> bool {
        let lowest_after = |lowest: u32, &i: &u32| match i {
            _ if i > index => Some(lowest),
            _ if i + 1 < lowest => Some(i),
            _ => None,
        };
        index < self.free_count
            && (self.least_index.get(since).is_none_or(|&least| least > index)
                || self.indices[since..].iter().try_fold(index, lowest_after).is_some())
    }
}
