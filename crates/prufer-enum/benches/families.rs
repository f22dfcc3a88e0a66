//! Counting, sampling, listing and verifying.

use criterion::{Criterion, Throughput};
use prufer_enum::{Classic, Family, Verification, seeded, stirling2};
use std::{hint::black_box, ops::ControlFlow};

fn count(criterion: &mut Criterion) {
    let (mut group, family) = (criterion.benchmark_group("count"), Family::new(10_000).unwrap());
    group.bench_function("stirling2/10000/5000", |b| b.iter(|| stirling2(10_000, 5000).unwrap()));
    group.bench_function("hypertrees/10000", |b| b.iter(|| family.count().unwrap()));
}

fn sample(criterion: &mut Criterion) {
    let (mut group, n, mut rng) = (criterion.benchmark_group("sample"), 1_000_000, seeded(1));
    let all = Family::new(n as u32).unwrap();
    group.throughput(Throughput::Elements(n as u64));
    group.bench_function("any_k", |b| b.iter(|| all.sample(&mut rng).unwrap()));
    for k in [2, n / 2, n - 3, n - 1] {
        let family = all.clone().with_edge_count(k);
        group.bench_function(format!("k/{k}"), |b| b.iter(|| family.sample(&mut rng).unwrap()));
    }
}

fn exhaust(criterion: &mut Criterion) {
    let (family, job) = (Family::new(8).unwrap(), Verification::new(8).unwrap());
    let mut group = criterion.benchmark_group("all_of_8");
    group.throughput(Throughput::Elements(job.size()));
    group.bench_function("verify", |b| b.iter(|| assert!(job.run(|_| {}).unwrap().is_ok())));
    group.bench_function("list", |b| {
        b.iter(|| {
            family.list(Classic::new()).visit(|_, tree| {
                black_box(tree);
                ControlFlow::<()>::Continue(())
            })
        })
    });
}

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    count(&mut criterion);
    sample(&mut criterion);
    exhaust(&mut criterion);
}
