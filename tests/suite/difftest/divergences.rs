//! Each row of `docs/divergences.md` is a divergence, of the kind and the rule that it says.

use std::collections::BTreeMap;

use super::*;

const PAGE: &str = include_str!("../../../docs/divergences.md");

type Files = Vec<(&'static str, String)>;

/// The kind, the rule and the files of each row about `peer`.
fn rows(peer: &str) -> Vec<(&'static str, &'static str, Files)> {
    let quoted = |cell: &'static str| cell.split('`').skip(1).step_by(2);
    let text = |code: &str| match code.replace("\\|", "|") {
        code if code.starts_with('>') => {
            format!("class Main {{ public static void main(String[] a) {{{} }} }}", &code[1..])
        }
        code => code,
    };
    let chapter = PAGE.split("\n## ").find(|chapter| chapter.to_lowercase().starts_with(peer)).unwrap();
    let mut rows = Vec::new();
    for section in chapter.split("\n### ").skip(1) {
        for row in section.lines().filter(|line| line.starts_with("| `")) {
            let (rule, program) =
                (quoted(row).next().unwrap(), row.trim_end_matches(" |").rsplit(" | ").next().unwrap());
            let files = ["Main.java", "A.java"].into_iter().zip(quoted(program).map(text)).collect();
            rows.push((quoted(section).next().unwrap(), rule, files));
        }
    }
    rows
}

fn is_confirmed(peer: &str) {
    let (folder, mut expected, mut found) = (Folder::with(&[]), BTreeMap::<_, u64>::new(), BTreeMap::new());
    for (number, (kind, _, files)) in rows(peer).into_iter().enumerate() {
        files.iter().for_each(|(name, text)| folder.write(&format!("own/{number}/{name}"), text));
        *expected.entry(kind).or_default() += 1;
    }
    let flags = "--cases own --out out --jobs 1 --timeout 60 --format json";
    let json = folder.jref(&format!("difftest --preset {peer} {flags}")).exits(1).json();
    for finding in json["findings"].as_array().unwrap() {
        *found.entry(finding["kind"].as_str().unwrap()).or_insert(0) += finding["programs"].as_u64().unwrap();
    }
    assert_eq!(found, expected);
}

#[test]
fn jref_gives_each_reproducer_the_verdict_of_its_row() {
    let rows = [rows("ecj"), rows("janino")].concat();
    assert!(rows.len() > 50);
    for (kind, rule, files) in rows {
        let folder = Folder::with(&[]);
        files.iter().for_each(|(name, text)| folder.write(name, text));
        let (done, is_premise) =
            (folder.jref("check . --format short"), rule.parse::<jref::Rule>().unwrap().is_switchable());
        assert!(is_premise == (kind == "accepts-invalid") || kind == "crash", "{rule}");
        assert_eq!(done.status, i32::from(is_premise), "{files:?}: {}", done.stderr);
        assert!(done.stderr.lines().all(|line| line.contains(&format!("[{rule}]"))), "{}", done.stderr);
    }
}

#[test]
#[ignore = "needs a JDK and ecj 3.32"]
fn ecj_diverges_as_listed() {
    is_confirmed("ecj");
}

#[test]
#[ignore = "needs a JDK and Janino 2.7"]
fn janino_diverges_as_listed() {
    is_confirmed("janino");
}

#[test]
fn an_inner_class_is_initialised_before_its_written_enclosing_instance() {
    let text = "class A { static { System.out.print(1); } }
        class Main { Main() { System.out.print(2); } class B extends A {}
            public static void main(String[] a) { new Main().new B(); } }";
    assert_eq!(Folder::with(&[("Main.java", text)]).jref("run Main.java").exits(0).stdout, "12");
}
