//! The Coq model has the catalogue's rules for JavaS, and no others. These tests only read its text.

use std::collections::BTreeSet;
use std::path::Path;

use jref_spec::dialect::Dialect;
use jref_spec::rules::{self, Rule, RuleKind};

/// The names of the catalogue's entries of these kinds for JavaS, but for the one premise that no abstract
/// syntax tree can fail: `Assign` takes a variable, and `(x)` is an expression.
pub fn catalogue(kinds: &[RuleKind]) -> BTreeSet<String> {
    let rules = Rule::all().filter(|rule| rule.applies_in(Dialect::JavaS) && kinds.contains(&rule.kind()));
    rules.filter(|&rule| rule != rules::ASSIGN_PARENTHESISED).map(|rule| rule.name().into()).collect()
}

/// The Coq files of a folder, without their comments.
fn code(folder: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("spec/coq").join(folder);
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.filter(|path| path.extension().is_some_and(|it| it == "v"));
    let text: String = files.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    text.split("(*").map(|part| part.split_once("*)").map_or(part, |(_, after)| after)).collect()
}

/// What follows `prefix` in the identifiers of the definitions, in the catalogue's spelling.
fn defined(prefix: &str) -> BTreeSet<String> {
    let code = code("definitions");
    let words = code.split(|c: char| !c.is_alphanumeric() && c != '_');
    words.filter_map(|word| word.strip_prefix(prefix)).map(|name| name.replace('_', "-")).collect()
}

#[track_caller]
fn assert_same(coq: &BTreeSet<String>, catalogue: &BTreeSet<String>) {
    assert!(
        coq == catalogue,
        "only in Coq: {:?}; only in the catalogue: {:?}",
        coq - catalogue,
        catalogue - coq
    );
}

#[test]
fn the_rules_are_the_catalogues() {
    assert_same(&defined("rule_"), &catalogue(&[RuleKind::Typing, RuleKind::Step]));
}

#[test]
fn the_premises_and_checks_are_the_catalogues() {
    assert_same(&defined("else_"), &catalogue(&[RuleKind::Premise, RuleKind::Check]));
}

#[test]
fn the_executable_checker_blames_the_catalogues_premises() {
    let code = code("executable");
    let names = code.split('"').skip(1).step_by(2).filter(|string| !string.contains(' '));
    assert_same(&names.map(String::from).collect(), &catalogue(&[RuleKind::Premise]));
}
