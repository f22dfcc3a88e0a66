//! Counts against published tables (OEIS A030019, A210587, A034941) and against each other.

use prufer_enum::*;

fn count(family: Family) -> String {
    family.count().unwrap().to_string()
}

fn all(n: u32) -> Family {
    Family::new(n).unwrap()
}

#[test]
fn published_values() {
    let totals: Vec<String> = [1, 2, 3, 4, 10, 16, 17, 19].map(all).map(count).into();
    assert_eq!(
        totals,
        [
            "1",
            "1",
            "4",
            "29",
            "1264185051",
            "6549338612837162225",
            "361680134713529977507",
            "1338681172839439064846881"
        ]
    );
    let row: Vec<String> =
        all(7).counts_by_edge_count().unwrap().iter().map(|c| c.1.to_string()).collect();
    assert_eq!(row, ["1", "217", "4410", "22295", "36015", "16807"]);
    assert_eq!(count(all(29).with_uniform_size(3)), "2190213762744801162239116550679375");
    assert_eq!(
        (count(all(7).with_uniform_size(4)), count(all(9).with_uniform_size(5))),
        ("70".into(), "315".into())
    );
    assert_eq!(cayley(21).unwrap().to_string(), "13248496640331026125580781");
    assert_eq!(stirling2(26, 10).unwrap().to_string(), "13199555372846848005");
}

#[test]
fn the_modular_sums_agree_with_the_recurrence() {
    for n in (0..40).chain([63, 64, 127, 300]) {
        let row = stirling2_row(n).unwrap();
        for k in 0..=n + 1 {
            assert_eq!(stirling2(n, k).unwrap(), row.get(k as usize).cloned().unwrap_or_default());
        }
        let by_k = all(n + 1).counts_by_edge_count().unwrap();
        assert_eq!(all(n + 1).count().unwrap(), by_k.into_iter().map(|c| c.1).sum());
    }
}

#[test]
fn the_degree_coefficients_add_up_to_the_polynomial_at_one() {
    let degrees = (0..5u32.pow(4)).map(|x| [0, 1, 2, 3].map(|i| x / 5u32.pow(i) % 5));
    let of_three_letters = degrees.filter(|d| d.iter().sum::<u32>() == 7);
    assert_eq!(
        of_three_letters.map(|d| degree_coefficient(&d).unwrap()).sum::<BigUint>(),
        64u32.into()
    );
}

#[test]
fn limits_are_errors() {
    assert!(Family::new(0).is_err() && cayley(0).is_err());
    assert!(matches!(all(1_000_000_000).count(), Err(Error::TooLarge { limit: 100_000, .. })));
    assert!(stirling2_row(5001).is_err() && degree_coefficient(&[u32::MAX; 3]).is_err());
    assert!(all(3).with_degrees(&[1, 1]).is_err());
    assert!(all(3).with_degrees(&[u32::MAX; 3]).unwrap().emptiness().is_some());
    let many_sizes: Vec<u32> = (2..40).collect();
    let family = all(742).with_sizes(&many_sizes);
    assert!(matches!(
        family.list_shard(Classic::new(), Shard::new(1, 2).unwrap()),
        Err(Error::TooLarge { .. })
    ));
}
