#![doc = include_str!("../README.md")]

mod checks;
mod count;
mod draw;
mod error;
mod family;
mod listing;
mod merge;
mod modular;
mod partition_ranks;
mod partitions;
mod rank;
mod report;
mod residues;
mod sample;
mod shard;
mod verify;
mod words;

pub use count::{
    MAX_COUNT_VERTICES, MAX_TABLE_VERTICES, cayley, degree_coefficient, stirling2, stirling2_row,
};
pub use error::{Emptiness, Error};
pub use family::Family;
pub use hypergraph_core::{Code, Codec, Hypergraph, Hypertree, Partition, RootedHypertree};
pub use listing::Listing;
pub use merge::MergeError;
pub use num_bigint::BigUint;
pub use prufer_classic::Classic;
pub use prufer_star::Star;
pub use rand_chacha::rand_core::Rng;
pub use report::{Check, Counterexample, Report, Row};
pub use sample::seeded;
pub use shard::Shard;
pub use verify::{MAX_JOB_SIZE, MAX_VERIFY_VERTICES, Verification};
