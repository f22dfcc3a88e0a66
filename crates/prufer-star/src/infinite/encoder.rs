//! The letters of W* on demand.

use super::explored::Explored;
use super::memo::{Memo, Stop};
use super::window::Window;
use super::{Answer, Error, Vertex};

/// The most calls that looking ahead may make for each letter that it looks for. The singletons
/// of the paper's examples need 2 or 3.
const LOOKAHEAD_CALLS: u64 = 16;

/// The word W* of an infinite hypertree. The [module](super) has the conventions.
///
/// The letter at position j follows from the first j + 1 parts and the paths from them towards
/// the root or an end. It is proved to be ∞ once the paths that could still fill the position have
/// all reached the root. Next to an ideal component that never happens, and the letter stays
/// undecided without [`with_ideal_vertices`](Self::with_ideal_vertices).
#[derive(Debug)]
pub struct Encoder<'a> {
    tree: Explored<'a>,
    letters: Vec<Option<Vertex>>,
    /// How many further letters a query tries to get from its spare budget.
    lookahead: u64,
}

impl<'a> Encoder<'a> {
    /// The encoder of the hypertree with these maps. Neither is called yet.
    pub fn new(
        partition_map: impl FnMut(u64) -> u64 + 'a,
        glue_map: impl FnMut(u64) -> Vertex + 'a,
    ) -> Self {
        let tree = Explored::new(Memo::new(partition_map), Memo::new(glue_map));
        Self { tree, letters: Vec::new(), lookahead: 1 }
    }

    /// Declares exactly which vertices lie in ideal components. A large enough budget then
    /// decides every letter.
    #[must_use]
    pub fn with_ideal_vertices(mut self, is_ideal: impl FnMut(u64) -> bool + 'a) -> Self {
        self.tree.is_ideal = Some(Memo::new(is_ideal));
        self
    }

    /// Declares that there are exactly `count` parts, so that the word has `count` − 1 letters.
    #[must_use]
    pub fn with_part_count(mut self, count: u64) -> Self {
        self.tree.part_count = Some(count);
        self
    }

    fn len(&self) -> u64 {
        self.tree.part_count.unwrap_or(u64::MAX).saturating_sub(1)
    }

    /// The letter at `position`, from at most `budget` new calls.
    ///
    /// A letter that is not yet known costs O(c log c) time for all c calls so far. The query
    /// then looks ahead with its spare budget, so that letters taken in order cost O(log c) each
    /// when the budget is not small beside the position.
    ///
    /// # Errors
    /// A rule is broken, or the word has no such position.
    pub fn letter(&mut self, position: u64, budget: u64) -> Result<Answer, Error> {
        if position == 0 {
            return Err(Error::ZeroQuery);
        } else if position > self.len() {
            return Err(Error::PastEnd { position, len: self.len() });
        }
        if self.known(position).is_none() {
            self.tree.budget = budget;
            let outcome = self.tree.scan(position + 1).and_then(|()| self.run(position, true));
            if let Err(Stop::Broken(error)) = outcome {
                return Err(error);
            }
            if self.known(position).is_some() {
                self.look_ahead(position);
            }
        }
        Ok(self.known(position).map_or(Answer::Undecided, Answer::Exact))
    }

    /// The letters in order, each from a [`letter`](Self::letter) query with this `budget`. It
    /// goes on after an undecided one, and ends only with a word that is declared finite.
    pub fn letters(&mut self, budget: u64) -> impl Iterator<Item = Result<Answer, Error>> {
        (1..=self.len()).map(move |position| self.letter(position, budget))
    }

    fn known(&self, position: u64) -> Option<Vertex> {
        *self.letters.get(usize::try_from(position - 1).ok()?)?
    }

    /// Works on the first `len` letters, whose parts are scanned.
    fn run(&mut self, len: u64, only_last: bool) -> Result<(), Stop> {
        let len = len as usize;
        self.letters.resize(len.max(self.letters.len()), None);
        Window::run(&mut self.tree, &mut self.letters[..len], only_last.then(|| len - 1))
    }

    /// Stops are dropped here: the query that needs the same calls meets them again.
    fn look_ahead(&mut self, position: u64) {
        let wanted = (position + self.lookahead).min(self.len());
        let share = (self.tree.budget / 2).min(LOOKAHEAD_CALLS * wanted);
        self.tree.budget = share;
        let _ = self.tree.scan(wanted + 1);
        self.tree.budget += share;
        let len = wanted.min(self.tree.first_parts.len() as u64 - 1);
        let _ = self.run(len, false);
        // A window too wide can spend its calls on a far ideal component and decide nothing.
        let gained = self.known(position + 1).is_some();
        self.lookahead =
            if gained { (4 * self.lookahead).min(position) } else { self.lookahead.div_ceil(2) };
    }
}
