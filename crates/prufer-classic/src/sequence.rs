//! Ordinary trees, as edge lists and Prüfer sequences.

use crate::regrow::Regrowth;
use hypergraph_core::{Error, Hypertree, MAX_VERTICES};

fn vertex_count(count: usize) -> Result<u32, Error> {
    let too_many = Error::TooManyVertices { count: count as u64, limit: MAX_VERTICES };
    u32::try_from(count).ok().filter(|&n| n <= MAX_VERTICES).ok_or(too_many)
}

/// The Prüfer sequence of the tree with these edges, on the vertices `0..=edges.len()`.
///
/// The least leaf is removed and its neighbour written down, until two vertices are left.
/// O(n) time and space.
///
/// # Errors
/// There is no edge, a vertex is out of range, or the edges form no tree.
///
/// ```
/// assert_eq!(prufer_classic::to_sequence(&[(1, 0), (0, 2), (2, 3)]), Ok(vec![0, 2]));
/// assert!(prufer_classic::to_sequence(&[(0, 1), (1, 2), (2, 0)]).is_err());
/// ```
pub fn to_sequence(edges: &[(u32, u32)]) -> Result<Vec<u32>, Error> {
    if edges.is_empty() {
        return Err(Error::NoSequence);
    }
    let n = vertex_count(edges.len() + 1)?;
    let tree = Hypertree::from_edges(n, edges.iter().map(|&(a, b)| [a, b]))?;
    Ok(crate::encode(tree.as_rooted()).into_parts().1)
}

/// The tree of a Prüfer sequence, on the vertices `0..sequence.len() + 2`.
///
/// The edges come as `(leaf, neighbour)`, in the order of removal. O(n) time and space.
///
/// # Errors
/// A letter is out of range.
///
/// ```
/// assert_eq!(prufer_classic::from_sequence(&[0, 2]), Ok(vec![(1, 0), (0, 2), (2, 3)]));
/// ```
pub fn from_sequence(sequence: &[u32]) -> Result<Vec<(u32, u32)>, Error> {
    let n = vertex_count(sequence.len() + 2)?;
    // The first test has no early exit, and so is vectorized.
    if sequence.iter().fold(false, |found, &letter| found | (letter >= n))
        && let Some(position) = sequence.iter().position(|&letter| letter >= n)
    {
        let letter = sequence[position];
        return Err(Error::LetterOutOfRange { letter, position, vertex_count: n });
    }
    let mut edges = Vec::with_capacity(sequence.len() + 1);
    let removed = |position: usize, leaf: usize| edges.push((leaf as u32, sequence[position]));
    let last = Regrowth::default().run(sequence, removed);
    edges.push((last as u32, n - 1));
    Ok(edges)
}
