//! §2 to §4 against the oracle.

use hypergraph_core::{Hypertree, Partition, RootedHypertree};
use prufer_oracle::{all_hypertrees, degree, distances, mark, paper_example, random_hypertree};
use std::{collections::HashSet, ops::ControlFlow};

#[test]
fn the_papers_partition_map_and_glue_map() {
    let tree = Hypertree::from_edges(14, paper_example()).unwrap().into_rooted();
    let printed = |map: Vec<u32>| map[..13].iter().map(|v| v + 1).collect::<Vec<_>>();
    assert_eq!(printed(tree.partition().partition_map()), [1, 2, 3, 4, 5, 6, 4, 8, 3, 1, 11, 1, 8]);
    assert_eq!(printed(tree.glue_map()), [8, 1, 4, 8, 14, 4, 8, 14, 4, 8, 7, 8, 14]);
}

#[test]
fn rooting_anywhere_agrees_with_the_definitions() {
    for seed in 0..200 {
        let n = 1 + seed as u32 % 25;
        let edges = random_hypertree(n, 2 + seed as u32 % 4, seed);
        let tree = Hypertree::from_edges(n, &edges).unwrap();
        let degrees: Vec<u32> = (0..n).map(|v| degree(&edges, v)).collect();
        assert_eq!(tree.to_hypergraph().degrees(), degrees);
        assert!(n < 2 || tree.to_hypergraph().leaves().len() >= 2);
        for root in 0..n {
            let rooted = tree.rooted_at(root).unwrap();
            let (partition, marked) = (rooted.partition(), rooted.marked_vertices().to_vec());
            let found: Vec<_> = partition.parts().iter().map(<[u32]>::to_vec).zip(marked).collect();
            assert_eq!(found, mark(n, &edges, root));
            assert_eq!(rooted.degrees(), degrees);
            assert_eq!(
                Partition::from_partition_map(root, &partition.partition_map()).as_ref(),
                Ok(partition)
            );
            assert_eq!(
                RootedHypertree::from_glue_map(partition.clone(), &rooted.glue_map()).as_ref(),
                Ok(&rooted)
            );
            assert_eq!(Hypertree::from(rooted), tree);
        }
    }
}

#[test]
fn the_spine_shortens_and_flattening_lengthens_distances_but_not_to_the_root() {
    for seed in 0..40 {
        let (n, root) = (16, seed as u32 % 16);
        let edges = random_hypertree(n, 2 + seed as u32 % 4, seed);
        let tree = Hypertree::from_edges(n, &edges).unwrap().rooted_at(root).unwrap();
        let (graph, part) = (tree.to_hypergraph(), tree.partition().part_indices());
        let (spine, flat) = (tree.spine().to_hypergraph(), tree.flatten().to_hypergraph());
        assert_eq!(spine.vertex_count() == n, tree.partition().is_singletons());
        for v in 0..n {
            for (w, expected) in (0..).zip(distances(n, &edges, v)) {
                assert_eq!(graph.distance(v, w), expected);
                let path = graph.geodesic(v, w).unwrap();
                assert_eq!((path[0], path[path.len() - 1]), (v, w));
                assert!(
                    path.windows(2).all(|p| edges.iter().any(|e| p.iter().all(|v| e.contains(v))))
                );
                let around =
                    (spine.distance(part[v as usize], part[w as usize]), flat.distance(v, w));
                assert!(around.0 <= expected && expected <= around.1);
                assert!(w != root || around == (expected, expected));
            }
        }
    }
}

#[test]
fn backtracking_finds_the_hypertrees_that_brute_force_finds() {
    for n in 1..=6 {
        let rooted = |edges| Hypertree::from_edges(n, edges).unwrap().rooted_at(n / 2).unwrap();
        let mut left: HashSet<RootedHypertree> = all_hypertrees(n).iter().map(rooted).collect();
        let partitions: HashSet<Partition> = left.iter().map(|t| t.partition().clone()).collect();
        for partition in partitions {
            let prefixes = match partition.part_count() {
                0 | 3 => vec![vec![]],
                _ => (0..n).map(|v| vec![v]).collect(),
            };
            for prefix in prefixes {
                let visit = |tree: &RootedHypertree| {
                    assert!(tree.marked_vertices().starts_with(&prefix) && left.remove(tree));
                    ControlFlow::<()>::Continue(())
                };
                assert!(partition.for_each_hypertree(&prefix, visit).unwrap().is_continue());
            }
        }
        assert!(left.is_empty());
    }
}

#[test]
fn backtracking_finds_the_admissible_endings_for_each_number_of_parts() {
    let n = 14;
    for k in 4..n {
        let indices: Vec<u32> = (0..n).map(|v| v % k).collect();
        let partition = Partition::from_part_indices(n - 1, &indices).unwrap();
        let prefix: Vec<u32> = (0..k - 4).map(|part| (part + 2 + part % 3).min(k - 1)).collect();
        let ending = |i: u32| (0..4).map(move |place| i / n.pow(place) % n);
        let mut left: HashSet<RootedHypertree> = (0..n.pow(4))
            .map(|i| prefix.iter().copied().chain(ending(i)).collect())
            .filter_map(|marked| RootedHypertree::new(partition.clone(), marked).ok())
            .collect();
        assert!(!left.is_empty());
        let visit = |tree: &RootedHypertree| {
            assert!(left.remove(tree));
            ControlFlow::<()>::Continue(())
        };
        assert!(partition.for_each_hypertree(&prefix, visit).unwrap().is_continue());
        assert!(left.is_empty());
    }
}

#[test]
fn backtracking_stops_at_64_vertices() {
    let first = |n| {
        Partition::singletons(n, n - 1)?.for_each_hypertree(&[], |t| ControlFlow::Break(t.clone()))
    };
    let tree = first(64).unwrap().break_value().unwrap();
    assert_eq!(Hypertree::new(&tree.to_hypergraph()).unwrap().into_rooted(), tree);
    assert!(first(65).is_err());
}
