//! Times each vector kernel that this processor has: `cargo bench --bench kernels`.
//! It prints the kernel, the instruction set, and nanoseconds for each product of residues.

#[path = "../src/arithmetic/kernels/mod.rs"]
#[allow(dead_code, reason = "only the vector kernels are timed")]
mod kernels;

use kernels::Kernel;
use std::hint::black_box;
use std::time::Instant;

/// A typical row of the benchmark's divisions.
const LENGTH: usize = 1000;
/// The terms of a typical step.
const SHORT: usize = 11;

/// The best of a few rounds.
fn nanoseconds(products: usize, mut call: impl FnMut()) -> f64 {
    const CALLS: usize = 20_000;
    let round = |_| {
        let started = Instant::now();
        (0..CALLS).for_each(|_| call());
        started.elapsed().as_secs_f64() * 1e9 / (CALLS * products) as f64
    };
    (0..7).map(round).fold(f64::INFINITY, f64::min)
}

fn main() {
    let sets = ["portable", "AVX2", "AVX-512"];
    for (kernel, set) in Kernel::available((1 << 50) - 27).zip(sets) {
        let source: Vec<u64> = (1..=LENGTH as u64)
            .map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15) % kernel.prime())
            .collect();
        let mut target = source.clone();
        println!(
            "axpy-50-bit {set} {}",
            nanoseconds(LENGTH, || kernel.axpy_wide(
                black_box(&mut target),
                black_box(source[7]),
                &source
            ))
        );
        let product = || black_box(kernel.convolve_wide(&source[..SHORT], &source, LENGTH));
        if product().is_some() {
            println!("product-50-bit {set} {}", nanoseconds(SHORT * LENGTH, || drop(product())));
        }
    }
    for (kernel, set) in Kernel::available(32003).zip(sets) {
        let source: Vec<u16> = (1..=LENGTH).map(|i| (i * i % 32003) as u16).collect();
        let mut target = source.clone();
        println!(
            "axpy-15-bit {set} {}",
            nanoseconds(LENGTH, || kernel.axpy_narrow(
                black_box(&mut target),
                black_box(source[7]),
                &source
            ))
        );
    }
}
