//! `encode` and `decode`.

use crate::codec::CodeArg;
use crate::input::{InputArgs, RootArg, hypertree};
use crate::{Usage, output::OutputArgs};
use anyhow::{Result, bail};
use hypergraph_core::Codec;
use prufer_io::{Document, Format};

#[derive(clap::Args)]
pub(crate) struct Encode {
    #[command(flatten)]
    code: CodeArg,
    #[command(flatten)]
    root: RootArg,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Encode {
    pub(super) fn run(self) -> Result<()> {
        let format = self.output.format(Format::Text);
        if !format.holds_codes() {
            bail!(Usage(format!("{format} cannot hold a code: use --to text, json or word")));
        }
        let mut codec = self.code.codec();
        self.output.write(Format::Text, |output| {
            self.input.each_tree(CodeArg::default(), |tree, labels, _| {
                let code = codec.encode(&self.root.apply(tree, labels)?);
                output.code(&code, labels, self.code.scheme())
            })
        })
    }
}

#[derive(clap::Args)]
pub(crate) struct Decode {
    #[command(flatten)]
    code: CodeArg,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Decode {
    pub(super) fn run(self) -> Result<()> {
        self.output.write(Format::Edges, |output| {
            self.input.each(true, |document| {
                let Document::Code(read) = &document else {
                    bail!("the input is a hypergraph, not a code: `prufer encode` gives its code");
                };
                if let (Some(named), Some(asked)) = (read.scheme(), self.code.code)
                    && named != asked
                {
                    bail!("the input is a {named} code, but --code says {asked}");
                }
                let code = CodeArg { code: read.scheme().or(self.code.code) };
                let (tree, labels) = hypertree(document, code)?;
                output.tree(&tree, &labels, code)
            })
        })
    }
}
