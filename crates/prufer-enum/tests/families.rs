//! Lists, shards and ranks against brute force.

use prufer_enum::*;
use prufer_oracle::{all_hypertrees, classic_word, sorted, star_word};
use rayon::prelude::*;
use std::{collections::HashSet, ops::ControlFlow};

fn sizes(tree: &RootedHypertree) -> Vec<u32> {
    let mut sizes: Vec<u32> = tree.to_hypergraph().edges().map(|e| e.len() as u32).collect();
    sizes.sort_unstable();
    sizes
}

fn check<C: Codec + Clone + Send + Sync>(family: &Family, codec: C, expected: &[&RootedHypertree]) {
    let expected: Vec<RootedHypertree> = expected.iter().copied().cloned().collect();
    assert_eq!(family.list(codec.clone()).collect::<Vec<_>>(), expected, "{family:?}");
    assert_eq!(family.par_list(codec.clone()).unwrap().collect::<Vec<_>>(), expected);
    assert_eq!(family.count().unwrap(), expected.len().into());
    assert_eq!(family.emptiness().is_some(), expected.is_empty());
    match family.sample(&mut seeded(0)) {
        Ok(tree) => assert!(expected.contains(&tree)),
        Err(error) => assert!(expected.is_empty() && matches!(error, Error::Empty(_))),
    }
    for (rank, tree) in expected.iter().enumerate().step_by(1 + expected.len() / 100) {
        assert_eq!(family.rank(codec.clone(), tree), Ok(rank.into()));
        assert_eq!(family.unrank(codec.clone(), &rank.into()).as_ref(), Ok(tree));
    }
    let count = BigUint::from(expected.len());
    assert_eq!(family.unrank(codec.clone(), &count), Err(Error::RankOutOfRange { count }));
    let shard = |i| family.list_shard(codec.clone(), Shard::new(i, 7).unwrap()).unwrap().collect();
    let shards: Vec<Vec<RootedHypertree>> = (0..7).map(shard).collect();
    assert_eq!(shards.concat(), expected);
    assert!(shards.iter().all(|shard| shard.len().abs_diff(shards[0].len()) <= 1));
    let mut left: HashSet<_> = expected.into_iter().collect();
    let flow = family.visit_unordered(|t| {
        if left.remove(t) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert!(flow.is_continue() && left.is_empty());
}

#[test]
fn every_mix_of_constraints_agrees_with_brute_force() {
    for n in 1..=6 {
        let mut all: Vec<_> = all_hypertrees(n)
            .iter()
            .map(|e| Hypertree::from_edges(n, e).unwrap().into_rooted())
            .collect();
        let key = |t: &RootedHypertree, word: fn(u32, &Vec<Vec<u32>>, u32) -> Vec<u32>| {
            (
                t.edge_count(),
                t.partition().part_indices().to_vec(),
                word(n, &sorted(t.to_hypergraph().edges()), n - 1),
            )
        };
        all.sort_by_cached_key(|t| key(t, star_word));
        check(&Family::new(n).unwrap(), Star::new(), &all.iter().collect::<Vec<_>>());
        all.sort_by_cached_key(|t| key(t, classic_word));
        for round in 0..32 * 6 {
            // Each constraint comes from some hypertree: often the same one, so that they agree.
            let pick = |i: usize| {
                &all[(round / 32 * 7919 + i * 13 * usize::from(round >= 96)) % all.len()]
            };
            let (mut family, mut kept): (_, Vec<_>) =
                (Family::new(n).unwrap(), all.iter().collect());
            if round & 1 != 0 {
                family = family.with_edge_count(pick(0).edge_count());
                kept.retain(|t| t.edge_count() == pick(0).edge_count());
            }
            if round & 2 != 0 {
                let size = 2 + round as u32 / 32;
                family = family.with_uniform_size(size);
                kept.retain(|t| sizes(t).iter().all(|&s| s == size));
            }
            if round & 4 != 0 {
                let wanted = sizes(pick(1));
                family = family.with_sizes(&wanted);
                kept.retain(|t| sizes(t) == wanted);
            }
            if round & 8 != 0 {
                family = family.with_degrees(&pick(2).degrees()).unwrap();
                kept.retain(|t| t.degrees() == pick(2).degrees());
            }
            if round & 16 != 0 {
                family = family.with_partition(pick(3).partition().clone()).unwrap();
                kept.retain(|t| t.partition() == pick(3).partition());
            }
            check(&family, Classic::new(), &kept);
            assert_eq!(family.rank(Classic::new(), pick(4)).is_ok(), kept.contains(&pick(4)));
        }
    }
}

#[test]
fn impossible_constraints_are_empty() {
    let all = |n| Family::new(n).unwrap();
    for family in [
        all(2).with_degrees(&[0, 2]).unwrap(),
        all(2).with_degrees(&[2, 2]).unwrap(),
        all(1).with_degrees(&[1]).unwrap(),
        all(3).with_edge_count(0),
        all(3).with_edge_count(3),
        all(3).with_sizes(&[1, 3]),
        all(3).with_uniform_size(0),
        all(4).with_uniform_size(3),
    ] {
        check(&family, Classic::new(), &[]);
    }
}

#[test]
fn ranks_pass_64_and_128_bits() {
    let sized = Family::new(40).unwrap().with_sizes(&[2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 11]);
    for family in [17, 27, 28, 150].map(|n| Family::new(n).unwrap()).into_iter().chain([sized]) {
        let (n, count) = (family.vertex_count(), family.count().unwrap());
        let last = family.unrank(Star::new(), &(&count - 1u32)).unwrap();
        assert!(last.marked_vertices().iter().all(|&v| v == n - 1));
        let start = &count * 5u32 / 7u32;
        let listed = family.list_shard(Star::new(), Shard::new(5, 7).unwrap()).unwrap();
        for (i, tree) in listed.take(5).enumerate() {
            assert_eq!(family.rank(Star::new(), &tree), Ok(&start + i));
        }
    }
}

#[test]
fn visiting_allocates_nothing_for_each_item() {
    // In the second family every item has a partition of its own.
    for family in [
        Family::new(7).unwrap(),
        Family::new(9).unwrap().with_degrees(&[1, 1, 4, 1, 1, 1, 1, 1, 1]).unwrap(),
    ] {
        let (mut listing, mut items) = (family.list(Star::new()), 0);
        let allocations = allocation_counter::measure(|| {
            let _ = listing.visit(|_, _| {
                items += 1;
                ControlFlow::<()>::Continue(())
            });
        });
        assert!(items > 1000 && allocations.count_total < 30, "{allocations:?}");
    }
}

#[test]
fn large_families_start_at_once_on_both_sides_of_64_vertices() {
    for n in [64, 65, 100_001] {
        let family = Family::new(n).unwrap().with_edge_count(3);
        let tree = family.visit_unordered(|t| ControlFlow::Break(t.clone())).break_value().unwrap();
        assert_eq!(tree.partition().parts().get(0).unwrap().len() as u32, n - 3);
    }
}
