//! The cargo-fuzz target; `scripts/fuzz` runs it.

#![no_main]

mod harness;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    harness::exercise(bytes);
});
