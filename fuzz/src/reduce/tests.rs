use super::*;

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
