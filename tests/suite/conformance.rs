//! `jref suite` and `jref test`

use jref::{Dialect, Rule};
use serde_json::{Value, json};

use crate::support::Folder;

/// Exports the suite, and holds jref with each premise or check switched off against it.
fn catches_every_rule(dialect: Dialect) {
    let folder = Folder::with(&[]);
    folder.jref(&format!("suite --dialect {dialect} --out suite")).exits(0);
    folder.jref("test suite").exits(0);
    let is_caught =
        |rule: &Rule| folder.jref(&format!("test suite --only /{rule} --without {rule}")).status == 1;
    let missed: Vec<_> = Rule::all()
        .filter(|rule| rule.is_switchable() && rule.applies_in(dialect) && !is_caught(rule))
        .collect();
    assert_eq!(missed, []);
    for line in folder.read("suite/cases.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let file = |name: &str| folder.read(&format!("suite/{}/{name}", case["name"].as_str().unwrap()));
        case["files"].as_object().unwrap().iter().for_each(|(name, text)| assert_eq!(file(name), *text));
        case["stdout"].as_str().inspect(|stdout| assert_eq!(file("stdout.txt"), **stdout));
    }
}

#[test]
fn each_suite_catches_every_rule() {
    Dialect::ALL.iter().for_each(|&dialect| catches_every_rule(dialect));
}

#[test]
fn each_wrong_label_is_named() {
    let program = "class A { int main() { return 4; } }";
    let case = |name: &str, text: &str, label: Value| {
        let mut case =
            json!({ "name": name, "dialect": "javas", "files": { "A.javas": text }, "verdict": "accept" });
        case.as_object_mut().unwrap().extend(label.as_object().unwrap().clone());
        format!("{case}\n")
    };
    let cases = [
        case("right", program, json!({ "stdout": "4\n", "exit": 0 })),
        case("verdict", program, json!({ "verdict": "reject" })),
        case("rule", "class A extends A {}", json!({ "verdict": "reject", "rule": "type-duplicate" })),
        case("output", program, json!({ "stdout": "4" })),
        case("status", program, json!({ "exit": 1 })),
        case("exception", program, json!({ "exception": "NullPointerException" })),
    ];
    let folder = Folder::with(&[("cases.jsonl", &cases.concat())]);
    let json = folder.jref("test cases.jsonl --format json").exits(1).json();
    let failed: Vec<_> =
        json["failed"].as_array().unwrap().iter().map(|case| case["name"].as_str().unwrap()).collect();
    assert_eq!(failed, ["verdict", "rule", "output", "status", "exception"]);
    assert_eq!(folder.jref("test . --only right").exits(0).stdout, "1 passed, 0 failed, 0 undecided\n");
    folder.jref("test . --only absent").exits(2).says("no case");
}

#[test]
fn a_line_that_is_no_case_is_located() {
    Folder::with(&[("cases.jsonl", "\n{\"name\": 1}\n")])
        .jref("test cases.jsonl")
        .exits(2)
        .says("cases.jsonl: line 2");
}
