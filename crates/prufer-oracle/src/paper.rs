//! §2 to §7, word for word.

use crate::{Edges, sorted};
use std::collections::BTreeSet;

/// A reduced hyperedge, sorted, and its marked vertex.
pub type Marked = (Vec<u32>, u32);

/// The number of hyperedges that contain `v`.
pub fn degree(edges: &Edges, v: u32) -> u32 {
    edges.iter().filter(|e| e.contains(&v)).count() as u32
}

/// The distance from `from` to each of `n` vertices.
pub fn distances(n: u32, edges: &Edges, from: u32) -> Vec<Option<u32>> {
    let mut distance = vec![None; n as usize];
    distance[from as usize] = Some(0);
    for d in 0.. {
        let mut reached = false;
        for edge in edges {
            if edge.iter().any(|&v| distance[v as usize] == Some(d)) {
                reached = true;
                for &v in edge {
                    distance[v as usize].get_or_insert(d + 1);
                }
            }
        }
        if !reached {
            break;
        }
    }
    distance
}

/// §3: marks the vertex nearest the root in each hyperedge, and orders by least unmarked vertex.
pub fn mark(n: u32, edges: &Edges, root: u32) -> Vec<Marked> {
    let distance = distances(n, edges, root);
    let split = |edge: &Vec<u32>| {
        let marked = *edge.iter().min_by_key(|&&v| distance[v as usize]).unwrap();
        (edge.iter().copied().filter(|&v| v != marked).collect(), marked)
    };
    let mut all: Vec<Marked> = sorted(edges).iter().map(split).collect();
    all.sort();
    all
}

/// §5: removes the smallest hyperedge of leaf type until one is left.
pub fn classic_word(n: u32, edges: &Edges, root: u32) -> Vec<u32> {
    let mut left = mark(n, edges, root);
    let mut word = Vec::new();
    while left.len() > 1 {
        let marked: BTreeSet<u32> = left.iter().map(|e| e.1).collect();
        let leaf = left.iter().position(|e| e.0.iter().all(|v| !marked.contains(v))).unwrap();
        word.push(left.remove(leaf).1);
    }
    word
}

/// §7: replaces the hyperedges that contain `v` by their union.
pub fn star_reduction(edges: &Edges, v: u32) -> Edges {
    let (star, mut rest): (Edges, Edges) = edges.iter().cloned().partition(|e| e.contains(&v));
    if !star.is_empty() {
        rest.push(star.into_iter().flatten().collect::<BTreeSet<_>>().into_iter().collect());
    }
    sorted(rest)
}

/// §7: the recursive definition of W*.
pub fn star_word(n: u32, edges: &Edges, root: u32) -> Vec<u32> {
    let Some(v) = (0..n).find(|&v| v != root && degree(edges, v) > 1) else {
        return vec![root; edges.len().saturating_sub(1)];
    };
    let mut rest = star_word(n, &star_reduction(edges, v), root).into_iter();
    let others = mark(n, edges, root).into_iter().filter(|e| !e.0.contains(&v));
    others.map(|e| if e.1 == v { v } else { rest.next().unwrap() }).collect()
}
