//! The classic code on uniformly random trees.

use criterion::{Criterion, Throughput};
use prufer_classic::{Classic, Code, Codec, Partition, decode, encode, from_sequence, to_sequence};
use prufer_oracle::{random_word, shuffle};

const N: u32 = 1_000_000;

fn random_code(n: u32, seed: u64) -> Code {
    Code::new(Partition::singletons(n, n - 1).unwrap(), random_word(n, seed)).unwrap()
}

fn large(criterion: &mut Criterion) {
    let code = random_code(N, 1);
    let (tree, mut edges) = (decode(&code), from_sequence(code.word()).unwrap());
    shuffle(&mut edges, 2);
    assert!(encode(&tree) == code && to_sequence(&edges).unwrap() == code.word());
    let mut group = criterion.benchmark_group("classic_large");
    group.throughput(Throughput::Elements(N.into()));
    group.bench_function("encode", |b| b.iter(|| encode(&tree)));
    group.bench_function("decode", |b| b.iter(|| decode(&code)));
    group.bench_function("to_sequence", |b| b.iter(|| to_sequence(&edges)));
    group.bench_function("from_sequence", |b| b.iter(|| from_sequence(code.word())));
}

/// Random trees on both sides of the cutoff, with reused buffers.
fn small(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("classic_small");
    for n in [9, 16, 17] {
        let codes: Vec<Code> = (0..10_000).map(|seed| random_code(n, seed)).collect();
        let (mut codec, mut tree, mut back) = (Classic::new(), Default::default(), Code::default());
        group.throughput(Throughput::Elements(codes.len() as u64));
        group.bench_function(format!("round_trip/{n}"), |b| {
            b.iter(|| {
                for code in &codes {
                    codec.decode_into(code, &mut tree);
                    codec.encode_into(&tree, &mut back);
                    assert_eq!(back, *code);
                }
            })
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    large(&mut criterion);
    small(&mut criterion);
}
