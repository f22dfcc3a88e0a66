//! Hyperstars and star-reduction (§7).

use crate::forest::Forest;
use hypergraph_core::{Error, Hypergraph, Hypertree, Partition, RootedHypertree};

fn check_vertex(tree: &Hypertree, vertex: u32) -> Result<usize, Error> {
    let vertex_count = tree.vertex_count();
    let in_range = (vertex < vertex_count).then_some(vertex as usize);
    in_range.ok_or(Error::VertexOutOfRange { vertex, vertex_count })
}

/// The hyperstar St(v): the hyperedges that contain `vertex`, under the vertex numbers of `tree`.
/// O(n).
///
/// # Errors
/// `vertex` is out of range.
///
/// ```
/// # use prufer_star::{Hypertree, hyperstar};
/// let path = Hypertree::from_edges(4, [[0, 1], [1, 2], [2, 3]])?;
/// assert!(hyperstar(&path, 1)?.edges().eq([[0, 1], [1, 2]]));
/// # Ok::<(), prufer_star::Error>(())
/// ```
pub fn hyperstar(tree: &Hypertree, vertex: u32) -> Result<Hypergraph, Error> {
    check_vertex(tree, vertex)?;
    let graph = tree.to_hypergraph();
    Hypergraph::from_edges(tree.vertex_count(), graph.edges().filter(|e| e.contains(&vertex)))
}

/// The vertices that lie in every hyperedge. There are none unless `tree` is a hyperstar, a
/// hypertree of diameter at most 2; then there is one, or all if `tree` is trivial. O(n).
///
/// ```
/// # use prufer_star::{Hypertree, hyperstar_centers};
/// assert_eq!(hyperstar_centers(&Hypertree::from_edges(3, [[0, 1], [1, 2]])?), [1]);
/// # Ok::<(), prufer_star::Error>(())
/// ```
pub fn hyperstar_centers(tree: &Hypertree) -> Vec<u32> {
    let degrees = (0..).zip(tree.degrees());
    degrees.filter(|&(_, degree)| degree as usize == tree.edge_count()).map(|(v, _)| v).collect()
}

/// The star-reduction of `tree` at each of `vertices`, whose order and repeats do not matter.
///
/// At one vertex, it replaces the hyperedges that contain the vertex by their union. That makes
/// the vertex a leaf and keeps every other degree. O(n + k log k).
///
/// # Errors
/// A vertex is out of range.
///
/// ```
/// # use prufer_star::{Hypertree, star_reduction};
/// let path = Hypertree::from_edges(4, [[0, 1], [1, 2], [2, 3]])?;
/// assert_eq!(star_reduction(&path, &[1])?, Hypertree::from_edges(4, [&[0, 1, 2][..], &[2, 3]])?);
/// # Ok::<(), prufer_star::Error>(())
/// ```
pub fn star_reduction(tree: &Hypertree, vertices: &[u32]) -> Result<Hypertree, Error> {
    let mut chosen = vec![false; tree.vertex_count() as usize];
    for &vertex in vertices {
        chosen[check_vertex(tree, vertex)?] = true;
    }
    let tree = tree.as_rooted();
    let (marked, part_of) = (tree.marked_vertices(), tree.partition().part_indices());
    // A group is led by its top part. The root has a part of its own, k, to gather its children.
    let mut groups = Forest::new(marked.len() + 1);
    for (part, &v) in (0..).zip(marked).filter(|&(_, &v)| chosen[v as usize]) {
        groups.link(part, part_of[v as usize]);
    }
    let tops: Vec<u32> = part_of.iter().map(|&part| groups.find(part)).collect();
    let marked_of = |&top: &u32| marked.get(top as usize).copied().unwrap_or(tree.root());
    let glue: Vec<u32> = tops.iter().map(marked_of).collect();
    let partition = Partition::from_part_indices(tree.root(), &tops)?;
    Ok(RootedHypertree::from_glue_map(partition, &glue)?.into())
}
