//! Distances, geodesics and components (§2), by breadth-first search.

use crate::{Hypergraph, NONE, VertexSets};

/// A breadth-first forest, grown one component at a time.
pub(crate) struct Search<'a> {
    graph: &'a Hypergraph,
    stars: VertexSets,
    edge_seen: Vec<bool>,
    /// The vertex and the hyperedge through which each vertex was reached; a start has itself.
    reached_from: Vec<(u32, u32)>,
    /// The last component, by increasing distance.
    order: Vec<u32>,
}

impl<'a> Search<'a> {
    /// A search that ignores the hyperedges from `edge_limit` on.
    pub(crate) fn new(graph: &'a Hypergraph, edge_limit: usize) -> Self {
        Self {
            graph,
            stars: graph.stars(),
            edge_seen: (0..graph.edge_count()).map(|e| e >= edge_limit).collect(),
            reached_from: vec![(NONE, NONE); graph.vertex_count as usize],
            order: Vec::new(),
        }
    }

    pub(crate) fn explore(&mut self, start: u32) {
        self.reached_from[start as usize] = (start, NONE);
        self.order.clear();
        self.order.push(start);
        let mut next = 0;
        while let Some(&v) = self.order.get(next) {
            next += 1;
            for &e in self.stars.at(v as usize) {
                if std::mem::replace(&mut self.edge_seen[e as usize], true) {
                    continue;
                }
                for &w in self.graph.edges.at(e as usize) {
                    if self.reached_from[w as usize].0 == NONE {
                        self.reached_from[w as usize] = (v, e);
                        self.order.push(w);
                    }
                }
            }
        }
    }

    /// The vertices from `v` back to the start, and the hyperedges between them.
    pub(crate) fn path_back(&self, mut v: u32) -> (Vec<u32>, Vec<usize>) {
        let (mut vertices, mut edges) = (vec![v], Vec::new());
        while let (previous, edge) = self.reached_from[v as usize]
            && edge != NONE
        {
            vertices.push(previous);
            edges.push(edge as usize);
            v = previous;
        }
        (vertices, edges)
    }

    /// The vertex farthest from `start` and its distance, if `start` reaches every vertex.
    fn farthest(graph: &'a Hypergraph, start: u32) -> Option<(u32, u32)> {
        let mut search = Self::new(graph, usize::MAX);
        search.explore(start);
        let &last = search.order.get(graph.vertex_count as usize - 1)?;
        Some((last, search.path_back(last).1.len() as u32))
    }
}

impl Hypergraph {
    /// A shortest path from `from` to `to`, both included; in a hypertree it is the only one.
    ///
    /// `None` if no path joins them or either is no vertex. Linear time.
    ///
    /// ```
    /// # use hypergraph_core::Hypergraph;
    /// let graph = Hypergraph::from_edges(4, [&[0, 1, 2][..], &[2, 3]])?;
    /// assert_eq!(graph.geodesic(0, 3), Some(vec![0, 2, 3]));
    /// assert_eq!(graph.distance(0, 3), Some(2));
    /// assert_eq!(graph.diameter(), Some(2));
    /// # Ok::<(), hypergraph_core::Error>(())
    /// ```
    pub fn geodesic(&self, from: u32, to: u32) -> Option<Vec<u32>> {
        if from.max(to) >= self.vertex_count {
            return None;
        }
        let mut search = Search::new(self, usize::MAX);
        search.explore(to);
        Some(search.path_back(from).0).filter(|path| path.last() == Some(&to))
    }

    /// The length of a [`geodesic`](Self::geodesic); `None` is the paper's ∞.
    pub fn distance(&self, from: u32, to: u32) -> Option<u32> {
        self.geodesic(from, to).map(|path| path.len() as u32 - 1)
    }

    /// The largest distance; `None` if the hypergraph is disconnected or has no vertex.
    ///
    /// Two searches for a hypertree, and one from each vertex otherwise.
    pub fn diameter(&self) -> Option<u32> {
        let (end, _) = Search::farthest(self, self.vertex_count.checked_sub(1)?)?;
        // Equality in the paper's (1): a connected hypergraph is then free of cycles.
        let acyclic = self.incidence_count() + 1 == self.vertex_count as usize + self.edge_count()
            && self.edges().all(|edge| !edge.is_empty());
        let starts = if acyclic { end..end + 1 } else { 0..self.vertex_count };
        starts.filter_map(|v| Search::farthest(self, v)).map(|(_, distance)| distance).max()
    }

    /// For each vertex, the number of its connected component. Components count from 0, in the
    /// order of their least vertices. Linear time.
    pub fn components(&self) -> Vec<u32> {
        let mut components = vec![NONE; self.vertex_count as usize];
        let mut search = Search::new(self, usize::MAX);
        let mut count = 0;
        for v in 0..self.vertex_count {
            if components[v as usize] == NONE {
                search.explore(v);
                search.order.iter().for_each(|&w| components[w as usize] = count);
                count += 1;
            }
        }
        components
    }
}
