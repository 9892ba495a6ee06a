//! End-to-end tests, as modules of one binary.

mod api;
mod browser;
mod check;
mod conformance;
mod derive;
mod difftest;
mod elaborate;
mod emit;
mod examples;
mod generate;
mod library;
mod machine;
mod properties;
mod reduce;
mod rules;
mod run;
mod soundness;
mod support;
mod trace;
