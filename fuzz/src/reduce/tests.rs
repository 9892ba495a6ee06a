use jref_checker::{Options, Verdict, check};

use super::*;
use crate::generate::{self, Config, Fault};

fn shrink(text: &'static str, test: impl Fn(&str) -> bool) -> String {
    let files = [SourceFile::new("A.java", text)];
    let reduced = reduce(&files, Dialect::Java, SourceLevel::V1_4, |files| test(files[0].text()));
    reduced[0].text().split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn text_without_a_tree_is_shrunk_by_lines_and_tokens() {
    let text = "class A {\n  void m() {\n    int x = 1 # 2;\n  }\n}\n";
    assert_eq!(shrink(text, |text| text.contains("1 #")), "1 #");
}

#[test]
fn a_comment_that_matters_is_kept() {
    assert_eq!(shrink("class A { int f; /* here */ }\n", |text| text.contains("/* here */")), "/* here */");
}

#[test]
fn the_search_stops_when_told_to() {
    let files = [SourceFile::new("A.java", "class A { int f; int g; int h; }")];
    let mut calls = 0;
    let reduced = reduce(&files, Dialect::Java, SourceLevel::V1_4, |_| {
        calls += 1;
        Answer::Stop
    });
    assert_eq!((calls, reduced[0].text()), (1, files[0].text()));
}

/// The result of shrinking a legal program for as long as it is legal and has `wanted` in it.
fn shrink_legal(text: &'static str, wanted: &'static str) -> String {
    jref_checker::on_large_stack(|| {
        shrink(text, |text| {
            let files = [SourceFile::new("A.java", text.to_owned())];
            text.contains(wanted) && check(&files, &Options::new(Dialect::Java)).verdict == Verdict::Accepted
        })
    })
}

#[test]
fn classes_methods_and_variables_are_inlined() {
    let text = "class A { int n = 7; int shifted(int by, long unused) { return n >>> by; } }
        class B extends A { void m() { int k = 3; for (int i = 0; i < k; i++) { k = shifted(k, 2L); } } }";
    let reduced = shrink_legal(text, ">>>");
    assert_eq!(reduced.matches("class").count(), 1, "{reduced}");
    assert!(reduced.contains("0 >>> 0") && !reduced.contains("for"), "{reduced}");
}

#[test]
fn generated_programs_shrink_to_a_few_lines_and_keep_their_fault() {
    jref_checker::on_large_stack(|| {
        let mut sizes = Vec::new();
        for (&dialect, number) in
            Dialect::ALL.iter().flat_map(|dialect| (0..3).map(move |number| (dialect, number)))
        {
            let mut config = Config::new(dialect);
            config.fault = Fault::Any;
            let program = generate::from_seed(5, number, &config);
            let holds = |files: &[Arc<SourceFile>]| {
                let diagnostics = check(files, &Options::new(dialect)).diagnostics;
                !diagnostics.is_empty() && diagnostics.iter().all(|it| Some(it.rule) == program.fault)
            };
            let reduced = reduce(&program.files, dialect, SourceLevel::V1_4, holds);
            assert!(holds(&reduced));
            sizes.push(lines(&reduced));
        }
        sizes.sort_unstable();
        assert!(sizes[sizes.len() / 2] <= 8 && sizes[sizes.len() - 1] < 20, "{sizes:?}");
    });
}

#[test]
fn a_try_goes_together_with_the_throw_that_its_clause_needs() {
    let text = "class A { void m(int x) { try { x >>>= 1; throw new java.io.IOException(); } catch (java.io.IOException e) {} } }";
    assert_eq!(shrink_legal(text, ">>>="), "class A { void m(int x) { x >>>= 1; } }");
}
