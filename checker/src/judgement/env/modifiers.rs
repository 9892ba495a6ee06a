//! Which modifiers each kind of declaration may have, and has without saying so.

use jref_spec::dialect::AccessControl;
use jref_spec::javas::Class;
use jref_spec::modifiers::Modifier::*;

use super::Nesting;
use crate::judgement::prelude::*;

/// A kind of declaration.
#[derive(Clone, Copy, PartialEq)]
pub enum Declared {
    Field,
    InterfaceField,
    Method,
    InterfaceMethod,
    Constructor,
    Variable,
}

/// What one kind of declaration allows, implies, and cannot have together.
struct Table {
    what: &'static str,
    is_allowed: Rule,
    allowed: Modifiers,
    implied: Modifiers,
    conflicts: &'static [(Modifier, Modifier)],
}

const METHOD_CONFLICTS: &[(Modifier, Modifier)] = &[
    (Abstract, Private),
    (Abstract, Static),
    (Abstract, Final),
    (Abstract, Native),
    (Abstract, Strictfp),
    (Abstract, Synchronized),
    (Native, Strictfp),
];

fn member_table(declared: Declared) -> Table {
    let (set, access, none) = (Modifiers::of, Modifiers::ACCESS, Modifiers::NONE);
    let (what, allowed, implied, conflicts): (_, _, _, &[_]) = match declared {
        Declared::Field => {
            ("a field", access | Static | Final | Transient | Volatile, none, &[(Final, Volatile)])
        }
        Declared::InterfaceField => {
            ("a field of an interface", set(&[Public, Static, Final]), set(&[Public, Static, Final]), &[])
        }
        Declared::Method => (
            "a method",
            access | Abstract | Static | Final | Synchronized | Native | Strictfp,
            none,
            METHOD_CONFLICTS,
        ),
        Declared::InterfaceMethod => {
            ("a method of an interface", set(&[Public, Abstract]), set(&[Public, Abstract]), &[])
        }
        Declared::Constructor => ("a constructor", access, none, &[]),
        Declared::Variable => ("a local or parameter", set(&[Final]), none, &[]),
    };
    Table { what, is_allowed: rules::MODIFIER_OF_MEMBER, allowed, implied, conflicts }
}

impl Checker<'_> {
    pub fn modifiers(&mut self, written: &[Node<Modifier>], declared: Declared) -> Modifiers {
        self.modifiers_by(written, &member_table(declared))
    }

    pub(super) fn class_modifiers(&mut self, class: &Class, nesting: &Nesting) -> Modifiers {
        let (set, none) = (Modifiers::of, Modifiers::NONE);
        let (what, allowed, implied) = match nesting {
            Nesting::TopLevel => ("a top-level type", set(&[Public]), none),
            Nesting::Member(outer) if self.env[*outer].is_interface => {
                ("a member of an interface", set(&[Public, Static]), set(&[Public, Static]))
            }
            Nesting::Member(_) if class.is_interface => {
                ("an interface", Modifiers::ACCESS | Static, set(&[Static]))
            }
            Nesting::Member(_) => ("a class", Modifiers::ACCESS | Static, none),
            Nesting::Local(_) => ("a local class", none, none),
        };
        let allowed = allowed | Abstract | Strictfp;
        let (allowed, implied) =
            if class.is_interface { (allowed, implied | Abstract) } else { (allowed | Final, implied) };
        let table = Table {
            what,
            is_allowed: rules::MODIFIER_OF_CLASS,
            allowed,
            implied,
            conflicts: &[(Abstract, Final)],
        };
        self.modifiers_by(&class.modifiers, &table)
    }

    /// The modifiers that count. One that is in error is left out, and of several access modifiers the last counts.
    fn modifiers_by(&mut self, written: &[Node<Modifier>], table: &Table) -> Modifiers {
        let mut modifiers = Modifiers::NONE;
        if let (Some(first), Some(last)) = (written.first(), written.last()) {
            self.derive(rules::MODIFIERS, first.span.to(last.span), |checker| {
                for &modifier in written {
                    if checker.modifier_fits(modifier, modifiers, table) && table.allowed.has(modifier.kind) {
                        let is_access = Modifiers::ACCESS.has(modifier.kind);
                        modifiers =
                            modifiers.without(if is_access { Modifiers::ACCESS } else { Modifiers::NONE })
                                | modifier.kind;
                    }
                }
            });
        }
        let has_access = modifiers.without(Modifiers::ACCESS) != modifiers;
        let is_public = !has_access && self.choices().access == AccessControl::PublicByDefault;
        modifiers | table.implied | Modifiers::of(if is_public { &[Public] } else { &[] })
    }

    fn modifier_fits(&mut self, written: Node<Modifier>, earlier: Modifiers, table: &Table) -> bool {
        let (modifier, name, span) = (written.kind, written.kind.name(), written.span);
        let is_second_access =
            Modifiers::ACCESS.has(modifier) && earlier.without(Modifiers::ACCESS) != earlier;
        let conflict = table
            .conflicts
            .iter()
            .find(|&&(a, b)| (a == modifier && earlier.has(b)) || (b == modifier && earlier.has(a)));
        let (a, b) = conflict.map_or(("", ""), |(a, b)| (a.name(), b.name()));
        require!(
            self,
            table.is_allowed,
            table.allowed.has(modifier),
            span,
            "{} cannot be `{name}`",
            table.what
        ) && require!(
            self,
            rules::MODIFIER_REPEATED,
            !earlier.has(modifier),
            span,
            "`{name}` is written twice"
        ) && require!(
            self,
            rules::MODIFIER_ACCESS_CONFLICT,
            !is_second_access || earlier.has(modifier),
            span,
            "`{name}` is a second access modifier"
        ) && require!(
            self,
            rules::MODIFIER_CONFLICT,
            conflict.is_none(),
            span,
            "{} cannot be both `{a}` and `{b}`",
            table.what
        )
    }
}
