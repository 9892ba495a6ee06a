//! Access control (JLS 6.6).

use jref_spec::dialect::AccessControl;
use jref_spec::modifiers::Access;

use super::*;
use crate::judgement::prelude::*;

impl Checker<'_> {
    fn is_this_package(&self, class: ClassId) -> bool {
        self.choices().access == AccessControl::Java
            && self.env[class].package == self.env[self.cx.unit].package
    }

    /// Whether the code here may use a member that `owner` declares with these modifiers.
    pub fn is_accessible(&mut self, modifiers: Modifiers, owner: ClassId) -> bool {
        match modifiers.access() {
            Access::Public => true,
            Access::Private => {
                self.env.enclosing(self.cx.class).last() == self.env.enclosing(Some(owner)).last()
            }
            Access::Package => self.is_this_package(owner),
            Access::Protected => self.is_this_package(owner) || self.in_subclass_of(owner, None),
        }
    }

    /// Whether a class around the code here inherits from `owner`, and is a supertype of `qualifier`.
    fn in_subclass_of(&mut self, owner: ClassId, qualifier: Option<VarType>) -> bool {
        let fits = |checker: &mut Self, class: ClassId| {
            let is_object_of = |checker: &mut Self, ty| {
                !checker.env[class].is_interface && checker.widens(ty, checker.env[class].ty())
            };
            (checker.is_subtype(class, owner) && qualifier.is_none_or(|ty| is_object_of(checker, ty)))
                .then_some(())
        };
        self.search_outwards(|_| None, fits).is_some()
    }

    /// Whether an accessible member may be used on an object of the type `qualifier` (JLS 6.6.2.1).
    pub fn suits_qualifier(
        &mut self,
        modifiers: Modifiers,
        owner: ClassId,
        qualifier: Option<VarType>,
    ) -> bool {
        let is_guarded = modifiers.access() == Access::Protected && !modifiers.has(Modifier::Static);
        let is_free = self.choices().access != AccessControl::Java || qualifier.is_none();
        !is_guarded || is_free || self.is_this_package(owner) || self.in_subclass_of(owner, qualifier)
    }

    /// A protected constructor is open to other packages only through `super(...)` (JLS 6.6.2.2).
    pub fn is_accessible_constructor(&mut self, constructor: MethodId, is_for_subclass: bool) -> bool {
        let MethodInfo { modifiers, owner, .. } = self.env[constructor];
        match (modifiers.access(), self.choices().access) {
            (Access::Protected, AccessControl::Java) => is_for_subclass || self.is_this_package(owner),
            _ => self.is_accessible(modifiers, owner),
        }
    }

    /// Only accessible members make a name ambiguous. If there is none, the first is the one to report.
    pub fn accessible_among<T: Copy>(
        &mut self,
        found: Found<T>,
        is_accessible: impl Fn(&mut Self, T) -> bool,
    ) -> Found<T> {
        if found.len() < 2 {
            return found;
        }
        let accessible: Found<T> =
            found.iter().copied().filter(|&member| is_accessible(self, member)).collect();
        if accessible.is_empty() { Found::from_slice(&found[..1]) } else { accessible }
    }

    pub fn is_accessible_type(&mut self, class: ClassId) -> bool {
        match self.env[class].nesting {
            Nesting::Local(_) => true,
            Nesting::TopLevel => {
                self.env[class].modifiers.has(Modifier::Public) || self.is_this_package(class)
            }
            Nesting::Member(outer) => self.is_accessible(self.env[class].modifiers, outer),
        }
    }

    pub fn require_accessible_type(&mut self, class: ClassId, span: Span) -> bool {
        let access = self.env[class].modifiers.access().name();
        let holds = require!(
            self,
            rules::TYPE_INACCESSIBLE,
            self.is_accessible_type(class),
            span,
            "`{}` is {access}",
            self.show_class(class)
        );
        if !holds {
            self.relate(self.env.class_place(class), "declared here");
        }
        holds
    }
}
