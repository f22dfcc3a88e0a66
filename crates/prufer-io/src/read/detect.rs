//! Finds the format from the head of the text and the extension.

use super::cells::{directive, is_comment, trim};
use super::{ReadOptions, pace, text};
use crate::{Error, Format};

/// The most lines of a title above a header.
pub(super) const MAX_TITLE_LINES: usize = 5;

/// Content that marks its format wins; then the extension; then what the caller expects.
pub(crate) fn format(head: &str, options: &ReadOptions) -> Result<Format, Error> {
    let mut lines = head.lines().map(trim).filter(|line| !line.is_empty());
    let first = lines.clone().next().unwrap_or_default();
    if directive(first).is_some() {
        return Ok(Format::Edges);
    }
    match first {
        "% hMETIS" => return Ok(Format::Hmetis),
        "% METIS" => return Ok(Format::Metis),
        _ => {}
    }
    let is_data = |line: &&str| !is_comment(line);
    if lines
        .clone()
        .filter(|line| is_data(line) && !pace::is_comment(line))
        .take(MAX_TITLE_LINES)
        .any(pace::is_header)
    {
        return Ok(Format::Pace);
    }
    let data = lines.find(is_data).unwrap_or_default();
    let start: String = data
        .chars()
        .chain(lines.flat_map(str::chars))
        .filter(|c| !c.is_whitespace())
        .take(200)
        .collect();
    if is_json(&start) {
        return Ok(if options.extension == Some(Format::Hif) { Format::Hif } else { Format::Json });
    }
    if text::starts_document(data) {
        return Ok(Format::Text);
    }
    let is_dot = ["graph", "digraph", "strict"].iter().any(|word| data.starts_with(word))
        && data.contains('{')
        && !data.ends_with('}');
    if is_dot
        || ["<?xml", "<svg", "<graphml", "<gexf", "<!DOCTYPE"]
            .iter()
            .any(|tag| data.starts_with(tag))
    {
        let what = if is_dot { "DOT" } else { "XML" };
        return Err(Error::invalid(format!(
            "the input looks like {what}, which is not read: export an edge list"
        )));
    }
    Ok(match options.extension {
        Some(Format::Csv | Format::Edges | Format::Text | Format::Json) | None
            if options.expect_code =>
        {
            Format::Word
        }
        Some(Format::Text) | None => Format::Edges,
        Some(format) => format,
    })
}

/// An array of arrays, or an object: `{"a",` starts a set of the text format, and `{"a":` does not.
fn is_json(start: &str) -> bool {
    let Some(rest) = start.strip_prefix('{') else { return start.starts_with("[[") };
    let mut values = serde_json::Deserializer::from_str(rest).into_iter::<String>();
    rest == "}"
        || rest.is_empty()
        || (matches!(values.next(), Some(Ok(_))) && rest[values.byte_offset()..].starts_with(':'))
}
