//! What is refused, and the faults that users of other tools have met.

use crate::{assert_says, auto, edges, from, graph, lines, read};
use prufer_io::ErrorKind::{self, Ambiguous, Encoding, Invalid, Limit};
use prufer_io::Format::{Csv, Edges, Hif, Hmetis, Incidence, Json, Metis, Pace, Text, Word};
use prufer_io::{Format, ReadOptions};

#[track_caller]
fn refused(text: &str, options: ReadOptions, kind: ErrorKind, pieces: &[&str]) {
    let error = read(lines(text), options).expect_err(text);
    assert_eq!(error.kind(), kind, "{error}");
    assert_says(error, pieces);
}

fn witness(text: &str, format: Format) -> String {
    graph(lines(text), from(format)).0.to_hypertree().unwrap_err().to_string()
}

#[test]
fn a_hash_inside_a_label_starts_no_comment() {
    let read = graph(lines("a#1 b / b c # a comment"), auto()).0;
    assert_eq!((read.labels().len(), edges(&read).as_str()), (3, "\"a#1\" b / b c"));
    refused("a #1 / a b", auto(), Ambiguous, &["line 1", "#1", "quote"]);
}

#[test]
fn a_hash_in_csv_loses_nothing_silently() {
    assert_eq!(edges(&graph(lines("1,2 # first, of two / 2,3"), auto()).0), "1 2 / 2 3");
    let rooms = "a,b / b,c / Room # 5,c";
    refused(rooms, auto(), Ambiguous, &["line 3", "--delimiter"]);
    assert_eq!(edges(&graph(lines(rooms), auto().delimiter(',')).0), "a b / b c / \"Room # 5\" c");
    assert_says(graph(lines("a,b / #rust,b"), auto()).1, &["line 2", "comment", "quote"]);
}

#[test]
fn a_weight_is_no_vertex() {
    let (path, notes) = graph(lines("source,target,weight / 1,2,7 / 2,3,9"), auto());
    assert_eq!(
        (edges(&path).as_str(), notes.as_str()),
        ("1 2 / 2 3", "dropped: the column weight")
    );
    for text in ["1 2 0.5 / 2 3 1.5", "1 2 1e-3 / 2 3 4", "a b 3 / b c 4", "1;2;0.5 / 2;3;1.5"] {
        refused(text, auto(), Ambiguous, &["line 1", "--weighted"]);
        let read = graph(lines(text), auto().weighted(true)).0;
        assert_eq!((read.labels().len(), read.hypergraph().incidence_count()), (3, 4));
        assert_eq!(graph(lines(text), auto().weighted(false)).0.labels().len(), 5);
    }
    refused("1;2;0,5 / 2;3;1,5", auto(), Ambiguous, &["line 1", "--weighted"]);
}

#[test]
fn repeated_edges_and_loops_make_no_hypertree_but_have_blocks() {
    assert_says(witness("1 2 / 2 1", Edges), &["repeated hyperedge", "line 1", "line 2"]);
    assert_says(witness("1 2 / 2 2", Edges), &["repeated vertex 2", "line 2"]);
    let blocks = graph(lines("1 2 / 2 1 / 2 2"), auto()).0.blocks().unwrap();
    assert_eq!((blocks.vertex_count(), blocks.edge_count()), (2, 1));
}

#[test]
fn witnesses_are_in_the_files_labels_and_lines() {
    let cycle = witness("# a triangle / x y /  / y z / z x", Edges);
    assert_says(cycle, &["cycle", "x", "y", "z", "line 2", "line 4", "line 5"]);
    assert_says(witness("10 20 / 30 40", Edges), &["10 and 30", "different components"]);
    assert_says(witness("10 20 / 20", Edges), &["{20} (line 2)", "fewer than two"]);
    assert_says(witness("node,edge / 1,a / 2,a / 1,b / 2,b", Incidence), &["edge a", "edge b"]);
}

