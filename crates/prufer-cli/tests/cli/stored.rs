//! What users stored with a release still opens. See `fixtures/stored/README.md`.

use crate::{Shell, edge_set};

const V1: &str = "fixtures/stored/v1";

#[test]
fn codes_hypertrees_and_ranks_give_the_papers_example() {
    let shell = Shell::new();
    let example = edge_set(&shell.ok("cat fixtures/paper.txt"));
    for script in [
        "decode code-classic.txt",
        "decode code-classic.json",
        "decode code-star.txt",
        "decode code-star.json",
        "convert hypertree.txt",
        "convert hypertree.json",
        "unrank -n 14 --to edges - <rank-classic.txt",
        "unrank -n 14 --to edges --code star - <rank-star.txt",
    ] {
        assert_eq!(
            edge_set(&shell.ok(&format!("cd {V1} && prufer {script}"))),
            example,
            "{script}"
        );
    }
}

#[test]
fn labels_and_roots_are_kept() {
    let shell = Shell::new();
    let mixed = r#"{"root":7,"edges":[[-3,"a b"],[7,"7","a b"],[7,"Zürich"]]}"#;
    let rooted = r#"{"root":1,"edges":[[3,"=1+1","a b"],[1,"a b"]]}"#;
    let guarded = r#"{"root":"a b","edges":[[1,"a b"],[3,"=1+1","a b"]]}"#;
    for (file, json) in [
        ("labels.txt", mixed),
        ("labels.json", mixed),
        ("rooted.edges", rooted),
        ("guarded.csv", guarded),
    ] {
        assert_eq!(shell.ok(&format!("prufer convert {V1}/{file} --to json")).trim_end(), json);
    }
}

#[test]
fn an_old_shard_merges_with_new_ones() {
    let shell = Shell::new();
    for new in 0..3 {
        let old = [1, 2].map(|i| format!("{V1}/report-{}.json", (new + i) % 3)).join(" ");
        let script = format!("prufer verify -n 7 --shard {new}/3 --to json | prufer merge - {old}");
        assert!(shell.ok(&script).ends_with("79745  ok\n"));
    }
}

#[test]
fn a_seed_gives_the_same_hypertrees() {
    let shell = Shell::new();
    assert_eq!(shell.replay(&shell.ok(&format!("cat {V1}/samples.txt"))), 11);
}
