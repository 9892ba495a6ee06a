//! The premises of Java that a peer no longer enforces in full.

use jref_spec::dialect::Dialect;
use jref_spec::rules::{self, Rule};

/// How a peer is more lenient than a premise.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Relaxation {
    /// The dialect that the peer compiles.
    pub dialect: Dialect,
    /// The peer: `javac`, for release 17, or `ecj`, with `-1.4 -source 1.4`.
    pub peer: &'static str,
    /// What it accepts, and since when.
    pub why: &'static str,
    /// Whether it accepts the faults that the generator plants. If not, they keep clear of the change.
    pub accepts_planted: bool,
}

const fn javac(why: &'static str, accepts_planted: bool) -> Relaxation {
    Relaxation { dialect: Dialect::Java, peer: "javac", why, accepts_planted }
}

const BOXING: Relaxation = javac("Java 5 boxes and unboxes", false);

static RELAXATIONS: &[(Rule, Relaxation)] = &[
    (rules::INNER_STATIC_MEMBER, javac("Java 16 lets an inner class declare static members", true)),
    (rules::CONDITIONAL_ARMS, javac("Java 5 gives any two arms a common supertype", true)),
    (rules::CAPTURED_NOT_FINAL, javac("Java 8 captures a local that is never reassigned", false)),
    (rules::OVERRIDE_RESULT, javac("Java 5 lets an override narrow its result type", false)),
    (rules::INHERITED_RESULT, javac("Java 5 lets one inherited result type be narrower", false)),
    (rules::SWITCH_SELECTOR_TYPE, javac("Java 7 switches on strings", false)),
    (
        rules::MODIFIER_OF_MEMBER,
        javac("Java 8 and 9 allow static and private methods in an interface", false),
    ),
    (rules::MODIFIER_OF_CLASS, javac("Java 16 allows local interfaces", false)),
    (rules::EXCEPTION_UNHANDLED, javac("Java 7 rethrows only what the try block can throw", false)),
    (rules::CAST_IMPOSSIBLE, BOXING),
    (rules::ASSIGN_TYPE, BOXING),
    (rules::INITIALISER_TYPE, BOXING),
    (rules::RETURN_TYPE, BOXING),
    (rules::ELEMENT_TYPE, BOXING),
    (rules::CALL_NOT_APPLICABLE, BOXING),
    (rules::CONSTRUCTOR_NOT_APPLICABLE, BOXING),
    (rules::EQUALITY_OPERANDS, BOXING),
];

/// How a peer relaxes this premise of Java, if one does.
pub fn relaxed(rule: Rule) -> Option<&'static Relaxation> {
    RELAXATIONS.iter().find(|(relaxed, _)| *relaxed == rule).map(|(_, relaxation)| relaxation)
}
