//! What a dialect's grammar lets the generator write. Its typing comes from its `Choices`, and which
//! constructs it has from the catalogue.

use jref_spec::dialect::Dialect;
use jref_spec::types::PrimType::{self, *};

use super::Feature;

pub(super) struct Grammar {
    /// The primitive types, `int` first, with repeats for weight.
    pub prims: &'static [PrimType],
    pub arithmetic: &'static [&'static str],
    pub shifts: &'static [&'static str],
    pub comparisons: &'static [&'static str],
    pub equalities: &'static [&'static str],
    pub logical: &'static [&'static str],
    pub signs: &'static [&'static str],
    pub compound: &'static [&'static str],
    /// The increments and decrements, as what goes before and after the variable.
    pub steps: &'static [(&'static str, &'static str)],
    /// Octal, hexadecimal, and octal escapes.
    pub radixes: bool,
    /// Java's literals in full: suffixes, Unicode escapes and the least `int`.
    pub suffixes: bool,
    /// Locals are declared before the first statement.
    pub locals_first: bool,
    /// `return` only ends a method, `if` needs its `else`, and an assignment is no expression.
    pub kernel: bool,
    /// `class C`, `int a[]`, `::C.m`, and no declaration in a `for`.
    pub like_cpp: bool,
    pub has_final: bool,
    pub has_import_on_demand: bool,
    pub observation: Observation,
    /// The features that rest on a ruling of ours as a whole.
    pub inferred: &'static [Feature],
}

/// How a program shows what it computed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Observation {
    Println,
    Output,
    /// It adds to a checksum, which `main` returns.
    Checksum,
    /// It stores in a local, which `main` may return.
    Store,
}

const JAVA: Grammar = Grammar {
    prims: &[IntT, IntT, IntT, BoolT, CharT, ByteT, ShortT, LongT, FloatT, DoubleT],
    arithmetic: &["+", "-", "*", "/", "%"],
    shifts: &["<<", ">>", ">>>"],
    comparisons: &["<", "<=", ">", ">="],
    equalities: &["==", "!="],
    logical: &["&&", "||"],
    signs: &["-", "+"],
    compound: &["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"],
    steps: &[("", "++"), ("++", ""), ("", "--"), ("--", "")],
    radixes: true,
    suffixes: true,
    locals_first: false,
    kernel: false,
    like_cpp: false,
    has_final: true,
    has_import_on_demand: true,
    observation: Observation::Println,
    inferred: &[],
};

const JAVAS: Grammar = Grammar {
    prims: &[IntT, BoolT, BoolT, CharT, ByteT, ShortT, LongT, FloatT, DoubleT],
    locals_first: true,
    kernel: true,
    has_final: false,
    observation: Observation::Store,
    ..JAVA
};

const J_MINUS_MINUS: Grammar = Grammar {
    prims: &[IntT, IntT, IntT, BoolT, CharT],
    arithmetic: &["+", "-", "*"],
    comparisons: &["<=", ">"],
    equalities: &["=="],
    logical: &["&&"],
    signs: &["-"],
    compound: &["+"],
    steps: &[("++", ""), ("", "--")],
    radixes: false,
    suffixes: false,
    has_final: false,
    has_import_on_demand: false,
    inferred: &[Feature::Corners, Feature::Failures],
    ..JAVA
};

const JAVA_MINUS_MINUS: Grammar = Grammar {
    prims: J_MINUS_MINUS.prims,
    arithmetic: &["+", "-", "*", "/"],
    radixes: false,
    suffixes: false,
    locals_first: true,
    has_final: false,
    observation: Observation::Output,
    inferred: &[Feature::Corners, Feature::Failures, Feature::Constructors],
    ..JAVA
};

const MOCHA: Grammar = Grammar {
    shifts: &["<<", ">>"],
    compound: &["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"],
    suffixes: false,
    like_cpp: true,
    observation: Observation::Checksum,
    inferred: &[Feature::Corners, Feature::Failures, Feature::Constructors, Feature::Hiding, Feature::Casts],
    ..JAVA
};

pub(super) fn of(dialect: Dialect) -> &'static Grammar {
    [&JAVAS, &JAVA, &J_MINUS_MINUS, &JAVA_MINUS_MINUS, &MOCHA][dialect as usize]
}
