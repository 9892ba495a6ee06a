//! `jref soundness`

use serde_json::Value;

use crate::support::{Folder, jref};

#[test]
fn a_search_says_how_much_it_checked_and_is_the_same_on_any_number_of_threads() {
    let one = jref("soundness --count 150 --seed 3 --jobs 1").exits(0);
    assert!(one.stdout.starts_with("no counterexample: checked 150 programs and "), "{one:?}");
    assert!(!one.stderr.contains('\x1b'), "progress is for terminals: {one:?}");
    assert_eq!(one.stdout, jref("soundness --count 150 --seed 3 --jobs 5").stdout);
    let other = jref("soundness --count 20 --seed 4 --dialect mocha --format json").exits(0).json();
    assert!(other["checked"] == 20 && other["steps"].as_u64() > Some(200), "{other}");
    assert!(other["counterexample"].is_null() && other["dialects"][0] == "mocha", "{other}");
}

#[test]
fn checking_nothing_is_an_error() {
    for line in ["soundness --count 0", "soundness --exhaustive 0"] {
        jref(line).exits(2).says("no program was checked");
    }
}

#[test]
fn what_cannot_be_searched_is_refused() {
    jref("soundness --dialect javas --without cast-check").exits(2).says("it is in java, j--, mocha");
    jref("soundness --dialect java --exhaustive 3").exits(2).says("only JavaS");
    jref("soundness --without override").exits(2).says("override-result");
    jref("soundness --seconds 0").exits(2).says("above 0");
}

#[test]
fn a_saved_counterexample_goes_wrong_only_without_its_rule() {
    let folder = Folder::with(&[]);
    let search = "soundness --dialect javas --without array-store-check --count 20000 --out found";
    let done = folder.jref(search).exits(1);
    assert!(done.stdout.contains("(step-assign-element) breaks element-conforms"), "{done:?}");
    assert_eq!(done.stdout, folder.jref(&format!("{search} --jobs 1")).stdout);
    assert!(folder.read("found/steps.html").contains("element-conforms"));
    let repeat = done.stdout.lines().find_map(|line| line.split_once("repeat: jref ")).unwrap().1;
    folder.jref(repeat).exits(122).says("element-conforms");
    folder.jref(&repeat.replace("--without array-store-check", "")).exits(1).says("ArrayStoreException");
}

#[test]
fn mutation_alone_finds_a_premise_needed() {
    let line = "soundness --dialect javas --without assign-type --no-near-misses --count 20000 --format json";
    let json = jref(line).exits(1).json();
    let found = &json["counterexample"];
    assert!(
        found["origin"] == "mutant" && found["meaningful"] == true && found["lines"].as_u64() <= Some(10),
        "{json}"
    );
    let folder = Folder::with(&[("A.javas", found["files"][0]["text"].as_str().unwrap())]);
    folder.jref("check A.javas").exits(1).says("assign-type");
}

#[test]
fn a_lookup_is_told_apart_and_a_harmless_premise_gives_nothing() {
    let json = jref("soundness --dialect javas --without variable-not-found --count 200 --format json")
        .exits(1)
        .json();
    assert_eq!(json["counterexample"]["meaningful"], false);
    jref("soundness --dialect javas --without interface-repeated --count 200").exits(0);
}

#[test]
fn the_exhaustive_search_finds_a_smallest_counterexample() {
    // Size 1 has `class A {}` and `interface A {}`.
    assert_eq!(jref("soundness --exhaustive 1 --format json").exits(0).json()["checked"], 2);
    jref("soundness --exhaustive 3 --without return-type").exits(0);
    let json = jref("soundness --exhaustive 4 --without return-type --format json").exits(1).json();
    assert_eq!(json["counterexample"]["invariant"], "result-conforms");
}

fn row<'a>(table: &'a Value, rule: &str) -> &'a Value {
    table["rules"].as_array().unwrap().iter().find(|row| row["rule"] == rule).unwrap()
}

#[test]
fn the_table_sorts_the_rules_of_a_dialect() {
    let table = jref("soundness --table --dialect javas --size 5 --count 600 --format json").exits(0).json();
    let results =
        ["return-type", "method-not-found", "interface-repeated"].map(|rule| &row(&table, rule)["result"]);
    assert_eq!(results, ["needed", "needed-for-meaning", "none-found"]);
    assert!(row(&table, "interface-repeated")["tried"].as_u64() > Some(0));
}

#[test]
#[ignore = "needs a quarter of a minute"]
fn mutation_alone_shows_thirty_rules_needed_with_short_counterexamples() {
    let table = jref("soundness --table --no-near-misses --count 6000 --format json").exits(0).json();
    let is_shown =
        |row: &Value| row["result"] == "needed" && row["counterexample"]["lines"].as_u64() <= Some(20);
    assert!(table["rules"].as_array().unwrap().iter().filter(|row| is_shown(row)).count() >= 30);
    let famous = "array-store-check override-result abstract-unimplemented cast-check local-unassigned \
        return-missing this-in-static";
    famous.split(' ').for_each(|rule| assert!(is_shown(row(&table, rule)), "{}", row(&table, rule)));
}
