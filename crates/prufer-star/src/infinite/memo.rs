//! The user's functions, remembered and charged to a budget.

use super::{Error, Vertex};
use std::collections::HashMap;
use std::fmt;

/// Why a search ended early.
pub(super) enum Stop {
    Budget,
    Broken(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Broken(error)
    }
}

pub(super) struct Memo<'a, T> {
    function: Box<dyn FnMut(u64) -> T + 'a>,
    results: HashMap<u64, T>,
}

impl<'a, T: Copy> Memo<'a, T> {
    pub(super) fn new(function: impl FnMut(u64) -> T + 'a) -> Self {
        Self { function: Box::new(function), results: HashMap::new() }
    }

    pub(super) fn get(&mut self, argument: u64, budget: &mut u64) -> Result<T, Stop> {
        if let Some(&result) = self.results.get(&argument) {
            return Ok(result);
        }
        // Past this cap, the indices of parts would not fit the sets that hold them.
        if *budget == 0 || self.results.len() >= hypergraph_core::MAX_VERTICES as usize {
            return Err(Stop::Budget);
        }
        *budget -= 1;
        Ok(*self.results.entry(argument).or_insert((self.function)(argument)))
    }
}

impl Memo<'_, u64> {
    /// The value of a partition map, checked.
    pub(super) fn least(&mut self, vertex: u64, budget: &mut u64) -> Result<u64, Stop> {
        match self.get(vertex, budget)? {
            0 => Err(Error::ZeroResult { argument: vertex }.into()),
            least if least > vertex => Err(Error::NotLowering { vertex }.into()),
            least if self.get(least, budget)? != least => {
                Err(Error::NotIdempotent { vertex }.into())
            }
            least => Ok(least),
        }
    }
}

impl Memo<'_, Vertex> {
    /// The value of a glue map or a word, checked.
    pub(super) fn vertex(&mut self, argument: u64, budget: &mut u64) -> Result<Vertex, Stop> {
        match self.get(argument, budget)? {
            Vertex::Finite(0) => Err(Error::ZeroResult { argument }.into()),
            vertex => Ok(vertex),
        }
    }
}

impl<T> fmt::Debug for Memo<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "function with {} calls remembered", self.results.len())
    }
}
