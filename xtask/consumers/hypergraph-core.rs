//! Finds the blocks of a network, and hands their spine to petgraph.

use hypergraph_core::{Hypergraph, Hypertree, NotAHypertree};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let network = Hypergraph::from_edges(5, [[0, 1], [1, 2], [2, 0], [2, 3], [3, 4]])?;
    let Err(NotAHypertree::Cycle { vertices, .. }) = Hypertree::new(&network) else {
        return Err("the triangle was missed".into());
    };
    assert_eq!(vertices.len(), 3);
    let spine = Hypertree::from(network.blocks()?.as_rooted().spine());
    let graph = spine.to_petgraph()?;
    assert_eq!((graph.node_count(), Hypertree::from_petgraph(&graph)?), (4, spine));
    Ok(())
}
