//! `jref generate`

use serde_json::Value;

use crate::support::{Folder, finish, jref};

fn cases(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn written_programs_run_as_their_labels_say() {
    for dialect in ["javas", "java", "j--", "java--", "mocha"] {
        let folder = Folder::with(&[]);
        folder
            .jref(&format!("generate --dialect {dialect} --seed 3 --count 4 --out o"))
            .exits(0)
            .says("wrote 4 programs");
        let cases = cases(&folder.read("o/cases.jsonl"));
        assert_eq!(cases.len(), 4);
        for case in cases {
            let word = |key: &str| case[key].as_str().unwrap_or("");
            assert_eq!((word("dialect"), word("verdict")), (dialect, "accept"));
            let mut run = folder.command(&format!(
                "run --dialect {dialect} o/{} --main {} --",
                word("name"),
                word("main")
            ));
            run.args(case["args"].as_array().into_iter().flatten().filter_map(Value::as_str));
            let done = finish(&mut run, word("stdin")).exits(case["exit"].as_i64().unwrap() as i32);
            assert_eq!(done.stdout, word("stdout"));
        }
    }
}

#[test]
fn an_ill_typed_program_breaks_the_rule_that_was_asked_for() {
    let folder = Folder::with(&[]);
    folder.jref("generate --rule call-ambiguous --out o").exits(0);
    let case = &cases(&folder.read("o/cases.jsonl"))[0];
    assert_eq!([&case["verdict"], &case["rule"], &case["basis"]], ["reject", "call-ambiguous", "stated"]);
    folder.jref("check o/java-ill-typed-0-00000 --format short").exits(1).says("error[call-ambiguous]");
}

#[test]
fn the_output_depends_on_the_seed_and_not_on_the_threads() {
    let output = |seed: u32, threads: &str| {
        let mut command =
            Folder::with(&[]).command(&format!("generate --seed {seed} --count 12 --format json"));
        finish(command.current_dir(std::env::temp_dir()).env("RAYON_NUM_THREADS", threads), "")
            .exits(0)
            .stdout
    };
    assert_eq!(output(1, "1"), output(1, "3"));
    assert_ne!(cases(&output(1, "1"))[0]["files"], cases(&output(2, "1"))[0]["files"]);
}

#[test]
fn a_second_run_leaves_no_file_of_the_first_in_a_program() {
    let folder = Folder::with(&[("o/notes.txt", "mine")]);
    folder.jref("generate --enable packages --out o").exits(0);
    folder.jref("generate --disable packages,corners --out o").exits(0);
    folder.jref("run o/java-valid-0-00000 --fuel 1").exits(121);
    assert_eq!(folder.read("o/notes.txt"), "mine");
}

#[test]
fn statistics_count_rules_and_premises() {
    let valid = jref("generate --dialect javas --count 20 --stats --format json").exits(0).json();
    assert_eq!(
        [&valid["programs"], &valid["normal_endings"]],
        [&Value::from(20), &valid["step_rules"]["step-finish"]]
    );
    assert!(valid["typing_rules"]["call"].as_u64() > Some(20));
    let ill = jref("generate --dialect javas --rule index-type --count 5 --stats").exits(0).stdout;
    assert!(ill.contains("failed premises: 1 of ") && ill.contains(" 5  index-type\n"), "{ill}");
}

#[test]
fn bad_usage_says_what_to_do() {
    jref("generate --rule call").exits(2).says("name one of its premises: method-not-found");
    jref("generate --rule call-ambigous").exits(2).says("did you mean `call-ambiguous`?");
    jref("generate --dialect mocha --rule call-ambiguous")
        .exits(2)
        .says("Mocha has no rule `call-ambiguous`");
    jref("generate --dialect j-- --rule call-not-exact --stated-only")
        .exits(2)
        .says("--stated-only leaves out");
    jref("generate --rule step-call").exits(2).says("cannot be planted");
    jref("generate --enable loops --disable loops").exits(2).says("both enabled and disabled");
    jref("generate --count 0").exits(2);
    Folder::with(&[("o", "")]).jref("generate --out o").exits(2).says("cannot write o");
}

#[test]
fn variants_differ_and_keep_their_labels() {
    for flags in ["--dialect java", "--dialect javas", "--dialect mocha --ill-typed"] {
        let folder = Folder::with(&[]);
        folder
            .jref(&format!("generate {flags} --count 2 --variants 3 --out o"))
            .exits(0)
            .says("wrote 8 programs");
        let cases = cases(&folder.read("o/cases.jsonl"));
        assert!((0..8).all(|at| cases[..at].iter().all(|earlier| earlier["files"] != cases[at]["files"])));
        assert_eq!((&cases[3]["stdout"], &cases[3]["rule"]), (&cases[0]["stdout"], &cases[0]["rule"]));
        folder.jref("test o").exits(0);
    }
}
