//! Validation, blocks and generation.

use criterion::{Criterion, Throughput};
use hypergraph_core::{Hypergraph, Hypertree, Partition};
use prufer_oracle::{Shape, shaped};
use std::{hint::black_box, ops::ControlFlow};

const N: u32 = 1_000_000;

fn shapes(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("shuffled");
    group.throughput(Throughput::Elements(N.into()));
    for shape in Shape::ALL {
        let graph = Hypergraph::from_edges(N, &shaped(shape, N)[2]).unwrap();
        group.bench_function(format!("validate/{shape:?}"), |b| b.iter(|| Hypertree::new(&graph)));
        group.bench_function(format!("blocks/{shape:?}"), |b| b.iter(|| graph.blocks()));
    }
}

fn generation(criterion: &mut Criterion) {
    let partition = Partition::singletons(9, 8).unwrap();
    let mut group = criterion.benchmark_group("generate");
    group.throughput(Throughput::Elements(9u64.pow(7))).bench_function("trees/9", |b| {
        b.iter(|| {
            partition.for_each_hypertree(&[], |tree| {
                black_box(tree);
                ControlFlow::<()>::Continue(())
            })
        })
    });
}

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    shapes(&mut criterion);
    generation(&mut criterion);
}
