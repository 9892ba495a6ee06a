//! Field access (JLS 15.11).

use jref_spec::dialect::AccessControl;
use jref_spec::modifiers::Access;

use super::name::{Meaning, Receiver};
use super::variable::{Naming, Role, Variable};
use crate::judgement::env::FieldInfo;
use crate::judgement::prelude::*;

impl Checker<'_> {
    /// Whether `name` means a field of `class`, or where methods are values any member.
    pub(super) fn has_field(&mut self, class: ClassId, name: Symbol) -> bool {
        match self.choices().methods_are_values {
            true => self.nearest_member(class, name).is_some(),
            false => !self.member_fields(class, name).is_empty(),
        }
    }

    /// The type whose member is wanted, unless it has none.
    pub(super) fn receiver_type(&mut self, receiver: &Receiver, name: Ident) -> Option<VarType> {
        let typed = match receiver {
            Receiver::Type(class) | Receiver::Implicit(class) => return Some(self.env[*class].ty()),
            Receiver::Value(typed) | Receiver::This(typed) | Receiver::Super(typed) => typed,
        };
        let has_members =
            |ty: &VarType| ty.is_reference() && (ty.dims() == 0 || self.choices().library.has_members());
        let ty = typed.ty.as_var().filter(has_members).filter(|_| !self.is_value_string(typed.ty));
        if ty.is_some() {
            self.held(&[rules::RECEIVER_TYPE]);
        } else if !typed.is_undefined() {
            refuse!(self, rules::RECEIVER_TYPE, name.span, "`{}` has no members", self.show(typed.ty));
        }
        let named = ty.and_then(|ty| *self.env.by_name.get(&ty.simple().name()?)?);
        ty.filter(|_| {
            !matches!(receiver, Receiver::Value(_))
                || named.is_none_or(|class| self.require_accessible_type(class, name.span))
        })
    }

    pub(super) fn field(&mut self, receiver: Receiver, name: Ident, span: Span) -> Meaning {
        self.by(rules::FIELD);
        let Some(ty) = self.receiver_type(&receiver, name) else {
            return Meaning::Value(Typed::undefined(span));
        };
        match (self.env.class_of(ty), receiver) {
            (Some(class), receiver) => self.field_of(class, receiver, name, span),
            (None, Receiver::Value(array)) => self.length(array, name, span),
            (None, _) => Meaning::Value(Typed::undefined(span)),
        }
    }

    fn length(&mut self, array: Typed, name: Ident, span: Span) -> Meaning {
        if name.kind != sym::LENGTH {
            refuse!(self, rules::FIELD_NOT_FOUND, name.span, "an array has no field `{}`", name.kind);
            return Meaning::Value(Typed::undefined(span));
        }
        self.by(rules::LENGTH);
        Meaning::Length(Typed::new(span, ExpA::LengthA(Box::new(array.exp)), VarType::INT))
    }

    fn field_of(&mut self, class: ClassId, receiver: Receiver, name: Ident, span: Span) -> Meaning {
        let owner =
            if self.choices().methods_are_values { self.nearest_member(class, name.kind) } else { None };
        if let Some(owner) = owner
            && self.declared_field(owner, name.kind).is_none()
            && let Some(&method) = self.declared_methods(owner, name.kind).first()
        {
            return Meaning::Method(receiver, method);
        }
        match self.the_field(owner.unwrap_or(class), receiver.qualifier(), name) {
            Some(field) => Meaning::Variable(self.field_variable(receiver, field, name, span)),
            None => Meaning::Value(Typed::undefined(span)),
        }
    }

    fn the_field(&mut self, class: ClassId, qualifier: Option<VarType>, name: Ident) -> Option<FieldId> {
        let (found, span) = (self.member_fields(class, name.kind), name.span);
        let found = self.accessible_among(found, |checker, field| {
            let FieldInfo { modifiers, owner, .. } = checker.env[field];
            checker.is_accessible(modifiers, owner) && checker.suits_qualifier(modifiers, owner, qualifier)
        });
        let Some(&field) = found.first() else {
            if let Some(field) = self.uninherited::<FieldId>(class, name.kind) {
                return (!self.uninherited_field(field, span)).then_some(field);
            }
            if !self.is_broken(class) {
                refuse!(
                    self,
                    rules::FIELD_NOT_FOUND,
                    span,
                    "`{}` has no field `{}`",
                    self.show_class(class),
                    name.kind
                );
                if !self.member_methods(class, name.kind).is_empty() {
                    self.hint(format!("it is a method; write `{}(...)` to call it", name.kind));
                }
            }
            return None;
        };
        if found.iter().any(|&field| self.env[field].is_absent) {
            self.lacks(format!("the field `{}.{}`", self.show_class(class), name.kind));
            return None;
        }
        self.held(&[rules::FIELD_NOT_FOUND]);
        let other = found[found.len() - 1];
        let [first, second] = [field, other].map(|field| self.env[field].owner);
        if !require!(
            self,
            rules::FIELD_AMBIGUOUS,
            found.len() == 1,
            span,
            "`{}` is inherited from both `{}` and `{}`",
            name.kind,
            self.show_class(first),
            self.show_class(second)
        ) {
            self.relate(self.env.field_place(other), "one of them");
            return None;
        }
        Some(field)
    }

    /// Reports a field of a superclass that its access keeps from being inherited.
    pub(super) fn uninherited_field(&mut self, field: FieldId, span: Span) -> bool {
        let FieldInfo { name, owner, modifiers, .. } = self.env[field];
        let access = modifiers.access().name();
        let is_reported = refuse!(
            self,
            rules::FIELD_INACCESSIBLE,
            span,
            "`{name}` is {access} in `{}`, and is not inherited",
            self.show_class(owner)
        );
        if is_reported {
            self.relate(self.env.field_place(field), "declared here");
        }
        is_reported
    }

    fn field_variable(&mut self, receiver: Receiver, field: FieldId, name: Ident, span: Span) -> Variable {
        let FieldInfo { modifiers, owner, ty, .. } = self.env[field];
        if !self.member_is_accessible(&receiver, modifiers, owner, name, rules::FIELD_INACCESSIBLE) {
            self.relate(self.env.field_place(field), "declared here");
        }
        let naming = match receiver {
            Receiver::Implicit(_) => Naming::Bare,
            Receiver::This(_) => Naming::This,
            Receiver::Type(_) => Naming::Type,
            Receiver::Value(_) | Receiver::Super(_) => Naming::Expression,
        };
        let (var, before) = if modifiers.has(Modifier::Static) {
            self.by(rules::STATIC_FIELD);
            (VarA::StaticA(self.env[owner].name, name.kind), receiver.written().into_iter().collect())
        } else {
            let object = self.object(receiver, name);
            (self.field_var(field, object), Vec::new())
        };
        Variable { var, ty: self.env.exp_type(ty), span, before, role: Role::Field(field, naming) }
    }

    /// A field of `object`, or of its class.
    pub fn field_var(&self, field: FieldId, object: Node<ExpA>) -> VarA {
        let info = &self.env[field];
        let class = self.env[info.owner].name;
        if info.is_static() {
            VarA::StaticA(class, info.name)
        } else {
            VarA::FieldA(Box::new(object), class, info.name)
        }
    }

    /// Whether a member that `owner` declares may be used on this receiver. If not, it fails `premise`.
    pub(super) fn member_is_accessible(
        &mut self,
        receiver: &Receiver,
        modifiers: Modifiers,
        owner: ClassId,
        name: Ident,
        premise: Rule,
    ) -> bool {
        let (Ident { kind: name, span }, access) = (name, modifiers.access());
        let is_open = self.is_accessible(modifiers, owner)
            && match (receiver, self.choices().access) {
                (&Receiver::Type(named), AccessControl::PublicByDefault) => {
                    self.is_accessible(modifiers, named)
                }
                _ => true,
            };
        let suits =
            access != Access::Protected || self.suits_qualifier(modifiers, owner, receiver.qualifier());
        require!(
            self,
            premise,
            is_open,
            span,
            "`{name}` is {} in `{}`",
            access.name(),
            self.show_class(owner)
        ) && require!(
            self,
            rules::PROTECTED_QUALIFIER,
            suits || !is_open,
            span,
            "`{name}` is protected in `{}`, so here it can be used only on this class's own objects",
            self.show_class(owner)
        )
    }
}

impl Receiver {
    /// The expression that is written, if any.
    pub fn written(self) -> Option<Node<ExpA>> {
        match self {
            Receiver::Value(typed) | Receiver::This(typed) | Receiver::Super(typed) => Some(typed.exp),
            Receiver::Type(_) | Receiver::Implicit(_) => None,
        }
    }

    /// The type of an object that may be other than the current one.
    pub fn qualifier(&self) -> Option<VarType> {
        if let Receiver::Value(typed) = self { typed.ty.as_var() } else { None }
    }
}
