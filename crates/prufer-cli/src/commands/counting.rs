//! `count`, `enumerate`, `sample`, `rank` and `unrank`.

use super::family::{FamilyArgs, SizeArgs};
use crate::{
    Usage, codec::CodeArg, destination::DestinationArg, input::InputArgs, output::OutputArgs, tell,
};
use anyhow::{Context, Result, bail};
use hypergraph_core::Hypertree;
use prufer_enum::{BigUint, Family, Shard};
use prufer_io::{Format, Labels};
use std::hash::{BuildHasher, RandomState};
use std::ops::ControlFlow;

#[derive(clap::Args)]
pub(crate) struct Count {
    #[command(flatten)]
    family: FamilyArgs,
    /// Print a line `K COUNT` for each number of hyperedges
    #[arg(long)]
    by_k: bool,
    #[command(flatten)]
    destination: DestinationArg,
}

impl Count {
    pub(super) fn run(self) -> Result<()> {
        // Some constraints take memory in proportion to n, so an n past the limit goes first.
        self.family.size.family()?.with_edge_count(1).count()?;
        let family = self.family.family()?;
        self.destination.print(|out| {
            if !self.by_k {
                return Ok(writeln!(out, "{}", family.count()?)?);
            }
            Ok(family
                .counts_by_edge_count()?
                .iter()
                .try_for_each(|(k, count)| writeln!(out, "{k} {count}"))?)
        })
    }
}

fn check_room(output: &OutputArgs, is_several: impl FnOnce() -> bool) -> Result<()> {
    let format = output.format(Format::Text);
    if !format.holds_many() && is_several() {
        bail!(Usage(format!(
            "{format} holds one hypertree, and there are more: use --to text, json or edges"
        )));
    }
    Ok(())
}

#[derive(clap::Args)]
pub(crate) struct Enumerate {
    #[command(flatten)]
    family: FamilyArgs,
    #[command(flatten)]
    code: CodeArg,
    /// List only stretch I of M, counted from 0
    #[arg(long, value_name = "I/M", default_value_t)]
    shard: Shard,
    #[command(flatten)]
    output: OutputArgs,
}

impl Enumerate {
    pub(super) fn run(self) -> Result<()> {
        let family = self.family.family()?;
        family
            .emptiness()
            .iter()
            .for_each(|why| tell("note", format!("the family is empty: {why}")));
        let list = || family.list_shard(self.code.codec(), self.shard);
        check_room(&self.output, || list().is_ok_and(|mut list| list.nth(1).is_some()))?;
        let labels = Labels::one_based(family.vertex_count());
        self.output.write(Format::Text, |output| {
            let flow = list()?.visit(|code, tree| {
                let written = match output.format {
                    Format::Word => output.code(code, &labels, self.code.scheme()),
                    _ => output.tree(tree, &labels, self.code),
                };
                written.map_or_else(ControlFlow::Break, ControlFlow::Continue)
            });
            flow.break_value().map_or(Ok(()), Err)
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Sample {
    #[command(flatten)]
    family: FamilyArgs,
    /// How many hypertrees
    #[arg(long, value_name = "C", default_value_t = 1)]
    count: u64,
    /// The same seed always gives the same hypertrees [default: a random one, which is printed]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    #[command(flatten)]
    code: CodeArg,
    #[command(flatten)]
    output: OutputArgs,
}

impl Sample {
    pub(super) fn run(self) -> Result<()> {
        let family = self.family.family()?;
        check_room(&self.output, || self.count > 1)?;
        let seed = self.seed.unwrap_or_else(|| {
            let seed = RandomState::new().hash_one(0);
            tell("note", format!("--seed {seed} repeats this run"));
            seed
        });
        let (mut rng, labels) =
            (prufer_enum::seeded(seed), Labels::one_based(family.vertex_count()));
        self.output.write(Format::Text, |output| {
            (0..self.count)
                .try_for_each(|_| output.tree(&family.sample(&mut rng)?, &labels, self.code))
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Rank {
    /// Rank among the hypertrees with as many hyperedges; for ordinary trees, as SymPy does
    #[arg(long)]
    fixed_k: bool,
    #[command(flatten)]
    code: CodeArg,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    destination: DestinationArg,
}

impl Rank {
    pub(super) fn run(self) -> Result<()> {
        let mut has_other_root = false;
        self.destination.print(|out| {
            self.input.each_tree(self.code, |tree, _, code| {
                has_other_root |= tree.root() + 1 != tree.vertex_count();
                let k = self.fixed_k.then_some(tree.edge_count());
                let family =
                    k.into_iter().fold(Family::new(tree.vertex_count())?, Family::with_edge_count);
                Ok(writeln!(
                    out,
                    "{}",
                    family.rank(code.codec(), Hypertree::from(tree).as_rooted())?
                )?)
            })
        })?;
        if has_other_root {
            tell(
                "note",
                "a rank leaves out the root: hypertrees are ranked as rooted at their largest label",
            );
        }
        Ok(())
    }
}

#[derive(clap::Args)]
pub(crate) struct Unrank {
    /// The position, from 0; or - to read positions from standard input
    #[arg(allow_negative_numbers = true)]
    rank: String,
    #[command(flatten)]
    size: SizeArgs,
    #[command(flatten)]
    code: CodeArg,
    #[command(flatten)]
    output: OutputArgs,
}

impl Unrank {
    pub(super) fn run(self) -> Result<()> {
        let family = self.size.family()?;
        let ranks = if self.rank == "-" {
            std::io::read_to_string(std::io::stdin()).context("standard input")?
        } else {
            self.rank
        };
        if ranks.trim().is_empty() {
            bail!("there is no rank");
        }
        let labels = Labels::one_based(family.vertex_count());
        self.output.write(Format::Text, |output| {
            ranks.split_whitespace().try_for_each(|text| {
                let rank: BigUint = text.parse().ok().with_context(|| {
                    format!("`{text:.60}` is no rank: ranks are integers from 0")
                })?;
                output.tree(&family.unrank(self.code.codec(), &rank)?, &labels, self.code)
            })
        })
    }
}
