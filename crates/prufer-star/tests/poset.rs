//! The order by star-reduction.

use prufer_oracle::{Edges, all_hypertrees, degree, star_reduction};
use prufer_star::{Hypertree, poset};

#[test]
fn the_hypertrees_on_six_vertices_by_rank() {
    let mut counts = [0; 5];
    for edges in all_hypertrees(6) {
        counts[poset::rank(&Hypertree::from_edges(6, edges).unwrap())] += 1;
    }
    assert_eq!(counts, [1, 306, 1860, 1920, 360]);
}

#[test]
fn order_covers_parent_and_mobius_follow_their_definitions() {
    for n in 1..=5 {
        let mut all = all_hypertrees(n);
        all.sort_by_key(Vec::len);
        let trees: Vec<_> = all.iter().map(|e| Hypertree::from_edges(n, e).unwrap()).collect();
        let index = |edges: &Edges| all.iter().position(|e| e == edges).unwrap();
        let reduce = |edges: &Edges, set: u32| {
            (0..n).filter(|v| set >> v & 1 == 1).fold(edges.clone(), |e, v| star_reduction(&e, v))
        };
        let below = |edges| {
            let mut below: Vec<usize> = (0..1 << n).map(|set| index(&reduce(edges, set))).collect();
            below.sort_unstable();
            below.dedup();
            below
        };
        let below: Vec<Vec<usize>> = all.iter().map(below).collect();
        for (a, lower) in trees.iter().enumerate() {
            let mut mobius = vec![0; all.len()];
            for (b, upper) in trees.iter().enumerate() {
                let between: Vec<usize> =
                    below[b].iter().copied().filter(|&c| below[c].contains(&a)).collect();
                mobius[b] = i32::from(a == b) - between.iter().map(|&c| mobius[c]).sum::<i32>();
                assert_eq!(poset::mobius(lower, upper), mobius[b]);
                assert_eq!(poset::less_or_equal(lower, upper), !between.is_empty());
                assert_eq!(poset::covers(lower, upper), between.len() == 2);
                assert_eq!(poset::lower_covers(upper).any(|t| t == *lower), between.len() == 2);
            }
            let least = (0..n).find(|&v| degree(&all[a], v) > 1);
            assert_eq!(
                poset::parent(lower),
                least.map(|v| trees[index(&star_reduction(&all[a], v))].clone())
            );
        }
    }
}
