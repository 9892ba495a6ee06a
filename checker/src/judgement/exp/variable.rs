//! Variables: locals and elements, and what it takes to read any variable.

use super::name::Meaning;
use super::support;
use crate::judgement::env::VarInfo;
use crate::judgement::prelude::*;

/// A variable, before it is known whether it is read or assigned.
#[derive(Clone)]
pub struct Variable {
    pub var: VarA,
    pub ty: ExpType,
    pub span: Span,
    /// What to evaluate first: the receiver of a static field.
    pub before: Vec<Node<ExpA>>,
    pub role: Role,
}

#[derive(Clone, Copy)]
pub enum Role {
    Local(VarId),
    /// A local of an enclosing method.
    Captured(VarId),
    Field(FieldId, Naming),
    /// An element, with the type of its array.
    Element(VarType),
}

/// How a field is named, which decides whether it is a constant, and which flow rules hold of it.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    Bare,
    /// `this.f`
    This,
    /// `C.f`
    Type,
    Expression,
}

impl<'a> Checker<'a> {
    pub(super) fn local(&mut self, variable: VarId, name: Ident) -> Variable {
        self.held(&[rules::VARIABLE_NOT_FOUND]);
        let VarInfo { ty, local, .. } = self.env[variable];
        let (var, role) = match self.cx.scope.variables.get(&name.kind) == Some(&variable) {
            true => (VarA::IdA(local), Role::Local(variable)),
            false => (self.captured(variable, name), Role::Captured(variable)),
        };
        Variable { var, ty: self.env.exp_type(ty), span: name.span, before: Vec::new(), role }
    }

    fn captured(&mut self, variable: VarId, name: Ident) -> VarA {
        self.by(rules::CAPTURED);
        let VarInfo { is_final, name: declared, .. } = self.env[variable];
        let copy = self.copy_of(variable, name.span);
        let holds = require!(
            self,
            rules::CAPTURED_NOT_FINAL,
            is_final,
            name.span,
            "an inner class uses `{}`, so it must be final",
            name.kind
        ) && require!(
            self,
            rules::CAPTURED_UNASSIGNED,
            copy.is_some(),
            name.span,
            "`{}` may be unassigned where this class is declared",
            name.kind
        );
        if !holds {
            self.relate_here(declared.span, "declared here");
        }
        copy.unwrap_or_else(|| {
            VarA::FieldA(Box::new(name.span.with(ExpA::UndefinedA)), sym::UNKNOWN, name.kind)
        })
    }

    /// The field in which the nearest local class around the code keeps `variable`.
    pub(super) fn copy_of(&self, variable: VarId, span: Span) -> Option<VarA> {
        let mut object = support::this(span);
        for class in self.env.enclosing(self.cx.class).map(|class| &self.env[class]) {
            if let Some(&(_, field)) = class.captures().iter().find(|(captured, _)| *captured == variable) {
                return Some(VarA::FieldA(Box::new(object), class.name, field));
            }
            object = span.with(ExpA::VarA(VarA::FieldA(Box::new(object), class.name, sym::OUTER)));
        }
        None
    }

    pub(super) fn element(&mut self, array: &'a Node<Exp>, index: &'a Node<Exp>, span: Span) -> Meaning {
        self.by(rules::ELEMENT);
        let array = self.value(array);
        let index = self.index(index, rules::INDEX_TYPE);
        let component = array.ty.as_var().and_then(VarType::component);
        require!(
            self,
            rules::INDEXED_NOT_ARRAY,
            component.is_some() || array.is_undefined(),
            array.exp.span,
            "`{}` is not an array",
            self.show(array.ty)
        );
        let role = Role::Element(array.ty.as_var().unwrap_or(VarType::OBJECT));
        let var = VarA::AccessA(Box::new(array.exp), Box::new(index));
        Meaning::Variable(Variable {
            var,
            ty: component.map_or(ExpType::Undefined, ExpType::from),
            span,
            before: Vec::new(),
            role,
        })
    }

    /// The value of a variable. That of a constant is known, though its receiver is still evaluated.
    pub(super) fn read(&mut self, variable: Variable) -> Typed {
        self.may_be_read(&variable);
        let Variable { var, ty, span, mut before, role } = variable;
        let constant = match role {
            Role::Local(local) | Role::Captured(local) => self.env[local].constant.clone(),
            Role::Field(field, _) => self.field_constant(field),
            Role::Element(_) => None,
        };
        // An initialiser may be the very one that is in error, or part of a cycle with it, and must then say so.
        let may_be_at_fault = !self.cx.is_quiet && matches!(self.cx.site, Site::Initialiser { .. });
        if matches!(role, Role::Field(field, _) if self.env[field].is_in_error && !may_be_at_fault) {
            return Typed::undefined(span);
        }
        let Some(constant) = constant else { return Typed::new(span, ExpA::VarA(var), ty).after(before) };
        if matches!((role, &var), (Role::Field(_, Naming::This | Naming::Expression), VarA::FieldA(..))) {
            before.push(span.with(ExpA::VarA(var)));
        }
        Typed::of_constant(span, constant).after(before)
    }

    pub(super) fn may_be_read(&mut self, variable: &Variable) {
        match variable.role {
            Role::Local(local) => self.local_is_assigned(local, variable.span),
            Role::Field(field, Naming::Bare) => self.field_is_ready(field, variable.span),
            _ => {}
        }
    }

    /// After an error the local counts as assigned, so that its other reads are not reported too.
    fn local_is_assigned(&mut self, variable: VarId, span: Span) {
        let VarInfo { name, ty, local, has_assignment, .. } = self.env[variable];
        let never = if self.is_primitive(ty.into()) {
            rules::LOCAL_NEVER_ASSIGNED
        } else {
            rules::REFERENCE_NEVER_ASSIGNED
        };
        let premise = if has_assignment {
            rules::LOCAL_UNASSIGNED
        } else {
            self.specific(never, rules::LOCAL_UNASSIGNED)
        };
        let bit = self.body.bit(local);
        if !require!(
            self,
            premise,
            self.body.state.is_assigned(bit),
            span,
            "`{}` may be read before it is assigned",
            name.kind
        ) {
            self.relate_here(name.span, "declared here without a value");
            self.body.state.assign(bit);
        }
    }

    fn field_is_ready(&mut self, field: FieldId, span: Span) {
        let info = &self.env[field];
        let (Some(declarator), name) = (info.declarator, info.name) else { return };
        let end = declarator.init.as_ref().map_or(declarator.name.span, |init| init.span).end;
        let is_initialising = self.cx.site == (Site::Initialiser { is_static: info.is_static() });
        let is_early = is_initialising && Some(info.owner) == self.cx.class && span.start < end;
        if require!(
            self,
            rules::FORWARD_REFERENCE,
            !is_early,
            span,
            "`{name}` is read before its declaration"
        ) {
            self.field_is_assigned(field, span);
        } else {
            self.relate_here(declarator.name.span, "declared here");
        }
    }

    pub(super) fn field_is_assigned(&mut self, field: FieldId, span: Span) {
        let is_assigned = match self.body.field_bit(field) {
            Some(bit) => self.body.state.is_assigned(bit) || self.cx.site == Site::ConstructorCall,
            None => !self.outer_unassigned_fields().contains(&field),
        };
        if !require!(
            self,
            rules::FINAL_FIELD_READ_EARLY,
            is_assigned,
            span,
            "the final field `{}` may be read before it is assigned",
            self.env[field].name
        ) {
            self.relate(self.env.field_place(field), "declared here");
        }
    }
}
