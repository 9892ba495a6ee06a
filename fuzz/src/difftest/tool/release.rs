//! What later releases of Java allow that ours does not.

use jref_checker::Diagnostic;
use jref_spec::rules::{self, Rule};
use jref_spec::types::PrimType;

/// A release of Java by its number, in which Java 1.4 is 4.
#[derive(Clone, Copy, Debug)]
pub(in crate::difftest) struct Release(pub i32);

impl Release {
    /// Whether it may allow all that the diagnostics complain of.
    pub fn allows(self, diagnostics: &[Diagnostic]) -> bool {
        let allows = |diagnostic: &Diagnostic| {
            let mut changes = LATER_JAVA.iter().filter(|change| change.since <= self.0);
            changes.any(|change| {
                change.rules.contains(&diagnostic.rule) && (change.applies)(&diagnostic.message)
            })
        };
        !diagnostics.is_empty() && diagnostics.iter().all(allows)
    }
}

/// A change of the language that makes some failures of some premises legal.
struct Relaxation {
    since: i32,
    rules: &'static [Rule],
    /// Whether the failure with this message is one of them. The rest of the premise is still tested.
    applies: fn(&str) -> bool,
}

const LATER_JAVA: &[Relaxation] = &[
    // Java 5: boxing and unboxing.
    Relaxation {
        since: 5,
        rules: &[
            rules::ASSIGN_TYPE,
            rules::INITIALISER_TYPE,
            rules::RETURN_TYPE,
            rules::ELEMENT_TYPE,
            rules::CALL_NOT_APPLICABLE,
            rules::CONSTRUCTOR_NOT_APPLICABLE,
            rules::CAST_IMPOSSIBLE,
            rules::EQUALITY_OPERANDS,
            rules::COMPOUND_OPERANDS,
            rules::ARITHMETIC_OPERANDS,
            rules::COMPARISON_OPERANDS,
            rules::BITWISE_OPERANDS,
            rules::LOGICAL_OPERANDS,
            rules::SHIFT_OPERANDS,
            rules::SIGN_OPERAND,
            rules::COMPLEMENT_OPERAND,
            rules::NOT_OPERAND,
            rules::INCREMENT_TYPE,
            rules::CONDITION_TYPE,
            rules::FOR_CONDITION_TYPE,
            rules::INDEX_TYPE,
            rules::DIMENSION_TYPE,
            rules::SWITCH_SELECTOR_TYPE,
        ],
        applies: |message| names(message, BOXES) || (names(message, ABOVE_BOXES) && names_primitive(message)),
    },
    // Java 5: a result type may be a subtype of the overridden one.
    Relaxation {
        since: 5,
        rules: &[rules::OVERRIDE_RESULT, rules::INHERITED_RESULT],
        applies: |message| !names_primitive(message) && !names(message, "void"),
    },
    // Java 5: any two arms have a common supertype. Java 5 to 7: new syntax.
    Relaxation {
        since: 5,
        rules: &[rules::CONDITIONAL_ARMS, rules::syntax::LATER_JAVA_FEATURE],
        applies: |_| true,
    },
    // Java 7: a switch on strings, and `+=` of a string to any supertype of `String`.
    Relaxation {
        since: 7,
        rules: &[rules::SWITCH_SELECTOR_TYPE, rules::COMPOUND_OPERANDS],
        applies: |message| names(message, "String") && !names_primitive(message),
    },
    // Java 8: a local that is never assigned again may be captured, and an interface may have static methods.
    Relaxation { since: 8, rules: &[rules::CAPTURED_NOT_FINAL], applies: |_| true },
    Relaxation {
        since: 8,
        rules: &[rules::MODIFIER_OF_MEMBER, rules::BODY_UNEXPECTED],
        applies: |message| message.contains("interface") || message.contains("is abstract"),
    },
];

const BOXES: &str = "Boolean Byte Character Short Integer Long Float Double";
const ABOVE_BOXES: &str = "Object Number Comparable Serializable";

/// Whether the message names one of `types`, by itself and not as an array's elements.
fn names(message: &str, types: &str) -> bool {
    message.split(['`', '(', ')', ',', ' ', '.']).any(|word| types.split(' ').any(|ty| ty == word))
}

fn names_primitive(message: &str) -> bool {
    PrimType::ALL.iter().any(|ty| names(message, ty.name()))
}

#[cfg(test)]
mod tests {
    use jref_checker::Options;
    use jref_spec::SourceFile;
    use jref_spec::dialect::Dialect;

    use super::*;

    /// The first release that allows a class with these members.
    fn allowed_since(members: &str) -> Option<i32> {
        let files = [SourceFile::new("A.java", format!("class A {{ {members} }}"))];
        let checked =
            jref_checker::on_large_stack(|| jref_checker::check(&files, &Options::new(Dialect::Java)));
        assert!(!checked.diagnostics.is_empty(), "{members}");
        (4..=8).find(|&release| Release(release).allows(&checked.diagnostics))
    }

    #[test]
    fn only_the_failures_that_became_legal_are_excused() {
        let cases = [
            ("Object o = 1;", Some(5)),
            ("int i = new Integer(1);", Some(5)),
            ("void m(Object o) { m(1); }", Some(5)),
            ("int i = 1L;", None),
            ("Object[] o = 1;", None),
            ("String s = new Object();", None),
            ("class B { Object m() { return null; } } class C extends B { A m() { return null; } }", Some(5)),
            ("class B { long m() { return 0; } } class C extends B { int m() { return 0; } }", None),
            ("void m(String s) { switch (s) {} }", Some(7)),
            ("void m(long n) { switch (n) {} }", None),
            ("interface I { static void m() {} }", Some(8)),
            ("void m(int n) { class B { int f = n; } }", Some(8)),
        ];
        assert_eq!(cases.map(|(members, _)| (members, allowed_since(members))), cases);
    }
}
