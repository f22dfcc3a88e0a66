//! The hypertree of blocks of a connected hypergraph.

use crate::{Hypergraph, Hypertree, NONE, NotAHypertree, RootedHypertree, VertexSets, defect};

impl Hypergraph {
    /// The hypertree on the same vertices whose hyperedges are the blocks: the largest sets of
    /// vertices that stay connected when any one vertex is deleted.
    ///
    /// Loops, repeats and hyperedges of fewer than two vertices make no difference, and a
    /// hypertree is its own hypertree of blocks. Linear time (Hopcroft and Tarjan).
    ///
    /// # Errors
    /// The hypergraph is disconnected or has no vertex.
    ///
    /// ```
    /// # use hypergraph_core::{Hypergraph, Hypertree};
    /// let kite = Hypergraph::from_edges(4, [[0, 1], [1, 2], [2, 0], [2, 3]])?;
    /// assert_eq!(kite.blocks()?, Hypertree::from_edges(4, [&[0, 1, 2][..], &[2, 3]])?);
    /// # Ok::<(), hypergraph_core::Error>(())
    /// ```
    pub fn blocks(&self) -> Result<Hypertree, NotAHypertree> {
        let root = self.vertex_count.checked_sub(1).ok_or(NotAHypertree::NoVertices)?;
        if let Some(isolated) = defect::isolated(self) {
            return Err(isolated);
        }
        let n = self.vertex_count as usize;
        let rings = self.rings();
        let (mut entered, mut low) = (vec![NONE; n], vec![0u32; n]);
        let (mut block_of, mut heads) = (vec![0u32; n], Vec::new());
        let (mut path, mut open) = (vec![(root, 0u32)], Vec::new());
        entered[root as usize] = 0;
        let mut time = 1;
        // `path` is the depth-first path, with the next arc of each vertex. `open` holds the
        // visited vertices that are in no block yet, in the order entered.
        while let Some((v, arc)) = path.last_mut() {
            let v = *v as usize;
            if let Some(&w) = rings.neighbour(v, *arc as usize) {
                *arc += 1;
                if entered[w as usize] == NONE {
                    (entered[w as usize], low[w as usize]) = (time, time);
                    time += 1;
                    path.push((w, 0));
                    open.push(w);
                } else {
                    low[v] = low[v].min(entered[w as usize]);
                }
                continue;
            }
            path.pop();
            let Some(&(parent, _)) = path.last() else { break };
            low[parent as usize] = low[parent as usize].min(low[v]);
            if low[v] >= entered[parent as usize] {
                while let Some(w) = open.pop_if(|w| entered[*w as usize] >= entered[v]) {
                    block_of[w as usize] = heads.len() as u32;
                }
                heads.push(parent);
            }
        }
        if time < self.vertex_count {
            return Err(defect::disconnected(self));
        }
        let rooted = RootedHypertree::from_classes(root, block_of, &heads);
        Ok(Hypertree { rooted })
    }

    /// A ring through the vertices of each hyperedge has the same blocks as a clique on them.
    fn rings(&self) -> Rings {
        let n = self.vertex_count as usize;
        let (mut arcs, mut ring, mut last_edge) = (Vec::new(), Vec::new(), vec![NONE; n]);
        for (edge, e) in self.edges().zip(0..) {
            ring.clear();
            ring.extend(
                edge.iter().filter(|&&v| std::mem::replace(&mut last_edge[v as usize], e) != e),
            );
            arcs.extend(ring.windows(2).map(|pair: &[u32]| (pair[0], pair[1])));
            if let [first, _, .., last] = ring[..] {
                arcs.push((last, first));
            }
        }
        Rings {
            after: VertexSets::group(n, arcs.iter().copied()),
            before: VertexSets::group(n, arcs.iter().map(|&(a, b)| (b, a))),
        }
    }
}

/// The two directions stand apart, so that each fits in 32-bit offsets.
struct Rings {
    after: VertexSets,
    before: VertexSets,
}

impl Rings {
    fn neighbour(&self, v: usize, index: usize) -> Option<&u32> {
        let after = self.after.at(v);
        after.get(index).or_else(|| self.before.at(v).get(index - after.len()))
    }
}
