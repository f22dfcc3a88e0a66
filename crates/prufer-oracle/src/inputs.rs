//! Hypertrees to test on, made without any Prüfer code.

use crate::{Edges, distances, sorted};
use itertools::Itertools;
use rand::{RngExt, SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

/// A seeded generator.
pub fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// The 14-vertex hypertree of §3.2, whose root is 13.
pub fn paper_example() -> Edges {
    let printed: [&[u32]; 8] = [
        &[1, 10, 12, 8],
        &[2, 1],
        &[3, 9, 4],
        &[4, 7, 8],
        &[5, 14],
        &[6, 4],
        &[8, 13, 14],
        &[11, 7],
    ];
    printed.iter().map(|e| e.iter().map(|v| v - 1).collect()).collect()
}

/// Every hypertree on `n ≥ 1` vertices: the connected sets of hyperedges with Σ(size − 1) = n − 1.
pub fn all_hypertrees(n: u32) -> Vec<Edges> {
    fn extend(n: u32, pool: &[Vec<u32>], left: usize, chosen: &mut Edges, all: &mut Vec<Edges>) {
        if left == 0 && distances(n, chosen, 0).iter().all(Option::is_some) {
            all.push(sorted(&*chosen));
        }
        for (i, edge) in pool.iter().enumerate().filter(|(_, e)| e.len() - 1 <= left) {
            chosen.push(edge.clone());
            extend(n, &pool[i + 1..], left - (edge.len() - 1), chosen, all);
            chosen.pop();
        }
    }
    let pool: Edges = (0..n).powerset().filter(|e| e.len() >= 2).collect();
    let mut all = Vec::new();
    extend(n, &pool, n as usize - 1, &mut Vec::new(), &mut all);
    all
}

/// Grows a hypertree by hanging hyperedges of at most `max_size` vertices on random vertices.
pub fn random_hypertree(n: u32, max_size: u32, seed: u64) -> Edges {
    let mut rng = rng(seed);
    let reach = [1, 3, n][rng.random_range(0..3)];
    let (mut edges, mut used) = (Edges::new(), 1);
    while used < n {
        let new = rng.random_range(1..max_size).min(n - used);
        let anchor = rng.random_range(used.saturating_sub(reach)..used);
        edges.push((used..used + new).chain([anchor]).collect());
        used += new;
    }
    shuffled(n, edges, seed)
}

/// The n − 2 letters of an ordinary tree's word, uniformly at random.
pub fn random_word(n: u32, seed: u64) -> Vec<u32> {
    let mut rng = rng(seed);
    (2..n).map(|_| rng.random_range(0..n)).collect()
}

/// Puts `items` in a random order.
pub fn shuffle<T>(items: &mut [T], seed: u64) {
    items.shuffle(&mut rng(seed));
}

/// Renames the vertices and reorders the hyperedges at random.
fn shuffled(n: u32, mut edges: Edges, seed: u64) -> Edges {
    let mut rng = rng(!seed);
    let mut names: Vec<u32> = (0..n).collect();
    names.shuffle(&mut rng);
    edges.iter_mut().flatten().for_each(|v| *v = names[*v as usize]);
    edges.shuffle(&mut rng);
    edges
}

/// The shapes that strain an algorithm.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Shape {
    Path,
    Star,
    Caterpillar,
    OneHyperedge,
    /// One hyperedge on half of the vertices, with an edge hanging from each.
    Sun,
}

impl Shape {
    /// Every shape.
    pub const ALL: [Self; 5] =
        [Self::Path, Self::Star, Self::Caterpillar, Self::OneHyperedge, Self::Sun];
}

/// A shape on `n ≥ 4` vertices, with labels rising, falling and shuffled.
pub fn shaped(shape: Shape, n: u32) -> [Edges; 3] {
    let half = n.div_ceil(2);
    let rising: Edges = match shape {
        Shape::Path => (1..n).map(|v| vec![v - 1, v]).collect(),
        Shape::Star => (1..n).map(|v| vec![0, v]).collect(),
        Shape::Caterpillar => (1..n).map(|v| vec![(v - 1) & !1, v]).collect(),
        Shape::OneHyperedge => vec![(0..n).collect()],
        Shape::Sun => (half..n).map(|v| vec![v - half, v]).chain([(0..half).collect()]).collect(),
    };
    let falling = rising.iter().map(|e| e.iter().map(|v| n - 1 - v).collect()).collect();
    [rising.clone(), falling, shuffled(n, rising, 1)]
}

/// What each code is held to, as `(n, hyperedges, root)`: every hypertree up to n = 6 with every
/// root, every shape on both sides of each cutoff, and random hypertrees with random roots.
pub fn rooted_cases() -> Vec<(u32, Edges, u32)> {
    let mut cases = Vec::new();
    for n in 1..=6 {
        for edges in all_hypertrees(n) {
            cases.extend((0..n).map(|root| (n, edges.clone(), root)));
        }
    }
    for n in [4, 15, 16, 17, 18, 64, 65, 66, 129] {
        for edges in Shape::ALL.into_iter().flat_map(|shape| shaped(shape, n)) {
            cases.extend([0, n / 2, n - 1].map(|root| (n, edges.clone(), root)));
        }
    }
    for seed in 0..3000 {
        let mut rng = rng(seed);
        let n = rng.random_range(7..if seed < 40 { 400 } else { 24 });
        let edges = random_hypertree(n, rng.random_range(2..6), seed);
        cases.push((n, edges, rng.random_range(0..n)));
    }
    cases
}
