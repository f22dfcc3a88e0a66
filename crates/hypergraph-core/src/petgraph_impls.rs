//! Ordinary trees to and from petgraph.

use crate::error::checked_count;
use crate::{Error, Hypertree};
use petgraph::graph::UnGraph;
use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeCompactIndexable};

impl Hypertree {
    /// The tree of a petgraph graph. Vertices are the node indices; weights and directions are
    /// ignored.
    ///
    /// # Errors
    /// Why the graph is no tree.
    ///
    /// ```
    /// # use hypergraph_core::Hypertree;
    /// let path = petgraph::graph::UnGraph::<(), ()>::from_edges([(0, 1), (1, 2)]);
    /// let tree = Hypertree::from_petgraph(&path)?;
    /// assert_eq!(tree.degrees(), [1, 2, 1]);
    /// assert_eq!(tree.to_petgraph()?.edge_count(), 2);
    /// # Ok::<(), hypergraph_core::Error>(())
    /// ```
    pub fn from_petgraph<G: IntoEdgeReferences + NodeCompactIndexable>(
        graph: G,
    ) -> Result<Self, Error> {
        let ends = |e: G::EdgeRef| [e.source(), e.target()].map(|v| graph.to_index(v) as u32);
        Self::from_edges(checked_count(graph.node_count())?, graph.edge_references().map(ends))
    }

    /// This tree as a petgraph graph, whose node indices are the vertices.
    ///
    /// # Errors
    /// A hyperedge has more than two vertices.
    pub fn to_petgraph(&self) -> Result<UnGraph<(), ()>, Error> {
        let mut graph = UnGraph::with_capacity(self.vertex_count() as usize, self.edge_count());
        for _ in 0..self.vertex_count() {
            graph.add_node(());
        }
        for edge in self.to_hypergraph().edges() {
            let &[a, b] = edge else { return Err(Error::NotOrdinary { size: edge.len() }) };
            graph.add_edge(a.into(), b.into(), ());
        }
        Ok(graph)
    }
}
