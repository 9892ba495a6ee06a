//! `jref rules`, `jref explain`, and the reference that is generated from the catalogue.

use jref::Rule;

use crate::support::{Folder, jref};

#[test]
fn the_reference_is_up_to_date() {
    let (path, fresh) = (
        concat!(env!("CARGO_MANIFEST_DIR"), "/docs/rules.md"),
        jref("rules --format markdown").exits(0).stdout,
    );
    if std::env::var_os("JREF_BLESS").is_some() {
        std::fs::write(path, &fresh).unwrap();
    }
    assert!(Rule::all().all(|rule| fresh.contains(&format!("`{rule}`"))));
    let stored = std::fs::read_to_string(path).unwrap();
    assert!(
        stored == fresh,
        "docs/rules.md is stale; run `JREF_BLESS=1 cargo test --test suite the_reference`"
    );
}

#[test]
fn a_dialect_lists_only_its_own_rules() {
    let [java, mocha] =
        ["java", "mocha"].map(|dialect| jref(&format!("rules --dialect {dialect}")).exits(0).stdout);
    assert!(java.contains(" call-ambiguous ") && !java.contains(" method-value "));
    assert!(!mocha.contains(" call-ambiguous ") && mocha.contains(" method-value "));
    assert_eq!(jref("rules --format json").json()["rules"].as_array().unwrap().len(), Rule::all().count());
}

#[test]
fn a_premise_is_explained_inside_its_rule() {
    let text = jref("explain call-ambiguous").exits(0).stdout;
    assert!(text.starts_with("call-ambiguous: a premise of the typing rule `call`\n"), "{text}");
    assert!(
        text.contains("(call-ambiguous) ◀")
            && text.contains("──  call\n")
            && text.contains("section 15.12.2.2")
    );
    let json = jref("explain call-ambiguous --dialect java --format json").json();
    assert_eq!(
        [&json["parent"], &json["kind"], &json["sources"][0]["section"]],
        ["call", "premise", "15.12.2.2"]
    );
}

#[test]
fn the_examples_that_are_shown_get_the_verdicts_that_are_shown() {
    let examples = jref("explain assign-type --dialect mocha --format json").json()["examples"].clone();
    let verdicts = examples.as_array().unwrap().iter().map(|example| {
        let text = example["files"]["Main.mocha"].as_str().unwrap();
        assert_eq!(
            Folder::with(&[("Main.mocha", text)]).jref("check . --format json").json()["verdict"],
            example["verdict"]
        );
        example["verdict"].as_str().unwrap()
    });
    assert_eq!(verdicts.take(2).collect::<Vec<_>>(), ["accepted", "rejected"]);
    assert!(
        jref("explain assign-type")
            .stdout
            .contains("In Java, this is rejected by `assign-type`:\n\n    class ")
    );
}

#[test]
fn a_wrong_name_or_dialect_is_put_right() {
    jref("explain call-ambigous").exits(2).says("did you mean `call-ambiguous`?");
    jref("explain call-ambiguous --dialect mocha").exits(2).says("only of JavaS, Java");
}
