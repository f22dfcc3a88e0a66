//! The names of formats and of codes.

use crate::error::{Error, excerpt};
use std::{fmt, path::Path, str::FromStr};

/// A file format. It displays and parses as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The paper's notation, `{1,2}_3, {3}_4`, and codes as `key: value` lines.
    Text,
    /// One JSON document a line, for hypertrees and codes.
    Json,
    /// One hyperedge a line, with spaces between the labels.
    Edges,
    /// One hyperedge a row.
    Csv,
    /// One `node,edge` pair a row.
    Incidence,
    /// The Hypergraph Interchange Format.
    Hif,
    /// hMETIS hypergraphs.
    Hmetis,
    /// The PACE challenge's `p tw`, `p htd` and `p hs`.
    Pace,
    /// METIS graphs.
    Metis,
    /// A bare Prüfer word.
    Word,
    /// A picture for Graphviz. Written only.
    Dot,
    /// A picture. Written only.
    Svg,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Text,
        Self::Json,
        Self::Edges,
        Self::Csv,
        Self::Incidence,
        Self::Hif,
        Self::Hmetis,
        Self::Pace,
        Self::Metis,
        Self::Word,
        Self::Dot,
        Self::Svg,
    ];

    /// The name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Edges => "edges",
            Self::Csv => "csv",
            Self::Incidence => "incidence",
            Self::Hif => "hif",
            Self::Hmetis => "hmetis",
            Self::Pace => "pace",
            Self::Metis => "metis",
            Self::Word => "word",
            Self::Dot => "dot",
            Self::Svg => "svg",
        }
    }

    /// The format that the extension of `path` suggests, in either case. `.txt` suggests none.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let name = path.as_ref().file_name()?.to_string_lossy().to_lowercase();
        match name.rsplit_once('.')? {
            (stem, "json") if stem.ends_with(".hif") => Some(Self::Hif),
            (_, "jsonl" | "ndjson") => Some(Self::Json),
            (_, "edgelist") => Some(Self::Edges),
            (_, "hgr") => Some(Self::Hmetis),
            (_, "gr") => Some(Self::Pace),
            (_, "graph") => Some(Self::Metis),
            (_, "gv") => Some(Self::Dot),
            (_, extension) => extension.parse().ok(),
        }
    }

    /// Whether one file can hold several hypertrees or codes.
    pub fn holds_many(self) -> bool {
        matches!(self, Self::Text | Self::Json | Self::Edges | Self::Word | Self::Dot)
    }

    /// Whether it can hold a code.
    pub fn holds_codes(self) -> bool {
        matches!(self, Self::Text | Self::Json | Self::Word)
    }
}

/// Which Prüfer code a stored word belongs to. It displays and parses as its name in lower case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// The word W, of `prufer-classic`.
    #[default]
    Classic,
    /// The word W*, of `prufer-star`.
    Star,
}

impl Scheme {
    /// Every scheme.
    pub const ALL: &[Self] = &[Self::Classic, Self::Star];

    /// The name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Star => "star",
        }
    }
}

macro_rules! named {
    ($type:ty, $noun:literal) => {
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }

        impl FromStr for $type {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self, Error> {
                let found = Self::ALL.iter().find(|known| known.name().eq_ignore_ascii_case(name));
                found.copied().ok_or_else(|| {
                    let names: Vec<&str> = Self::ALL.iter().map(|known| known.name()).collect();
                    Error::invalid(format!(
                        "`{}` is no {}: use one of {}",
                        excerpt(name),
                        $noun,
                        names.join(", ")
                    ))
                })
            }
        }
    };
}

named!(Format, "format");
named!(Scheme, "code");
