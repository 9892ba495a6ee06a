//! Each dialect's grammar, as the tokens and constructs of Java that it has.

use jref_spec::dialect::{Dialect, SourceLevel};

use super::token::Kind::*;
use super::token::Kinds;

macro_rules! constructs {
    ($($name:ident $noun:literal,)*) => {
        /// A part of Java that a dialect can lack although it has the tokens.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Construct { $($name,)* }

        impl Construct {
            /// What follows "has no".
            pub fn noun(self) -> &'static str {
                [$($noun,)*][self as usize]
            }
        }
    };
}

constructs! {
    UnicodeEscapes "Unicode escapes",
    UnicodeNames "letters outside ASCII",
    UnicodeLiterals "characters outside ASCII",
    BlockComments "`/* */` comments",
    OctalEscapes "octal escapes",
    OtherBases "hexadecimal literals",
    FloatingLiterals "floating-point literals",
    LiteralSuffixes "literal suffixes",
    ImportsOnDemand "imports of whole packages",
    QualifiedTypes "qualified type names",
    ClassModifiers "modifiers on classes",
    VariableModifiers "modifiers on locals and parameters",
    StraySemicolons "`;` between declarations",
    NestedClasses "nested classes",
    Initialisers "initialiser blocks",
    Constructors "constructors",
    BodilessMethods "methods without a body in a class",
    InterfaceFields "fields or method bodies in an interface",
    FieldInitialisers "field initialisers",
    LocalInitialisers "initialisers",
    FieldLists "declarations of several fields",
    LocalLists "declarations of several locals",
    BracketsAfterType "brackets after a type",
    BracketsAfterName "brackets after a name",
    BracketsAfterParameters "brackets after the parameters",
    VoidVariables "`void` variables, arrays or casts",
    ArrayInitialisers "array initialisers",
    TrailingCommas "comma after the last element",
    LoneCommas "comma in an empty initialiser",
    EmptyStatements "empty statements",
    IfWithoutElse "`if` without `else`",
    Labels "labels",
    ForDeclarations "declarations in `for`",
    AssignmentExpressions "assignments inside expressions",
    Operators "operators",
    UnaryPlus "unary `+`",
    PrefixDecrement "prefix `--`",
    PostfixIncrement "postfix `++`",
    Casts "casts",
    ClassLiterals "class literals",
    BareCalls "calls without a receiver",
    ConstructorCalls "`this(...)` or `super(...)`",
    ConstructorArguments "arguments after `new`",
}

use Construct::*;

const fn set(constructs: &[Construct]) -> u64 {
    match constructs {
        [] => 0,
        [first, rest @ ..] => 1 << *first as u32 | set(rest),
    }
}

/// What the lexer and the parser ask of a dialect.
#[derive(Clone)]
pub(super) struct Grammar {
    /// The keywords that are no identifiers.
    pub reserved: Kinds,
    /// The tokens that a program may contain.
    pub tokens: Kinds,
    constructs: u64,
    /// Locals are declared before the first statement of a method, and nowhere else.
    pub locals_first: bool,
    /// The forms of `kernel.rs`: signed, `byte` and `short` literals, and `return` only at the end.
    pub kernel_forms: bool,
    /// The forms of `mocha.rs`, and its operators, which chain less and its postfixes, which chain more.
    pub mocha_forms: bool,
    /// A creator is any primary: `new int()`, `new int[1][][0]`.
    pub loose_creators: bool,
}

impl Grammar {
    pub fn of(dialect: Dialect, level: SourceLevel) -> Grammar {
        let mut grammar = match dialect {
            Dialect::JavaS => JAVAS,
            Dialect::JMinusMinus => J_MINUS_MINUS,
            Dialect::JavaMinusMinus => JAVA_MINUS_MINUS,
            Dialect::Mocha => MOCHA,
            _ => JAVA,
        };
        if level < SourceLevel::V1_4 {
            grammar.reserved = grammar.reserved.without(&[Assert]);
        }
        if level < SourceLevel::V1_2 {
            grammar.reserved = grammar.reserved.without(&[Strictfp]);
        }
        grammar
    }

