//! Infinite and ideally rooted hypertrees (§9), encoded and decoded lazily.
//!
//! The vertices are 1, 2, 3, … and the root ∞, and the positions of the word count from 1, as in
//! the paper. A hypertree is two functions. Its *partition map* p gives the least vertex of a
//! vertex's part, and its *glue map* g the marked vertex. Parts and degrees may be infinite. In an
//! *ideal component*, g leads on for ever and never reaches ∞.
//!
//! ```
//! use prufer_star::infinite::{Answer, Decoder, Encoder, Vertex};
//!
//! // Two ideal rays, 1 → 3 → 5 → … and 2 → 4 → 6 → …
//! let mut rays = Encoder::new(|v| v, |v| Vertex::Finite(v + 2));
//! let word: Result<Vec<Answer>, _> = rays.letters(1000).take(5).collect();
//! assert_eq!(word?, [3, 5, 4, 7, 6].map(|v| Answer::Exact(Vertex::Finite(v))));
//!
//! // The word 1 1 2 2 3 3 … is that of the binary tree.
//! let mut binary = Decoder::new(|v| v, |position| Vertex::Finite(position.div_ceil(2)));
//! assert_eq!(binary.marked_vertex(7, 1000)?, Answer::Exact(Vertex::Finite(3)));
//! # Ok::<(), prufer_star::infinite::Error>(())
//! ```
//!
//! # Budgets
//!
//! Some answers follow from no finite number of calls: a path that has not reached the root may
//! yet do so. So each query takes a *budget*, the most calls it may make to your functions, and
//! is [`Answer::Exact`] or [`Answer::Undecided`]. A larger budget never changes an exact answer.
//! Calls are remembered, so asking again goes on from where the last query stopped, and memory
//! grows with the calls made. The functions must give the same result each time.
//!
//! The rules for p and g are checked on the vertices that a query meets, and only there.
//!
//! # Finitely many hyperedges
//!
//! With k hyperedges, some of them infinite, W* has k − 1 letters, as for a finite hypertree. No
//! search can show that there is no further part, so say so with `with_part_count`: the word then
//! ends, and a large enough budget decides everything.

mod decoder;
mod encoder;
mod explored;
mod memo;
mod replay;
mod window;

pub use decoder::Decoder;
pub use encoder::Encoder;

use std::fmt;

/// A vertex of an infinite hypertree, or a letter of its word. The root sorts last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Vertex {
    /// One of 1, 2, 3, …
    Finite(u64),
    /// The root.
    Infinity,
}

impl fmt::Display for Vertex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(v) => v.fmt(f),
            Self::Infinity => f.pad("∞"),
        }
    }
}

/// The outcome of a query with a budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Answer {
    /// The calls made prove this.
    Exact(Vertex),
    /// The budget ran out first. It displays as `?`.
    Undecided,
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(vertex) => vertex.fmt(f),
            Self::Undecided => f.pad("?"),
        }
    }
}

/// A rule that a function or a query breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The variants' docs name their fields.
pub enum Error {
    /// A query asked for vertex or position 0.
    #[error("vertices and positions count from 1")]
    ZeroQuery,
    /// A function returned 0 for `argument`.
    #[error("a function sends {argument} to 0, but vertices count from 1")]
    ZeroResult { argument: u64 },
    /// p(`vertex`) is above `vertex`.
    #[error("the partition map is not lowering at vertex {vertex}")]
    NotLowering { vertex: u64 },
    /// p(p(`vertex`)) is not p(`vertex`).
    #[error("the partition map is not idempotent at vertex {vertex}")]
    NotIdempotent { vertex: u64 },
    /// g(`vertex`) is not g(p(`vertex`)).
    #[error("the glue map is not constant on the part of vertex {vertex}")]
    GlueNotConstant { vertex: u64 },
    /// The glue map leads from `vertex` back to its part.
    #[error("the glue map has a cycle through vertex {vertex}")]
    GlueCycle { vertex: u64 },
    /// What was declared about ideal components or the number of parts fails at `vertex`.
    #[error("what was declared is contradicted at vertex {vertex}")]
    Contradiction { vertex: u64 },
    /// The word has only `len` letters, so none at `position`.
    #[error("there is no position {position} in a word of {len} letters")]
    PastEnd { position: u64, len: u64 },
}
