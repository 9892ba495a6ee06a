//! `jref check`: statuses, the three formats, and what goes wrong around them.

use std::process::Stdio;

use serde_json::json;

use crate::support::{Folder, finish, java_main, jref};

const TWICE: &str = "class A {\n\tint f;\n\tboolean f;\n}\n";

#[test]
fn each_verdict_has_its_status() {
    let done = java_main("int i = 1;").jref("check Main.java").exits(0);
    assert_eq!(done.stdout + &done.stderr, "");
    java_main("int i = true;").jref("check Main.java").exits(1);
    java_main("new java.net.Socket();").jref("check Main.java").exits(3).says("--jdk");
    jref("check Absent.java").exits(2).says("Absent.java");
}

#[test]
fn a_diagnostic_shows_both_places_and_its_basis() {
    let done = Folder::with(&[("A.java", TWICE)]).jref("check A.java").exits(1);
    assert_eq!(done.stdout, "");
    done.says("--> A.java:3:10")
        .says("3 |     boolean f;")
        .says("2 |     int f;")
        .says("= stated: The Java Language");
}

#[test]
fn short_and_json_name_the_same_rule_and_place() {
    let folder = Folder::with(&[("A.java", TWICE)]);
    let report = folder.jref("check A.java --format json").exits(1).json();
    assert_eq!((&report["dialect"], &report["verdict"]), (&json!("java"), &json!("rejected")));
    let [error] = report["diagnostics"].as_array().unwrap().as_slice() else { panic!("{report}") };
    assert_eq!(
        ["line", "column", "end_line", "end_column"].map(|key| error[key].as_u64().unwrap()),
        [3, 10, 3, 11]
    );
    assert_eq!((&error["related"]["line"], &error["basis"]), (&json!(2), &json!("stated")));
    let [rule, message] = ["rule", "message"].map(|key| error[key].as_str().unwrap());
    assert_eq!(
        folder.jref("check --format short A.java").stderr,
        format!("A.java:3:10: error[{rule}]: {message}\n")
    );
}

#[test]
fn a_ruling_is_marked_as_inferred() {
    let folder = Folder::with(&[("a.mocha", "class A {} class A {}")]);
    folder.jref("check a.mocha").exits(1).says("= inferred: a ruling of jref for Mocha");
    assert_eq!(folder.jref("check a.mocha --format json").json()["diagnostics"][0]["basis"], "inferred");
}

#[test]
fn a_huge_line_is_cut_and_keeps_its_column() {
    let padding = "/* é */ ".repeat(100_000);
    let done = java_main(&format!("{padding}int i = true;{padding}")).jref("check Main.java").exits(1);
    assert!(done.stderr.len() < 1000, "{} bytes", done.stderr.len());
    done.says("Main.java:3:800009").says("int i = true;");
}

#[test]
fn an_error_at_the_very_end_is_shown() {
    for (text, place) in
        [("class A {", "A.java:1:"), ("class A {\r\n", "A.java:"), ("class A { char c = 'é", "A.java:1:20")]
    {
        Folder::with(&[("A.java", text)]).jref("check A.java").exits(1).says(place);
    }
}

#[test]
fn standard_input_is_a_path() {
    let folder = Folder::with(&[]);
    finish(&mut folder.command("check - --dialect javas --format short"), "class A extends B {}")
        .exits(1)
        .says("<stdin>:1:17");
}

#[test]
fn only_a_premise_can_be_switched_off() {
    let folder = java_main("int i; i = true;");
    folder.jref("check Main.java --without assign-type").exits(0);
    folder
        .jref("check Main.java --without assign")
        .exits(2)
        .says("name one of its premises")
        .says("assign-type");
    folder.jref("check Main.java --without asign-type").exits(2).says("did you mean `assign-type`?");
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let folder = Folder::with(&[("A.java", TWICE)]);
    let is_coloured = |line: &str, variables: &[&str]| {
        finish(folder.command(line).envs(variables.iter().map(|name| (name, "1"))), "")
            .stderr
            .contains('\x1b')
    };
    assert!(!is_coloured("check A.java", &[]));
    assert!(is_coloured("check A.java --color always", &[]));
    assert!(is_coloured("check A.java", &["CLICOLOR_FORCE"]));
    assert!(!is_coloured("check A.java", &["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_leaves_the_status_to_tell() {
    let folder = Folder::with(&[("A.java", TWICE)]);
    for (line, status) in
        [("check A.java", 1), ("check A.java --format json", 1), ("rules", 0), ("derive A.java", 1)]
    {
        let closed = || Stdio::from(std::io::pipe().unwrap().1);
        assert_eq!(
            folder.command(line).stdout(closed()).stderr(closed()).status().unwrap().code(),
            Some(status),
            "{line}"
        );
    }
}

#[test]
fn completions_know_the_commands_and_the_dialects() {
    let script = jref("completions bash").exits(0).stdout;
    assert!(script.contains("elaborate") && script.contains("javas java j-- java-- mocha"));
}
