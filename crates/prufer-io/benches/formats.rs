//! Writing and reading a shuffled caterpillar in each format for hypergraphs.

use criterion::{Criterion, Throughput};
use hypergraph_core::Hypertree;
use prufer_io::{Format, Labels, ReadOptions, Reader, Writer};
use prufer_oracle::{Shape, shaped};

const N: u32 = 100_000;

fn formats(criterion: &mut Criterion) {
    use Format::{Csv, Edges, Hif, Hmetis, Incidence, Json, Metis, Pace, Text};
    let tree = Hypertree::from_edges(N, &shaped(Shape::Caterpillar, N)[2]).unwrap().into_rooted();
    let labels = Labels::one_based(N);
    for format in [Text, Json, Edges, Csv, Incidence, Hif, Hmetis, Pace, Metis] {
        let write = || {
            let mut writer = Writer::new(Vec::new(), format);
            writer.write_hypertree(&tree, &labels).unwrap();
            writer.finish().unwrap()
        };
        let file = write();
        let read = || {
            let mut reader = Reader::new(&file[..], ReadOptions::new().format(format)).unwrap();
            reader.read_hypergraph().unwrap()
        };
        assert!(read().to_hypertree().unwrap() == tree);
        let mut group = criterion.benchmark_group(format.name());
        group.throughput(Throughput::Elements(N.into()));
        group.bench_function("write", |b| b.iter(write));
        group.bench_function("read", |b| b.iter(read));
    }
}

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    formats(&mut criterion);
}