    #[inline]
    pub fn has(&self, construct: Construct) -> bool {
        self.constructs & 1 << construct as u32 != 0
    }
}

const JAVA_TOKENS: Kinds = Kinds::ALL.without(&[Input, Output, StringType]);

const JAVA: Grammar = Grammar {
    reserved: JAVA_TOKENS,
    tokens: JAVA_TOKENS,
    constructs: u64::MAX,
    locals_first: false,
    kernel_forms: false,
    mocha_forms: false,
    loose_creators: false,
};

/// What every dialect has. `]` and `:` only follow a token or construct that is refused by itself.
#[rustfmt::skip]
const COMMON: Kinds = Kinds::NONE.with(&[
    Identifier, Number, Character, Invalid, End,
    Boolean, Char, Int, Void, Class, Extends, If, Else, Return, New, This, True, False,
    LParen, RParen, LBrace, RBrace, RBracket, Semicolon, Comma, Dot, Colon, Assign, Minus,
]);

#[rustfmt::skip]
const JAVAS: Grammar = Grammar {
    tokens: COMMON.with(&[Byte, Short, Long, Float, Double, Interface, Implements, LBracket]),
    constructs: set(&[
        UnicodeEscapes, UnicodeNames, UnicodeLiterals, BlockComments, OctalEscapes, OtherBases, FloatingLiterals,
        LiteralSuffixes, BracketsAfterType,
    ]),
    locals_first: true,
    kernel_forms: true,
    ..JAVA
};

#[rustfmt::skip]
const J_MINUS_MINUS: Grammar = {
    let tokens = COMMON.with(&[
        Quoted, Abstract, Import, Instanceof, Null, Package, Private, Protected, Public, Static, Super, While,
        LBracket, MinusMinus, EqEq, Greater, PlusPlus, AmpAmp, LessEq, Bang, Plus, PlusEq, Star,
    ]);
    let constructs = set(&[
        UnicodeLiterals, QualifiedTypes, ClassModifiers, Constructors, BodilessMethods, FieldInitialisers,
        LocalInitialisers, FieldLists, LocalLists, BracketsAfterType, ArrayInitialisers, TrailingCommas,
        EmptyStatements, IfWithoutElse, AssignmentExpressions, Operators, Casts, BareCalls, ConstructorCalls,
        ConstructorArguments,
    ]);
    Grammar { reserved: tokens, tokens, constructs, loose_creators: true, ..JAVA }
};

#[rustfmt::skip]
const JAVA_MINUS_MINUS: Grammar = {
    let tokens = COMMON.with(&[
        Quoted, StringType, Input, Output, Continue, Null, Super, While,
        Plus, Star, Slash, Less, LessEq, Greater, GreaterEq, AmpAmp, BarBar, Bang, EqEq, BangEq,
    ]);
    let constructs = set(&[
        UnicodeEscapes, UnicodeNames, BlockComments, OctalEscapes, Constructors, BodilessMethods, LocalInitialisers,
        FieldLists, LocalLists, BracketsAfterType, EmptyStatements, IfWithoutElse, AssignmentExpressions, Operators,
        UnaryPlus, BareCalls, ConstructorArguments,
    ]);
    Grammar { reserved: tokens, tokens, constructs, locals_first: true, ..JAVA }
};

#[rustfmt::skip]
const MOCHA: Grammar = {
    let tokens = JAVA_TOKENS.without(&[
        Abstract, Assert, Catch, Const, Finally, Goto, Implements, Import, Interface, Native, Package, Strictfp,
        Super, Synchronized, Throw, Throws, Transient, Try, Volatile, UShr, UShrEq,
    ]);
    let constructs = set(&[
        UnicodeLiterals, BlockComments, OctalEscapes, OtherBases, FloatingLiterals, VariableModifiers, Constructors,
        FieldInitialisers, LocalInitialisers, LocalLists, BracketsAfterName, VoidVariables, ArrayInitialisers,
        EmptyStatements, IfWithoutElse, AssignmentExpressions, Operators, UnaryPlus, PrefixDecrement,
        PostfixIncrement, Casts, BareCalls, ConstructorArguments,
    ]);
    Grammar { reserved: tokens, tokens, constructs, mocha_forms: true, ..JAVA }
};
