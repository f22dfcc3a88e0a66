//! The PACE challenge's formats: `p PROBLEM vertices edges`, then a line for each edge.

use super::numbers::{self, count, fields, vertex, wrong_count};
use super::{builder::Builder, input::Input, notes::Notes};
use crate::error::{Error, excerpt};
use crate::{LabelledHypergraph, Labels, label::is_digits, labels::check_count};

#[derive(Clone, Copy, PartialEq)]
enum Lines {
    /// Two vertices.
    Pairs,
    /// An edge id, then the vertices.
    Numbered,
    /// The vertices.
    Sets,
}

pub(super) fn is_comment(line: &str) -> bool {
    fields(line).next().is_none_or(|first| first.eq_ignore_ascii_case("c"))
}

pub(super) fn is_header(line: &str) -> bool {
    let fields: Vec<&str> = fields(line).take(5).collect();
    matches!(fields[..], ["p" | "P", problem, n, m] if !is_digits(problem) && is_digits(n) && is_digits(m))
}

fn parse_header(fields: &[String]) -> Result<(Lines, u32, u64), Error> {
    let lines = match fields[1].to_lowercase().as_str() {
        "tw" | "td" | "tdp" | "tww" | "ds" | "cep" => Lines::Pairs,
        "htd" => Lines::Numbered,
        "hs" => Lines::Sets,
        other => {
            return Err(Error::invalid(format!(
                "`p {}` is not read: expected p tw, p htd or p hs",
                excerpt(other)
            )));
        }
    };
    let n = check_count(count(&fields[2], "the number of vertices")?)?;
    Ok((lines, n, count(&fields[3], "the number of edges")?))
}

pub(super) fn read(mut input: Input, notes: &Notes) -> Result<LabelledHypergraph, Error> {
    let (start, header) =
        numbers::header(&mut input, notes, is_comment, is_header, "`p tw vertices edges`")?;
    let (lines, n, m) = parse_header(&header).map_err(|error| error.at(start))?;
    let (mut builder, mut ids) = (Builder::default(), Vec::new());
    while let Some((number, line)) = input.next_line()? {
        if is_comment(line) {
            continue;
        }
        let (mut fields, before) = (fields(line), builder.members.len());
        if lines == Lines::Numbered {
            let id = count(fields.next().unwrap_or_default(), "an edge id")
                .map_err(|error| error.at(number))?;
            ids.push((id, number));
        }
        for field in fields {
            builder.members.push(vertex(field, n).map_err(|error| error.at(number))?);
        }
        let size = builder.members.len() - before;
        if lines == Lines::Pairs && size != 2 {
            return Err(
                Error::invalid(format!("an edge has two vertices, but this has {size}")).at(number)
            );
        }
        builder.end_edge_on(number)?;
    }
    if builder.ends.len() as u64 != m {
        return Err(wrong_count("edges", m, builder.ends.len() as u64).at(start));
    }
    ids.sort_unstable();
    if let Some((_, &(id, line))) = (1..).zip(&ids).find(|&(expected, &(id, _))| id != expected) {
        return Err(Error::invalid(format!(
            "edge id {id}: in p htd, lines start with the ids 1 to {m}, each once"
        ))
        .at(line));
    }
    builder.with_labels(Labels::one_based(n))
}
