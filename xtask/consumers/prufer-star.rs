//! Codes a finite and an infinite hypertree.

use prufer_star::infinite::{Answer, Encoder, Vertex};
use prufer_star::{Hypertree, decode, encode, permutation};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let tree = Hypertree::from_edges(4, [vec![0, 1, 2], vec![2, 3]])?.into_rooted();
    assert_eq!(decode(&encode(&tree)), tree);
    let mut ray = Encoder::new(|v| v, |v| Vertex::Finite(v + 1));
    assert_eq!(ray.letter(100, 1000)?, Answer::Exact(Vertex::Finite(101)));
    assert_eq!(permutation::map(&[1, 2, 3, 0])?, [3, 1, 2, 0]);
    Ok(())
}
