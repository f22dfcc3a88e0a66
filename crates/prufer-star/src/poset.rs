//! The hypertrees on n vertices, ordered by star-reduction (the remark in §7).
//!
//! A hypertree lies above each of its reductions, and the trivial hypertree is the least. A
//! reduction makes just its own vertices leaves, so what lies below a hypertree is the Boolean
//! lattice on its non-leaves. Each function takes O(n + k log k), for each hypertree it returns.
//!
//! ```
//! use prufer_star::{Hypertree, poset};
//!
//! let path = Hypertree::from_edges(4, [[0, 1], [1, 2], [2, 3]])?;
//! let trivial = Hypertree::from_edges(4, [[0, 1, 2, 3]])?;
//! assert_eq!(poset::rank(&path), 2);
//! assert_eq!(poset::mobius(&trivial, &path), 1);
//! assert!(poset::covers(&poset::parent(&path).unwrap(), &path));
//! # Ok::<(), prufer_star::Error>(())
//! ```

use crate::{Hypertree, star_reduction};

fn non_leaves(tree: &Hypertree) -> Vec<u32> {
    (0..).zip(tree.degrees()).filter(|&(_, degree)| degree > 1).map(|(v, _)| v).collect()
}

/// How many reductions lead from `upper` down to `lower`, if any do.
fn distance(lower: &Hypertree, upper: &Hypertree) -> Option<usize> {
    let degrees = lower.degrees();
    let mut lost = non_leaves(upper);
    lost.retain(|&v| degrees.get(v as usize) == Some(&1));
    (star_reduction(upper, &lost).as_ref() == Ok(lower)).then_some(lost.len())
}

/// The rank of `tree`: its number of non-leaves.
pub fn rank(tree: &Hypertree) -> usize {
    non_leaves(tree).len()
}

/// Whether `lower` is a star-reduction of `upper`, or equal to it.
pub fn less_or_equal(lower: &Hypertree, upper: &Hypertree) -> bool {
    distance(lower, upper).is_some()
}

/// Whether `upper` covers `lower`: it lies above, with nothing between.
pub fn covers(lower: &Hypertree, upper: &Hypertree) -> bool {
    distance(lower, upper) == Some(1)
}

/// The hypertrees that `tree` covers: its reductions at each non-leaf, in increasing order.
pub fn lower_covers(tree: &Hypertree) -> impl Iterator<Item = Hypertree> {
    non_leaves(tree).into_iter().filter_map(|v| star_reduction(tree, &[v]).ok())
}

/// The Möbius function: (−1) to the difference of the ranks if `lower` ≤ `upper`, and else 0.
pub fn mobius(lower: &Hypertree, upper: &Hypertree) -> i32 {
    distance(lower, upper).map_or(0, |steps| if steps % 2 == 0 { 1 } else { -1 })
}

/// The parent in the tree of all hypertrees: the reduction at the least non-leaf. The trivial
/// hypertree is the root of that tree, and has none.
pub fn parent(tree: &Hypertree) -> Option<Hypertree> {
    lower_covers(tree).next()
}
