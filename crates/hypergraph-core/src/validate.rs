//! Decides whether a hypergraph is a hypertree, by rooting it.

use crate::peel::{Node, peel};
use crate::{Hypergraph, Partition, RootedHypertree};

/// One hyperedge in this many may be cut. It is prime, so that no short pattern in the input
/// hides from it; the `shapes` table of `cargo xtask bench` shows the effect.
const CUT_STRIDE: usize = 251;

/// `graph` rooted at its largest vertex, if it is a hypertree.
pub(crate) fn root(graph: &Hypergraph) -> Option<RootedHypertree> {
    let (n, k) = (graph.vertex_count as usize, graph.edge_count());
    if graph.incidence_count() + 1 != n + k || graph.edges().any(|edge| edge.len() < 2) {
        return None;
    }
    if k + 1 == n { root_tree(graph) } else { root_hypertree(graph) }
}

/// Every hyperedge is a pair, so a vertex's neighbours are vertices.
fn root_tree(graph: &Hypergraph) -> Option<RootedHypertree> {
    let (n, pairs) = (graph.vertex_count, graph.edges.members.as_chunks().0);
    let mut nodes = vec![Node::default(); n as usize];
    for &[a, b] in pairs {
        nodes[a as usize].join(b);
        nodes[b as usize].join(a);
    }
    peel(&mut nodes, n - 1, pairs.iter().step_by(CUT_STRIDE).skip(1).map(|&[a, b]| (a, b)))?;
    let marked = nodes[..n as usize - 1].iter().map(|node| node.neighbours).collect();
    drop(nodes);
    Some(RootedHypertree { partition: Partition::singletons(n, n - 1).ok()?, marked })
}

/// Peels the incidence graph, in which hyperedge e is the node n + e. A vertex's parent is its
/// reduced hyperedge, and a hyperedge's is its marked vertex.
fn root_hypertree(graph: &Hypergraph) -> Option<RootedHypertree> {
    let (n, k) = (graph.vertex_count, graph.edge_count());
    let mut nodes = vec![Node::default(); n as usize + k];
    // Hyperedges are not empty, so the next incidence is in this one or the next. Sizes are as
    // good as random, and one flat loop does not branch on them.
    let mut e = 0;
    for (after, &v) in (1..).zip(&graph.edges.members) {
        nodes[v as usize].join(n + e);
        nodes[(n + e) as usize].join(v);
        e += u32::from(graph.edges.ends[e as usize] == after);
    }
    let cuttable = (0..k).step_by(CUT_STRIDE).skip(1);
    let incidences = |e| graph.edges.at(e).iter().map(move |&v| (v, n + e as u32));
    peel(&mut nodes, n - 1, cuttable.flat_map(incidences))?;
    let (vertices, edges) = nodes.split_at(n as usize);
    let edge_of = vertices.iter().map(|node| node.neighbours.wrapping_sub(n)).collect();
    let marked: Vec<u32> = edges.iter().map(|node| node.neighbours).collect();
    drop(nodes);
    Some(RootedHypertree::from_classes(n - 1, edge_of, &marked))
}
