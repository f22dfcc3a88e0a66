//! The bijection of §10.

use prufer_star::permutation::{Error, inverse_map, map, orbit, orbits};
use rand::seq::SliceRandom;

#[test]
fn the_orbits_that_the_paper_prints() {
    let printed = [
        "2341 4231 3241 4321",
        "2431 3421",
        "1342 4132 3142 3412 1432 4312",
        "1243 1423 4213 2143 2413 4123",
    ];
    for line in printed {
        let members: Vec<Vec<u32>> =
            line.split(' ').map(|p| p.bytes().map(|d| u32::from(d - b'1')).collect()).collect();
        assert_eq!(orbit(&members[0]).unwrap().collect::<Vec<_>>(), members);
    }
}

#[test]
fn the_numbers_of_orbits() {
    assert_eq!(
        (1..=8).map(|n| orbits(n).unwrap().len()).collect::<Vec<_>>(),
        [1, 2, 4, 8, 16, 34, 78, 138]
    );
    assert!(matches!(orbits(12), Err(Error::TooLong { .. })));
}

#[test]
fn the_map_is_invertible_keeps_the_last_value_and_respects_inclusion() {
    for n in [0, 1, 2, 13, 14, 15, 50, 20_000] {
        let mut values: Vec<u32> = (0..n).collect();
        values.shuffle(&mut prufer_oracle::rng(n.into()));
        let image = map(&values).unwrap();
        assert_eq!(image.last(), values.last());
        assert_eq!(inverse_map(&image).unwrap(), values);
        assert_eq!(map(&[&values[..], &[n]].concat()).unwrap(), [&image[..], &[n]].concat());
    }
}

#[test]
fn other_lists_are_refused() {
    assert_eq!(map(&[0, 2]), Err(Error::OutOfRange { value: 2, position: 1, len: 2 }));
    assert_eq!(inverse_map(&[1, 1]), Err(Error::Repeated { value: 1, position: 1 }));
}
