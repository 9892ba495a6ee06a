//! Each stage of the pipeline inside one process, and how checking grows with the size of a program.
//!
//! `peers.sh` times whole processes beside the other tools.

mod inputs;

use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use jref::{Dialect, Options, RunOptions, Source};

const HELLO: &str =
    "class Hello { public static void main(String[] args) { System.out.println(\"Hello\"); } }";

/// How many steps of a compute-heavy program are timed.
const FUEL: u64 = 5_000_000;

fn small_program(criterion: &mut Criterion) {
    let (sources, options) = ([Source::new("Hello.java", HELLO)], Options::new(Dialect::Java));
    criterion.bench_function("hello/check", |bencher| bencher.iter(|| jref::check(&sources, &options)));
    let program = jref::elaborate(&sources, &options).expect("the program is well typed");
    criterion
        .bench_function("hello/run", |bencher| bencher.iter(|| jref::run(&program, &RunOptions::default())));
}

/// A shape grows in proportion if its throughput is the same at both sizes.
fn growth(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("growth");
    group.sample_size(10);
    for shape in inputs::SHAPES {
        for size in [shape.size / 10, shape.size] {
            let (sources, options) =
                ([Source::new("Main.java", (shape.text)(size))], Options::new(Dialect::Java));
            assert_eq!(jref::check(&sources, &options).diagnostics.is_empty(), shape.output.is_some());
            group.throughput(Throughput::Elements(size as u64));
            group.bench_function(BenchmarkId::new(shape.name, size), |bencher| {
                bencher.iter(|| jref::check(&sources, &options))
            });
        }
    }
}

fn steps(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("steps");
    group.sample_size(10).throughput(Throughput::Elements(FUEL));
    for name in ["Allocation", "Dispatch", "Recursion", "Sieve", "Sorting", "Strings"] {
        let path = format!("{}/benches/programs/{name}.java", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(&path).expect("the program is in the repository");
        let program = jref::elaborate(&[Source::new(path, text)], &Options::new(Dialect::Java))
            .expect("the program is well typed");
        for (mode, checked) in [("plain", false), ("checked", true)] {
            let mut options = RunOptions::default();
            (options.fuel, options.checked) = (Some(FUEL), checked);
            group.bench_function(BenchmarkId::new(name, mode), |bencher| {
                bencher.iter(|| jref::run(&program, &options))
            });
        }
    }
}

criterion_group!(benches, small_program, growth, steps);
criterion_main!(benches);
