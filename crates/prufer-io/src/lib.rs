#![doc = include_str!("../README.md")]

mod document;
mod error;
mod format;
mod label;
mod labels;
mod read;
mod witness;
mod write;

pub use document::{Document, LabelledCode, LabelledHypergraph};
pub use error::{Error, ErrorKind};
pub use format::{Format, Scheme};
pub use hypergraph_core::{Code, Hypergraph, Hypertree, Partition, RootedHypertree};
pub use label::Label;
pub use labels::Labels;
pub use read::{ReadOptions, Reader};
pub use write::Writer;
