//! Soundness, on the programs that the generator and the mutator make of the bytes.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| jref_libfuzzer::generated(bytes));
