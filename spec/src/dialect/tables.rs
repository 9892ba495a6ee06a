//! Each dialect's choices, as its differences from Java.

use super::choices::*;

pub(super) const JAVA: Choices = Choices {
    library: LibraryView::Whole,
    conversions: Conversions::Java,
    arithmetic: Arithmetic::Promoted,
    equality: Equality::Castable,
    casts: Casts::Java,
    strings: Strings::Folded,
    overloading: Overloading::MostSpecific,
    local_scope: LocalScope::RestOfBlock,
    construction: Construction::Chained,
    access: AccessControl::Java,
    entry: Entry::StaticMain,
    locals_have_defaults: false,
    bare_fields: true,
    type_qualifiers: true,
    methods_are_values: false,
    java_finals: true,
    first_decides_type: false,
    loose_statements: false,
    optional_bodies: false,
};

pub(super) const JAVAS: Choices = Choices {
    library: LibraryView::BareObject,
    conversions: Conversions::Subtypes,
    arithmetic: Arithmetic::Int,
    construction: Construction::Allocation,
    access: AccessControl::PublicByDefault,
    entry: Entry::InstanceResult,
    locals_have_defaults: true,
    bare_fields: false,
    type_qualifiers: false,
    ..JAVA
};

pub(super) const J_MINUS_MINUS: Choices = Choices {
    library: LibraryView::Imported,
    conversions: Conversions::Exact,
    arithmetic: Arithmetic::Int,
    equality: Equality::Convertible,
    casts: Casts::Boxing,
    strings: Strings::Unfolded,
    overloading: Overloading::Exact,
    loose_statements: true,
    ..JAVA
};

pub(super) const JAVA_MINUS_MINUS: Choices = Choices {
    library: LibraryView::Nothing,
    conversions: Conversions::CharToInt,
    arithmetic: Arithmetic::Int,
    equality: Equality::Convertible,
    strings: Strings::Values,
    overloading: Overloading::ByName,
    local_scope: LocalScope::WholeMethod,
    construction: Construction::BaseFirst,
    access: AccessControl::PublicByDefault,
    entry: Entry::InstanceArguments,
    type_qualifiers: false,
    optional_bodies: true,
    ..JAVA
};

pub(super) const MOCHA: Choices = Choices {
    library: LibraryView::Nothing,
    conversions: Conversions::Subtypes,
    arithmetic: Arithmetic::Ranked,
    equality: Equality::SameKind,
    casts: Casts::Any,
    strings: Strings::CharArrays,
    overloading: Overloading::ByName,
    local_scope: LocalScope::RestOfMethod,
    construction: Construction::BaseFirst,
    access: AccessControl::PublicByDefault,
    entry: Entry::StaticResult,
    locals_have_defaults: true,
    type_qualifiers: false,
    methods_are_values: true,
    java_finals: false,
    first_decides_type: true,
    ..JAVA
};
