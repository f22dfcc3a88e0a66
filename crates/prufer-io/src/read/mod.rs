//! Reading: bytes become text, the head of the text gives the format, and a parser does the rest.

mod builder;
mod cells;
pub(crate) mod detect;
mod hif;
mod hmetis;
mod incidence;
mod input;
mod interner;
mod json;
pub(crate) mod layout;
mod lexer;
mod metis;
mod notes;
mod numbers;
mod options;
mod pace;
mod table;
mod text;
mod word;

pub(crate) use input::{HEAD_BYTES, whole_lines};
pub use options::ReadOptions;

use crate::{Document, Error, Format, LabelledHypergraph};
use input::Input;
use notes::Notes;
use std::{fmt, io::Read};

/// The [`Document`]s of a stream, one at a time. It ends after the first error.
///
/// It buffers by itself, and holds one document and one line at a time.
pub struct Reader<'a> {
    parser: Option<Parser<'a>>,
    format: Format,
    options: ReadOptions,
    notes: Notes,
}

enum Parser<'a> {
    Text(text::Parser<'a>),
    Json(json::Parser<'a>),
    Table(table::Parser<'a>),
    Word(word::Parser<'a>),
    /// A format with one hypergraph in a file, until that is read.
    Single(Option<Input<'a>>),
}

impl<'a> Reader<'a> {
    /// Reads the head of `source`, and settles the encoding and the format.
    ///
    /// # Errors
    /// The stream fails, or is empty, binary, ambiguous or in no format that can be read.
    pub fn new(source: impl Read + 'a, options: ReadOptions) -> Result<Self, Error> {
        let notes = Notes::default();
        let input = Input::new(Box::new(source), options.encoding, notes.clone())?;
        if input.head().trim_start().starts_with("```") {
            return Err(Error::invalid(
                "the input is inside a Markdown fence: remove the ``` lines",
            ));
        }
        let mut format =
            options.format.map_or_else(|| detect::format(input.head(), &options), Ok)?;
        if input.is_empty() {
            return Err(Error::invalid("the input is empty"));
        }
        let parser = match format {
            Format::Text => Parser::Text(text::Parser::new(input)),
            Format::Json | Format::Hif => Parser::Json(json::Parser::new(input)),
            Format::Edges | Format::Csv | Format::Incidence => {
                let layout = layout::Layout::sniff(input.head(), format, &options)?;
                if layout.is_incidence {
                    format = Format::Incidence;
                }
                Parser::Table(table::Parser::new(input, layout))
            }
            Format::Word => Parser::Word(word::Parser::new(input)),
            Format::Hmetis | Format::Pace | Format::Metis => Parser::Single(Some(input)),
            Format::Dot | Format::Svg => {
                return Err(Error::invalid(format!(
                    "{format} is a picture: it is written, but not read"
                )));
            }
        };
        Ok(Self { parser: Some(parser), format, options, notes })
    }

    /// The format that is being read.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What the user should know about the input so far: what was skipped, guessed or dropped.
    /// All that was dropped shares one note.
    pub fn notes(&self) -> Vec<String> {
        self.notes.to_vec()
    }

    /// The one hypergraph that the rest of the stream holds.
    ///
    /// # Errors
    /// Those of reading, or the stream holds something else.
    pub fn read_hypergraph(&mut self) -> Result<LabelledHypergraph, Error> {
        match (self.next().transpose()?, self.next().transpose()?) {
            (Some(Document::Hypergraph(graph)), None) => Ok(graph),
            _ => Err(Error::invalid("expected exactly one hypergraph")),
        }
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Document, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let (options, notes) = (&self.options, &self.notes);
        let next = match self.parser.as_mut()? {
            Parser::Text(parser) => parser.next(notes),
            Parser::Json(parser) => parser.next(options, notes),
            Parser::Table(parser) => parser.next(options, notes),
            Parser::Word(parser) => parser.next(options),
            Parser::Single(input) => {
                let read = match self.format {
                    Format::Hmetis => hmetis::read,
                    Format::Metis => metis::read,
                    _ => pace::read,
                };
                read(input.take()?, notes).map(|graph| Some(Document::Hypergraph(graph)))
            }
        };
        if !matches!(next, Ok(Some(_))) {
            self.parser = None;
        }
        next.transpose()
    }
}

impl std::iter::FusedIterator for Reader<'_> {}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("format", &self.format).finish_non_exhaustive()
    }
}
