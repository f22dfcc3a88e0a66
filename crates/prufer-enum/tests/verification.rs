//! The exhaustive check passes for the real codes, and each of its checks can fail.

use prufer_enum::*;
use serde_json::json;

fn job(n: u32) -> Verification {
    Verification::new(n).unwrap()
}

fn shards(n: u32, count: u64) -> Vec<(String, Report)> {
    let run = |i| job(n).with_shard(Shard::new(i, count).unwrap()).run(|_| {}).unwrap();
    (0..count).map(|i| (format!("{n}-{i}"), run(i))).collect()
}

#[test]
fn both_codes_pass_up_to_eight_vertices() {
    for (n, total) in (1..).zip([1, 1, 4, 29, 311, 4447, 79745, 1722681]) {
        let report = job(n).run(|_| {}).unwrap();
        assert_eq!((report.is_ok(), report.total()), (true, total));
    }
    assert!(job(16).with_edge_count(2).unwrap().run(|_| {}).unwrap().is_ok());
}

/// The classic code, with a fault after encoding and one after decoding.
#[derive(Clone)]
struct Broken(fn(&mut Vec<u32>), fn(&mut Vec<u32>));

impl Codec for Broken {
    fn write_word(&mut self, tree: &RootedHypertree, word: &mut Vec<u32>) {
        Classic::new().write_word(tree, word);
        self.0(word);
    }

    fn write_marked_vertices(&mut self, code: &Code, marked: &mut Vec<u32>) {
        Classic::new().write_marked_vertices(code, marked);
        self.1(marked);
    }
}

#[test]
fn each_check_fires_with_the_first_counterexample() {
    let cases = [
        (Broken(|w| w.fill(0), |_| {}), "(1) of {1,2}_3 {3}_4 does not respect its degrees"),
        (
            Broken(|w| w.iter_mut().for_each(|v| *v += 16), |_| {}),
            "(19) of {1,2}_3 {3}_4 does not respect its degrees",
        ),
        (Broken(|w| w.push(0), |_| {}), "(1) of {1,2,3}_4 does not respect its degrees"),
        (
            Broken(|w| w.sort_unstable(), |_| {}),
            "(2 3) of {1}_3 {2}_4 {3}_2 does not decode back to it",
        ),
        (Broken(|_| {}, |m| m.reverse()), "(3) of {1,2}_3 {3}_4 does not decode back to it"),
    ];
    for (broken, expected) in cases {
        let as_first =
            job(4).run_with(("bad", broken.clone()), ("star", Star::new()), |_| {}).unwrap();
        let as_second = job(4).run_with(("star", Star::new()), ("bad", broken), |_| {}).unwrap();
        assert!(!as_first.is_ok() && as_first == as_second);
        let shown = as_first.to_string();
        assert!(
            shown.contains(&format!("first counterexample: the bad word {expected}")),
            "{shown}"
        );
        assert_eq!(serde_json::from_value::<Report>(json!(as_first)).unwrap(), as_first);
    }
}

#[test]
fn a_count_that_misses_the_formula_fails() {
    for error in [-1, 1] {
        let mut reports = shards(5, 2);
        let mut stored = json!(reports[0].1);
        for pointer in ["/total", "/rows/2/count"] {
            assert_eq!(
                serde_json::from_value::<Report>(stored.clone()).is_ok(),
                pointer == "/total"
            );
            let number = stored.pointer_mut(pointer).unwrap();
            *number = json!(number.as_i64().unwrap() + error);
        }
        reports[0].1 = serde_json::from_value(stored).unwrap();
        let merged = Report::merge(reports).unwrap();
        assert!(!merged.is_ok() && merged.to_string().contains("150  FAILED"));
    }
}

#[test]
fn shards_add_up_and_are_near_equal() {
    for (n, count) in [(1, 3), (3, 50), (7, 7), (8, 8)] {
        let reports = shards(n, count);
        assert!(n < 8 || reports.iter().all(|r| r.1.total().abs_diff(1722681 / 8) < 10_000));
        assert_eq!(Report::merge(reports), Ok(job(n).run(|_| {}).unwrap()));
    }
}

#[test]
fn merge_names_what_is_wrong() {
    let three = shards(5, 3);
    let refusal = |extra: &[(String, Report)]| {
        Report::merge([&three[..2], extra].concat()).unwrap_err().to_string()
    };
    assert_eq!(refusal(&[]), "missing 1 of the shards: 2/3");
    assert_eq!(refusal(&three[1..]), "shard 1/3 is repeated: 5-1 and 5-1");
    assert!(refusal(&shards(4, 3)[2..]).starts_with("4-2 does not match 5-0"));
    assert!(refusal(&shards(5, 4)[2..]).starts_with("5-2 does not match 5-0"));
}

#[test]
fn jobs_past_the_limits_are_refused() {
    assert!(matches!(Verification::new(20), Err(Error::TooLarge { limit: 16, .. })));
    assert!(matches!(
        job(12).run(|_| {}),
        Err(Error::JobTooLarge { size: 1509114454597, shards: 16, .. })
    ));
    assert!(job(5).with_edge_count(5).is_err());
    assert!(["3/3", "0/0", "1", "a/b"].iter().all(|text| text.parse::<Shard>().is_err()));
}
