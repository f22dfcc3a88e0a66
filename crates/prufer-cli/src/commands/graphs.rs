//! The commands that take a hypergraph or hypertree, and give another.

use crate::input::{InputArgs, RootArg, hypertree, vertex};
use crate::{codec::CodeArg, destination::DestinationArg, output::OutputArgs};
use anyhow::{Context, Result, anyhow};
use hypergraph_core::Hypertree;
use prufer_io::{Document, Format, Labels};

#[derive(clap::Args)]
pub(crate) struct Check {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    destination: DestinationArg,
}

impl Check {
    pub(super) fn run(self) -> Result<()> {
        self.destination.print(|out| {
            self.input.each_tree(CodeArg::default(), |tree, _, _| {
                let (n, k) = (tree.vertex_count(), tree.edge_count());
                let (vertices, edges) =
                    (if n == 1 { "vertex" } else { "vertices" }, if k == 1 { "" } else { "s" });
                Ok(writeln!(out, "hypertree: {n} {vertices}, {k} hyperedge{edges}")?)
            })
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Convert {
    #[command(flatten)]
    code: CodeArg,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Convert {
    pub(super) fn run(self) -> Result<()> {
        self.output.write(Format::Edges, |output| {
            self.input.each(false, |document| match (&document, output.format) {
                (Document::Code(read), format) if format.holds_codes() => output.code(
                    read.code(),
                    read.labels(),
                    read.scheme().unwrap_or(self.code.scheme()),
                ),
                (Document::Hypergraph(read), format)
                    if !matches!(format, Format::Word | Format::Svg) =>
                {
                    // These two show the root of a hypertree even if the input names none.
                    match matches!(format, Format::Text | Format::Json).then(|| read.to_hypertree())
                    {
                        Some(Ok(tree)) => output.tree(&tree, read.labels(), self.code),
                        _ => output.graph(read.hypergraph(), read.labels(), read.root()),
                    }
                }
                _ => hypertree(document, self.code)
                    .and_then(|(tree, labels)| output.tree(&tree, &labels, self.code)),
            })
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Blocks {
    /// Keep only the largest connected component
    #[arg(long)]
    largest: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Blocks {
    pub(super) fn run(self) -> Result<()> {
        let code = CodeArg::default();
        self.output.write(Format::Edges, |output| {
            self.input.each(false, |document| {
                let Document::Hypergraph(mut graph) = document else {
                    return hypertree(document, code)
                        .and_then(|(tree, labels)| output.tree(&tree, &labels, code));
                };
                let (mut blocks, before) = (graph.blocks(), graph.labels().len());
                if self.largest && before > 0 && blocks.is_err() {
                    graph = graph.largest_component();
                    blocks = graph.blocks();
                    crate::tell(
                        "note",
                        format!(
                            "kept the largest component: {} of {before} vertices",
                            graph.labels().len()
                        ),
                    );
                }
                let hint = if before > 0 { "; --largest keeps the largest component" } else { "" };
                output.tree(
                    &blocks.map_err(|error| anyhow!("{error}{hint}"))?,
                    graph.labels(),
                    code,
                )
            })
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Reduce {
    /// The vertices, by label
    #[arg(long, value_name = "V,…", required = true, allow_hyphen_values = true)]
    at: Vec<String>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Reduce {
    pub(super) fn run(self) -> Result<()> {
        self.output.write(Format::Edges, |output| {
            self.input.each_tree(CodeArg::default(), |tree, labels, code| {
                // A label may have a comma of its own.
                let names = self.at.iter().flat_map(|list| match vertex(labels, list) {
                    Ok(_) => vec![list.as_str()],
                    Err(_) => list.split(',').map(str::trim).collect(),
                });
                let vertices: Vec<u32> = names
                    .map(|name| vertex(labels, name))
                    .collect::<Result<_>>()
                    .context("--at")?;
                let root = tree.root();
                output.tree(
                    &prufer_star::star_reduction(&tree.into(), &vertices)?.rooted_at(root)?,
                    labels,
                    code,
                )
            })
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Spine {
    /// Keep every vertex instead, and join each to its marked vertex
    #[arg(long)]
    flatten: bool,
    #[command(flatten)]
    root: RootArg,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Spine {
    pub(super) fn run(self) -> Result<()> {
        self.output.write(Format::Edges, |output| {
            self.input.each_tree(CodeArg::default(), |tree, labels, code| {
                let tree = self.root.apply(tree, labels)?;
                if self.flatten {
                    return output.tree(&tree.flatten(), labels, code);
                }
                let parts = tree.partition().parts();
                let names: Vec<_> = parts
                    .iter()
                    .map(|part| part[0])
                    .chain([tree.root()])
                    .filter_map(|v| labels.get(v))
                    .collect();
                let kept = Labels::new(names.iter().copied())?;
                // The spine has the root last; its label may sort anywhere.
                let renamed: Vec<u32> = names.iter().filter_map(|&name| kept.find(name)).collect();
                let edges = renamed
                    .iter()
                    .zip(tree.spine().marked_vertices())
                    .map(|(&v, &w)| [v, renamed[w as usize]])
                    .collect::<Vec<_>>();
                let spine = Hypertree::from_edges(renamed.len() as u32, edges)?;
                output.tree(&spine.rooted_at(renamed[parts.len()])?, &kept, code)
            })
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Draw {
    #[command(flatten)]
    root: RootArg,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Draw {
    pub(super) fn run(self) -> Result<()> {
        self.output.write(Format::Svg, |output| {
            self.input.each_tree(CodeArg::default(), |tree, labels, code| {
                output.tree(&self.root.apply(tree, labels)?, labels, code)
            })
        })
    }
}