#[test]
fn hmetis() {
    assert_eq!(edges(&graph(lines("1 2 / 1 2 / % end"), from(Hmetis)).0), "1 2");
    refused("1 2 / 0 1", from(Hmetis), Invalid, &["line 2", "ids start at 1"]);
    refused("1 2 / 1 3", from(Hmetis), Invalid, &["line 2", "vertex 3"]);
    refused("2 3 / 1 2", from(Hmetis), Invalid, &["promises 2", "has 1"]);
    let (read, notes) = graph(lines("1 2 / 1 2 2"), from(Hmetis));
    assert_eq!(edges(&read), "1 2");
    assert_says(notes, &["line 2 repeats vertex 2"]);
    assert_says(witness("1 3 / 1 2", Hmetis), &["vertex 3 is isolated"]);
    refused("3 2 / 2 / 1 3 / 2", from(Hmetis), Invalid, &["METIS", "--from metis"]);
}

#[test]
fn metis_and_pace() {
    refused("3 2 / 2 / 1 3 / 1", from(Metis), Invalid, &["does not list"]);
    refused("2 3 / 1 2 / 2 3", from(Metis), Invalid, &["--from hmetis"]);
    refused("p tw 3 2 / 1 2", auto(), Invalid, &["line 1", "promises 2"]);
    refused("p tw 3 1 / 1 2 3", auto(), Invalid, &["line 2", "two vertices"]);
    refused("p htd 3 2 / 1 2 / 1 3", auto(), Invalid, &["line 3", "edge id 1"]);
}

#[test]
fn hif_keeps_nodes_and_edges_apart() {
    let hif = r#"{"incidences":[{"edge":1,"node":1},{"edge":1,"node":2},{"edge":1,"node":2}]}"#;
    let (read, notes) = graph(hif, auto());
    assert_eq!((read.labels().len(), edges(&read).as_str(), notes.as_str()), (2, "1 2", ""));

    let mixed = r#"{"network-type":"directed","nodes":[{"node":"alone","attrs":{"a":1}}],"incidences":[
        {"edge":1,"node":1,"weight":2},{"edge":"1","node":1},{"edge":1,"node":"1"}]}"#;
    let (read, notes) = graph(mixed, auto());
    assert_eq!((read.labels().len(), edges(&read).as_str()), (3, "1 \"1\" / 1"));
    assert_eq!(notes.lines().filter(|note| note.starts_with("dropped")).count(), 1);
    assert_says(notes, &["directions", "attributes", "weights"]);
}

