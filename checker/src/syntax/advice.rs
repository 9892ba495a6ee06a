//! The messages for Java that a dialect lacks, and for Java that came later.

use jref_spec::dialect::{Dialect, SourceLevel};
use jref_spec::rules::Rule;
use jref_spec::rules::syntax::{LATER_JAVA_FEATURE, NOT_IN_DIALECT};

use super::grammar::{Construct, Grammar};
use super::token::Kind::{self, *};

/// Why a word that names nothing in the program may be there: it is a keyword of Java that the dialect
/// lacks, or a word of a later Java. Such words are identifiers, so only the judgement can tell.
pub fn explain_word(word: &str, dialect: Dialect, level: SourceLevel) -> Option<String> {
    explain_identifier(word, dialect, &Grammar::of(dialect, level)).map(|(_, message)| message)
}

pub(super) fn explain_identifier(word: &str, dialect: Dialect, grammar: &Grammar) -> Option<(Rule, String)> {
    let (feature, release) = match (word, Kind::keyword(word.as_bytes())) {
        ("String", _) if grammar.tokens.has(StringType) => {
            return Some((NOT_IN_DIALECT, has_no(dialect, "`String`", "write `string`")));
        }
        ("var", _) => ("`var` declarations", "10"),
        ("enum", _) => ("enums", "5"),
        ("record", _) => ("records", "16"),
        ("sealed" | "permits", _) => ("sealed classes", "17"),
        ("module", _) => ("modules", "9"),
        (_, None | Some(Input | Output | StringType)) => return None,
        (_, Some(kind)) if grammar.reserved.has(kind) => return None,
        (_, Some(Assert)) if dialect == Dialect::Java => ("`assert` statements", "1.4"),
        (_, Some(Strictfp)) if dialect == Dialect::Java => ("`strictfp` modifiers", "1.2"),
        (_, Some(kind)) => return Some((NOT_IN_DIALECT, lacks_token(dialect, kind))),
    };
    Some(later(dialect, feature, release))
}

/// The error for a feature, named in the plural, that came with a later release.
pub(super) fn later(dialect: Dialect, feature: &str, release: &str) -> (Rule, String) {
    if !LATER_JAVA_FEATURE.applies_in(dialect) {
        return (NOT_IN_DIALECT, has_no(dialect, feature, ""));
    }
    let known = if release.starts_with("1.") {
        "`--source` names an earlier release"
    } else {
        "jref stops at Java 1.4"
    };
    (LATER_JAVA_FEATURE, format!("{feature} came with Java {release}; {known}"))
}

pub(super) fn has_no(dialect: Dialect, noun: &str, instead: &str) -> String {
    let separator = if instead.is_empty() { "" } else { "; " };
    format!("{} has no {noun}{separator}{instead}", dialect.title())
}

pub(super) fn lacks_token(dialect: Dialect, kind: Kind) -> String {
    let instead = match (dialect, kind) {
        (_, Quoted) => return has_no(dialect, "strings", ""),
        (_, LBracket) => return has_no(dialect, "arrays", ""),
        (_, Question) => return has_no(dialect, "`?:`", "write an `if` statement"),
        (Dialect::JavaS, Null) => "a reference is null until it is assigned",
        (Dialect::JavaS, While | Do | For) => "write a recursive method",
        (Dialect::JavaS | Dialect::JavaMinusMinus, _) if kind.modifier().is_some() => {
            "it has no modifiers at all"
        }
        (Dialect::JavaS, _) => "",
        (Dialect::JavaMinusMinus, Percent) => "write `a - a / b * b`",
        (_, Less) => "write `b > a`",
        (_, GreaterEq) => "write `b <= a`",
        (_, BangEq) => "write `!(a == b)`",
        (_, BarBar) => "write `!(!a && !b)`",
        (_, Slash | Percent) => "subtract in a loop",
        (_, PlusPlus) => "write `a = a + 1`",
        (_, MinusMinus) => "write `a = a - 1`",
        (_, PlusEq) => "write `a = a + b`",
        (_, MinusEq) => "write `a = a - b`",
        (_, StarEq) => "write `a = a * b`",
        (_, For | Do) => "write a `while` loop",
        (_, Switch | Case | Default) => "write `if` and `else`",
        (_, Break | Continue) => "put the test in the loop's condition",
        (_, Byte | Short | Long) => "write `int`",
        _ => "",
    };
    has_no(dialect, &format!("`{}`", kind.spelling()), instead)
}

pub(super) fn lacks_construct(dialect: Dialect, construct: Construct) -> String {
    use Construct::*;
    let instead = match construct {
        BlockComments => "start each line with `//`",
        OtherBases => "write the number in decimal",
        LiteralSuffixes | FloatingLiterals if dialect == Dialect::Mocha => "write a cast, as in `(long) 1`",
        ImportsOnDemand => "import each class by its name",
        NestedClasses => "declare the class at the top level",
        FieldInitialisers | Initialisers if dialect != Dialect::JavaS => "assign in a constructor",
        FieldInitialisers | LocalInitialisers => "assign in a statement",
        FieldLists | LocalLists => "declare each by itself",
        BracketsAfterType => "write them after a variable's name, as in `int a[]`",
        BracketsAfterName | BracketsAfterParameters if dialect != Dialect::Mocha => {
            "write them after the type, as in `int[] a`"
        }
        EmptyStatements => "write `{}`",
        IfWithoutElse => "add `else {}`",
        ForDeclarations => "declare the variable before the loop",
        UnaryPlus | StraySemicolons | TrailingCommas | LoneCommas | ClassModifiers | VariableModifiers => {
            "leave it out"
        }
        PrefixDecrement => "write `a--`",
        PostfixIncrement => "write `++a`",
        BareCalls => "write `this.m(...)`",
        _ => "",
    };
    has_no(dialect, construct.noun(), instead)
}
