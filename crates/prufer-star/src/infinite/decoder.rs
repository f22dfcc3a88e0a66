//! Marked vertices on demand.

use super::memo::{Memo, Stop};
use super::replay::Replay;
use super::{Answer, Error, Vertex};

/// The glue map of the hypertree of a partition map and a word W*. The [module](super) has the
/// conventions.
///
/// A finite marked vertex v is found by reading the parts and letters up to about v. That a part
/// hangs from ∞ is proved when the letters that could take it are all ∞, or when the parts are
/// declared to be finitely many. Otherwise a later letter might always take it, and the answer
/// stays undecided without [`with_root_neighbours`](Self::with_root_neighbours).
#[derive(Debug)]
pub struct Decoder<'a> {
    partition_map: Memo<'a, u64>,
    word: Memo<'a, Vertex>,
    is_root_neighbour: Option<Memo<'a, bool>>,
    part_count: Option<u64>,
    /// The least vertices of the parts that start at or before `scanned`.
    parts: Vec<u64>,
    scanned: u64,
    /// The finite letters among the first `parts.len()` − 1, with their positions from 0.
    letters: Vec<(u64, u32)>,
    replay: Replay,
}

impl<'a> Decoder<'a> {
    /// The decoder for this partition map, and the word whose letter at a position is
    /// `word(position)`. Neither is called yet.
    pub fn new(
        partition_map: impl FnMut(u64) -> u64 + 'a,
        word: impl FnMut(u64) -> Vertex + 'a,
    ) -> Self {
        Self {
            partition_map: Memo::new(partition_map),
            word: Memo::new(word),
            is_root_neighbour: None,
            part_count: None,
            parts: Vec::new(),
            scanned: 0,
            letters: Vec::new(),
            replay: Replay::default(),
        }
    }

    /// Declares which vertices are next to the root. This is trusted, and asked for the least
    /// vertex of a part. If it holds for all of them, a large enough budget decides every vertex.
    #[must_use]
    pub fn with_root_neighbours(mut self, is_neighbour: impl FnMut(u64) -> bool + 'a) -> Self {
        self.is_root_neighbour = Some(Memo::new(is_neighbour));
        self
    }

    /// Declares that there are exactly `count` parts, so that the word has `count` − 1 letters.
    #[must_use]
    pub fn with_part_count(mut self, count: u64) -> Self {
        self.part_count = Some(count);
        self
    }

    /// The marked vertex g(`vertex`), from at most `budget` new calls.
    ///
    /// It doubles the stretch that it has read until that gives the answer, so all queries
    /// together cost O(c log c) time for c calls when budgets are not small beside c.
    ///
    /// # Errors
    /// A rule is broken, or `vertex` is 0.
    pub fn marked_vertex(&mut self, vertex: u64, mut budget: u64) -> Result<Answer, Error> {
        if vertex == 0 {
            return Err(Error::ZeroQuery);
        }
        match self.search(vertex, &mut budget) {
            Ok(marked) => Ok(Answer::Exact(marked)),
            Err(Stop::Budget) => Ok(Answer::Undecided),
            Err(Stop::Broken(error)) => Err(error),
        }
    }

    fn search(&mut self, vertex: u64, budget: &mut u64) -> Result<Vertex, Stop> {
        let least = self.partition_map.least(vertex, budget)?;
        if let Some(hint) = &mut self.is_root_neighbour
            && hint.get(least, budget)?
        {
            return Ok(Vertex::Infinity);
        }
        let mut outcome = Ok(());
        loop {
            let part = self.part_index(least)?;
            if let Some(marked) = part.and_then(|part| self.replay.marked_vertex(part)) {
                return Ok(marked);
            }
            // What was read before a stop counts, so that more budget never loses an answer.
            outcome?;
            let before = (self.scanned, *budget);
            outcome = self.scan(2 * self.scanned + 1, budget);
            if outcome.is_ok() || before != (self.scanned, *budget) {
                outcome = self.replay(budget).and(outcome);
            }
        }
    }

    fn is_complete(&self) -> bool {
        self.part_count == Some(self.parts.len() as u64)
    }

    /// The index of the part that starts at `least`, if it is scanned.
    fn part_index(&self, least: u64) -> Result<Option<usize>, Stop> {
        match self.parts.binary_search(&least) {
            Err(_) if self.is_complete() => Err(Error::Contradiction { vertex: least }.into()),
            found => Ok(found.ok()),
        }
    }

    fn scan(&mut self, end: u64, budget: &mut u64) -> Result<(), Stop> {
        while self.scanned < end && !self.is_complete() {
            let vertex = self.scanned + 1;
            if self.partition_map.least(vertex, budget)? == vertex {
                let position = self.parts.len() as u32;
                if position > 0
                    && let Vertex::Finite(letter) = self.word.vertex(position.into(), budget)?
                {
                    self.letters.push((letter, position - 1));
                }
                self.parts.push(vertex);
            }
            self.scanned = vertex;
        }
        Ok(())
    }

    fn replay(&mut self, budget: &mut u64) -> Result<(), Stop> {
        let mut letters = std::mem::take(&mut self.letters);
        letters.sort_unstable();
        let horizon = (!self.is_complete()).then_some(self.scanned);
        let mut outcome = Ok(());
        self.replay = Replay::new(self.parts.len(), horizon, &letters, |vertex| {
            let least = self.partition_map.least(vertex, budget);
            least.and_then(|least| self.part_index(least)).unwrap_or_else(|stop| {
                if !matches!(outcome, Err(Stop::Broken(_))) {
                    outcome = Err(stop);
                }
                None
            })
        });
        self.letters = letters;
        outcome
    }
}
