//! Roots a hypergraph by peeling leaves, which succeeds just when it is a hypertree.
//!
//! Each node keeps its degree and the XOR of its neighbours, so a leaf knows its last neighbour
//! without an adjacency list. Leaves wait in a queue, so that their cache misses overlap.

use crate::{Hypergraph, Partition, RootedHypertree};

#[derive(Clone, Copy, Default)]
struct Node {
    degree: u32,
    neighbours: u32,
}

impl Node {
    #[inline]
    fn join(&mut self, other: u32) {
        self.degree += 1;
        self.neighbours ^= other;
    }

    /// Whether this leaves the node with one neighbour.
    #[inline]
    fn part_from(&mut self, other: u32) -> bool {
        self.degree -= 1;
        self.neighbours ^= other;
        self.degree == 1
    }
}

/// `graph` rooted at its largest vertex, if it is a hypertree.
pub(crate) fn root(graph: &Hypergraph) -> Option<RootedHypertree> {
    let (n, k) = (graph.vertex_count as usize, graph.edge_count());
    if graph.incidence_count() + 1 != n + k || graph.edges().any(|edge| edge.len() < 2) {
        return None;
    }
    if k + 1 == n { root_tree(graph) } else { root_hypertree(graph) }
}

/// Removes every vertex but the last, leaves first. `remove` names the node that the leaf's
/// removal takes a neighbour from, and that neighbour. A removed node keeps its last neighbour.
fn peel(nodes: &mut [Node], mut remove: impl FnMut(u32, u32) -> Option<(u32, u32)>) -> Option<()> {
    let root = nodes.len() - 1;
    nodes[root].degree += 2; // Never a leaf.
    let mut queue = vec![0u32; root + 1];
    let mut end = 0;
    for (v, node) in (0..).zip(&nodes[..root]) {
        queue[end] = v;
        end += usize::from(node.degree == 1);
    }
    for next in 0..root {
        let leaf = queue[next];
        let Node { degree, neighbours } = nodes[leaf as usize];
        if next == end || degree != 1 {
            return None;
        }
        if let Some((parent, lost)) = remove(leaf, neighbours) {
            queue[end] = parent;
            end += usize::from(nodes[parent as usize].part_from(lost));
        }
    }
    Some(())
}

/// Every hyperedge is a pair, so a vertex's neighbours are vertices.
fn root_tree(graph: &Hypergraph) -> Option<RootedHypertree> {
    let n = graph.vertex_count;
    let mut nodes = vec![Node::default(); n as usize];
    for &[a, b] in graph.edges.members.as_chunks().0 {
        nodes[a as usize].join(b);
        nodes[b as usize].join(a);
    }
    peel(&mut nodes, |leaf, parent| Some((parent, leaf)))?;
    let marked = nodes[..n as usize - 1].iter().map(|node| node.neighbours).collect();
    drop(nodes);
    Some(RootedHypertree { partition: Partition::singletons(n, n - 1).ok()?, marked })
}

/// Peels the incidence graph: a hyperedge goes when only its marked vertex is left.
fn root_hypertree(graph: &Hypergraph) -> Option<RootedHypertree> {
    let mut vertices = vec![Node::default(); graph.vertex_count as usize];
    let mut edges = vec![Node::default(); graph.edge_count()];
    graph.incidences().for_each(|(v, e)| {
        vertices[v as usize].join(e);
        edges[e as usize].join(v);
    });
    peel(&mut vertices, |leaf, e| {
        let edge = &mut edges[e as usize];
        edge.part_from(leaf).then_some((edge.neighbours, e))
    })?;
    let edge_of = vertices.iter().map(|node| node.neighbours).collect();
    drop(vertices);
    let root = graph.vertex_count - 1;
    Some(RootedHypertree::from_classes(root, edge_of, edges.len(), |e| {
        edges[e as usize].neighbours
    }))
}
