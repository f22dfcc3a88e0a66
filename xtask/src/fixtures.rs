//! The generated files under `fixtures/`. `fixtures/stored/` is not among them, and never will be.

use crate::tools::root;
use anyhow::{Result, ensure};
use hypergraph_core::{Code, RootedHypertree};
use itertools::Itertools;
use prufer_io::{Format, Labels, ReadOptions, Reader, Scheme, Writer};
use std::fs;

fn printed(values: impl IntoIterator<Item = u32>) -> String {
    values.into_iter().map(|value| value + 1).join(" ")
}

fn example() -> Result<RootedHypertree> {
    let file = fs::File::open(root().join("fixtures/paper.txt"))?;
    Ok(Reader::new(file, ReadOptions::new())?.read_hypergraph()?.to_hypertree()?)
}

fn tree_as(tree: &RootedHypertree, format: Format) -> Result<String> {
    let mut writer = Writer::new(Vec::new(), format);
    writer.write_hypertree(tree, &Labels::one_based(tree.vertex_count()))?;
    Ok(String::from_utf8(writer.finish()?)?)
}

fn code_as_text(code: &Code, scheme: Scheme) -> Result<String> {
    let mut writer = Writer::new(Vec::new(), Format::Text);
    writer.write_code(code, &Labels::one_based(code.partition().vertex_count()), scheme)?;
    Ok(String::from_utf8(writer.finish()?)?)
}

/// The name and the text of each snapshot.
fn snapshots() -> Result<Vec<(&'static str, String)>> {
    let tree = example()?;
    let (classic, star, parts) =
        (prufer_classic::encode(&tree), prufer_star::encode(&tree), tree.partition().parts());
    let part = |edge: usize| parts.get(edge).unwrap_or_default().iter().map(|v| v + 1).join(",");
    let least = |edge: &usize| parts.get(*edge).map_or(0, |part| part[0]);
    let map = |map: Vec<u32>| printed(map.into_iter().dropping_back(1));

    let maps = format!(
        "partition map: {}\nglue map: {}\n",
        map(tree.partition().partition_map()),
        map(tree.glue_map())
    );
    let removal = |step: &prufer_classic::Step| {
        format!("remove {{{}}}_{}\n", part(step.edge()), step.letter() + 1)
    };
    let removals = prufer_classic::steps(&tree).iter().map(removal).join("");
    let reduction = |step: &prufer_star::Step| {
        let (v, own) = (step.vertex() + 1, least(&step.own_edge()) + 1);
        let (indices, marked) =
            (step.indices().iter().map(|&i| i as u32), step.marked_edges().iter().map(least));
        format!(
            "v = {v}: S_v = {}; the hyperedges of {} join that of {own}\n",
            printed(indices),
            printed(marked)
        )
    };
    let reductions = prufer_star::steps(&tree).iter().map(reduction).join("");
    let mut orbits = String::new();
    for n in 1..=4 {
        for orbit in prufer_star::permutation::orbits(n)? {
            orbits += &format!("n = {n}: {}\n", orbit.map(printed).join(" -> "));
        }
    }
    Ok(vec![
        ("section-3-2-partition", tree_as(&tree, Format::Text)? + &maps),
        ("section-5-1-classic-encode", removals + &code_as_text(&classic, Scheme::Classic)?),
        (
            "section-6-1-classic-decode",
            code_as_text(&classic, Scheme::Classic)?
                + &tree_as(&prufer_classic::decode(&classic), Format::Text)?,
        ),
        ("section-7-1-star-encode", reductions + &code_as_text(&star, Scheme::Star)?),
        (
            "section-8-1-star-decode",
            code_as_text(&star, Scheme::Star)?
                + &tree_as(&prufer_star::decode(&star), Format::Text)?,
        ),
        ("section-10-orbits", orbits),
    ])
}

/// Brings the files in `folder` up to date, unless `check`. Returns the names of the stale ones.
fn refresh(folder: &std::path::Path, check: bool) -> Result<Vec<String>> {
    let with_header = |(name, text)| {
        (format!("{name}.snap"), format!("---\nsource: xtask/src/fixtures.rs\n---\n{text}"))
    };
    let mut files = snapshots()?.into_iter().map(with_header).collect_vec();
    files.push(("paper.svg".into(), tree_as(&example()?, Format::Svg)?));
    files.retain(|(name, text)| fs::read_to_string(folder.join(name)).ok().as_ref() != Some(text));
    if !check {
        files.iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))?;
    }
    Ok(files.into_iter().map(|file| file.0).collect())
}

pub(crate) fn run(check: bool) -> Result<()> {
    let stale = refresh(&root().join("fixtures"), check)?;
    ensure!(
        !check || stale.is_empty(),
        "stale in fixtures/: {}; run `cargo xtask fixtures`",
        stale.join(", ")
    );
    stale.iter().for_each(|name| println!("wrote fixtures/{name}"));
    println!("the fixtures are up to date");
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_snapshots_match() {
        for (name, text) in super::snapshots().unwrap() {
            insta::with_settings!({snapshot_path => "../../fixtures", prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(name, text);
            });
        }
    }

    #[test]
    fn a_check_names_what_is_stale_and_writes_nothing() {
        let folder = tempfile::tempdir().unwrap();
        assert_eq!(super::refresh(folder.path(), false).unwrap().len(), 7);
        std::fs::write(folder.path().join("paper.svg"), "old").unwrap();
        assert_eq!(super::refresh(folder.path(), true).unwrap(), ["paper.svg"]);
        assert_eq!(std::fs::read(folder.path().join("paper.svg")).unwrap(), b"old");
    }
}
