//! Work that is split between threads, runs and machines.

use crate::Shell;

#[test]
fn the_shards_of_a_list_make_the_list() {
    let shell = Shell::new();
    for (n, shards) in [(1, 3), (3, 7), (5, 4)] {
        let shard = |i| shell.ok(&format!("prufer enumerate -n {n} --shard {i}/{shards}"));
        let whole = shell.ok(&format!("prufer enumerate -n {n}"));
        assert_eq!((0..shards).map(shard).collect::<String>(), whole);
    }
}

#[test]
fn threads_change_no_output() {
    let shell = Shell::new();
    for command in [
        "enumerate -n 5",
        "sample -n 50 --seed 3 --count 9",
        "count -n 300",
        "verify -n 6 --shard 1/3",
    ] {
        let with = |threads| shell.ok(&format!("prufer {command} --threads {threads}"));
        assert_eq!(with(1), with(3));
    }
}

#[test]
fn a_rerun_does_only_the_unfinished_shards() {
    let shell = Shell::new();
    let all = "for i in 0 1 2; do prufer verify -n 6 --shard $i/3 --reports r; done";
    shell.ok(all);
    shell.ok("rm r/n6-shard-0-of-3.json; echo '{\"version\":1,' >r/n6-shard-2-of-3.json");
    let notes = shell.run(all).2;
    let skipped = [0, 1, 2].map(|i| notes.contains(&format!("shard {i}/3 is finished")));
    assert_eq!(skipped, [false, true, false]);
    let report: serde_json::Value =
        serde_json::from_str(&shell.ok("prufer merge r --to json")).unwrap();
    assert_eq!((&report["ok"], &report["total"]), (&true.into(), &4447.into()));
}

#[test]
fn merge_refuses_by_name() {
    let shell = Shell::new();
    shell.ok("for i in 0 1; do prufer verify -n 5 --shard $i/2 -o $i.json; done");
    shell.ok("prufer verify -n 4 --shard 1/2 -o other.json; cp 0.json copy.json");
    shell.ok("head -c 50 1.json >cut.json; sed 's/\"total\":/&1/' 1.json >edited.json");
    shell.fails("prufer merge 0.json", 1, &["missing", "1/2"]);
    shell.fails("prufer merge 0.json 1.json copy.json", 1, &["repeated", "copy.json"]);
    shell.fails("prufer merge 0.json cut.json", 1, &["cut.json", "truncated"]);
    shell.fails("prufer merge 0.json other.json", 1, &["other.json", "does not match"]);
    shell.fails("prufer merge 0.json edited.json", 1, &["edited.json"]);
}
