//! `jref elaborate`: JavaA as text and as JSON.

use serde_json::json;

use crate::support::{Folder, java_main};

const HIDING: &str = "class A { int f; }
class B extends A {
    boolean f;
    int m(A a) { return a.f; }
    int main() { B b; b = new B(); return b.m(b); }
}";

#[test]
fn javaa_shows_every_annotation() {
    let expected = "\
class A {
    int f;
}

class B extends A {
    boolean f;
    int m(A a) {
        return a.[A]f;
    }
    int main() {
        B b = default;
        b = new B⟨int A.f, boolean B.f⟩;
        return b.[A]m(b);
    }
}
";
    assert_eq!(Folder::with(&[("a.javas", HIDING)]).jref("elaborate a.javas").exits(0).stdout, expected);
}

#[test]
fn json_names_each_constructor() {
    let json = Folder::with(&[("a.javas", HIDING)]).jref("elaborate a.javas --format json").exits(0).json();
    let a = json!({ "kind": "VarA", "var": { "kind": "IdA", "local": 1 } });
    let field =
        json!({ "kind": "VarA", "var": { "kind": "FieldA", "object": a, "class": "A", "name": "f" } });
    assert_eq!(json["classes"][1]["methods"][0]["body"], json!([{ "kind": "ReturnA", "value": field }]));
}

#[test]
fn javaa_is_judged_again() {
    let folder = java_main("int i; i = true;");
    assert_eq!(folder.jref("elaborate Main.java").exits(1).stdout, "");
    folder
        .jref("elaborate Main.java --without assign-type")
        .exits(122)
        .says("Main.java:3:")
        .says("ill-typed");
}