#[test]
fn json_faults_name_the_field() {
    refused(r#"{"incidences":[],"metadata":[]}"#, auto(), Invalid, &["`metadata`", "object"]);
    refused(r#"{"incidences":[{"edge":1}]}"#, auto(), Invalid, &["missing field `node`"]);
    refused(r#"{"edges":[[1,2.5]]}"#, auto(), Invalid, &["`edges`", "2.5"]);
    refused(r#"{"edges":[[1,2]],"rot":1}"#, auto(), Invalid, &["unknown field `rot`"]);
    refused(r#"{"version":2,"edges":[[1,2]]}"#, auto(), Invalid, &["version 2"]);
    refused(r#"{"edges":[[1,2]]} / {"edges":[[1,"#, auto(), Invalid, &["EOF"]);
    refused("{}", from(Hif), Invalid, &["`incidences`"]);
}

#[test]
fn bad_codes_and_words() {
    for (fields, cause) in [
        ("partition: {1}, {2} / word: 4", "letter 4 at position 1"),
        ("partition: {1}, {2} / word: 1 1", "length 1, not 2"),
        ("partition: {1,2}, {2} / word: 1", "vertex 2 is in the partition twice"),
        ("partition: {1}, {3} / word: 1", "the root 3"),
    ] {
        refused(&format!("root: 3 / {fields}"), auto(), Invalid, &[cause]);
    }
    refused("1 x", from(Word), Invalid, &["`x` at position 2"]);
    refused("[1, 2", from(Word), Invalid, &["closing ]"]);
    refused("{1}_2, {2}_3, {1}_4", from(Text), Invalid, &["vertex 1 is unmarked in two"]);
    refused("{1,2", from(Text), Invalid, &["closing brace"]);
}

#[test]
fn tables_that_could_mean_two_things() {
    refused("1 2 / 2 3 / 3,4", auto(), Ambiguous, &["line 3", "--delimiter"]);
    refused("a,b / \"b,c / c,d", from(Csv), Invalid, &["line 2", "not closed"]);
    refused("source,target / a,b,c", auto(), Invalid, &["line 2", "no column"]);
    assert_says(witness("Stadt,Ziel / a,b / b,c", Csv), &["--header"]);
}

#[test]
fn claims_past_the_limits() {
    for (text, format) in
        [("1 4000000000 / 1 2", Hmetis), ("4000000000 1 / 2", Metis), ("p tw 4000000000 0", Pace)]
    {
        refused(text, from(format), Limit, &["line 1", "4000000000", "limit of 1000000000"]);
    }
    assert_says(witness("1 1000000000 / 1 2", Hmetis), &["vertex 3 is isolated"]);
    let huge = "1 1000000000000000000 / 1 123456789012345678901234567890";
    assert_eq!(edges(&graph(lines(huge), auto()).0), huge);
}

#[test]
fn deep_json_is_refused_or_skipped_without_recursion() {
    let deep = "[".repeat(1_000_000);
    refused(&deep, from(Json), Invalid, &["line"]);
    let closed = deep + &"]".repeat(1_000_000);
    refused(&format!("{{\"edges\":{closed}}}"), auto(), Invalid, &["a label must be"]);
    let hif = format!("{{\"incidences\":[],\"metadata\":{{\"a\":{closed}}}}}");
    assert_eq!(graph(hif, auto()).1, "dropped: metadata");
}

#[test]
fn what_is_no_text_is_named() {
    for (bytes, cause) in [
        (&b"\x7fELF\x02\x01\x01"[..], "binary"),
        (b"\x1f\x8b\x08\0", "zcat"),
        (b"PK\x03\x04", "workbook"),
        (b"\xc3\xa9 a\n\xe9 b\n", "line 2: the text is not valid UTF-8"),
    ] {
        let error = read(bytes, auto()).unwrap_err();
        assert_eq!(error.kind(), Encoding);
        assert_says(error, &[cause]);
    }
    assert_says(read("", auto()).unwrap_err(), &["empty"]);
}

#[test]
fn a_label_that_may_be_a_slip_is_pointed_at() {
    assert_says(graph(lines("1,2 / 2,3 / 3,#N/A"), auto()).1, &["#N/A", "integers"]);
    let floats = lines("1.0,2.0 / 2.0,3");
    assert_says(graph(&floats, auto()).1, &["1.0", "--integer-labels"]);
    assert_eq!(edges(&graph(&floats, auto().integer_labels(true)).0), "1 2 / 2 3");
    assert_says(witness("a K\u{f6}ln / Ko\u{308}ln b", Edges), &["K\u{f6}ln", "encoded"]);
    assert_says(witness("a Bern / bern b", Edges), &["Bern and bern", "case"]);
}

#[test]
fn pasted_text_may_have_comments_but_no_fence() {
    assert_eq!(edges(&graph(lines("// saved today / # by me / [[1,2]]"), auto()).0), "1 2");
    refused("# top / [[1,NaN]]", auto(), Invalid, &["line 2", "not valid JSON"]);
    refused("```csv / 1,2 / ```", auto(), Invalid, &["Markdown fence"]);
}

#[test]
fn digits_that_wrap_a_word_are_kept() {
    for digits in ["4294967295".into(), "9".repeat(40)] {
        let row = format!("1 {digits}x");
        assert_eq!(edges(&graph(lines(&row), auto()).0), row);
    }
}

#[test]
fn a_field_may_have_its_line_to_itself() {
    assert_eq!(edges(&graph(lines("edges: / {1,2}"), auto()).0), "1 2");
    assert!(graph(lines("edges: "), auto()).0.labels().is_empty());
}

#[test]
fn edge_ids_keep_their_hyperedges_and_names_whether_or_not_they_count_upwards() {
    let (max, min) = (i64::MAX, i64::MIN);
    for [a, b, c] in [[5, 6, 7], [5, 7, 6], [6, 5, 7], [max - 1, max, min], [max, 0, 1]] {
        let file = lines(&format!("node,edge / 1,{a} / 2,{b} / 2,{c} / 2,{a} / 3,{b} / 1,{c}"));
        let read = graph(file, from(Incidence)).0;
        assert_eq!(edges(&read), "1 2 / 2 3 / 1 2");
        let names = [a, c].map(|id| format!("edge {id}"));
        assert_says(read.to_hypertree().unwrap_err(), &[&names[0], &names[1]]);
    }
}
