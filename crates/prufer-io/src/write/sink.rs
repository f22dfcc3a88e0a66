//! A buffered stream that knows labels and lists.

use crate::label::Kind;
use crate::{Error, Labels};
use std::io::{BufWriter, Write};

/// How a format writes a label that is text.
pub(super) type Spelling = fn(&str) -> String;

pub(super) struct Sink<W: Write>(BufWriter<W>);

impl<W: Write> Sink<W> {
    pub(super) fn new(inner: W) -> Self {
        Self(BufWriter::with_capacity(1 << 16, inner))
    }

    pub(super) fn finish(mut self) -> Result<W, Error> {
        self.0.flush()?;
        Ok(self.0.into_inner().map_err(|error| error.into_error())?)
    }

    #[inline(always)]
    pub(super) fn put(&mut self, text: &str) -> Result<(), Error> {
        Ok(self.0.write_all(text.as_bytes())?)
    }

    #[inline(always)]
    pub(super) fn number(&mut self, number: impl itoa::Integer) -> Result<(), Error> {
        self.put(itoa::Buffer::new().format(number))
    }

    #[inline(always)]
    pub(super) fn label(
        &mut self,
        vertex: u32,
        labels: &Labels,
        spell: Spelling,
    ) -> Result<(), Error> {
        match labels.at(vertex).0 {
            Kind::Integer(value) => self.number(value),
            Kind::Big(digits) => self.put(digits),
            Kind::Text(text) => self.put(&spell(text)),
        }
    }

    /// Writes each item, with `[before, between, after]` round them.
    #[inline(always)]
    pub(super) fn each<T>(
        &mut self,
        [before, between, after]: [&str; 3],
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.put(before)?;
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.put(between)?;
            }
            write(self, item)?;
        }
        self.put(after)
    }

    #[inline(always)]
    pub(super) fn list(
        &mut self,
        marks: [&str; 3],
        vertices: impl IntoIterator<Item = u32>,
        labels: &Labels,
        spell: Spelling,
    ) -> Result<(), Error> {
        self.each(marks, vertices, |sink, v| sink.label(v, labels, spell))
    }

    /// Writes sets, with the `outer` marks round the list and the `inner` ones round each set.
    #[inline(always)]
    pub(super) fn sets<'s>(
        &mut self,
        (outer, inner): ([&str; 3], [&str; 3]),
        sets: impl Iterator<Item = &'s [u32]>,
        labels: &Labels,
        spell: Spelling,
    ) -> Result<(), Error> {
        self.each(outer, sets, |sink, set| sink.list(inner, set.iter().copied(), labels, spell))
    }
}
