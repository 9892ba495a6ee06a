//! The parser and checker of Java, on raw bytes.

#![no_main]

use jref_spec::dialect::Dialect;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| jref_libfuzzer::source(bytes, Dialect::Java));
