//! The finite piece of a hypertree that the calls so far have shown, with its rules checked.

use super::memo::{Memo, Stop};
use super::{Error, Vertex};
use crate::forest::Forest;
use std::collections::HashMap;

/// Parts have ids in the order in which they were met.
#[derive(Debug)]
pub(super) struct Explored<'a> {
    partition_map: Memo<'a, u64>,
    glue_map: Memo<'a, Vertex>,
    pub(super) is_ideal: Option<Memo<'a, bool>>,
    pub(super) part_count: Option<u64>,
    /// The calls that the running query has left.
    pub(super) budget: u64,
    ids: HashMap<u64, u32>,
    /// By id: the least vertex.
    least: Vec<u64>,
    /// By id, once known: the marked vertex and the id of its part, or `None` for the root.
    parents: Vec<Option<Option<(u64, u32)>>>,
    /// Joins each part to its known parent; joining a class to itself is a cycle.
    components: Forest,
    /// The ids of the parts whose least vertex is at most `scanned`, in increasing order.
    pub(super) first_parts: Vec<u32>,
    scanned: u64,
}

impl<'a> Explored<'a> {
    pub(super) fn new(partition_map: Memo<'a, u64>, glue_map: Memo<'a, Vertex>) -> Self {
        Self {
            partition_map,
            glue_map,
            is_ideal: None,
            part_count: None,
            budget: 0,
            ids: HashMap::new(),
            least: Vec::new(),
            parents: Vec::new(),
            components: Forest::default(),
            first_parts: Vec::new(),
            scanned: 0,
        }
    }

    /// How many ids there are.
    pub(super) fn len(&self) -> usize {
        self.least.len()
    }

    pub(super) fn least(&self, part: u32) -> u64 {
        self.least[part as usize]
    }

    fn part_of(&mut self, vertex: u64) -> Result<u32, Stop> {
        let budget = &mut self.budget;
        let least = self.partition_map.least(vertex, budget)?;
        if least != vertex
            && self.glue_map.vertex(vertex, budget)? != self.glue_map.vertex(least, budget)?
        {
            return Err(Error::GlueNotConstant { vertex }.into());
        }
        if let Some(&id) = self.ids.get(&least) {
            return Ok(id);
        }
        let id = self.len() as u32;
        if self.part_count == Some(id.into()) {
            return Err(Error::Contradiction { vertex }.into());
        }
        self.ids.insert(least, id);
        self.least.push(least);
        self.parents.push(None);
        self.components.grow(self.least.len(), 0);
        Ok(id)
    }

    /// The marked vertex of `part` and that vertex's part, or `None` for the root.
    pub(super) fn parent(&mut self, part: u32) -> Result<Option<(u64, u32)>, Stop> {
        if let Some(known) = self.parents[part as usize] {
            return Ok(known);
        }
        let mut parent = None;
        if let Vertex::Finite(vertex) = self.glue_map.vertex(self.least(part), &mut self.budget)? {
            let above = self.part_of(vertex)?;
            if self.components.find(above) == part {
                return Err(Error::GlueCycle { vertex }.into());
            }
            self.components.link(part, above);
            parent = Some((vertex, above));
        }
        self.parents[part as usize] = Some(parent);
        Ok(parent)
    }

    /// Whether the user says that `part` is in an ideal component, if the user says.
    pub(super) fn is_ideal(&mut self, part: u32) -> Result<Option<bool>, Stop> {
        let least = self.least(part);
        self.is_ideal.as_mut().map(|hint| hint.get(least, &mut self.budget)).transpose()
    }

    /// Extends `first_parts` to `count` parts, with all that a window needs of each.
    pub(super) fn scan(&mut self, count: u64) -> Result<(), Stop> {
        while (self.first_parts.len() as u64) < count {
            let part = self.part_of(self.scanned + 1)?;
            if self.least(part) > self.scanned {
                self.parent(part)?;
                self.is_ideal(part)?;
                self.first_parts.push(part);
            }
            self.scanned += 1;
        }
        Ok(())
    }
}
